package nicest.internal.input.table;

import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import uk.ac.starlink.fits.FitsTableBuilder;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableBuilder;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.table.TableSequence;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.table.formats.ErrorMode;
import uk.ac.starlink.table.formats.IpacTableBuilder;
import uk.ac.starlink.table.formats.MrtTableBuilder;
import uk.ac.starlink.util.Compression;
import uk.ac.starlink.util.DataSource;

/** Tells a file's format from its content, never its name, and reads all its tables. */
final class TableFormats {
  private static final int START_CHARS = 1 << 14;
  private static final int FITS_BLOCK = 2880;
  private static final int FITS_CARD = 80;
  private static final Pattern IPAC =
      Pattern.compile(
          "\\\\|\\|[^\r\n]*\\|\\s*[\r\n]\\|[ -]*(?i:double|real|float|char|int|long|[dric])\\b");

  private TableFormats() {}

  /** Returns the start of a file as text, less leading space. */
  static String start(DataSource source) throws IOException {
    try (BufferedReader in = TextLines.open(source)) {
      StringBuilder text = new StringBuilder();
      for (int c = in.read(); c >= 0 && text.length() < START_CHARS; c = in.read()) {
        text.append((char) c);
      }
      return text.toString().replaceFirst("^\\s+", "");
    }
  }

  static List<StarTable> read(DataSource source) throws IOException {
    StoragePolicy storage = StoragePolicy.getDefaultPolicy();
    String start = start(source);
    if (start.isEmpty()) {
      throw new TableFormatException("the file is empty. Download or save it again");
    }
    if (start.startsWith("SIMPLE  =")) {
      return fits(source, start, storage);
    }
    if (Pattern.compile("(?i)<(!doctype )?html").matcher(start).lookingAt()) {
      throw new TableFormatException(
          "it is a web page, perhaps an archive's error message. Download the table again");
    }
    if (start.startsWith("<")) {
      return VoTables.read(source, storage);
    }
    if (start.startsWith("PK\3\4")) {
      throw new TableFormatException(
          "it is a zip archive or a spreadsheet. Unpack it, or save it as CSV");
    }
    if (start.chars().filter(c -> c < '\t').count() > start.length() / 100) {
      throw new TableFormatException(
          "it is in no known table format. Save it as FITS, VOTable or CSV");
    }
    if (start.startsWith("# %ECSV")) {
      return one(
          new StarTableFactory().getTableBuilder("ecsv"), TextLines.tidied(source, false), storage);
    }
    if (VizierTextBuilder.isVizier(start)) {
      List<StarTable> tables = VizierTextBuilder.read(source, storage);
      // With none, it may have been saved again by a spreadsheet.
      if (!tables.isEmpty()) {
        return tables;
      }
    }
    DataSource fixed = TextLines.tidied(source, true);
    if (IPAC.matcher(start).lookingAt()) {
      checkLastLine(source);
      return one(new IpacTableBuilder(), fixed, storage);
    }
    if (start.startsWith("Title:") && start.contains("Byte-by-byte")) {
      MrtTableBuilder journal = new MrtTableBuilder();
      journal.setErrorMode(ErrorMode.FAIL);
      return one(journal, fixed, storage);
    }
    return Collections.singletonList(DelimitedText.read(source, storage));
  }

  /**
   * Refuses an IPAC table whose last row stops before its last column, where every other row
   * reaches it.
   */
  private static void checkLastLine(DataSource source) throws IOException {
    int lastColumn = 0;
    int shortRows = 0;
    boolean isShort = false;
    try (TextLines in = new TextLines(source)) {
      for (String line = in.nextFilled(); line != null; line = in.nextFilled()) {
        if (line.startsWith("|")) {
          lastColumn = line.lastIndexOf('|', line.lastIndexOf('|') - 1);
        }
        isShort = line.length() <= lastColumn;
        shortRows += isShort ? 1 : 0;
      }
    }
    if (isShort && shortRows == 1) {
      throw new EOFException();
    }
  }

  private static List<StarTable> fits(DataSource source, String start, StoragePolicy storage)
      throws IOException {
    checkFitsLength(source);
    // TOPCAT's FITS files hold a VOTable header, which STIL parses with external entities on.
    boolean plain = start.contains("VOTMETA") && !hasHarmlessMetadata(source, start);
    return all(
        plain
            ? new FitsTableBuilder().makeStarTables(source, storage)
            : new StarTableFactory(false).makeStarTables(source));
  }

  private static boolean hasHarmlessMetadata(DataSource source, String start) throws IOException {
    Matcher size = Pattern.compile("NAXIS1  = +(\\d{1,7}) ").matcher(start);
    if (!size.find()) {
      return false;
    }
    String head =
        new String(
            TextLines.head(source, FITS_BLOCK + Integer.parseInt(size.group(1))),
            StandardCharsets.ISO_8859_1);
    return head.startsWith("<", FITS_BLOCK)
        && head.contains("<VOTABLE")
        && !head.contains("<!DOCTYPE");
  }

  /** Walks the headers, and refuses a file that ends before the data that they promise. */
  private static void checkFitsLength(DataSource source) throws IOException {
    if (source.getCompression() != Compression.NONE) {
      return;
    }
    try (DataInputStream in = new DataInputStream(source.getInputStream())) {
      byte[] block = new byte[FITS_BLOCK];
      Map<String, Long> values = new HashMap<>();
      boolean table = false;
      long at = 0;
      while (at < source.getRawLength()) {
        if (values.isEmpty() && table && source.getRawLength() - at < FITS_CARD) {
          break;
        }
        in.readFully(block);
        at += FITS_BLOCK;
        for (int i = 0; i < FITS_BLOCK; i += FITS_CARD) {
          String card = new String(block, i, FITS_CARD, StandardCharsets.ISO_8859_1);
          if (card.matches("(BITPIX|NAXIS\\d*|PCOUNT) *= *-?\\d{1,18}( .*)?")) {
            values.put(
                card.substring(0, 8).trim(),
                Math.abs(Long.parseLong(card.substring(9).trim().split(" ")[0])));
          }
          table |= card.matches("XTENSION= '(BIN|A3D)?TABLE.*");
          if (card.startsWith("END     ")) {
            long cells =
                LongStream.rangeClosed(1, Math.min(999, values.getOrDefault("NAXIS", 0L)))
                    .map(axis -> values.getOrDefault("NAXIS" + axis, 0L))
                    .reduce((a, b) -> a * b)
                    .orElse(0);
            long bytes =
                (cells + values.getOrDefault("PCOUNT", 0L)) * values.getOrDefault("BITPIX", 8L) / 8;
            if (bytes < 0 || at + bytes > source.getRawLength()) {
              throw new EOFException();
            }
            long padded =
                Math.min(
                    source.getRawLength() - at, (bytes + FITS_BLOCK - 1) / FITS_BLOCK * FITS_BLOCK);
            uk.ac.starlink.util.IOUtils.skip(in, padded);
            at += padded;
            values.clear();
            break;
          }
        }
      }
      if (!values.isEmpty()) {
        throw new EOFException();
      }
      if (!table) {
        throw new TableFormatException(
            "it is a FITS file with no table in it, perhaps an image. Give a catalogue of stars");
      }
    }
  }

  private static List<StarTable> one(TableBuilder builder, DataSource source, StoragePolicy storage)
      throws IOException {
    return Collections.singletonList(builder.makeStarTable(source, false, storage));
  }

  private static List<StarTable> all(TableSequence sequence) throws IOException {
    return Arrays.asList(Tables.tableArray(sequence));
  }
}

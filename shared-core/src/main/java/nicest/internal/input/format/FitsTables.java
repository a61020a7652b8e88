package nicest.internal.input.format;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import nicest.internal.input.text.Encodings;
import uk.ac.starlink.fits.FitsTableBuilder;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.util.Compression;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.util.IOUtils;

/** Reads the tables of a FITS file that is whole, without fetching anything that it points to. */
final class FitsTables {
  private static final int BLOCK = 2880;
  private static final int CARD = 80;

  private FitsTables() {}

  /** Takes the start of the file, as text. */
  static List<StarTable> read(DataSource source, String start, StoragePolicy storage)
      throws IOException {
    List<List<String>> comments = walkHeaders(source);
    // TOPCAT's FITS files hold a VOTable header, which STIL parses with external entities on.
    boolean plain = start.contains("VOTMETA") && !hasHarmlessMetadata(source);
    StarTable[] tables =
        Tables.tableArray(
            plain
                ? new FitsTableBuilder().makeStarTables(source, storage)
                : new StarTableFactory(false).makeStarTables(source));
    for (int i = 0; i < tables.length && tables.length == comments.size(); i++) {
      // STIL trims comments, and those of astropy are YAML.
      if (comments.get(i).contains("--BEGIN-ASTROPY-SERIALIZED-COLUMNS--")) {
        List<DescribedValue> parameters = tables[i].getParameters();
        parameters.removeIf(parameter -> "COMMENT".equals(parameter.getInfo().getName()));
        parameters.add(Parameters.of("COMMENT", comments.get(i).toArray(new String[0])));
      }
    }
    return Arrays.asList(tables);
  }

  /**
   * Tells whether the first header is one plain block, and is followed by XML that points to
   * nothing outside it.
   */
  private static boolean hasHarmlessMetadata(DataSource source) throws IOException {
    String block = new String(Encodings.head(source, BLOCK), StandardCharsets.ISO_8859_1);
    List<String> cards = Arrays.asList(block.split("(?s)(?<=\\G.{" + CARD + "})"));
    List<String> sizes =
        cards.stream().filter(card -> card.contains("NAXIS1")).collect(Collectors.toList());
    Matcher size =
        Pattern.compile("NAXIS1  = +(\\d{1,7}) .*").matcher(sizes.size() == 1 ? sizes.get(0) : "");
    if (!size.matches() || cards.stream().noneMatch(card -> card.matches("END +"))) {
      return false;
    }
    byte[] head = Encodings.head(source, BLOCK + Integer.parseInt(size.group(1)));
    return head.length > BLOCK
        && VoTables.isSelfContained(new ByteArrayInputStream(head, BLOCK, head.length - BLOCK));
  }

  /**
   * Returns each table's comments, and refuses a file that ends before the data that its headers
   * promise.
   */
  private static List<List<String>> walkHeaders(DataSource source) throws IOException {
    List<List<String>> comments = new ArrayList<>();
    if (source.getCompression() != Compression.NONE) {
      return comments;
    }
    try (DataInputStream in = new DataInputStream(source.getInputStream())) {
      byte[] block = new byte[BLOCK];
      Map<String, Long> values = new HashMap<>();
      List<String> own = new ArrayList<>();
      long at = 0;
      while (at < source.getRawLength()) {
        if (values.isEmpty() && !comments.isEmpty() && source.getRawLength() - at < CARD) {
          break;
        }
        in.readFully(block);
        at += BLOCK;
        for (int i = 0; i < BLOCK; i += CARD) {
          String card = new String(block, i, CARD, StandardCharsets.ISO_8859_1);
          if (card.matches("(BITPIX|NAXIS\\d*|PCOUNT) *= *-?\\d{1,18}( .*)?")) {
            values.put(
                card.substring(0, 8).trim(),
                Math.abs(Long.parseLong(card.substring(9).trim().split(" ")[0])));
          }
          if (card.startsWith("XTENSION")) {
            own = new ArrayList<>();
            if (card.matches("XTENSION= '(BIN|A3D)?TABLE.*")) {
              comments.add(own);
            }
          } else if (card.startsWith("COMMENT ")) {
            own.add(card.substring("COMMENT ".length()).replaceFirst(" +$", ""));
          }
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
            long padded = Math.min(source.getRawLength() - at, (bytes + BLOCK - 1) / BLOCK * BLOCK);
            IOUtils.skip(in, padded);
            at += padded;
            values.clear();
            break;
          }
        }
      }
      if (!values.isEmpty()) {
        throw new EOFException();
      }
      if (comments.isEmpty()) {
        throw new TableFormatException(
            "it is a FITS file with no table in it, perhaps an image. Give a catalogue of stars");
      }
      return comments;
    }
  }
}

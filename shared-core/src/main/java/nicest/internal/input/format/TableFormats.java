package nicest.internal.input.format;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableBuilder;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.table.formats.ErrorMode;
import uk.ac.starlink.table.formats.IpacTableBuilder;
import uk.ac.starlink.table.formats.MrtTableBuilder;
import uk.ac.starlink.util.DataSource;

/** Tells a file's format from its content, never its name, and reads all its tables. */
public final class TableFormats {
  private static final int START_CHARS = 1 << 14;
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

  public static List<StarTable> read(DataSource source) throws IOException {
    StoragePolicy storage = StoragePolicy.getDefaultPolicy();
    String start = start(source);
    if (start.isEmpty()) {
      throw new TableFormatException("the file is empty. Download or save it again");
    }
    if (start.startsWith("SIMPLE  =")) {
      return FitsTables.read(source, start, storage);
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

  private static List<StarTable> one(TableBuilder builder, DataSource source, StoragePolicy storage)
      throws IOException {
    return Collections.singletonList(builder.makeStarTable(source, false, storage));
  }
}

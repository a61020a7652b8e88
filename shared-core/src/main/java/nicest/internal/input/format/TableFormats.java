package nicest.internal.input.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nicest.internal.input.text.Encodings;
import nicest.internal.input.text.Reading;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.util.DataSource;
import uk.ac.starlink.util.FileDataSource;

/** Tells a file's format from its content, never its name, and reads all its tables. */
public final class TableFormats {
  private static final int START_CHARS = 1 << 14;

  private TableFormats() {}

  /** Returns the start of a file as text, less leading space. */
  static String start(DataSource source) throws IOException {
    try (BufferedReader in = Encodings.open(source)) {
      char[] text = new char[START_CHARS];
      int size = 0;
      for (int read = 0;
          read >= 0 && size < text.length;
          read = in.read(text, size, text.length - size)) {
        size += read;
      }
      return new String(text, 0, size).replaceFirst("^\\s+", "");
    }
  }

  public static List<StarTable> read(DataSource source, Reading reading) throws IOException {
    String start = start(source);
    if (start.isEmpty()) {
      throw new TableFormatException("the file is empty. Download or save it again");
    }
    if (start.startsWith("SIMPLE  =")) {
      return FitsTables.read(source, start, StoragePolicy.getDefaultPolicy());
    }
    OtherFormats.refuse(source);
    if (start.chars().filter(c -> c < '\t').count() > start.length() / 100) {
      throw new TableFormatException(
          "it is in no known table format. Save it as FITS, VOTable or CSV");
    }
    TextBytes text = TextBytes.of(source, reading);
    List<StarTable> tables = Collections.emptyList();
    try {
      tables = start.startsWith("<") ? VoTables.read(source, text) : text(source, text, start);
      return tables;
    } finally {
      if (tables.stream().noneMatch(TextTable.class::isInstance)) {
        text.release();
      }
    }
  }

  private static List<StarTable> text(DataSource source, TextBytes text, String start)
      throws IOException {
    if (start.startsWith("# %ECSV")) {
      return Collections.singletonList(EcsvText.read(text));
    }
    if (VizierTextBuilder.isVizier(start)) {
      List<StarTable> tables = VizierTextBuilder.read(text);
      // With none, it may have been saved again by a spreadsheet.
      if (!tables.isEmpty()) {
        return tables;
      }
    }
    if (IpacText.starts(start)) {
      return Collections.singletonList(IpacText.read(text));
    }
    if (ByteByByte.isIn(start)) {
      return Collections.singletonList(ByteByByte.read(text));
    }
    if (TwoMassBulk.starts(start)) {
      return Collections.singletonList(TwoMassBulk.read(text));
    }
    Optional<TextTable> described =
        source instanceof FileDataSource
            ? ByteByByte.readByReadMe(((FileDataSource) source).getFile(), text)
            : Optional.empty();
    return Collections.singletonList(
        described.isPresent() ? described.get() : DelimitedText.read(text));
  }
}

package nicest.core.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nicest.core.base.AtomicFile;
import nicest.core.base.Failures;
import nicest.core.base.NicestException;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.StarTableOutput;
import uk.ac.starlink.table.StarTableWriter;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.util.FileDataSource;

/** Reads and writes table files, in the formats of STIL. */
public final class TableFiles {
  private TableFiles() {}

  /** Opens a file as a table with random access. */
  public static NamedTable read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new NicestException("Cannot read " + file + ": there is no such file.");
    }
    try {
      StarTableFactory factory = new StarTableFactory(true);
      return new NamedTable(
          file.toString(), factory.makeStarTable(new FileDataSource(file.toFile())));
    } catch (IOException e) {
      throw new NicestException("Cannot read " + file + " as a table: " + Failures.reason(e), e);
    }
  }

  /** Refuses a file name whose extension names no table format. */
  public static void checkFormat(Path file) {
    writer(file);
  }

  /** Writes a table in the format that the file's extension names. */
  public static void write(StarTable table, Path file) {
    StarTableWriter writer = writer(file);
    AtomicFile.write(file, out -> writer.writeStarTable(table, out));
  }

  private static StarTableWriter writer(Path file) {
    try {
      return new StarTableOutput().getHandler(null, file.toString());
    } catch (TableFormatException e) {
      throw new NicestException(
          "The name " + file + " gives no table format. End it in .fits, .vot, .csv or .ecsv.", e);
    }
  }
}

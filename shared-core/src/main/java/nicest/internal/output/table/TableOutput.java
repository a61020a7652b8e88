package nicest.internal.output.table;

import java.io.IOException;
import java.nio.file.Path;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.NamedTable;
import nicest.internal.settings.Report;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableOutput;
import uk.ac.starlink.table.StarTableWriter;

/**
 * A table file to be written, in the format that its extension names, gzipped if it ends in .gz.
 */
public final class TableOutput {
  /** The extensions that are left to STIL. */
  private static final String OTHERS =
      "fits?|fts|colfits|vot|votable|xml|tbl|ipac|txt|html?|tex|fea|feather";

  private final Path file;
  private final String extension;

  private TableOutput(Path file, String extension) {
    this.file = file;
    this.extension = extension;
  }

  /** Refuses a name whose extension names no format that is written. */
  public static TableOutput to(Path file) {
    String name = Text.lower(String.valueOf(file.getFileName())).replaceFirst("\\.gz$", "");
    String extension = name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    if (!extension.matches("csv|tsv|ecsv|" + OTHERS)) {
      throw NicestException.of(
          "The name %s gives no table format that is written. End it in .fits, .vot, .csv, .tsv,"
              + " .ecsv or .tbl, with .gz after that to pack it.",
          file);
    }
    return new TableOutput(file, extension);
  }

  /** Returns a table that was read, as it is best passed on: to text, with its own spelling. */
  public StarTable passOn(NamedTable source) {
    return extension.matches("csv|tsv|ecsv") ? source.verbatim() : source.table();
  }

  /** Writes a table of our own, which needs no change for any format. */
  public static void write(StarTable table, Path file) {
    to(file).write(table, new Report.Builder());
  }

  /** Writes a table, and reports what had to change for the format. */
  public void write(StarTable table, Report.Builder report) {
    boolean unicode = extension.matches("csv|tsv|ecsv|vot|votable|xml");
    PortableTable portable = new PortableTable(table, unicode);
    AstropyBlock astropy = new AstropyBlock(table);
    AtomicFile.writeAsNamed(
        file,
        out -> {
          if ("ecsv".equals(extension)) {
            SeparatedWriter.ecsv(portable, astropy.ecsvMeta(), out);
          } else if (extension.matches("[ct]sv")) {
            SeparatedWriter.plain(portable, "csv".equals(extension) ? ',' : '\t', out)
                .addTo(report, file.toString());
          } else {
            portable.describeText();
            stilWriter(astropy).writeStarTable(portable, out);
          }
        });
    portable.addTo(report, file.toString());
  }

  private StarTableWriter stilWriter(AstropyBlock astropy) throws IOException {
    boolean fits = extension.matches("fits?|fts");
    return fits && astropy.isFromFits()
        ? astropy.fitsWriter()
        : new StarTableOutput().getHandler(null, "table." + (fits ? "fits" : extension));
  }
}

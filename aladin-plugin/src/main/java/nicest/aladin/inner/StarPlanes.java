package nicest.aladin.inner;

import cds.aladin.Aladin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nicest.internal.base.AtomicFile;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.science.sky.Frame;
import nicest.internal.ui.gui.source.Run;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.JoinStarTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.WrapperStarTable;
import uk.ac.starlink.votable.VOTableWriter;

/** A run's stars, as a table that Aladin can place on the sky. */
final class StarPlanes {
  private StarPlanes() {}

  /**
   * Returns the science table with the per-star results, led by the ICRS positions that were
   * mapped.
   */
  static StarTable table(Run run) {
    StarTable science = run.extract.table().table();
    List<ColumnData> position =
        ComputedColumn.position(Frame.ICRS, star -> run.position(star).orElse(null));
    position.get(0).getColumnInfo().setName("nicest_ra");
    position.get(1).getColumnInfo().setName("nicest_dec");
    StarTable rest =
        new WrapperStarTable(ResultTables.append(science, ResultTables.starColumns(run.result()))) {
          @Override
          public ColumnInfo getColumnInfo(int column) {
            // Only one pair of columns may claim to be the main position.
            ColumnInfo info = new ColumnInfo(super.getColumnInfo(column));
            info.setUCD(
                info.getUCD() == null
                    ? null
                    : info.getUCD().replaceFirst("(?i)^(pos.*?)(;meta\\.main|_MAIN)$", "$1"));
            return info;
          }
        };
    return new JoinStarTable(
        new StarTable[] {ComputedColumn.table("", science.getRowCount(), position), rest});
  }

  /** Loads a table as a plane, through a temporary file. */
  static void load(Aladin aladin, StarTable table, String label, Planes planes) {
    try {
      Path file = Files.createTempFile("nicest-stars-", ".vot");
      try {
        AtomicFile.write(file, out -> new VOTableWriter().writeStarTable(table, out));
        try (InputStream in = Files.newInputStream(file)) {
          planes.awaitLoading(aladin.putVOTable(in, label));
        }
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw NicestException.of(
          e,
          "Cannot pass the stars to Aladin: %s. Free some space in %s.",
          Failures.reason(e),
          System.getProperty("java.io.tmpdir"));
    }
  }
}

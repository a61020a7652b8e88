package nicest.core.table;

import java.io.IOException;
import java.util.Collections;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import nicest.core.base.Failures;
import nicest.core.base.Job;
import nicest.core.base.NicestException;
import nicest.core.base.Text;
import nicest.core.catalogue.Catalogue;
import nicest.core.catalogue.Cut;
import nicest.core.catalogue.MagnitudeRange;
import nicest.core.settings.QualitySettings;
import nicest.core.settings.Report;
import nicest.core.sky.Direction;
import nicest.core.sky.Frame;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** Copies the chosen columns of a table into a {@link Catalogue}, on all cores. */
public final class CatalogueReader {
  private final ColumnChoice columns;
  private final Catalogue.Builder builder;
  private final float maxError;
  private final MagnitudeRange[] ranges;
  private final LongAdder unread = new LongAdder();

  /** The first cell that could not be read, as row times columns plus column. */
  private final LongAccumulator firstUnread = new LongAccumulator(Math::min, Long.MAX_VALUE);

  private final int width;

  private CatalogueReader(ColumnChoice columns, StarTable table) {
    this.columns = columns;
    width = table.getColumnCount();
    builder =
        new Catalogue.Builder(
            columns.bands,
            columns.position == null ? Frame.ICRS : columns.position.columns().frame(),
            (int) table.getRowCount());
    maxError = columns.settings.find(QualitySettings.MAX_ERROR).orElse(1.0).floatValue();
    ranges =
        columns
            .settings
            .find(QualitySettings.RANGE)
            .orElse(Collections.emptyList())
            .toArray(new MagnitudeRange[0]);
  }

  /** Reads every row, in order, and warns of cells that are neither numbers nor blank. */
  public static Catalogue read(ColumnChoice columns, Report.Builder report, Job job) {
    String name = columns.source.name();
    try {
      StarTable table = Tables.randomTable(columns.source.table());
      if (table.getRowCount() == 0 || table.getRowCount() > Integer.MAX_VALUE - 8) {
        throw new NicestException(
            name
                + " has "
                + Text.count(table.getRowCount(), "row")
                + ". Give a table of 1 to 2 billion stars.");
      }
      CatalogueReader reader = new CatalogueReader(columns, table);
      // STIL unmaps a FITS file when its last access closes, even while another thread is opening
      // one, which crashes Java. So one access stays open throughout.
      try (RowAccess held = table.getRowAccess()) {
        held.setRowIndex(0);
        job.forRanges(
            "Reading " + name,
            (int) table.getRowCount(),
            1 << 13,
            (start, end) -> {
              try (RowAccess rows = table.getRowAccess()) {
                PositionReader.Row cells = rows::getCell;
                for (int row = start; row < end; row++) {
                  rows.setRowIndex(row);
                  reader.readRow(rows, reader.readPosition(cells, row), row);
                }
              } catch (IOException e) {
                throw unreadable(name, e);
              }
            });
      }
      reader.reportUnread(table, report);
      return reader.builder.build();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  static NicestException unreadable(String name, IOException cause) {
    return new NicestException(
        "Cannot read "
            + name
            + ": "
            + Failures.reason(cause)
            + ". Check that the file is complete.",
        cause);
  }

  private void reportUnread(StarTable table, Report.Builder report) throws IOException {
    if (unread.sum() > 0) {
      long row = firstUnread.get() / width;
      int column = (int) (firstUnread.get() % width);
      report.warn(
          Text.format(
              "%s has %s that could not be read as a number, taken as missing. The first is"
                  + " \"%.40s\" in column %s, row %d.",
              columns.source.name(),
              Text.count(unread.sum(), "cell"),
              Text.plain(CellValues.text(table.getCell(row, column))),
              columns.finder.reference(column),
              row + 1));
    }
  }

  private Direction readPosition(PositionReader.Row cells, int row) throws IOException {
    if (columns.position == null) {
      return null;
    }
    Direction point = columns.position.read(cells);
    if (point != null) {
      builder.positions().set(row, point);
      return point;
    }
    PositionColumns pair = columns.position.columns();
    for (int column : new int[] {pair.lon(), pair.lat()}) {
      Object cell = cells.cell(column);
      if (Double.isNaN(Sexagesimal.degrees(CellValues.text(cell), false))) {
        number(cell, row, column);
      }
    }
    return null;
  }

  private void readRow(RowAccess cells, Direction point, int row) throws IOException {
    int limits = columns.flags.limits(cells);
    for (int band = 0; band < columns.magnitudes.length; band++) {
      if ((limits >> band & 1) != 0) {
        continue;
      }
      double magnitude =
          number(cells.getCell(columns.magnitudes[band]), row, columns.magnitudes[band]);
      int error = columns.errors[band];
      if (error >= 0) {
        builder.set(band, row, magnitude, number(cells.getCell(error), row, error));
      } else if (magnitude != 0) {
        builder.setWithoutError(band, row, magnitude);
      }
    }
    Cut cut = columns.flags.cut(cells);
    cut = cut == null ? columns.exclusions.cut(cells, point) : cut;
    if (cut == null && columns.parallaxCut != null && columns.parallaxCut.isInFront(cells)) {
      cut = Cut.FOREGROUND;
    }
    if (cut != null) {
      builder.cut(row, cut);
    }
    for (int band = 0; band < columns.magnitudes.length; band++) {
      if (builder.error(band, row) > maxError) {
        builder.drop(band, row, Cut.LARGE_ERROR);
      }
      for (MagnitudeRange range : ranges) {
        if (range.rejects(columns.bands.get(band), builder.magnitude(band, row))) {
          builder.drop(band, row, Cut.MAGNITUDE);
        }
      }
    }
  }

  private double number(Object cell, int row, int column) {
    double value = CellValues.number(cell);
    if (Double.isNaN(value)
        && cell != null
        && !CellValues.isMissing(cell)
        && !CellValues.isLimit(cell)) {
      unread.increment();
      firstUnread.accumulate((long) row * width + column);
    }
    return value;
  }
}

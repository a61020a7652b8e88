package nicest.internal.input.catalogue;

import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.PositionColumns;
import nicest.internal.input.columns.PositionReader;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.FitsNumbers;
import nicest.internal.input.table.NamedTable;
import nicest.internal.input.table.RowRange;
import nicest.internal.input.table.Sexagesimal;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** Copies the chosen columns of a table into a {@link Catalogue}, on all cores. */
public final class CatalogueReader {
  private final ColumnChoice columns;
  private final Catalogue.Builder builder;
  private final boolean hasCuts;
  private final PhotometryCuts photometryCuts;
  private final LongAdder unread = new LongAdder();

  /** The first cell that could not be read, as row times columns plus column. */
  private final LongAccumulator firstUnread = new LongAccumulator(Math::min, Long.MAX_VALUE);

  private final int width;
  private final StarTable table;

  /** The table's row that is the catalogue's first. */
  private final long firstRow;

  /** Null unless it has every position and magnitude. */
  private final FitsNumbers numbers;

  private CatalogueReader(ColumnChoice columns, StarTable table, long firstRow, int rows, Job job) {
    this.columns = columns;
    this.table = table;
    this.firstRow = firstRow;
    FitsNumbers direct = columns.source.numbers().orElse(null);
    boolean complete =
        direct != null
            && (columns.position == null || columns.position.isIn(direct))
            && IntStream.concat(Arrays.stream(columns.magnitudes), Arrays.stream(columns.errors))
                .allMatch(column -> column < 0 || direct.has(column));
    numbers = complete ? direct : null;
    width = table.getColumnCount();
    builder =
        new Catalogue.Builder(
            columns.bands,
            columns.position == null ? Frame.ICRS : columns.position.columns().frame(),
            rows,
            job);
    if (columns.parallaxCut != null) {
      builder.withParallaxes();
    }
    if (columns.classColumn >= 0) {
      builder.withClasses();
    }
    hasCuts =
        columns.parallaxCut != null
            || columns.classColumn >= 0
            || columns.exclusions.hasList()
            || QualitySettings.ALL.stream().anyMatch(columns.settings::has);
    photometryCuts = new PhotometryCuts(columns.bands, columns.settings);
  }

  /** Reads every row, in order, and warns of cells that are neither numbers nor blank. */
  public static Catalogue read(ColumnChoice columns, Report.Builder report, Job job) {
    String name = columns.source.name();
    try {
      StarTable table = Tables.randomTable(columns.source.table());
      if (table.getRowCount() == 0 || table.getRowCount() > Integer.MAX_VALUE - 8) {
        throw NicestException.of(
            "%s has %s. Give a table of 1 to 2 billion stars.",
            name, Text.count(table.getRowCount(), "row"));
      }
      return new CatalogueReader(columns, table, 0, (int) table.getRowCount(), job)
          .read((int) table.getRowCount(), report, job);
    } catch (IOException e) {
      throw NamedTable.unreadable(name, e);
    }
  }

  /** Reads one or more consecutive rows of a table that has random access. */
  public static Catalogue read(
      ColumnChoice columns, long firstRow, int rows, Report.Builder report, Job job) {
    return new CatalogueReader(columns, columns.source.table(), firstRow, rows, job)
        .read(rows, report, job);
  }

  private Catalogue read(int count, Report.Builder report, Job job) {
    String name = columns.source.name();
    // Holding one range open saves STIL from mapping the file anew for each of the others.
    try (RowRange held = new RowRange(table, firstRow, firstRow)) {
      held.rows().setRowIndex(firstRow);
      job.forRanges(
          "Reading " + name,
          count,
          1 << 12,
          (start, end) -> {
            try (RowRange range = new RowRange(table, firstRow + start, firstRow + end - 1)) {
              if (numbers == null) {
                readRows(range.rows(), start, end);
              } else {
                readBlock(range.rows(), start, end);
              }
            } catch (IOException e) {
              throw NamedTable.unreadable(name, e);
            }
          });
      reportUnread(report);
      return builder.build();
    } catch (IOException e) {
      throw NamedTable.unreadable(name, e);
    }
  }

  private void readRows(RowAccess rows, int start, int end) throws IOException {
    PositionReader.Row cells = rows::getCell;
    for (int row = start; row < end; row++) {
      rows.setRowIndex(firstRow + row);
      Direction point = columns.position == null ? null : readPosition(cells, row);
      if (point != null) {
        builder.positions().set(row, point);
      }
      readPhotometry(rows, row);
      applyCuts(rows, point, row);
    }
  }

  /** Does the same a column at a time, and asks STIL only for the cells that cuts need. */
  private void readBlock(RowAccess rows, int start, int end) throws IOException {
    FitsNumbers.Block block = numbers.read(firstRow + start, end - start);
    if (columns.position != null) {
      setPositions(block, start, end);
    }
    int[] limits = new int[end - start];
    for (int row = start; row < end; row++) {
      rows.setRowIndex(firstRow + row);
      limits[row - start] = columns.flags.limits(rows);
    }
    for (int band = 0; band < columns.magnitudes.length; band++) {
      setBand(block, band, start, limits);
    }
    for (int row = start; hasCuts && row < end; row++) {
      rows.setRowIndex(firstRow + row);
      applyCuts(
          rows, columns.position == null ? null : columns.position.read(block, row - start), row);
    }
  }

  private void setPositions(FitsNumbers.Block block, int start, int end) {
    for (int row = start; row < end; row++) {
      Direction point = columns.position.read(block, row - start);
      if (point != null) {
        builder.positions().set(row, point);
      }
    }
  }

  private void setBand(FitsNumbers.Block block, int band, int start, int[] limits) {
    int column = columns.magnitudes[band];
    int error = columns.errors[band];
    for (int i = 0; i < limits.length; i++) {
      if ((limits[i] >> band & 1) == 0) {
        set(band, start + i, block.get(i, column), error < 0 ? 0 : block.get(i, error));
      }
    }
  }

  private void reportUnread(Report.Builder report) throws IOException {
    if (unread.sum() > 0) {
      long row = firstRow + firstUnread.get() / width;
      int column = (int) (firstUnread.get() % width);
      report.warn(
          "%s has %s that could not be read as a number, taken as missing. The first is \"%.40s\""
              + " in column %s, row %d.",
          columns.source.name(),
          Text.count(unread.sum(), "cell"),
          Text.plain(CellValues.text(table.getCell(row, column))),
          columns.finder.reference(column),
          row + 1);
    }
  }

  private Direction readPosition(PositionReader.Row cells, int row) throws IOException {
    Direction point = columns.position.read(cells);
    if (point != null || columns.names == ColumnSettings.CONTROL) {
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

  private void readPhotometry(RowAccess cells, int row) throws IOException {
    int limits = columns.flags.limits(cells);
    for (int band = 0; band < columns.magnitudes.length; band++) {
      if ((limits >> band & 1) == 0) {
        int column = columns.magnitudes[band];
        int error = columns.errors[band];
        set(
            band,
            row,
            number(cells.getCell(column), row, column),
            error < 0 ? 0 : number(cells.getCell(error), row, error));
      }
    }
  }

  private void set(int band, int row, double magnitude, double error) {
    if (columns.errors[band] >= 0) {
      builder.set(band, row, magnitude, error);
    } else if (magnitude != 0) {
      builder.setWithoutError(band, row, magnitude);
    }
  }

  private void applyCuts(RowAccess cells, Direction point, int row) throws IOException {
    Cut cut = columns.flags.cut(cells);
    cut = cut == null ? columns.exclusions.cut(cells, point) : cut;
    if (columns.parallaxCut != null
        && columns.parallaxCut.read(cells, builder, row)
        && cut == null) {
      cut = Cut.FOREGROUND;
    }
    if (columns.classColumn >= 0) {
      builder.setClass(row, columns.classLabels.of(cells.getCell(columns.classColumn)));
    }
    if (cut != null) {
      builder.cut(row, cut);
    }
    photometryCuts.apply(builder, row);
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

package nicest.internal.input.columns;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import nicest.internal.base.Message;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Report;

/** The recognised sky positions of a table, which needs no photometry. */
public final class TablePositions {
  private final NamedTable source;
  private final PositionReader reader;
  private final Masks masks;

  /** Finds the columns, or refuses with a message that ends in the given cure. */
  public TablePositions(NamedTable source, Message cure, Report.Builder report) {
    this.source = source;
    source.addRemarks(report);
    ColumnLookup lookup = new ColumnLookup(source);
    PositionColumns columns = lookup.position(cure);
    lookup.checkFrame(columns, ColumnSettings.SCIENCE);
    new PositionReview(lookup, columns, IntStream.empty()).check(cure, report);
    reader = new PositionReader(lookup.finder, columns, Optional.empty());
    reader.checkUnit(source.name(), cure, report);
    masks = new Masks(source.table());
  }

  /** Returns the position in a row, if it has one. */
  public Optional<Direction> at(long row) {
    CellBlock cells = (offset, column) -> source.table().getCell(row + offset, column);
    try {
      return Optional.ofNullable(reader.read(masks.apply(cells), 0));
    } catch (IOException e) {
      throw NamedTable.unreadable(source.name(), e);
    }
  }
}

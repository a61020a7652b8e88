package nicest.internal.input.columns;

import java.io.IOException;
import java.util.Optional;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.Report;

/** The recognised sky positions of a table, which needs no photometry. */
public final class TablePositions {
  private final NamedTable source;
  private final PositionReader reader;

  /** Finds the columns, or refuses with a message that ends in the given cure. */
  public TablePositions(NamedTable source, String cure, Report.Builder report) {
    this.source = source;
    ColumnLookup lookup = new ColumnLookup(source);
    PositionColumns columns = lookup.position(cure);
    lookup.checkEquinox(columns);
    reader = new PositionReader(source.table(), columns, null);
    reader.checkUnit(source.name(), cure, report);
  }

  /** Returns the position in a row, if it has one. */
  public Optional<Direction> at(long row) {
    try {
      return Optional.ofNullable(reader.read(column -> source.table().getCell(row, column)));
    } catch (IOException e) {
      throw NamedTable.unreadable(source.name(), e);
    }
  }
}

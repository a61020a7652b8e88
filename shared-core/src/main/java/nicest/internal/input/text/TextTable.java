package nicest.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.CellBlocks;
import nicest.internal.input.table.Remarks;
import nicest.internal.input.table.Verbatim;
import nicest.internal.settings.Report;
import uk.ac.starlink.table.AbstractStarTable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;

/**
 * A table that stays in its text, with random access. It holds no open file, and no cells but its
 * {@link KeptCells}.
 */
public final class TextTable extends AbstractStarTable
    implements CellBlocks.Source, Remarks, Verbatim {
  /** Enough for the sample by which columns are recognised. */
  private static final int SAMPLED_ROWS = 1024;

  final TextBytes text;
  final RowIndex index;
  final TextColumn[] columns;

  private final RowFormat format;
  private final int[] all;
  private final List<Remarks> remarks = new ArrayList<>();
  private final Map<Long, TextBlock> sampled = new HashMap<>();
  private RowWalker walker;

  TextTable(TextBytes text, RowFormat format, RowIndex index, TextColumn[] columns) {
    this.text = text;
    this.format = format;
    this.index = index;
    this.columns = columns;
    all = IntStream.range(0, columns.length).toArray();
    setName(text.name());
  }

  /** Finds and checks every row from an offset on. */
  public static TextTable read(
      TextBytes text, long start, LineFormat format, List<TextColumn> columns) throws IOException {
    TextColumn[] declared = columns.toArray(new TextColumn[0]);
    KeptCells kept =
        text.reading.expectsUse() && text.isLargeFrom(start)
            ? toKeep(text, start, format, declared)
            : new KeptCells(declared);
    TextTable table =
        settled(
            text,
            format,
            new RowIndex(text, format, declared, kept, start, Long.MAX_VALUE),
            declared);
    table.remark(table.index.oddities.remarks(text));
    return table;
  }

  /** Reads the first rows as a table of their own, to learn which columns the run will use. */
  private static KeptCells toKeep(
      TextBytes text, long start, LineFormat format, TextColumn[] declared) throws IOException {
    RowIndex rows =
        new RowIndex(
            text,
            format,
            declared,
            new KeptCells(declared),
            start,
            start + text.reading.headBytes());
    if (rows.rows() == 0) {
      return rows.kept;
    }
    TextTable head = settled(text, format, rows, declared);
    return new KeptCells(
        declared,
        head.columns,
        text.reading.usedOf(head),
        rows.rows() / (double) (rows.end() - start),
        text.reading.keptBytes);
  }

  private static TextTable settled(
      TextBytes text, RowFormat format, RowIndex index, TextColumn[] declared) {
    TextColumn[] typed = new TextColumn[declared.length];
    Arrays.setAll(typed, i -> declared[i].holding(index.kinds[i]));
    return new TextTable(text, format, index, typed);
  }

  /** Returns the offset of the text that follows the table. */
  public long end() {
    return index.end();
  }

  public void remark(Remarks more) {
    remarks.add(more);
  }

  @Override
  public void addTo(Report.Builder report, String name) {
    remarks.forEach(each -> each.addTo(report, name));
  }

  @Override
  public StarTable verbatim() {
    if (!(format instanceof LineFormat)) {
      return this;
    }
    TextTable spelled =
        new TextTable(
            text,
            format,
            index,
            Arrays.stream(columns).map(TextColumn::verbatim).toArray(TextColumn[]::new));
    spelled.setName(getName());
    spelled.setParameters(getParameters());
    return spelled;
  }

  @Override
  public int getColumnCount() {
    return columns.length;
  }

  @Override
  public long getRowCount() {
    return index.rows();
  }

  @Override
  public ColumnInfo getColumnInfo(int column) {
    return columns[column].info;
  }

  @Override
  public boolean isRandom() {
    return true;
  }

  RowWalker walker(int[] used) {
    return new RowWalker(format.reader(text, index, used), index);
  }

  @Override
  public synchronized Object getCell(long row, int column) throws IOException {

    TextBlock block = sampled.get(row);
    if (block == null) {
      if (sampled.size() == SAMPLED_ROWS) {
        sampled.clear();
      }
      walker = walker == null ? walker(all) : walker;
      block = new TextBlock(this, all, all, closed -> {}).fill(walker, row, 1);
      sampled.put(row, block);
    }
    return block.onlyRow(column);
  }

  @Override
  public CellBlocks blocks(int[] used) {
    return new TableBlocks(this, used);
  }

  @Override
  public RowAccess getRowAccess() {
    return new Rows();
  }

  @Override
  public RowSequence getRowSequence() {
    return new Rows();
  }

  @Override
  public synchronized void close() throws IOException {
    sampled.clear();
    index.kept.dropBefore(index.rows());
    walker = null;

    text.release();
  }

  private final class Rows implements RowAccess, RowSequence {
    private final RowWalker own = walker(all);
    private long row = -1;

    @Override
    public void setRowIndex(long next) {
      row = next;
    }

    @Override
    public boolean next() {
      return ++row < index.rows();
    }

    @Override
    public Object getCell(int column) throws IOException {
      own.moveTo(row, 1);
      return columns[column].cell(
          own.cursor.bytes, own.cursor.starts[column], own.cursor.ends[column]);
    }

    @Override
    public Object[] getRow() throws IOException {
      Object[] cells = new Object[columns.length];
      for (int column = 0; column < cells.length; column++) {
        cells[column] = getCell(column);
      }
      return cells;
    }

    @Override
    public void close() {}
  }
}

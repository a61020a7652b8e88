package nicest.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import nicest.internal.input.table.CellBlocks;
import nicest.internal.input.table.Remarks;
import nicest.internal.input.table.Verbatim;
import nicest.internal.settings.Report;
import uk.ac.starlink.table.AbstractStarTable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;

/** A table that stays in its text, with random access. It holds no cells, and no open file. */
public final class TextTable extends AbstractStarTable
    implements CellBlocks.Source, Remarks, Verbatim {
  /** Enough for the sample by which columns are recognised. */
  private static final int KEPT_ROWS = 1024;

  final TextBytes text;
  final RowIndex index;
  final TextColumn[] columns;

  private final RowFormat format;
  private final int[] all;
  private final List<Remarks> remarks = new ArrayList<>();
  private final Map<Long, TextBlock> kept = new HashMap<>();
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
    TextColumn[] typed = columns.toArray(new TextColumn[0]);
    RowIndex index = new RowIndex(text, start, format, typed.clone());
    Arrays.setAll(typed, i -> typed[i].holding(index.kinds[i]));
    TextTable table = new TextTable(text, format, index, typed);
    table.remark(index.oddities.remarks(text));
    return table;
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
    return columns[column].info();
  }

  @Override
  public boolean isRandom() {
    return true;
  }

  private RowWalker walker(int[] used) {
    return new RowWalker(format.reader(text, index, used), index);
  }

  @Override
  public synchronized Object getCell(long row, int column) throws IOException {
    TextBlock block = kept.get(row);
    if (block == null) {
      if (kept.size() == KEPT_ROWS) {
        kept.clear();
      }
      walker = walker == null ? walker(all) : walker;
      block = new TextBlock(this, all, all, closed -> {}).fill(walker, row, 1);
      kept.put(row, block);
    }
    return block.onlyRow(column);
  }

  @Override
  public CellBlocks blocks(int[] used) {
    int[] places = new int[columns.length];
    Arrays.setAll(places, column -> Math.max(-1, Arrays.binarySearch(used, column)));
    Queue<TextBlock> idleBlocks = new ConcurrentLinkedQueue<>();
    Queue<RowWalker> idleWalkers = new ConcurrentLinkedQueue<>();
    return (firstRow, rows) -> {
      TextBlock block = idleBlocks.poll();
      block = block == null ? new TextBlock(this, used, places, idleBlocks::add) : block;
      RowWalker own = idleWalkers.poll();
      own = own == null ? walker(used) : own;
      block.fill(own, firstRow, rows);
      idleWalkers.add(own);
      return block;
    };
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
    kept.clear();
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

package nicest.internal.input.text;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import nicest.internal.input.cells.ShortCells;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellBlocks;
import nicest.internal.input.table.CellValues;

/** Some rows of a text table from its {@link KeptCells}, and from the text where they lack one. */
final class KeptBlock implements CellBlock {
  private final TextColumn[] columns;
  private final KeptCells kept;
  private final CellBlocks text;
  private final Consumer<KeptBlock> whenClosed;
  private final ShortCells shortCells;
  private List<KeptCells.Batch> batches;
  private long firstRow;
  private int rows;
  private CellBlock reread;

  KeptBlock(TextColumn[] columns, KeptCells kept, CellBlocks text, Consumer<KeptBlock> whenClosed) {
    this.columns = columns;
    this.kept = kept;
    this.text = text;
    this.whenClosed = whenClosed;
    shortCells = new ShortCells(columns);
  }

  /** Becomes some rows, which the batches hold. */
  KeptBlock show(List<KeptCells.Batch> holding, long first, int count) {
    batches = holding;
    firstRow = first;
    rows = count;
    return this;
  }

  /** A column that began with numbers may have turned out to be text. */
  private boolean hasNumbers(int column) {
    return kept.asNumbers[column] && columns[column].isReal();
  }

  private double value(int row, int column) {
    int batch = 0;
    while (batches.get(batch).endRow() <= firstRow + row) {
      batch++;
    }
    KeptCells.Batch own = batches.get(batch);
    return own.values[(int) (firstRow + row - own.firstRow) * kept.width + kept.places[column]];
  }

  @Override
  public double number(int row, int column) throws IOException {
    if (hasNumbers(column)) {
      return columns[column].isFloat() ? (float) value(row, column) : value(row, column);
    }
    return Double.isNaN(key(row, column))
        ? reread().number(row, column)
        : CellValues.number(cell(row, column));
  }

  @Override
  public void numbers(int column, double[] into) throws IOException {
    if (!hasNumbers(column)) {
      CellBlock.super.numbers(column, into);
      return;
    }
    int done = 0;
    for (KeptCells.Batch batch : batches) {
      int end = (int) Math.min(into.length, batch.endRow() - firstRow);
      int from = (int) (firstRow + done - batch.firstRow) * kept.width + kept.places[column];
      copy(batch.values, from, kept.width, into, done, end);
      done = end;
    }
    if (columns[column].isFloat()) {
      round(into);
    }
  }

  private static void copy(double[] values, int from, int step, double[] into, int start, int end) {
    for (int row = start, at = from; row < end; row++, at += step) {
      into[row] = values[at];
    }
  }

  private static void round(double[] values) {
    for (int row = 0; row < values.length; row++) {
      values[row] = (float) values[row];
    }
  }

  @Override
  public Object cell(int row, int column) throws IOException {
    if (hasNumbers(column)) {
      return columns[column].real(value(row, column));
    }
    double key = key(row, column);
    return Double.isNaN(key) ? reread().cell(row, column) : shortCells.of(column, (long) key);
  }

  /** Returns the key of a short cell, or NaN if none was kept. */
  private double key(int row, int column) {
    return kept.places[column] < 0 || kept.asNumbers[column] ? Double.NaN : value(row, column);
  }

  private CellBlock reread() throws IOException {
    reread = reread == null ? text.read(firstRow, rows) : reread;
    return reread;
  }

  @Override
  public void close() throws IOException {
    if (reread != null) {
      reread.close();
    }
    reread = null;
    batches = null;
    whenClosed.accept(this);
  }
}

package nicest.internal.input.text;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAccumulator;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellBlocks;

/** Hands out a text table's rows: from the cells that were kept, or else from the text. */
final class TableBlocks implements CellBlocks {
  private final TextTable table;
  private final int[] used;

  /** For each of the table's columns, its place among those in use, or -1. */
  private final int[] places;

  private final Queue<KeptBlock> idleKept = new ConcurrentLinkedQueue<>();
  private final Queue<TextBlock> idleBlocks = new ConcurrentLinkedQueue<>();
  private final Queue<RowWalker> idleWalkers = new ConcurrentLinkedQueue<>();
  private final LongAccumulator reached = new LongAccumulator(Math::max, 0);

  /** Takes the columns in use, in order. */
  TableBlocks(TextTable table, int[] used) {
    this.table = table;
    this.used = used;
    places = new int[table.columns.length];
    Arrays.setAll(places, column -> Math.max(-1, Arrays.binarySearch(used, column)));
  }

  @Override
  public CellBlock read(long firstRow, int rows) throws IOException {
    reached.accumulate(firstRow + rows);
    List<KeptCells.Batch> batches = table.index.kept.holding(firstRow, rows);
    if (batches.isEmpty()) {
      return fromText(firstRow, rows);
    }
    KeptBlock block = idleKept.poll();
    block =
        block == null
            ? new KeptBlock(table.columns, table.index.kept, this::fromText, idleKept::add)
            : block;
    return block.show(batches, firstRow, rows);
  }

  private CellBlock fromText(long firstRow, int rows) throws IOException {
    TextBlock block = idleBlocks.poll();
    block = block == null ? new TextBlock(table, used, places, idleBlocks::add) : block;
    RowWalker walker = idleWalkers.poll();
    walker = walker == null ? table.walker(used) : walker;
    block.fill(walker, firstRow, rows);
    idleWalkers.add(walker);
    return block;
  }

  /** Frees the kept cells of the rows that were read, since a run reads them once. */
  @Override
  public void close() {
    table.index.kept.dropBefore(reached.get());
  }
}

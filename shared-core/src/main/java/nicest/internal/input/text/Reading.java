package nicest.internal.input.text;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.function.Function;
import nicest.internal.base.Job;
import uk.ac.starlink.table.StarTable;

/** The means with which a file is read. None of them changes a cell. */
public final class Reading {
  private static final int PIECE_BYTES = 1 << 20;
  private static final int HEAD_BYTES = 1 << 15;
  private static final long MOST_KEPT_BYTES = 1 << 28;

  final Job job;
  final Path scratch;
  final boolean takesShortcuts;
  final int pieceBytes;

  /** The room for a table's {@link KeptCells}. */
  final long keptBytes;

  private final Function<StarTable, int[]> used;

  private Reading(
      Job job,
      Path scratch,
      boolean takesShortcuts,
      int pieceBytes,
      Function<StarTable, int[]> used,
      long keptBytes) {
    this.job = job;
    this.scratch = scratch;
    this.takesShortcuts = takesShortcuts;
    this.pieceBytes = pieceBytes;
    this.used = used;
    this.keptBytes = keptBytes;
  }

  /** Reads on a job's threads, and unpacks large files into the system's temporary folder. */
  public static Reading on(Job job) {
    return new Reading(
        job,
        Paths.get(System.getProperty("java.io.tmpdir")),
        true,
        PIECE_BYTES,
        head -> new int[0],
        0);
  }

  public Reading unpackingInto(Path folder) {
    return new Reading(job, folder, takesShortcuts, pieceBytes, used, keptBytes);
  }

  /** Reads in one piece, and every row by the plain rules to which the shortcuts are held. */
  public Reading plainly() {
    return new Reading(job, scratch, false, Integer.MAX_VALUE, used, 0);
  }

  /** Sets how much text a thread takes at a time. A few such pieces are held in memory. */
  public Reading inPiecesOf(int bytes) {
    return new Reading(job, scratch, takesShortcuts, bytes, used, keptBytes);
  }

  /**
   * Converts some columns of a large text while its rows are found, as far as they fit in an eighth
   * of the heap or 256 MB.
   *
   * @param columns takes the first rows as a table, and gives the columns that will be read. A
   *     wrong guess costs only time.
   */
  public Reading expecting(Function<StarTable, int[]> columns) {
    return expecting(columns, Math.min(MOST_KEPT_BYTES, Runtime.getRuntime().maxMemory() / 8));
  }

  /** Does so with room for a given number of bytes. */
  public Reading expecting(Function<StarTable, int[]> columns, long bytes) {
    return new Reading(job, scratch, takesShortcuts, pieceBytes, columns, bytes);
  }

  boolean expectsUse() {
    return keptBytes > 0;
  }

  int[] usedOf(StarTable head) {
    return used.apply(head);
  }

  /** Returns how much text is read to guess the columns in use. */
  int headBytes() {
    return Math.min(HEAD_BYTES, pieceBytes);
  }

  /** Returns the size up to which a text is kept in memory. */
  int memoryBytes() {
    return 4 * Math.min(PIECE_BYTES, pieceBytes);
  }
}

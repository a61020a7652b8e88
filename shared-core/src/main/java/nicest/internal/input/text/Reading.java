package nicest.internal.input.text;

import java.nio.file.Path;
import java.nio.file.Paths;
import nicest.internal.base.Job;

/** The means with which a file is read. None of them changes a cell. */
public final class Reading {
  private static final int PIECE_BYTES = 1 << 20;

  final Job job;
  final Path scratch;

  final boolean takesShortcuts;
  final int pieceBytes;

  private Reading(Job job, Path scratch, boolean takesShortcuts, int pieceBytes) {
    this.job = job;
    this.scratch = scratch;

    this.takesShortcuts = takesShortcuts;
    this.pieceBytes = pieceBytes;
  }

  /** Reads on a job's threads, and unpacks large files into the system's temporary folder. */
  public static Reading on(Job job) {
    return new Reading(job, Paths.get(System.getProperty("java.io.tmpdir")), true, PIECE_BYTES);
  }

  public Reading unpackingInto(Path folder) {
    return new Reading(job, folder, takesShortcuts, pieceBytes);
  }

  /** Reads in one piece, and every row by the plain rules to which the shortcuts are held. */
  public Reading plainly() {
    return new Reading(job, scratch, false, Integer.MAX_VALUE);
  }

  /** Sets how much text a thread takes at a time. A few such pieces are held in memory. */
  public Reading inPiecesOf(int bytes) {
    return new Reading(job, scratch, takesShortcuts, bytes);
  }

  /** Returns the size up to which a text is kept in memory. */
  int memoryBytes() {
    return 4 * Math.min(PIECE_BYTES, pieceBytes);
  }
}

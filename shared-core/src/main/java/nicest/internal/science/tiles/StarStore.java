package nicest.internal.science.tiles;

import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.CountingSort;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Scratch;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.StarExtinctions;

/**
 * Stars with their extinctions, kept on disk or in memory so that those of any part of the sky can
 * be fetched. They arrive in any order, and are put away in runs, each sorted by {@link CubeCells}.
 */
public final class StarStore {
  /** What a star takes on disk. */
  public static final int BYTES_PER_STAR = Records.BYTES;

  private static final int FIRST_RUN = 1 << 13;
  private static final int BATCH = 1 << 16;

  /** A run is held twice while it is sorted, in about a tenth of the heap. */
  private static final int LONGEST_RUN =
      (int) Math.min(1 << 22, Math.max(BATCH, Runtime.getRuntime().maxMemory() / 512));

  private final Optional<Scratch> disk;
  private final List<Run> runs = new ArrayList<>();
  private final int[] usableCounts = new int[CubeCells.COUNT];
  private final ByteBuffer buffer =
      ByteBuffer.allocateDirect(BATCH * Records.BYTES).order(ByteOrder.nativeOrder());
  private Records waiting = new Records(FIRST_RUN);
  private int runLength = FIRST_RUN;
  private long rows;
  private long stored;
  private int[] occupied;
  private Direction[] centres;

  /** Takes an empty scratch file; with none, the stars stay in memory. */
  public StarStore(Optional<Scratch> disk) {
    this.disk = disk;
  }

  /** Adds the stars that have a position. Rows are numbered on from those added before. */
  public void add(StarExtinctions stars, IntToDoubleFunction likeness) {
    if (rows + stars.size() > Integer.MAX_VALUE) {
      throw new NicestException(
          "The files hold more than 2 billion rows, the most for one map. Map a part of them.");
    }
    for (int star = 0; star < stars.size(); star++) {
      if (stars.catalogue().positions().has(star)) {
        waiting.add(
            stars,
            star,
            (int) rows + star,
            stars.hasEstimate(star) ? likeness.applyAsDouble(star) : 1);
        if (waiting.size() == runLength) {
          putAway();
        }
      }
    }
    rows += stars.size();
  }

  /** Ends the adding. Only then can the stars be read. */
  public void finish() {
    putAway();
    waiting = null;
    occupied = IntStream.range(0, CubeCells.COUNT).filter(cell -> usableCounts[cell] > 0).toArray();
    centres = Arrays.stream(occupied).mapToObj(CubeCells::centre).toArray(Direction[]::new);
  }

  private void putAway() {
    int size = waiting.size();
    int[] cells = new int[size];
    Arrays.setAll(cells, waiting::cell);
    for (int star = 0; star < size; star++) {
      usableCounts[cells[star]] += waiting.isUsable(star) ? 1 : 0;
    }
    int[] starts = CountingSort.cellsToSlots(cells, CubeCells.COUNT);
    Records sorted = new Records(size);
    for (int star = 0; star < size; star++) {
      waiting.copy(star, sorted, cells[star]);
    }
    for (int first = 0; disk.isPresent() && first < size; first += BATCH) {
      int count = Math.min(BATCH, size - first);
      window(count).asIntBuffer().put(sorted.ints(), first * Records.INTS, count * Records.INTS);
      disk.get().append(buffer);
    }
    runs.add(new Run(starts, stored, disk.isPresent() ? new Records(0) : sorted));
    stored += size;
    runLength = Math.min(LONGEST_RUN, 2 * runLength);
    waiting.resize(0);
  }

  private ByteBuffer window(int stars) {
    // Java 8 has these methods only in Buffer.
    ((Buffer) buffer).clear().limit(stars * Records.BYTES);
    return buffer;
  }

  /** Goes through all the stars, some at a time. */
  void forEach(Consumer<Records> visitor, Job job) {
    Records batch = new Records(BATCH);
    for (Run run : runs) {
      int size = run.starts[CubeCells.COUNT];
      for (int first = 0; first < size; first += BATCH) {
        job.report("Surveying the field", (run.before + first) / (double) stored);
        batch.resize(0);
        run.appendTo(batch, first, Math.min(BATCH, size - first));
        visitor.accept(batch);
      }
    }
  }

  /** Returns the centres of the cells that hold usable stars, by their {@link CubeCells#block}. */
  Map<Integer, List<Direction>> occupiedBlocks() {
    return Arrays.stream(occupied)
        .boxed()
        .collect(
            Collectors.groupingBy(
                CubeCells::block, Collectors.mapping(CubeCells::centre, Collectors.toList())));
  }

  /** Tells whether there may be a usable star within a distance of a point. */
  boolean hasStarsNear(Direction point, double radiusRad) {
    double least = Math.cos(Math.min(Math.PI, radiusRad + CubeCells.RADIUS_RAD));
    return Arrays.stream(centres).anyMatch(centre -> centre.dot(point) >= least);
  }

  /** Returns the places in {@link #occupied} of the cells that may touch a widened outline. */
  private int[] touched(Octagon outline, double marginRad) {
    Octagon.Region region = outline.widened(marginRad + CubeCells.RADIUS_RAD);
    return IntStream.range(0, centres.length)
        .filter(
            i ->
                region.contains(
                    SkyPositions.fixed(centres[i].x()),
                    SkyPositions.fixed(centres[i].y()),
                    SkyPositions.fixed(centres[i].z())))
        .toArray();
  }

  /** Returns about how many stars {@link #fetch} would. */
  double expected(Octagon outline, double marginRad) {
    double stars = 0;
    double area = 0;
    for (int i : touched(outline, marginRad)) {
      stars += usableCounts[occupied[i]];
      area += CubeCells.area(centres[i]);
    }
    return stars == 0 ? 0 : stars * Math.min(1, outline.area(marginRad) / area);
  }

  /** Returns the usable stars in an outline and its margin. */
  Records fetch(Octagon outline, double marginRad) {
    Octagon.Region region = outline.widened(marginRad);
    int[] cells = Arrays.stream(touched(outline, marginRad)).map(i -> occupied[i]).toArray();
    Records found = new Records((int) Math.min(LONGEST_RUN, expected(outline, marginRad)) + BATCH);
    for (Run run : runs) {
      int from = 0;
      for (int i = 0; i < cells.length; i++) {
        if (i + 1 == cells.length || cells[i + 1] != cells[i] + 1) {
          sift(run, run.starts[cells[from]], run.starts[cells[i] + 1], region, found);
          from = i + 1;
        }
      }
    }
    return found;
  }

  private void sift(Run run, int start, int end, Octagon.Region region, Records found) {
    for (int first = start; first < end; first += BATCH) {
      int kept = found.size();
      run.appendTo(found, first, Math.min(BATCH, end - first));
      for (int star = kept; star < found.size(); star++) {
        if (found.isIn(region, star) && found.isUsable(star)) {
          found.copy(star, found, kept++);
        }
      }
      found.resize(kept);
    }
  }

  private final class Run {
    /** The first star of each cell, and then the number of stars. */
    private final int[] starts;

    /** The number of stars in the runs before. */
    private final long before;

    /** Empty if they are on disk. */
    private final Records stars;

    Run(int[] starts, long before, Records stars) {
      this.starts = starts;
      this.before = before;
      this.stars = stars;
    }

    void appendTo(Records target, int first, int count) {
      int at = target.size() * Records.INTS;
      target.resize(target.size() + count);
      if (disk.isPresent()) {
        disk.get().read((before + first) * Records.BYTES, window(count));
        window(count).asIntBuffer().get(target.ints(), at, count * Records.INTS);
      } else {
        System.arraycopy(
            stars.ints(), first * Records.INTS, target.ints(), at, count * Records.INTS);
      }
    }
  }
}

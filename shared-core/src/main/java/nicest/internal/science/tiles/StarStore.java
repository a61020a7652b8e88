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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.CountingSort;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Scratch;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;

/**
 * Stars with their extinctions, kept on disk or in memory so that those of any part of the sky can
 * be fetched. They arrive in any order, and are put away in runs, each sorted by {@link CubeCells}.
 */
public final class StarStore {
  /** Which of a star's {@link StarTraits} go to disk. Each takes time and room. */
  public enum Kept {
    NOTHING,
    LIKENESS,
    /** The likeness too. */
    PHOTOMETRY
  }

  private static final int FIRST_RUN = 1 << 13;
  private static final int BATCH = 1 << 16;

  /** A run is held twice while it is sorted, in about a tenth of the heap. */
  private final int longestRun;

  private final Optional<Scratch> disk;
  private final List<Run> runs = new ArrayList<>();
  private final int[] usableCounts = new int[CubeCells.COUNT];
  private final ByteBuffer buffer;
  private final Kept kept;
  private final int bands;
  private final int width;
  private StarTraits inMemory;
  private Records waiting;
  private int runLength = FIRST_RUN;
  private long rows;
  private long stored;
  private int[] occupied;
  private Direction[] centres;

  /**
   * Takes an empty scratch file. With none, the stars stay in memory, are added all at once, and
   * have all their traits whatever is kept.
   */
  public StarStore(Optional<Scratch> disk, Kept kept, int bands) {
    this.disk = disk;
    this.kept = kept;
    this.bands = bands;
    width = Records.PLAIN + (kept == Kept.PHOTOMETRY ? 2 + 2 * bands : kept.ordinal());
    longestRun =
        (int)
            Math.min(
                1 << 22, Math.max(BATCH, Runtime.getRuntime().maxMemory() / 20 / bytesPerStar()));
    buffer = ByteBuffer.allocateDirect(BATCH * bytesPerStar()).order(ByteOrder.nativeOrder());
    waiting = new Records(width, FIRST_RUN);
  }

  /** Returns what a star takes on disk. */
  public int bytesPerStar() {
    return width * Integer.BYTES;
  }

  /** Adds the stars that have a position. Rows are numbered on from those added before. */
  public void add(StarExtinctions stars, StarTraits traits) {
    if (rows + stars.size() > Integer.MAX_VALUE) {
      throw new NicestException(
          "The files hold more than 2 billion rows, the most for one map. Map a part of them.");
    }
    inMemory = disk.isPresent() ? null : traits;
    Star cursor = new Star(bands);
    for (int star = 0; star < stars.size(); star++) {
      if (stars.catalogue().positions().has(star)) {
        waiting.add(stars, star, (int) rows + star);
        if (kept != Kept.NOTHING && stars.hasEstimate(star)) {
          keep(traits, star, cursor);
        }
        if (waiting.size() == runLength) {
          putAway();
        }
      }
    }
    rows += stars.size();
  }

  private void keep(StarTraits traits, int star, Star cursor) {
    waiting.setTrait(0, traits.likeness(star));
    if (kept == Kept.PHOTOMETRY) {
      waiting.setTrait(1, traits.load(star, cursor));
      for (int band = 0; band < bands; band++) {
        waiting.setTrait(2 + 2 * band, cursor.magnitude(band));
        waiting.setTrait(3 + 2 * band, cursor.error(band));
      }
    }
  }

  /** Returns the traits of stars that were fetched. */
  StarTraits traitsOf(Records stars) {
    return kept == Kept.NOTHING && inMemory == null
        ? StarTraits.NONE
        : new StarTraits() {
          @Override
          public double likeness(int star) {
            return inMemory != null ? inMemory.likeness(stars.row(star)) : stars.trait(star, 0);
          }

          @Override
          public int load(int star, Star into) {
            if (inMemory != null) {
              return inMemory.load(stars.row(star), into);
            }
            for (int band = 0; band < bands; band++) {
              into.set(band, stars.trait(star, 2 + 2 * band), stars.trait(star, 3 + 2 * band));
            }
            return (int) stars.trait(star, 1);
          }
        };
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
    Records sorted = new Records(width, size);
    for (int star = 0; star < size; star++) {
      waiting.copy(star, sorted, cells[star]);
    }
    for (int first = 0; disk.isPresent() && first < size; first += BATCH) {
      int count = Math.min(BATCH, size - first);
      window(count).asIntBuffer().put(sorted.ints(), first * width, count * width);
      disk.get().append(buffer);
    }
    runs.add(new Run(starts, stored, disk.isPresent() ? new Records(width, 0) : sorted));
    stored += size;
    runLength = Math.min(longestRun, 2 * runLength);
    waiting.resize(0);
  }

  private ByteBuffer window(int stars) {
    // Java 8 has these methods only in Buffer.
    ((Buffer) buffer).clear().limit(stars * bytesPerStar());
    return buffer;
  }

  /** Goes through all the stars, some at a time. */
  void forEach(Consumer<Records> visitor, Job job) {
    Records batch = new Records(width, BATCH);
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
    Records found =
        new Records(width, (int) Math.min(longestRun, expected(outline, marginRad)) + BATCH);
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
      int good = found.size();
      run.appendTo(found, first, Math.min(BATCH, end - first));
      for (int star = good; star < found.size(); star++) {
        if (found.isIn(region, star) && found.isUsable(star)) {
          found.copy(star, found, good++);
        }
      }
      found.resize(good);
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
      int at = target.size() * width;
      target.resize(target.size() + count);
      if (disk.isPresent()) {
        disk.get().read((before + first) * bytesPerStar(), window(count));
        window(count).asIntBuffer().get(target.ints(), at, count * width);
      } else {
        System.arraycopy(stars.ints(), first * width, target.ints(), at, count * width);
      }
    }
  }
}

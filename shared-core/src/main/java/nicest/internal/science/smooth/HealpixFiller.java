package nicest.internal.science.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Healpix;

/** Computes HEALPix pixels, one square of them at a time, and passes them on in their order. */
public final class HealpixFiller {
  /** Takes consecutive pixels. Those with no star near may be skipped. */
  public interface Sink {
    /** A centre is null outside the footprint. */
    void accept(long first, List<Direction> centres, Map<Plane, float[]> values);
  }

  /** Squares of 256 pixels a side, which take 5 MB. */
  private static final int MOST_LEVEL = 8;

  private final Healpix pixels;
  private final MapPlan plan;
  private final Sink sink;

  public HealpixFiller(Healpix pixels, MapPlan plan, Sink sink) {
    this.pixels = pixels;
    this.plan = plan;
    this.sink = sink;
  }

  public void fill(TileMapper mapper, Job job) {
    List<Block> squares = new ArrayList<>();
    for (long face = 0; face < 12; face++) {
      find(new Square(face << 2 * pixels.order, pixels.order), mapper, squares);
    }
    mapper.map(squares, job);
  }

  private void find(Square square, TileMapper mapper, List<Block> found) {
    if (pixels.mayMatter(square.first, square.level, mapper::reachesStars)) {
      if (square.level <= MOST_LEVEL) {
        found.add(square);
      } else {
        square.split().forEach(quarter -> find((Square) quarter, mapper, found));
      }
    }
  }

  /** An aligned run of 4^level pixels. */
  private final class Square implements Block {
    private final long first;
    private final int level;

    Square(long first, int level) {
      this.first = first;
      this.level = level;
    }

    @Override
    public List<Direction> points(Job job) {
      Direction[] centres = new Direction[1 << 2 * level];
      job.forRanges(
          "Placing the pixels",
          centres.length,
          1 << 12,
          (start, end) -> {
            for (int pixel = start; pixel < end; pixel++) {
              Direction centre = pixels.centre(first + pixel);
              centres[pixel] = plan.covers(centre) ? centre : null;
            }
          });
      return Arrays.asList(centres);
    }

    @Override
    public List<Block> split() {
      return IntStream.range(0, level == 0 ? 0 : 4)
          .mapToObj(i -> new Square(first + ((long) i << 2 * (level - 1)), level - 1))
          .collect(Collectors.toList());
    }

    @Override
    public void fill(List<Direction> centres, Smoother smoother, Job part) {
      sink.accept(first, centres, smoother.planes(centres, part));
    }
  }
}

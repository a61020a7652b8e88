package nicest.internal.science.tiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Recipe;
import nicest.internal.science.map.StarIndex;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.FieldPlane;

/**
 * Maps a store's stars one tile of pixels at a time.
 *
 * <p>A pixel needs the stars within its window's reach, and whether one of those is an outlier
 * depends on the stars within the reach of a second kernel. Each tile is given both margins, so no
 * value depends on where the tiles end.
 */
public final class TileMapper {
  /** Takes the tiles, in the order of their pixels. Those with no star near may be skipped. */
  public interface Sink {
    /** Takes consecutive pixels. A centre is null outside the footprint. */
    void accept(long first, List<Direction> centres, Map<Plane, float[]> values);
  }

  /** Squares of 512 pixels a side, which take 20 MB, or of 128 in a small heap. */
  private static final int MOST_LEVEL = Runtime.getRuntime().maxMemory() >> 20 < 200 ? 7 : 9;

  /** A {@link StarIndex} is slow for stars far from its middle. */
  private static final double MOST_SPAN_RAD = Angle.ofDeg(40).rad();

  private static final String STAGE = "Mapping the tiles";

  private final StarStore store;
  private final Recipe recipe;
  private final int starsPerTile;
  private final double reachRad;
  private final double marginRad;
  private final BitSet rejected = new BitSet();
  private int tiles;
  private int mostStars;

  /** Takes the number of stars above which a tile is split, if that helps. */
  public TileMapper(StarStore store, Recipe recipe, int starsPerTile) {
    this.store = store;
    this.recipe = recipe;
    this.starsPerTile = starsPerTile;
    reachRad = recipe.window().mostReachRad();
    marginRad = reachRad + recipe.outlierReachRad();
  }

  public void map(NestedPixels pixels, Sink sink, Job job) {
    int level = Math.min(MOST_LEVEL, pixels.topLevel());
    List<Long> squares = new ArrayList<>();
    for (long root = 0; root < pixels.roots(); root++) {
      findSquares(pixels, root << 2 * pixels.topLevel(), pixels.topLevel(), squares);
    }
    for (int i = 0; i < squares.size(); i++) {
      long first = squares.get(i);
      Job part = job.part(STAGE, i / (double) squares.size());
      Direction[] centres = new Direction[1 << 2 * level];
      part.forRanges(
          STAGE,
          centres.length,
          1 << 12,
          (start, end) -> {
            for (int pixel = start; pixel < end; pixel++) {
              Direction centre = pixels.centre(first + pixel);
              centres[pixel] = centre != null && recipe.covers(centre) ? centre : null;
            }
          });
      mapSquare(first, Arrays.asList(centres), sink, job, i, 1, squares.size());
    }
  }

  private void findSquares(NestedPixels pixels, long first, int level, List<Long> found) {
    if (!pixels.mayMatter(
        first, level, (point, radius) -> store.hasStarsNear(point, radius + reachRad))) {
      return;
    }
    if (level <= MOST_LEVEL) {
      found.add(first);
      return;
    }
    for (long quarter = 0; quarter < 4; quarter++) {
      findSquares(pixels, first + (quarter << 2 * (level - 1)), level - 1, found);
    }
  }

  /** The square is {@code share} of {@code total} units of work, of which some are done. */
  private void mapSquare(
      long first,
      List<Direction> centres,
      Sink sink,
      Job job,
      double done,
      double share,
      int total) {
    Patch patch = Patch.around(centres);
    if (patch == null) {
      return;
    }
    if (patch.spanRad() > MOST_SPAN_RAD
        || patch.spanRad() > marginRad && store.expected(patch, marginRad) > starsPerTile) {
      int quarter = centres.size() / 4;
      for (int i = 0; i < 4; i++) {
        mapSquare(
            first + i * quarter,
            centres.subList(i * quarter, (i + 1) * quarter),
            sink,
            job,
            done + i * share / 4,
            share / 4,
            total);
      }
    } else {
      sink.accept(first, centres, mapTile(patch, centres, job.part(STAGE, done / total)));
    }
  }

  private Map<Plane, float[]> mapTile(Patch patch, List<Direction> centres, Job job) {
    Records stars = store.fetch(patch, marginRad);
    tiles++;
    mostStars = Math.max(mostStars, stars.size());
    StarIndex index =
        new StarIndex(FieldPlane.of(stars.positions()), stars::extinction, stars::variance, job);
    Patch.Region inReach = patch.widened(reachRad);
    BitSet outliers = recipe.outliers(index, star -> stars.isIn(inReach, star), job);
    outliers.stream().map(stars::row).forEach(rejected::set);
    return recipe
        .smoother(index, outliers, job)
        .planes(centres.size(), centres::get, point -> true, recipe.perAk(), job);
  }

  /** Returns the rows of the outliers in and near the tiles mapped so far. */
  public BitSet rejected() {
    return rejected;
  }

  /** Returns a few words on the tiles mapped so far. */
  public String describe() {
    return Text.format("%,d, of up to %s", tiles, Text.count(mostStars, "star"));
  }
}

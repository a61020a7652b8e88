package nicest.internal.science.smooth;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.science.field.Outliers;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.tiles.StarSource;
import nicest.internal.science.tiles.Tile;

/**
 * Gives each block of a map's pixels the tile of stars that it needs.
 *
 * <p>A pixel needs the stars within its window's reach, and whether one of those is an outlier, and
 * for one method its value, depends on the stars within the reach of a second kernel. Each tile is
 * given both margins, so no value depends on where the tiles end.
 */
public final class TileMapper {
  private final StarSource field;
  private final MapPlan plan;
  private final double reachRad;
  public final BitSet rejected = new BitSet();
  private Tile tile;
  private Smoother smoother;
  private int tiles;
  private int mostStars;

  public TileMapper(StarSource field, MapPlan plan) {
    this.field = field;
    this.plan = plan;
    reachRad = plan.window.mostReachRad();
  }

  /** Tells whether a pixel within a disc may have a star in reach. */
  boolean reachesStars(Direction centre, double radiusRad) {
    return field.hasStarsNear(centre, radiusRad + reachRad);
  }

  void map(List<Block> blocks, Job job) {
    map(blocks, 0, 1, job);
  }

  /** The blocks are a share of the whole map, of which some is done. */
  private void map(List<Block> blocks, double done, double share, Job job) {
    double marginRad =
        reachRad
            + Math.max(
                plan.estimator.reachRad(), plan.clip.isPresent() ? plan.neighbourhood.reachRad : 0);
    double each = share / blocks.size();
    for (int i = 0; i < blocks.size(); i++) {
      Job part = each == 1 ? job : job.part("Mapping the tiles", done + i * each);
      List<Direction> points = blocks.get(i).points(part);
      if (points.stream().anyMatch(Objects::nonNull)) {
        List<Block> parts = blocks.get(i).split();
        Optional<Tile> found = field.tileAround(points, marginRad, !parts.isEmpty(), part);
        if (found.isPresent()) {
          prepare(found.get(), part);
          blocks.get(i).fill(points, smoother, part);
        } else {
          map(parts, done + i * each, each, job);
        }
      }
    }
  }

  /** Judges and weighs a tile's stars, unless it is the tile of the block before. */
  private void prepare(Tile next, Job job) {
    if (next != tile) {
      tile = next;
      smoother = null;
      tiles++;
      mostStars = Math.max(mostStars, tile.index().size());
      BitSet outliers =
          plan.clip
              .map(
                  clip ->
                      Outliers.find(
                          tile.index(), plan.neighbourhood, clip, tile.within(reachRad), job))
              .orElseGet(BitSet::new);
      outliers.stream().map(tile.index()::row).map(tile::fieldRow).forEach(rejected::set);
      smoother = new Smoother(tile.index(), plan, outliers, job);
    }
  }

  /** Returns the number of tiles mapped so far. */
  public int tiles() {
    return tiles;
  }

  /** Returns the number of stars in the largest of them. */
  public int mostStars() {
    return mostStars;
  }
}

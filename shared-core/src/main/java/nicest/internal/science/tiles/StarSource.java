package nicest.internal.science.tiles;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.science.sky.Strays;

/** A field's stars with their extinctions, which a map takes one tile at a time. */
public interface StarSource {
  /** Takes a usable star: its position in fixed point, its A_K and the variance of that. */
  interface Visitor {
    void see(int x, int y, int z, float extinction, float variance);
  }

  /** Returns the view of all the stars from above their middle. */
  SkyPlane plane();

  /** Returns the rows that are left out for lying far from the rest. */
  Strays strays();

  /** Returns the usable stars per steradian in a typical part of the field. */
  double density();

  /** Returns the positions of all the rows, usable or not. */
  StarBatches positions();

  void forEachStar(Visitor visitor);

  /** Goes through tiles, each with a margin, and with a test for the rows that are its own. */
  void forEachTile(double marginRad, BiConsumer<Tile, IntPredicate> visitor, Job job);

  /** Tells whether there may be a usable star within a distance of a point. */
  boolean hasStarsNear(Direction point, double radiusRad);

  /**
   * Returns a tile that holds every star within a margin of some points.
   *
   * @param points null for each that is not wanted
   * @param mayRefuse whether the points could be taken in smaller groups
   * @return empty if the points should be taken in smaller groups
   */
  Optional<Tile> tileAround(List<Direction> points, double marginRad, boolean mayRefuse, Job job);
}

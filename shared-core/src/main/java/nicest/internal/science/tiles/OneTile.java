package nicest.internal.science.tiles;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import nicest.internal.base.Job;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.science.stars.StarExtinctions;

/** A field that is narrow and in memory: one tile serves every pixel of every map. */
public final class OneTile implements StarSource, Tile {
  private final StarExtinctions stars;
  private final StarIndex index;

  public OneTile(StarExtinctions stars, FieldPlane plane, Job job) {
    this.stars = stars;
    index = new StarIndex(plane, stars::extinction, stars::variance, job);
  }

  @Override
  public SkyPlane plane() {
    return index.plane();
  }

  @Override
  public double density() {
    return index.density();
  }

  @Override
  public StarBatches positions() {
    return StarBatches.of(stars.catalogue().positions(), stars::hasEstimate);
  }

  @Override
  public void forEachStar(Visitor visitor) {
    for (int slot = 0; slot < index.size(); slot++) {
      visitor.see(
          index.x(slot),
          index.y(slot),
          index.z(slot),
          index.extinction(slot),
          index.variance(slot));
    }
  }

  @Override
  public boolean hasStarsNear(Direction point, double radiusRad) {
    return point.distanceRad(plane().pole()) <= radiusRad + plane().radius().rad();
  }

  @Override
  public Optional<Tile> tileAround(
      List<Direction> points, double marginRad, boolean mayRefuse, Job job) {
    return Optional.of(this);
  }

  @Override
  public StarIndex index() {
    return index;
  }

  @Override
  public int fieldRow(int row) {
    return row;
  }

  @Override
  public IntPredicate within(double distanceRad) {
    return row -> true;
  }
}

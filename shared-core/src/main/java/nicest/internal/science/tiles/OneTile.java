package nicest.internal.science.tiles;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import nicest.internal.base.Job;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.science.sky.Strays;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;

/** A field that is narrow and in memory: one tile serves every pixel of every map. */
public final class OneTile implements StarSource, Tile {
  private final StarExtinctions stars;
  private final StarIndex index;
  private final Strays strays;

  /** Takes the plane of the stars less the strays. */
  public OneTile(
      StarExtinctions stars, StarTraits traits, FieldPlane plane, Strays strays, Job job) {
    this.strays = strays;
    this.stars = stars;
    index = new StarIndex(plane, stars.extinctions(), stars.variances(), traits, job);
  }

  @Override
  public SkyPlane plane() {
    return index.plane();
  }

  @Override
  public Strays strays() {
    return strays;
  }

  @Override
  public double density() {
    return index.density();
  }

  @Override
  public StarBatches positions() {
    return StarBatches.of(index.plane().positions, stars::hasEstimate);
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
  public void forEachTile(double marginRad, BiConsumer<Tile, IntPredicate> visitor, Job job) {
    visitor.accept(this, row -> true);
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

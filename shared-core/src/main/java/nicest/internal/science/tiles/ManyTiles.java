package nicest.internal.science.tiles;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.science.sky.Strays;

/** A field that is too wide or too large for one index: each tile is fetched from a store. */
public final class ManyTiles implements StarSource {
  /** A {@link StarIndex} is slow for stars far from its middle. */
  private static final double MOST_SPAN_RAD = Angle.ofDeg(40).rad();

  private static final int MOST_POINTS = 1 << 19;

  private final StarStore store;
  private final int starsPerTile;
  private final Job job;
  private final SkyPlane plane;
  private final double density;
  private Strays strays = Strays.NONE;

  /** Takes the number of stars above which a tile is split, if that helps. */
  public ManyTiles(StarStore store, int starsPerTile, boolean keepsStrays, Job job) {
    this.store = store;
    this.starsPerTile = starsPerTile;
    this.job = job;
    SkyPlane all = new SkyPlane(positions());
    strays = keepsStrays ? Strays.NONE : Strays.find(all, positions());
    plane = strays.count == 0 ? all : new SkyPlane(positions());
    density = plane.density(positions());
  }

  @Override
  public SkyPlane plane() {
    return plane;
  }

  @Override
  public Strays strays() {
    return strays;
  }

  @Override
  public double density() {
    return density;
  }

  @Override
  public StarBatches positions() {
    return visitor ->
        store.forEach(
            batch -> visitor.accept(strays.removeFrom(batch.positions()), batch::isUsable), job);
  }

  @Override
  public void forEachStar(Visitor visitor) {
    store.forEach(batch -> batch.show(visitor, strays), job);
  }

  @Override
  public void forEachTile(double marginRad, BiConsumer<Tile, IntPredicate> visitor, Job part) {
    store
        .occupiedBlocks()
        .forEach(
            (block, centres) -> {
              Tile tile = tileAround(centres, marginRad + CubeCells.RADIUS_RAD, false, part).get();
              StarIndex index = tile.index();
              BitSet own = new BitSet();
              IntStream.range(0, index.size())
                  .filter(
                      slot ->
                          CubeCells.block(CubeCells.of(index.x(slot), index.y(slot), index.z(slot)))
                              == block)
                  .forEach(slot -> own.set(index.row(slot)));
              visitor.accept(tile, own::get);
            });
  }

  @Override
  public boolean hasStarsNear(Direction point, double radiusRad) {
    return store.hasStarsNear(point, radiusRad);
  }

  @Override
  public Optional<Tile> tileAround(
      List<Direction> points, double marginRad, boolean mayRefuse, Job part) {
    if (mayRefuse && points.size() > MOST_POINTS) {
      return Optional.empty();
    }
    Octagon outline = Octagon.around(points);
    boolean crowded =
        outline.spanRad() > marginRad && store.expected(outline, marginRad) > starsPerTile;
    if (mayRefuse && (crowded || outline.spanRad() > MOST_SPAN_RAD)) {
      return Optional.empty();
    }
    Records stars = store.fetch(outline, marginRad);
    StarIndex index =
        new StarIndex(
            FieldPlane.of(strays.removeFrom(stars.positions())),
            stars.column(stars::extinction),
            stars.column(stars::variance),
            store.traitsOf(stars),
            part);
    return Optional.of(
        new Tile() {
          @Override
          public StarIndex index() {
            return index;
          }

          @Override
          public int fieldRow(int row) {
            return stars.row(row);
          }

          @Override
          public IntPredicate within(double distanceRad) {
            Octagon.Region region = outline.widened(distanceRad);
            return row -> stars.isIn(region, row);
          }
        });
  }
}

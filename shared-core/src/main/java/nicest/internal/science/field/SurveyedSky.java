package nicest.internal.science.field;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.sky.Cells;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.tiles.StarSource;

/** Where a catalogue could have had stars: its footprint, less the {@link Gaps} inside it. */
public final class SurveyedSky implements Predicate<Direction> {
  private static final int POINTS = 144;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private final Footprint footprint;
  private final List<BitRaster> unsurveyed;

  /** For each shape, the offsets, in reaches, of points that each stand for an equal weight. */
  private final Map<KernelShape, double[]> spirals = new EnumMap<>(KernelShape.class);

  /** Takes the footprint at its finest, as for a kernel with no reach. */
  public SurveyedSky(Footprint footprint, StarSource field) {
    this.footprint = footprint;
    unsurveyed =
        footprint.views.stream()
            .map(view -> Gaps.unsurveyed(view, field))
            .collect(Collectors.toList());
    Arrays.stream(KernelShape.values()).forEach(shape -> spirals.put(shape, spiral(shape)));
  }

  private static double[] spiral(KernelShape shape) {
    double[] within = new double[4000];
    Arrays.setAll(
        within,
        ring -> (ring == 0 ? 0 : within[ring - 1]) + shape.weight((ring + 0.5) / within.length));
    double[] offsets = new double[2 * POINTS];
    int ring = 0;
    for (int i = 0; i < POINTS; i++) {
      while (within[ring] < (i + 0.5) / POINTS * within[within.length - 1]) {
        ring++;
      }
      double radius = Math.sqrt((ring + 0.5) / within.length);
      offsets[2 * i] = radius * Math.cos(i * GOLDEN_ANGLE);
      offsets[2 * i + 1] = radius * Math.sin(i * GOLDEN_ANGLE);
    }
    return offsets;
  }

  @Override
  public boolean test(Direction point) {
    int view = footprint.nearestView(point);
    return footprint.views.get(view).avoids(unsurveyed.get(view), point);
  }

  /** Returns the share of a kernel's weight that falls on surveyed sky. */
  public double share(Direction centre, KernelShape shape, double reachRad) {
    int nearest = footprint.nearestView(centre);
    FootprintView view = footprint.views.get(nearest);
    BitRaster blank = unsurveyed.get(nearest);
    double u = view.plane.u(centre);
    double v = view.plane.v(centre);
    Cells cells = view.cells;
    if (!blank.any(
        cells.row(v - reachRad),
        cells.row(v + reachRad),
        cells.column(u - reachRad),
        cells.column(u + reachRad))) {
      return 1;
    }
    Direction across = view.plane.across(centre);
    Direction along = centre.cross(across);
    double[] offsets = spirals.get(shape);
    int inside = 0;
    for (int i = 0; i < offsets.length; i += 2) {
      inside +=
          view.avoids(
                  blank,
                  Direction.sum(
                      1, centre, reachRad * offsets[i], across, reachRad * offsets[i + 1], along))
              ? 1
              : 0;
    }
    return inside / (double) POINTS;
  }
}

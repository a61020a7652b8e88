package nicest.internal.input.image;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.science.control.Cholesky;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;

/** The part of the sky that is wanted from a HEALPix table. An image is always read whole. */
public final class SkyWindow {
  /** All that the table has values for. */
  public static final SkyWindow ALL = new SkyWindow(frame -> Collections.emptyList(), 0);

  /** A window that reaches farther from its middle becomes the whole sky. */
  private static final Angle WIDE = Angle.ofDeg(80);

  private static final int SAMPLES = 24;

  private final Function<Frame, List<Direction>> points;
  private final double margin;

  private SkyWindow(Function<Frame, List<Direction>> points, double margin) {
    this.points = points;
    this.margin = margin;
  }

  public static SkyWindow around(Optional<SkyRegion> region) {
    return region
        .map(shape -> new SkyWindow(frame -> shape.rim(frame).collect(Collectors.toList()), 0.05))
        .orElse(ALL);
  }

  /** Covers another map, with a margin for smoothing. */
  public static SkyWindow around(SkyGrid grid) {
    return new SkyWindow(
        frame ->
            IntStream.range(0, SAMPLES * SAMPLES)
                .mapToObj(
                    i ->
                        grid.direction(
                            i % SAMPLES * (grid.width - 1.0) / (SAMPLES - 1),
                            i / SAMPLES * (grid.height - 1.0) / (SAMPLES - 1)))
                .collect(Collectors.toList()),
        0.2);
  }

  /** Returns points that span it; none for {@link #ALL}. */
  List<Direction> points(Frame frame) {
    return points.apply(frame);
  }

  /**
   * Returns an equal-area grid around some points, or of the whole sky for none, with the finest
   * pixel or else with about so many pixels.
   */
  SkyGrid grid(Frame frame, List<Direction> spanned, double marginDeg, Angle finest, double most) {
    double[] sum = new double[3];
    spanned.forEach(
        point -> {
          sum[0] += point.x();
          sum[1] += point.y();
          sum[2] += point.z();
        });
    Direction middle =
        Cholesky.dot(sum, sum) > 0 ? Direction.of(sum[0], sum[1], sum[2]) : frame.direction(0, 0);
    boolean whole =
        spanned.isEmpty()
            || spanned.stream().anyMatch(point -> point.distanceRad(middle) > WIDE.rad());
    double[] sidesDeg = {325, 163};
    if (!whole) {
      SkyGrid unit =
          SkyGrid.centred(
              frame,
              Projection.ZEA,
              frame.lonDeg(middle),
              frame.latDeg(middle),
              Angle.ofDeg(1),
              1,
              1);
      double across =
          spanned.stream().mapToDouble(point -> Math.abs(unit.x(point))).max().getAsDouble();
      double up =
          spanned.stream().mapToDouble(point -> Math.abs(unit.y(point))).max().getAsDouble();
      double rim = marginDeg + margin * Math.max(across, up);
      sidesDeg = new double[] {2 * (across + rim), 2 * (up + rim)};
    }
    Angle pixel = Angle.ofDeg(Math.max(finest.deg(), Math.sqrt(sidesDeg[0] * sidesDeg[1] / most)));
    return SkyGrid.centred(
        frame,
        whole ? Projection.AIT : Projection.ZEA,
        whole ? 0 : frame.lonDeg(middle),
        whole ? 0 : frame.latDeg(middle),
        pixel,
        (long) Math.ceil(sidesDeg[0] / pixel.deg()),
        (long) Math.ceil(sidesDeg[1] / pixel.deg()));
  }
}

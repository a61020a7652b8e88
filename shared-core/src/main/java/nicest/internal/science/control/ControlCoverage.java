package nicest.internal.science.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/** How well the control stars' places suit those of a field. */
public final class ControlCoverage {
  private static final int HEADINGS = 16;

  /** A place is outside if it passes the control stars by this share of the field's width. */
  private static final double MARGIN = 0.1;

  private ControlCoverage() {}

  /** Returns the share of the field that lies well outside the control stars' convex outline. */
  public static double shareOutside(Direction[] control, Direction[] field, Direction centre) {
    Direction u = centre.perpendicular();
    Direction v = centre.cross(u);
    BitSet outside = new BitSet();
    for (int heading = 0; heading < HEADINGS; heading++) {
      double turn = Math.PI * heading / HEADINGS;
      Direction axis = Direction.sum(Math.cos(turn), u, Math.sin(turn), v, 0, centre);
      DoubleSummaryStatistics known = extent(control, axis);
      DoubleSummaryStatistics wanted = extent(field, axis);
      double margin = MARGIN * (wanted.getMax() - wanted.getMin());
      for (int i = 0; i < field.length; i++) {
        double place = field[i].dot(axis);
        if (place < known.getMin() - margin || place > known.getMax() + margin) {
          outside.set(i);
        }
      }
    }
    return outside.cardinality() / (double) field.length;
  }

  private static DoubleSummaryStatistics extent(Direction[] places, Direction axis) {
    return Arrays.stream(places).mapToDouble(axis::dot).summaryStatistics();
  }

  /** Returns the mean distance of places from the galactic plane, in degrees; NaN for none. */
  public static double heightDeg(Direction[] places) {
    return Arrays.stream(places)
        .mapToDouble(ControlCoverage::heightDeg)
        .average()
        .orElse(Double.NaN);
  }

  /** Returns the median by which the places' distance from the plane differs from a given one. */
  public static double heightGapDeg(Direction[] places, double heightDeg) {
    return Samples.quantile(
        IntStream.range(0, places.length).toArray(),
        i -> Math.abs(heightDeg(places[i]) - heightDeg),
        0.5);
  }

  private static double heightDeg(Direction place) {
    return Math.abs(Frame.GALACTIC.latDeg(place));
  }
}

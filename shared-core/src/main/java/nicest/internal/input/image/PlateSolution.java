package nicest.internal.input.image;

import java.util.stream.IntStream;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;

/**
 * The polynomial that places a plate of the Digitized Sky Survey. A cut-out has it beside a linear
 * approximation, and programs differ on which they follow.
 */
final class PlateSolution {
  static final String KEYS = "AMD[XY]\\d+";

  private final Cards cards;
  private final SkyGrid arcseconds;

  PlateSolution(Cards cards) {
    this.cards = cards;
    double sign = cards.text("PLTDECSN", "+").startsWith("-") ? -1 : 1;
    arcseconds =
        new SkyGrid(
            Frame.ICRS,
            new double[] {15 * sexagesimal("PLTRA", "H"), sign * sexagesimal("PLTDEC", "D")},
            new double[2],
            new double[] {1 / 3600.0, 0, 0, 1 / 3600.0},
            1,
            1);
  }

  private double sexagesimal(String stem, String first) {
    return Math.abs(cards.number(stem + first))
        + cards.number(stem + "M") / 60
        + cards.number(stem + "S") / 3600;
  }

  /** Returns how far a grid is from the solution, at the worst of its corners, edges and middle. */
  Angle distanceFrom(SkyGrid grid) {
    return Angle.ofRad(
        IntStream.range(0, 9)
            .mapToDouble(
                place -> {
                  double x = place % 3 * (grid.width - 1) / 2.0;
                  double y = place / 3 * (grid.height - 1) / 2.0;
                  return direction(x, y).distanceRad(grid.direction(x, y));
                })
            .max()
            .getAsDouble());
  }

  private Direction direction(double x, double y) {
    double xMicrons = (x + cards.number("CNPIX1") + 0.5) * cards.number("XPIXELSZ");
    double yMicrons = (y + cards.number("CNPIX2") + 0.5) * cards.number("YPIXELSZ");
    double xMm = (cards.number("PPO3") - xMicrons) / 1000;
    double yMm = (yMicrons - cards.number("PPO6")) / 1000;
    return arcseconds.direction(sum("AMDX", xMm, yMm), sum("AMDY", yMm, xMm));
  }

  /** The terms after these are for a star's magnitude and colour. */
  private double sum(String stem, double u, double v) {
    double r2 = u * u + v * v;
    double[] terms = {
      u,
      v,
      1,
      u * u,
      u * v,
      v * v,
      r2,
      u * u * u,
      u * u * v,
      u * v * v,
      v * v * v,
      u * r2,
      u * r2 * r2
    };
    return IntStream.range(0, terms.length)
        .mapToDouble(i -> cards.number(stem + (i + 1), 0) * terms[i])
        .sum();
  }
}

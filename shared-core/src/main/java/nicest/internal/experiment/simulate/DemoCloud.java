package nicest.internal.experiment.simulate;

import java.util.Random;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;

/** The cloud of the demonstration: a clumpy filament with a side branch, across l = 0. */
public final class DemoCloud implements Cloud {
  /** The area surveyed, 4 by 2.5 degrees. */
  public static final SkyGrid FIELD =
      SkyGrid.centred(Frame.GALACTIC, 0, 5, Angle.ofDeg(0.1), 40, 25);

  /** A clear area beside it. */
  public static final SkyGrid CONTROL_FIELD =
      SkyGrid.centred(Frame.GALACTIC, 6, 5, Angle.ofDeg(0.1), 15, 15);

  public static final Survey SURVEY = new Survey(20_000, 0);

  private static final int WAVES = 80;
  private static final double LOG_SCATTER = 0.5;

  /** Wave numbers in x and y (radians per degree), phase and amplitude. */
  private final double[][] waves = new double[WAVES][];

  public DemoCloud(Random random) {
    double power = 0;
    for (int i = 0; i < WAVES; i++) {
      double number = 3 * Math.pow(40, i / (WAVES - 1.0));
      double heading = 2 * Math.PI * random.nextDouble();
      waves[i] =
          new double[] {
            number * Math.cos(heading),
            number * Math.sin(heading),
            2 * Math.PI * random.nextDouble(),
            Math.pow(number, -0.3)
          };
      power += waves[i][3] * waves[i][3] / 2;
    }
    for (double[] wave : waves) {
      wave[3] *= LOG_SCATTER / Math.sqrt(power);
    }
  }

  @Override
  public double extinction(Direction point) {
    double x = (FIELD.x(point) - FIELD.referenceX) * FIELD.pixel().deg();
    double y = (FIELD.y(point) - FIELD.referenceY) * FIELD.pixel().deg();
    double spine = y - 0.22 * x - 0.2 * Math.sin(2.1 * x);
    double branch = y + 0.9 * (x + 0.2) + 0.08 * Math.sin(7 * x);
    double shape =
        bell(x, 1.1) * (0.85 * bell(spine, 0.09) + 0.3 * bell(spine, 0.35))
            + 0.55 * bell(x + 0.75, 0.35) * bell(branch, 0.11)
            + 0.9 * bell(x - 1.25, 0.08) * bell(y + 0.55, 0.1);
    double texture = 0;
    for (double[] wave : waves) {
      texture += wave[3] * Math.sin(wave[0] * x + wave[1] * y + wave[2]);
    }
    return shape * Math.exp(texture);
  }

  private static double bell(double offset, double sigma) {
    return Math.exp(-offset * offset / (2 * sigma * sigma));
  }
}

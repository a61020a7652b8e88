package nicest.internal.experiment.validate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;

/**
 * A JHK survey whose errors grow towards each band's limit, and whose completeness falls there as a
 * logistic curve. That is not the shape which {@code method=calibrated} fits.
 */
final class GradualSurvey implements Observatory {
  private static final double[] RATIOS = Survey.LAW.ratios(Survey.BANDS);
  private static final double BRIGHT_ERROR_MAG = 0.025;
  private static final double ERROR_AT_LIMIT_MAG = 0.12;
  private static final double MOST_ERROR_MAG = 0.25;
  private static final int TRIAL_STARS = 20_000;

  private final Population population;
  private final double[] limits;
  private final double softness;
  private final IntPredicate listed;
  private final double usableShare;

  /**
   * Sets up a survey.
   *
   * @param limits the magnitudes in J, H and K at which half the stars are measured
   * @param softness the scale of the logistic curve, in magnitudes
   * @param required a bit for each band without which a source is not in the catalogue
   */
  GradualSurvey(Population population, double[] limits, double softness, int required) {
    this.population = population;
    this.limits = limits.clone();
    this.softness = softness;
    listed = bands -> bands != 0 && (bands & required) == required;
    Catalogue trial =
        measure(
            Collections.nCopies(TRIAL_STARS, Direction.of(1, 0, 0)),
            Cloud.CLEAR,
            Frame.ICRS,
            new Random(0));
    usableShare =
        IntStream.range(0, trial.size())
                .filter(star -> Integer.bitCount(trial.measuredBands(star)) >= 2)
                .count()
            / (double) TRIAL_STARS;
  }

  /** The density is that of the stars with two bands or more. */
  @Override
  public Catalogue observe(Cloud cloud, SkyGrid area, double starsPerDeg2, Random random) {
    Direction centre = area.centre();
    double radius = 1.05 * area.pixel().rad() * Math.hypot(area.width, area.height) / 2;
    double depth = 1 - Math.cos(radius);
    Direction u = centre.cross(area.direction(-0.5, -0.5));
    Direction v = centre.cross(u);
    double draws =
        starsPerDeg2 / usableShare * 2 * Math.PI * depth * Math.pow(Math.toDegrees(1), 2);
    List<Direction> points = new ArrayList<>();
    for (int i = 0; i < draws; i++) {
      double cos = 1 - depth * random.nextDouble();
      double sin = Math.sqrt(1 - cos * cos);
      double turn = 2 * Math.PI * random.nextDouble();
      Direction point =
          Direction.sum(cos, centre, sin * Math.cos(turn), u, sin * Math.sin(turn), v);
      if (area.index(point) >= 0) {
        points.add(point);
      }
    }
    return measure(points, cloud, area.frame, random);
  }

  private Catalogue measure(List<Direction> points, Cloud cloud, Frame frame, Random random) {
    Catalogue.Builder builder = new Catalogue.Builder(Survey.BANDS, frame, points.size());
    for (int star = 0; star < points.size(); star++) {
      builder.positions().set(star, points.get(star));
      double extinction = cloud.extinction(points.get(star));
      double[] magnitudes = population.draw(random);
      for (int band = 0; band < RATIOS.length; band++) {
        double beyond = magnitudes[band] + RATIOS[band] * extinction - limits[band];
        double seen = beyond + error(beyond) * random.nextGaussian();
        if (random.nextDouble() * (1 + Math.exp(seen / softness)) < 1) {
          builder.set(band, star, limits[band] + seen, error(seen));
        }
      }
    }
    Catalogue all = builder.build();
    return all.select(star -> listed.test(all.measuredBands(star)));
  }

  private static double error(double beyondLimit) {
    double faint = ERROR_AT_LIMIT_MAG * Math.exp(0.92 * beyondLimit);
    return Math.min(MOST_ERROR_MAG, Math.sqrt(BRIGHT_ERROR_MAG * BRIGHT_ERROR_MAG + faint * faint));
  }
}

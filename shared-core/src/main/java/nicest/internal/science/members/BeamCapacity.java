package nicest.internal.science.members;

import java.util.function.ToDoubleFunction;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.field.SurveyedSky;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;

/** The boosted weight that the background can put into a beam. */
public final class BeamCapacity {
  private static final double LEAST_SHARE = 0.003;

  private final ToDoubleFunction<Direction> density;
  private final SurveyedSky surveyed;
  private final double weightPerStar;

  /** Takes U per steradian, and its ratio to the number of stars, where there is no dust. */
  public BeamCapacity(
      ToDoubleFunction<Direction> density, SurveyedSky surveyed, double weightPerStar) {
    this.density = density;
    this.surveyed = surveyed;
    this.weightPerStar = weightPerStar;
  }

  /** Returns the stars per square arcminute that a point would show with no dust. */
  public double starsPerArcmin2(Direction point) {
    return density.applyAsDouble(point) / weightPerStar * Angle.SR_PER_ARCMIN2;
  }

  /** Returns T, the integral of U s over the surveyed part of a beam, given that density. */
  public double of(Beam beam, double starsPerArcmin2) {
    // A beam that has stars, though it seems to miss the survey, has a little of it.
    double share =
        Math.max(LEAST_SHARE, surveyed.share(beam.centre(), beam.shape(), beam.reachRad()));
    return starsPerArcmin2 * weightPerStar * beam.areaArcmin2() * share;
  }

  /** Returns the capacity for stars that weigh 1 on average. */
  public BeamCapacity inStars() {
    return new BeamCapacity(point -> density.applyAsDouble(point) / weightPerStar, surveyed, 1);
  }
}

package nicest.internal.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.science.field.Footprint;
import nicest.internal.science.field.SurveyedSky;
import nicest.internal.science.likelihood.Likelihood;
import nicest.internal.science.members.Background;
import nicest.internal.science.members.StarCounts;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Thinning;
import nicest.internal.science.tiles.StarSource;

/**
 * What has been learnt of a field and does not depend on the window, kept for its next map. Each
 * thing is kept for the last input only.
 */
public final class FieldMemory {
  public final StarSource field;

  private final Latest<Footprint> finest = new Latest<>();
  private final Latest<Footprint> coarser = new Latest<>();
  private final Latest<SurveyedSky> surveyed = new Latest<>();
  private final Latest<Optional<Background>> background = new Latest<>();
  private final Latest<Likelihood> likelihood = new Latest<>();
  private final Latest<OptionalDouble> memberExcess = new Latest<>();

  /** The density of the control field, by the boost that it was counted with. */
  final Latest<Optional<Double>> controlDensity = new Latest<>();

  public FieldMemory(StarSource field) {
    this.field = field;
  }

  /** Returns the footprint for a kernel of any reach. */
  Footprint footprint(double reachRad, Job job) {
    double radius = Footprint.discRadiusRad(field.density(), reachRad);
    return (radius > reachRad ? finest : coarser)
        .get(
            radius,
            () -> new Footprint(field.plane(), field.positions(), field.density(), radius, job));
  }

  SurveyedSky surveyed(Job job) {
    return surveyed.get(field, () -> new SurveyedSky(footprint(0, job), field));
  }

  Likelihood likelihood(ControlModel control, Thinning thinning, Job job) {
    return likelihood.get(thinning, () -> new Likelihood(field, control, thinning, job));
  }

  /** Returns the background for a map; empty if the field is too small. */
  Optional<Background> background(Boost boost, Job job) {
    return background.get(
        boost,
        () -> Background.fit(new StarCounts(field, boost, surveyed(job), StarCounts.Detail.FINE)));
  }

  /** Returns {@link Background#memberExcess}, from a quick count. */
  OptionalDouble memberExcess(Boost boost, Footprint footprint) {
    return memberExcess.get(
        Arrays.asList(boost, footprint),
        () ->
            Background.fit(new StarCounts(field, boost, footprint, StarCounts.Detail.COARSE))
                .map(Background::memberExcess)
                .orElse(OptionalDouble.empty()));
  }
}

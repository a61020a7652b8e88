package nicest.internal.method;

import nicest.internal.base.Text;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.average.LikelihoodMean;
import nicest.internal.science.likelihood.Likelihood;
import nicest.internal.science.likelihood.StarReader;
import nicest.internal.science.members.BeamCapacity;
import nicest.internal.science.stars.Thinning;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.MapSettings;

/**
 * Reads each star by its colours and its magnitude, in the light of its neighbours, and counts the
 * stars.
 */
final class LikelihoodMethod extends Method {
  LikelihoodMethod() {
    super(
        "likelihood",
        "Likelihood NICEST",
        "uses all that each star says, and withstands young stars and galaxies",
        KERNEL,
        MapSettings.FOREGROUND,
        MapSettings.BACKGROUND);
  }

  @Override
  public Estimator estimator(MethodInputs inputs) {
    Thinning thinning = inputs.thinning();
    BeamCapacity capacity = BackgroundChoice.choose(inputs, Boost.of(thinning.weightBeta));
    Likelihood likelihood = inputs.memory.likelihood(inputs.control, thinning, inputs.job);
    double foreground = inputs.foreground(() -> likelihood.measureForeground(inputs.job));
    StarReader reader = inputs.learn(() -> likelihood.reader(foreground, inputs.job));
    inputs.report.fact(
        "Method",
        "likelihood NICEST, with %s of source, foreground = %s",
        Text.count(likelihood.components(), "kind"),
        Text.number(foreground, 6));
    inputs.warnOfPixelClip();
    inputs.warnOfForeground(
        () -> likelihood.countForeground(inputs.job), Boost.of(thinning.weightBeta));
    return new LikelihoodMean(reader, capacity);
  }

  @Override
  public StarStore.Kept needs() {
    return StarStore.Kept.PHOTOMETRY;
  }

  @Override
  public double scaleError() {
    return COUNTING_SCALE;
  }

  @Override
  public String citation() {
    return "its likelihood method, which builds on Lombardi (2009, 2018),";
  }
}

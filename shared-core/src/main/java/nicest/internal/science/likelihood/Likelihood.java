package nicest.internal.science.likelihood;

import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.base.NicestException;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.field.ForegroundFraction;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Thinning;
import nicest.internal.science.tiles.StarSource;

/** What is learnt of a field and its control stars for reading each star by its likelihood. */
public final class Likelihood {

  final Thinning thinning;
  private final StarSource field;
  private final ControlModel control;
  private final List<SourceModel> models;
  private final Latest<ForegroundFit> fit = new Latest<>();
  private final Latest<ForegroundFraction> measured = new Latest<>();
  private final Latest<ForegroundFraction> counted = new Latest<>();
  private final Latest<StarReader> reader = new Latest<>();

  public Likelihood(StarSource field, ControlModel control, Thinning thinning, Job job) {
    this.field = field;
    this.control = control;
    this.thinning = thinning;
    models = SourceModel.fit(control, job);
  }

  Posterior newPosterior() {
    return new Posterior(models, control.law().ratios(thinning.control.bands()), thinning);
  }

  /** Returns the number of Gaussians in the colours of all the control stars together. */
  public int components() {
    return models.get(0).mixture.size();
  }

  /** The kernel that gives a star its neighbours does not depend on the map's own. */
  private Neighbours neighbours(boolean boosted, Job job) {
    Angle fwhm = KernelShape.EPANECHNIKOV.fwhmFor(Neighbours.NUMBER, field.density());
    Kernel kernel =
        new Kernel(
            KernelShape.EPANECHNIKOV, fwhm.deg() < Kernel.MAX_FWHM.deg() ? fwhm : Kernel.MAX_FWHM);
    return new Neighbours(kernel, control, thinning, boosted, job);
  }

  private ForegroundFit fit(Job job) {
    return fit.get(
        field,
        () ->
            new ForegroundFit(field, neighbours(true, job), models, newPosterior(), thinning, job));
  }

  /** Counts the unreddened stars against the darkest sky, which needs no model. */
  public ForegroundFraction countForeground(Job job) {
    return counted.get(field, () -> ForegroundFraction.measure(field, thinning.beta, job));
  }

  public ForegroundFraction measureForeground(Job job) {
    return measured.get(field, () -> fit(job).measure(job));
  }

  /** Returns the reader of stars of which a fraction lies in front of the cloud. */
  public StarReader reader(double fraction, Job job) {
    return reader.get(
        fraction,
        () -> {
          Foreground foreground =
              fraction > 0 ? fit(job).divide(fraction, job) : Foreground.even(models, 0);
          Calibration calibration =
              new Calibration(this::newPosterior, foreground, control, thinning, job);
          if (!calibration.isSound()) {
            throw new NicestException("No stable weights can be learnt from this control field.");
          }
          return new StarReader(
              this,
              fraction > 0 ? fit(job).neighbours : neighbours(false, job),
              foreground,
              calibration);
        });
  }
}

package nicest.internal.pipeline;

import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.CountSlope;
import nicest.internal.science.map.ZeroReading;
import nicest.internal.science.stars.Nicer;
import nicest.internal.science.stars.ReddenedControl;
import nicest.internal.science.stars.Response;
import nicest.internal.science.stars.StarEstimator;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.Xnicer;

/** What the stars are measured against: the reddening law and the control field. */
public final class Calibration {
  private final ReddeningLaw law;
  private final ControlField field;
  private final ColourMixture mixture;
  private final Catalogue controlStars;
  private final Catalogue counted;
  private final Band limitingBand;
  private final CountSlope slope;
  private final Catalogue science;
  private StarExtinctions controlExtinctions;
  private Response response;
  private double responseClip;

  /** The control stars are null where the colours were typed, and so is a mixture not asked for. */
  Calibration(
      ReddeningLaw law,
      ControlField field,
      ColourMixture mixture,
      Catalogue controlStars,
      Catalogue science) {
    this.law = law;
    this.science = science;
    this.field = field;
    this.mixture = mixture;
    this.controlStars = controlStars;
    // Extinction shifts power-law counts without changing their slope, so the science stars can
    // serve.
    counted = controlStars == null ? science : controlStars;
    limitingBand = law.limitingBand(science.bands());
    slope = CountSlope.fit(counted, science.bands().indexOf(limitingBand)).orElse(null);
  }

  public ReddeningLaw law() {
    return law;
  }

  public ControlField field() {
    return field;
  }

  /** Returns the model of {@code intrinsic=mixture}; empty if it was not asked for. */
  public Optional<ColourMixture> mixture() {
    return Optional.ofNullable(mixture);
  }

  /** Returns the control stars; empty if the colours were typed. */
  public Optional<Catalogue> controlStars() {
    return Optional.ofNullable(controlStars);
  }

  /** Returns the stars whose number counts were fitted. */
  public Catalogue counted() {
    return counted;
  }

  /** Returns the band that limits detection, in which the counts were fitted. */
  public Band limitingBand() {
    return limitingBand;
  }

  /** Returns the fit to the counts; empty if there were too few stars. */
  public Optional<CountSlope> slope() {
    return Optional.ofNullable(slope);
  }

  /** Returns an estimator, for one thread, that gives a star the value that it has in the maps. */
  public StarEstimator newEstimator() {
    double[] ratios = law.ratios(science.bands());
    return mixture == null ? new Nicer(field, ratios) : new Xnicer(mixture, ratios);
  }

  /**
   * Returns what Eq. 34 reads on the control stars; empty if there are none but the field's own.
   */
  synchronized Optional<ZeroReading> zero(double beta, Job job) {
    if (controlStars == null || controlStars == science) {
      return Optional.empty();
    }
    if (controlExtinctions == null) {
      controlExtinctions =
          StarExtinctions.estimate(
              controlStars, this::newEstimator, job.part("Checking the zero", Double.NaN));
    }
    return Optional.of(new ZeroReading(controlExtinctions, beta));
  }

  /** Reddens the control field, and remembers the outcome for the next map. */
  synchronized Response response(double clip, Job job) {
    if (controlStars == null) {
      throw new NicestException(
          "method=calibrated learns from control stars, and typed colours have none. Give control="
              + " in place of colours= and scatter=, or use method=nicest.");
    }
    if (response == null || clip != responseClip) {
      response =
          Response.learn(
              new ReddenedControl(
                  controlStars, science, law.ratios(science.bands()), this::newEstimator),
              clip,
              job);
      responseClip = clip;
    }
    return response;
  }
}

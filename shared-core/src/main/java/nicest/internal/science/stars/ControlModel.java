package nicest.internal.science.stars;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.CountSlope;

/** What the stars are measured against: the reddening law, and the unreddened stars. */
public final class ControlModel {
  private final ReddeningLaw law;
  private final List<Band> bands;
  private final ControlField field;
  private final Optional<ColourMixture> mixture;
  private final Optional<Catalogue> controlStars;
  private final Supplier<Catalogue> science;
  private CountSlope slope;
  private StarExtinctions controlExtinctions;
  private Response response;
  private double responseClip;

  /**
   * Collects the parts.
   *
   * @param controlStars empty where the colours were typed
   * @param science gives the stars to be mapped, or a fair sample of them, when they are needed
   */
  public ControlModel(
      ReddeningLaw law,
      List<Band> bands,
      ControlField field,
      Optional<ColourMixture> mixture,
      Optional<Catalogue> controlStars,
      Supplier<Catalogue> science) {
    this.law = law;
    this.bands = bands;
    this.field = field;
    this.mixture = mixture;
    this.controlStars = controlStars;
    this.science = science;
  }

  public ReddeningLaw law() {
    return law;
  }

  public ControlField field() {
    return field;
  }

  /** Returns the mixture of unreddened colours; empty where they are one Gaussian. */
  public Optional<ColourMixture> mixture() {
    return mixture;
  }

  /** Returns the control stars; empty if the colours were typed. */
  public Optional<Catalogue> controlStars() {
    return controlStars;
  }

  /**
   * Returns the stars whose number counts are fitted. Extinction shifts power-law counts without
   * changing their slope, so the science stars can serve.
   */
  public Catalogue counted() {
    return controlStars.orElseGet(science);
  }

  /** Returns the band that limits detection, in which the counts are fitted. */
  public Band limitingBand() {
    return law.limitingBand(bands);
  }

  /** Returns the fit to the counts; empty if there are too few stars. */
  public synchronized Optional<CountSlope> slope() {
    if (slope == null) {
      slope = CountSlope.fit(counted(), bands.indexOf(limitingBand())).orElse(null);
    }
    return Optional.ofNullable(slope);
  }

  /** Returns an estimator, for one thread, that gives a star the value that it has in the maps. */
  public StarEstimator newEstimator() {
    double[] ratios = law.ratios(bands);
    return mixture.isPresent() ? new Xnicer(mixture.get(), ratios) : new Nicer(field, ratios);
  }

  /** Returns what the control stars read; empty if there are none but the whole field's own. */
  public synchronized Optional<StarExtinctions> controlExtinctions(Job job) {
    if (controlExtinctions == null && counted() != science.get()) {
      controlExtinctions =
          StarExtinctions.estimate(
              counted(), this::newEstimator, job.part("Checking the zero", Double.NaN));
    }
    return Optional.ofNullable(controlExtinctions);
  }

  /** Reddens the control stars, which must exist, and remembers the outcome for the next map. */
  public synchronized Response response(double clip, Job job) {
    if (response == null || clip != responseClip) {
      ReddenedControl reddened =
          new ReddenedControl(
              controlStars.get(), science.get(), law.ratios(bands), this::newEstimator);
      response = Response.learn(reddened, clip, job);
      responseClip = clip;
    }
    return response;
  }
}

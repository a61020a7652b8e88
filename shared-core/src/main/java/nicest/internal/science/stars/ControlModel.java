package nicest.internal.science.stars;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.CountSlope;
import nicest.internal.science.control.Populations;
import nicest.internal.science.law.ExcessSlope;
import nicest.internal.science.law.LawFit;
import nicest.internal.science.sky.Direction;

/** What the stars are measured against: the reddening law, and the unreddened stars. */
public final class ControlModel {
  private final ReddeningLaw law;
  private final List<Band> bands;
  private final Populations populations;
  private final Optional<Catalogue> controlStars;
  private final Supplier<Catalogue> science;
  private final double leastContrast;
  private final BandContrast contrast;
  private List<ExcessSlope> slopes;
  private Band limitingBand;
  private CountSlope slope;
  private StarExtinctions countedExtinctions;
  private final Latest<Response> response = new Latest<>();
  private final Latest<Thinning> thinning = new Latest<>();

  /**
   * Collects the parts.
   *
   * @param controlStars empty where the colours were typed
   * @param science gives the stars to be mapped, or a fair sample of them, when they are needed
   */
  public ControlModel(
      ReddeningLaw law,
      List<Band> bands,
      Populations populations,
      Optional<Catalogue> controlStars,
      Supplier<Catalogue> science,
      double leastContrast) {
    this.law = law;
    this.bands = bands;
    this.populations = populations;
    this.controlStars = controlStars;
    this.science = science;
    this.leastContrast = leastContrast;
    contrast = new BandContrast(law.ratios(bands), leastContrast);
  }

  public ReddeningLaw law() {
    return law;
  }

  /** Returns this model with a fitted law, and the slopes that it came from. */
  public ControlModel withLaw(ReddeningLaw fitted, List<ExcessSlope> measured) {
    ControlModel model =
        new ControlModel(fitted, bands, populations, controlStars, science, leastContrast);
    model.slopes = measured;
    return model;
  }

  /** Returns the ratios of colour excesses that the stars show; none if too few are reddened. */
  public synchronized List<ExcessSlope> slopes() {
    if (slopes == null) {
      slopes =
          bands.size() < 3
              ? Collections.emptyList()
              : LawFit.check(science.get(), controlStars, populations, law.ratios(bands)).slopes();
    }
    return slopes;
  }

  /** Returns the rule for which stars have bands enough apart to be mapped. */
  public BandContrast bandContrast() {
    return contrast;
  }

  public Populations populations() {
    return populations;
  }

  /** Returns the unreddened colours of all classes and places together. */
  public ControlField field() {
    return populations.together().field;
  }

  /** Returns the mixture of those colours; empty where they are one Gaussian. */
  public Optional<ColourMixture> mixture() {
    return populations.together().mixture;
  }

  /** Returns the A_K that a gradient takes off the map at each place; empty if there is none. */
  public Optional<ToDoubleFunction<Direction>> zeroCorrection() {
    return populations
        .together()
        .gradient
        .map(gradient -> new ZeroCorrection(populations, controlStars.get(), law.ratios(bands)));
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
  public synchronized Band limitingBand() {
    if (limitingBand == null) {
      limitingBand =
          LimitingBand.isFixed(bands)
              ? law.limitingBand(bands)
              : bands.get(LimitingBand.find(counted(), law.ratios(bands), newEstimator()));
    }
    return limitingBand;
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
    return LocalEstimator.of(populations, law.ratios(bands));
  }

  /** Returns what the control stars read; empty if there are none but the whole field's own. */
  public synchronized Optional<StarExtinctions> controlExtinctions(Job job) {
    return counted() == science.get() ? Optional.empty() : Optional.of(countedExtinctions(job));
  }

  /** Returns what the {@link #counted} stars read. */
  public synchronized StarExtinctions countedExtinctions(Job job) {
    if (countedExtinctions == null) {
      countedExtinctions =
          contrast.apply(
              StarExtinctions.estimate(
                  counted(), this::newEstimator, job.part("Checking the zero", Double.NaN)));
    }
    return countedExtinctions;
  }

  /** Reddens the control stars, which must exist, and remembers the outcome for the next map. */
  public Response response(double clip, Job job) {
    return response.get(clip, () -> Response.learn(reddened(), clip, job));
  }

  /** Does the same for the number of stars alone. */
  public Thinning thinning(double clip, Job job) {
    return thinning.get(clip, () -> new Thinning(reddened(), clip, job));
  }

  private ReddenedControl reddened() {
    return new ReddenedControl(
        controlStars.get(), science.get(), law.ratios(bands), this::newEstimator, contrast);
  }
}

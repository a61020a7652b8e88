package nicest.internal.method;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.average.TotalError;
import nicest.internal.science.control.CountSlope;
import nicest.internal.science.control.WildStars;
import nicest.internal.science.field.Footprint;
import nicest.internal.science.field.ForegroundFraction;
import nicest.internal.science.members.Membership;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Response;
import nicest.internal.science.stars.Thinning;
import nicest.internal.science.tiles.StarSource;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** What a method can ask of a run's settings and data. Each answer is reported as it is given. */
public final class MethodInputs {
  /** Typical of 2MASS near the Galactic plane (Lombardi 2009). */
  private static final String TYPICAL_ALPHA = "0.34";

  private static final double LEAST_ALPHA = 0.1;
  private static final double MOST_ALPHA = 0.7;
  private static final double MOST_ALPHA_ERROR = 0.05;

  /** Above this, a mistaken fraction would move the map by more than its usual error. */
  private static final double HIGH_FOREGROUND = 0.08;

  private static final double TOLERATED_FOREGROUND = 0.01;
  private static final double LONG_TAILS = 2;

  final StarSource field;
  final FieldMemory memory;
  final ControlModel control;
  final Settings settings;
  final Report.Builder report;
  final Job job;
  final boolean hasControlTable;
  private final Choices choices;
  private final Resolution resolution;

  private Response response;
  private Thinning thinning;
  private boolean isTrial;
  private ForegroundFraction measured;

  public MethodInputs(
      FieldMemory memory,
      ControlModel control,
      boolean hasControlTable,
      Resolution resolution,
      Choices choices,
      Report.Builder report,
      Job job) {
    this.memory = memory;
    field = memory.field;
    this.control = control;
    this.resolution = resolution;
    this.hasControlTable = hasControlTable;
    this.choices = choices;
    settings = choices.given();
    this.report = report;
    this.job = job;
  }

  /** Returns the foreground fraction that was measured, if one was. */
  public Optional<ForegroundFraction> measuredForeground() {
    return Optional.ofNullable(measured);
  }

  /** Returns the survey's response to extinction, if it was asked for. */
  public Optional<Response> learntResponse() {
    return Optional.ofNullable(response);
  }

  /** Returns how dust thins out the stars, if that was asked for. */
  public Optional<Thinning> learntThinning() {
    return Optional.ofNullable(thinning);
  }

  /** Returns the footprint that the map is cut to. */
  public Footprint footprint() {
    return memory.footprint(resolution.neighbourhood.reachRad, job);
  }

  /** Warns if the dusty parts hold more boosted weight than the background can account for. */
  void warnOfMembers(Boost boost) {
    OptionalDouble ratio = memory.memberExcess(boost, footprint());
    if (!ratio.isPresent()) {
      return;
    }
    Message finding =
        Message.of(
            "The densest parts hold %.1f times as many stars as could shine through them. These are"
                + " probably the cloud's own young stars. This method turns the reddest of them"
                + " into false peaks, and lets the others thin out the gas around them, so the"
                + " cores and the mass above any threshold cannot be trusted.",
            ratio.getAsDouble());
    if (choices.chosen().has(Methods.METHOD)) {
      report.warn(finding);
    } else {
      report.warn(
          Message.of("%s Use %s, which withstands them.", finding, Methods.BEST), Methods.BEST);
    }
  }

  /** Warns of colours that one Gaussian describes badly, for a method that takes them so. */
  public void warnOfTails() {
    double ratio =
        control.mixture().isPresent() || !control.populations().classes().isEmpty()
            ? 1
            : control.controlStars().map(WildStars::tailRatio).orElse(1.0);
    if (ratio > LONG_TAILS) {
      report.warn(
          "The control colours scatter %.1f times as much as their core does, so sources of another"
              + " kind, such as galaxies, make the map noisy. Give %s, %s or %s, or remove them.",
          ratio,
          Methods.BEST,
          StarSettings.INTRINSIC.is("mixture"),
          ColumnSettings.SCIENCE.classes);
    }
  }

  /**
   * Returns the chance that each of the field's rows is a member of the cloud, whatever the method.
   * Where the survey's response cannot be learnt, the boost is that of NICEST.
   *
   * @throws NicestException if the background cannot be counted
   */
  public float[] membership(int rows, Job later) {
    MethodInputs quiet = trial(settings.get(Methods.METHOD), later);
    Boost boost = quiet.bestBoost();
    return Membership.of(field, rows, BackgroundChoice.choose(quiet, boost), boost, later);
  }

  private Boost bestBoost() {
    try {
      return Boost.of(response());
    } catch (NicestException noResponse) {
      return Boost.of(countFading());
    }
  }

  /** Returns A_band / A_K of the band that limits detection. */
  public double klambda() {
    return choices.choose(
        MapSettings.KLAMBDA, () -> Text.number(control.law().ratio(control.limitingBand()), 6));
  }

  /** Returns alpha klambda ln 10, the rate at which extinction thins out the stars. */
  double countFading() {
    Optional<CountSlope> fit = reliableSlope();
    double alpha =
        choices.choose(
            MapSettings.ALPHA,
            () -> fit.map(slope -> Text.format("%.3f", slope.alpha)).orElse(TYPICAL_ALPHA));
    String origin =
        fit.map(
                slope ->
                    Text.format(
                        " +- %.3f, fitted for %.2f < %s < %.2f",
                        slope.error, slope.brightMag, control.limitingBand(), slope.faintMag()))
            .orElse(", assumed");
    report.fact(
        "Alpha", Text.number(alpha, 6) + (settings.has(MapSettings.ALPHA) ? ", given" : origin));
    return alpha * klambda() * Math.log(10);
  }

  private Optional<CountSlope> reliableSlope() {
    return control
        .slope()
        .filter(
            slope ->
                slope.error < MOST_ALPHA_ERROR
                    && slope.alpha > LEAST_ALPHA
                    && slope.alpha < MOST_ALPHA);
  }

  void warnOfAssumedSlope() {
    if (!settings.has(MapSettings.ALPHA) && !reliableSlope().isPresent()) {
      report.warn(
          "The number counts in %s give no reliable slope, so the typical alpha = %s was assumed."
              + " Give %s, or a larger control field that has no magnitude cuts.",
          control.limitingBand(), TYPICAL_ALPHA, MapSettings.ALPHA);
    }
  }

  /** Learns how the survey responds to extinction, by reddening the control field. */
  Response response() {
    response = learn(() -> control.response(clip(), job));
    ResponseReview.review(response, report);
    return response;
  }

  /** Learns in the same way how dust thins out the stars. */
  Thinning thinning() {
    thinning = learn(() -> control.thinning(clip(), job));
    ResponseReview.completeness(thinning.control, report);
    report.fact(
        "Calibration",
        "beta = %.2f for the stars; up to A_K = %s",
        thinning.beta,
        Text.number(thinning.reachMag, 3));
    ResponseReview.warnOfReach(thinning.reachMag, report);
    return thinning;
  }

  private double clip() {
    return settings.get(MapSettings.CLIP).orElse(Double.POSITIVE_INFINITY);
  }

  /** Learns something from the control stars, or refuses with the cure. */
  <T> T learn(Supplier<T> lesson) {
    Choice method = Methods.METHOD.is(settings.get(Methods.METHOD).name());
    Object plainer = isTrial ? "" : Message.of(", or use %s", Methods.METHOD.is("nicest"));
    if (!control.controlStars().isPresent()) {
      throw NicestException.of(
          "%s learns from control stars, and typed colours have none. Give %s in place of %s and"
              + " %s%s.",
          method, FileSettings.CONTROL, StarSettings.COLOURS, StarSettings.SCATTER, plainer);
    }
    return NicestException.withCure(
        lesson,
        Message.of(
            "For %s give a clear %s with thousands of stars%s.",
            method, FileSettings.CONTROL, plainer));
  }

  /** Returns inputs on which a method can be tried, with nothing reported or recorded. */
  MethodInputs trial(Method method, Job later) {
    MethodInputs quiet =
        new MethodInputs(
            memory,
            control,
            hasControlTable,
            resolution,
            choices.continued(Settings.NONE.with(Methods.METHOD, method.name())),
            new Report.Builder(),
            later);
    quiet.isTrial = true;
    return quiet;
  }

  /** Returns the fraction of stars in front of the cloud, given or measured by counting them. */
  double foreground(double fading) {
    return foreground(() -> ForegroundFraction.measure(field, fading, job));
  }

  double foreground(Supplier<ForegroundFraction> measurement) {
    return settings.get(MapSettings.FOREGROUND).orElseGet(() -> measureForeground(measurement));
  }

  /**
   * Holds the foreground against a plain count. Young stars look like stars in front, and are
   * allowed for.
   */
  void warnOfForeground(Supplier<ForegroundFraction> count, Boost boost) {
    if (!isTrial
        && measured != null
        && measured.isReliable()
        && measured.fraction() > TOLERATED_FOREGROUND
        && !count.get().isReliable()) {
      report.alarm(
          "Too little of the cloud is dark enough to confirm the foreground fraction of %.2f. Gaps"
              + " in a clumpy cloud pass for stars in front, and would make the map read high. If"
              + " the cloud is near, leave out %s.",
          measured.fraction(), MapSettings.FOREGROUND);
    }
    if (isTrial
        || settings.has(MapSettings.FOREGROUND)
        || choices.isDropped(MapSettings.FOREGROUND)
        || field.plane().isWide()) {
      return;
    }
    ForegroundFraction found = count.get();
    if (found.isReliable()
        && found.fraction() - 3 * found.error() > TOLERATED_FOREGROUND
        && !memory.memberExcess(boost, footprint()).isPresent()) {
      report.warn(
          Message.of(
              "About %.0f%% of the stars seem to lie in front of the cloud. They make its densest"
                  + " parts read low, and can put false holes in them. Give %s.",
              100 * found.fraction(), MapSettings.FOREGROUND.is(Setting.AUTO)),
          MapSettings.FOREGROUND.is(Setting.AUTO));
    }
  }

  private double measureForeground(Supplier<ForegroundFraction> measurement) {
    if (field.plane().isWide()) {
      throw NicestException.of(
          "%s measures one cloud, and a field wider than 120 degrees holds clouds at many"
              + " distances. Measure the fraction on a cut-out, and give %s as a number.",
          MapSettings.FOREGROUND.is(Setting.AUTO), MapSettings.FOREGROUND);
    }
    measured = measurement.get();
    String value = "0";
    if (measured.isReliable()) {
      value = Text.format("%.3f", Math.min(MapSettings.MOST_FOREGROUND, measured.fraction()));
      report.fact(
          "Foreground",
          "%s +- %s, from %s against %s",
          value,
          Text.number(measured.error(), 2),
          Text.count(measured.stars, "unreddened star"),
          measured.areaDeg2 > 0
              ? Text.number(measured.areaDeg2, 2) + " deg2 of dark cloud"
              : "the dust");
      if (measured.fraction() > HIGH_FOREGROUND) {
        report.warn(
            "The foreground fraction found, %s, is high. The cloud's own young stars, or gaps in"
                + " the cloud, also look like foreground, and would make the whole map read high."
                + " If the cloud is near, give %s as a number.",
            value, MapSettings.FOREGROUND);
      }
    } else {
      report.fact("Foreground", "not measurable, taken as 0");
      report.warn(
          "The cloud is too thin for %s: too little of it is dark enough to tell foreground stars"
              + " from background ones, so no correction was made. Give %s as a number, or"
              + " parallaxes and %s.",
          MapSettings.FOREGROUND.is(Setting.AUTO), MapSettings.FOREGROUND, StarSettings.DISTANCE);
    }
    choices.record(MapSettings.FOREGROUND, value);
    return Double.parseDouble(value);
  }

  /**
   * Returns the error of a method that boosts reddened stars; see {@link ZeroReading#overshoot}.
   */
  TotalError totalError(double overshoot) {
    if (settings.get(MapSettings.UNSEEN)) {
      report.fact(
          "Errors",
          "cautious where a beam may miss dense gas; %s gives typical ones",
          MapSettings.UNSEEN.is("off"));
    }
    return new TotalError(overshoot, settings.get(MapSettings.UNSEEN));
  }

  void warnOfPixelClip() {
    if (settings.get(MapSettings.PIXEL_CLIP).isPresent()) {
      report.warn(
          "%s drops the reddened stars that NICEST relies on, so cores read low. Use it with %s to"
              + " compare with published maps, or leave it off.",
          MapSettings.PIXEL_CLIP, Methods.METHOD.is("nicer"));
    }
  }
}

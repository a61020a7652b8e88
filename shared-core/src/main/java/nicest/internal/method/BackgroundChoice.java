package nicest.internal.method;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.field.Footprint;
import nicest.internal.science.field.SurveyedSky;
import nicest.internal.science.members.Background;
import nicest.internal.science.members.BeamCapacity;
import nicest.internal.science.members.StarCounts;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.Strays;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;
import nicest.internal.science.tiles.OneTile;
import nicest.internal.science.tiles.StarSource;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;

/** Decides how dense the background stars would be with no dust, and reports it. */
final class BackgroundChoice {

  private static final double MOST_UNEVEN_SHARE = 0.03;

  private final MethodInputs inputs;
  private final Boost boost;
  private final Report.Builder report;
  private final SurveyedSky surveyed;
  private final StarExtinctions control;
  private final double weightPerStar;

  private BackgroundChoice(MethodInputs inputs, Boost boost) {
    this.inputs = inputs;
    this.boost = boost;
    report = inputs.report;
    surveyed = inputs.memory.surveyed(inputs.job);
    inputs.job.report("Counting the background", Double.NaN);
    control = inputs.control.countedExtinctions(inputs.job);
    weightPerStar = StarCounts.weightPerStar(control, boost);
  }

  static BeamCapacity choose(MethodInputs inputs, Boost boost) {
    BackgroundChoice choice = new BackgroundChoice(inputs, boost);
    return new BeamCapacity(choice.density(), choice.surveyed, choice.weightPerStar);
  }

  private ToDoubleFunction<Direction> density() {
    if (!inputs.settings.has(MapSettings.BACKGROUND)) {
      return fitted();
    }
    Optional<Double> given = inputs.settings.get(MapSettings.BACKGROUND);
    if (given.isPresent()) {
      return even(given.get() * weightPerStar / Angle.SR_PER_ARCMIN2, "given");
    }
    return even(
        ofControl()
            .orElseThrow(
                () ->
                    NicestException.of(
                        "%s needs a control table with positions, and a few hundred stars in one"
                            + " patch of sky. Give one, or give %s as a number.",
                        MapSettings.BACKGROUND.is(MapSettings.AS_CONTROL), MapSettings.BACKGROUND)),
        "as in the control field");
  }

  private ToDoubleFunction<Direction> fitted() {
    Optional<Background> fit = inputs.memory.background(boost, inputs.job);
    if (!fit.filter(Background::hasClearParts).isPresent()) {
      Optional<Double> fallback = ofControl();
      String cause =
          fit.isPresent()
              ? "No part of the field is clear"
              : "The field is too small to count its background";
      if (fallback.isPresent()) {
        report.warn(
            "%s, so the background is taken to be as dense as the control field. If it is not, the"
                + " map is off by a few per cent for every 10%%. Map a wider field, or give %s.",
            cause, MapSettings.BACKGROUND);
        return even(fallback.get(), "as in the control field");
      }
      if (!fit.isPresent()) {
        throw NicestException.of(
            "%s, and there is no control table with positions. Give one in %s, or give %s as a"
                + " number.",
            cause, FileSettings.CONTROL, MapSettings.BACKGROUND);
      }
      report.warn(
          "%s, and there is no control table with positions, so the background was counted through"
              + " the thinnest dust, where young stars may add to it. Map a wider field, or give"
              + " %s.",
          cause, MapSettings.BACKGROUND);
    }
    double[] range = fit.get().range();
    report.fact(
        "Background",
        "%s to %s stars/arcmin2, fitted to the clearer parts",
        stars(range[0]),
        stars(range[1]));
    report.doubt(Report.Doubt.BACKGROUND, fit.get().error());
    double uneven = fit.get().unevenShare();
    if (uneven > MOST_UNEVEN_SHARE) {
      report.warn(
          "In %.0f%% of the clear sky the number of stars departs sharply from its surroundings, so"
              + " the survey's depth seems to vary. Shallow parts then read a little high, and deep"
              + " ones can pass for clusters. Cut the catalogue to an even depth with %s.",
          100 * uneven, QualitySettings.RANGE);
    }
    return fit.get();
  }

  private ToDoubleFunction<Direction> even(double density, String origin) {
    report.fact("Background", "%s stars/arcmin2, %s", stars(density), origin);
    return point -> density;
  }

  private String stars(double density) {
    return Text.number(density / weightPerStar * Angle.SR_PER_ARCMIN2, 3);
  }

  /** Returns the control table's U; empty if there is none, or its area cannot be known. */
  private Optional<Double> ofControl() {
    return inputs.memory.controlDensity.get(boost, this::countControl);
  }

  private Optional<Double> countControl() {
    FieldPlane plane = FieldPlane.of(control.catalogue().positions());
    if (!inputs.hasControlTable || plane.count() == 0 || plane.isWide()) {
      return Optional.empty();
    }
    StarSource stars = new OneTile(control, StarTraits.NONE, plane, Strays.NONE, inputs.job);
    Footprint outline = new Footprint(plane, stars.positions(), stars.density(), 0, inputs.job);
    return Optional.of(
            new StarCounts(stars, boost, new SurveyedSky(outline, stars), StarCounts.Detail.FINE)
                .meanDensity())
        .filter(Double::isFinite);
  }
}

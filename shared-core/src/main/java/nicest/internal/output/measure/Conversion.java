package nicest.internal.output.measure;

import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Distance;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** From extinction and solid angle to column density, area and mass. */
final class Conversion {
  private static final double PROTON_G = 1.67262192e-24;
  private static final double SUN_G = 1.98841e33;
  private static final double PARSEC_CM = 3.08567758e18;

  final Distance distance;

  /** The law and the gas-to-dust ratio, in words. */
  final String conventions;

  /** The map's magnitudes for one of A_K. */
  final double perAk;

  private final double parsecs;
  private final double hydrogenPerMag;
  private final double sunsPerPc2Mag;

  Conversion(Quantity quantity, Recipe recipe, Choices choices, Report.Builder report) {
    Settings settings = choices.given();
    distance =
        choices.choose(
            MeasureSettings.DISTANCE,
            () ->
                recipe
                    .text(StarSettings.DISTANCE)
                    .orElseThrow(
                        () ->
                            NicestException.of(
                                "A mass needs the cloud's distance. Give %s, as in 414pc; or make"
                                    + " the map with %s.",
                                MeasureSettings.DISTANCE, StarSettings.DISTANCE.is(Distance.FIT))));
    parsecs = distance.parsecs;
    report.fact(
        "Distance",
        "%s%s",
        distance,
        settings.has(MeasureSettings.DISTANCE)
            ? ""
            : recipe.chosen().has(StarSettings.DISTANCE)
                ? ", as fitted for the map"
                : ", as given for the map");
    double perAv = 1;
    if (quantity == Quantity.AK) {
      perAv = choices.choose(MeasureSettings.AK_PER_AV, () -> akPerAv(recipe));
    } else if (settings.has(MeasureSettings.AK_PER_AV)) {
      report.warn(
          "%s was not applied, because the map is already in A_V.", MeasureSettings.AK_PER_AV);
    }
    perAk = quantity.perAk(recipe.get(StarSettings.LAW));
    hydrogenPerMag = settings.get(MeasureSettings.HYDROGEN) / perAv;
    double mu = settings.get(MeasureSettings.MASS_PER_HYDROGEN);
    sunsPerPc2Mag = hydrogenPerMag * mu * PROTON_G * PARSEC_CM * PARSEC_CM / SUN_G;
    conventions =
        Text.format(
            "%sN_H/A_V = %s cm-2 mag-1 and %s proton masses for each H nucleus",
            quantity == Quantity.AK ? "A_K/A_V = " + Text.number(perAv, 3) + ", " : "",
            settings.text(MeasureSettings.HYDROGEN).get(),
            Text.number(mu, 6));
    report.fact(
        "Conversion",
        "%s Msun/pc2 per mag of %s (N_H/A_V = %s, mu = %s%s)",
        Text.number(sunsPerPc2Mag, 4),
        quantity.symbol(),
        settings.text(MeasureSettings.HYDROGEN).get(),
        Text.number(mu, 6),
        quantity == Quantity.AK ? ", A_K/A_V = " + Text.number(perAv, 6) : "");
  }

  private static String akPerAv(Recipe recipe) {
    try {
      return Text.number(1 / recipe.get(StarSettings.LAW).ratio(Band.V), 6);
    } catch (NicestException e) {
      throw NicestException.of(
          e,
          "The map's reddening law has no A_K/A_V, which a mass needs. Give %s, as in 0.112.",
          MeasureSettings.AK_PER_AV);
    }
  }

  double pc2(double steradians) {
    return steradians * parsecs * parsecs;
  }

  /** Returns the solar masses of an extinction times a solid angle. */
  double suns(double magSteradians) {
    return pc2(magSteradians) * sunsPerPc2Mag;
  }

  double hydrogenPerCm2(double mag) {
    return mag * hydrogenPerMag;
  }
}

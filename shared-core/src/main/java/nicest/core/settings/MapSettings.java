package nicest.core.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nicest.core.map.Kernel;
import nicest.core.map.Method;
import nicest.core.map.Quantity;
import nicest.core.sky.Angle;

/** The settings of the averaging. */
public final class MapSettings {
  public static final Setting<Method> METHOD =
      Setting.withDefault(
          Group.MAP,
          "method",
          "Method",
          Syntax.choice(Method.class),
          "nicest",
          "nicest corrects for the stars that dense gas hides; nicer is the plain weighted mean.");
  public static final Setting<Angle> FWHM =
      Setting.optional(
          Group.MAP,
          "fwhm",
          "Resolution (FWHM)",
          Syntax.angle(Angle.ofArcsec(0.1), Kernel.MAX_FWHM),
          "about 25 stars per beam",
          "The full width at half maximum of the smoothing kernel.");
  public static final Setting<Quantity> QUANTITY =
      Setting.withDefault(
          Group.MAP,
          "extinction",
          "Extinction in",
          Syntax.choice(Quantity.class),
          "ak",
          "Report A_K or A_V. The ratio is that of the reddening law.");
  public static final Setting<Double> ALPHA =
      Setting.optional(
          Group.MAP,
          "alpha",
          "Count slope",
          Syntax.number(0, 1).withUnit("dex/mag"),
          "fitted on the control field",
          "The slope of the number counts: they grow as 10^(alpha m).");
  public static final Setting<Double> KLAMBDA =
      Setting.optional(
          Group.MAP,
          "klambda",
          "Limiting band's ratio",
          Syntax.number(0, 10).withUnit("A_band/A_K"),
          "that of the second-reddest band",
          "A_band/A_K of the band that limits detection. For JHK that is H, because H and K"
              + " suffice.");
  public static final Setting<Double> FOREGROUND =
      Setting.withDefault(
          Group.MAP,
          "foreground",
          "Foreground fraction",
          Syntax.number(0, 0.9),
          "0",
          "The fraction of stars in front of the cloud, counted where there is no extinction.");
  public static final Setting<Optional<Double>> CLIP =
      Setting.withDefault(
          Group.MAP,
          "clip",
          "Reject outliers beyond",
          Syntax.number(1, 100).withUnit("sigma").or("off"),
          "5",
          "Leave out a star that differs from its neighbours by more than this many sigma. Values"
              + " near 3 remove the reddened stars that NICEST needs.");

  static final List<Setting<?>> ALL =
      Arrays.asList(METHOD, FWHM, QUANTITY, ALPHA, KLAMBDA, FOREGROUND, CLIP);

  private MapSettings() {}
}

package nicest.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nicest.internal.science.map.Kernel;
import nicest.internal.science.map.KernelShape;
import nicest.internal.science.map.Method;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.map.Smoothing;
import nicest.internal.science.sky.Angle;

/** The settings of the averaging. */
public final class MapSettings {
  public static final double MOST_FOREGROUND = 0.9;

  public static final Setting<Method> METHOD =
      Setting.withDefault(
          Group.MAP,
          "method",
          "Method",
          Syntax.choice(Method.class),
          "nicest",
          "nicest corrects for the stars that dense gas hides; calibrated also removes the bias"
              + " that nicest leaves, for masses, at some cost in noise; nicer is the plain"
              + " weighted mean; nearest and median are the mean and the median of the nearest"
              + " stars.");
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
  public static final Setting<Optional<Double>> FOREGROUND =
      Setting.withDefault(
          Group.MAP,
          "foreground",
          "Foreground fraction",
          Syntax.number(0, MOST_FOREGROUND).or(Setting.AUTO),
          "0",
          "The fraction of stars in front of the cloud, counted where there is no extinction. With"
              + " auto it is measured against the darkest regions.");
  public static final Setting<Optional<Double>> CLIP =
      Setting.withDefault(
          Group.MAP,
          "clip",
          "Reject outliers beyond",
          Syntax.number(1, 100).withUnit("sigma").or("off"),
          "5",
          "Leave out a star that differs from its neighbours by more than this many sigma. Values"
              + " near 3 remove the reddened stars that NICEST needs.");

  public static final Setting<Boolean> UNSEEN =
      Setting.withDefault(
          Group.MAP,
          "unseen",
          "ERROR allows for unseen gas",
          Syntax.onOff(),
          "on",
          "With on, ERROR allows for dense gas that a beam's few stars may have missed, so that it"
              + " covers the truth in true cores. With off it is the typical error of the pixels"
              + " that read alike, which is smaller in such beams. The map is the same.");

  public static final Setting<Double> MAGNITUDE_LIMIT =
      Setting.optional(
          Group.MAP,
          "maglimit",
          "Limiting magnitude",
          Syntax.number(-5, 30).withUnit("mag"),
          "from the number counts",
          "The survey's depth in the band that limits detection. It sets the highest measurable"
              + " extinction, and does not change the map.");

  public static final Setting<Double> LUMINOUS =
      Setting.withDefault(
          Group.MAP,
          "absmag",
          "Most luminous star",
          Syntax.number(-15, 15).withUnit("mag"),
          "-5",
          "The absolute magnitude, in that band, of the most luminous stars behind the cloud. It"
              + " too sets only the highest measurable extinction.");

  public static final Setting<Smoothing> SMOOTHING =
      Setting.withDefault(
          Group.SMOOTHING,
          "smoothing",
          "Kernel width",
          Syntax.choice(Smoothing.class),
          "fixed",
          "fixed uses one FWHM; adaptive widens the kernel where stars are few, which fills the"
              + " holes that dense cores leave.");

  public static final Setting<KernelShape> KERNEL =
      Setting.withDefault(
          Group.SMOOTHING,
          "kernel",
          "Kernel shape",
          Syntax.choice(KernelShape.class),
          "gaussian",
          "How a star's weight falls with its distance from the pixel. A top-hat's FWHM is its"
              + " diameter.");

  public static final Setting<Double> WEIGHT_NUMBER =
      Setting.optional(
          Group.SMOOTHING,
          "weightnumber",
          "Stars per adaptive beam",
          Syntax.number(1, 10_000),
          "10",
          "The weight number, or effective number of stars, that smoothing=adaptive holds.");

  public static final Setting<Angle> LEAST_FWHM =
      Setting.optional(
          Group.SMOOTHING,
          "minfwhm",
          "Least FWHM",
          FWHM.syntax(),
          "half the typical FWHM",
          "The narrowest that an adaptive kernel may be.");

  public static final Setting<Angle> MOST_FWHM =
      Setting.optional(
          Group.SMOOTHING,
          "maxfwhm",
          "Greatest FWHM",
          FWHM.syntax(),
          "8 times the FWHM of a beam of 25 stars or more",
          "The widest that an adaptive kernel, or the disc of the nearest stars, may be.");

  public static final Setting<Integer> NEIGHBOURS =
      Setting.optional(
          Group.SMOOTHING,
          "neighbours",
          "Nearest stars",
          WholeNumbers.between(1, 10_000),
          "10",
          "The number of stars for method=nearest and method=median. 1 gives the Voronoi map.");

  public static final Setting<Optional<Double>> PIXEL_CLIP =
      Setting.withDefault(
          Group.SMOOTHING,
          "pixelclip",
          "Clip each pixel at",
          CLIP.syntax(),
          "off",
          "Plain iterated sigma clipping of each pixel's stars, as in many published maps. It makes"
              + " cores read low.");

  static final List<Setting<?>> ALL =
      Arrays.asList(
          METHOD,
          FWHM,
          QUANTITY,
          ALPHA,
          KLAMBDA,
          FOREGROUND,
          CLIP,
          UNSEEN,
          MAGNITUDE_LIMIT,
          LUMINOUS,
          SMOOTHING,
          KERNEL,
          WEIGHT_NUMBER,
          LEAST_FWHM,
          MOST_FWHM,
          NEIGHBOURS,
          PIXEL_CLIP);

  private MapSettings() {}
}

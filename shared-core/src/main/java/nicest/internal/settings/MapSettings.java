package nicest.internal.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.beam.Smoothing;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;

/** The settings of the averaging. */
public final class MapSettings {
  public static final double MOST_FOREGROUND = 0.9;

  public static final Setting<Angle> FWHM =
      Setting.of(
              Group.MAP,
              "fwhm",
              "Resolution (FWHM)",
              Syntax.angle(Angle.ofArcsec(0.1), Kernel.MAX_FWHM))
          .whenAbsent("about 25 stars per beam")
          .help("The full width at half maximum of the smoothing kernel.");
  public static final Setting<Quantity> QUANTITY =
      Setting.of(Group.MAP, "extinction", "Extinction in", Syntax.choice(Quantity.class))
          .byDefault("ak")
          .help("Report A_K or A_V. The ratio is that of the reddening law.");
  public static final Setting<Double> ALPHA =
      Setting.of(Group.MAP, "alpha", "Count slope", Syntax.number(0, 1).withUnit("dex/mag"))
          .whenAbsent("fitted on the control field")
          .help("The slope of the number counts: they grow as 10^(alpha m).");
  public static final Setting<Double> KLAMBDA =
      Setting.of(
              Group.MAP,
              "klambda",
              "A(limiting band) / A_K",
              Syntax.number(0, 10).withUnit("A_band/A_K"))
          .whenAbsent("that of the second-reddest band")
          .help(
              "A_band/A_K of the band that limits detection. For JHK that is H, because H and K"
                  + " suffice.");
  public static final Setting<Optional<Double>> FOREGROUND =
      Setting.of(
              Group.MAP,
              "foreground",
              "Foreground fraction",
              Syntax.number(0, MOST_FOREGROUND).or(Setting.AUTO))
          .byDefault("0")
          .help(
              "The fraction of stars in front of the cloud, counted where there is no extinction."
                  + " With auto it is measured against the darkest regions.");

  /** The word for a background that is as dense as the control field. */
  public static final String AS_CONTROL = "control";

  public static final Setting<Optional<Double>> BACKGROUND =
      Setting.of(
              Group.MAP,
              "background",
              "Background density",
              Syntax.number(1e-6, 1e6).withUnit("stars/arcmin2").or(AS_CONTROL))
          .whenAbsent("fitted to the field's clear parts")
          .help(
              "For method=best and counted: the density that the usable stars would have with no"
                  + " dust. A number, or the control field's density, holds for the whole map.");

  public static final Setting<Optional<Double>> CLIP =
      Setting.of(
              Group.MAP,
              "clip",
              "Reject outliers beyond",
              Syntax.number(1, 100).withUnit("sigma").or("off"))
          .byDefault("5")
          .help(
              "Leave out a star that differs from its neighbours by more than this many sigma."
                  + " Values near 3 remove the reddened stars that NICEST needs.");

  public static final Setting<Boolean> STRAYS =
      Setting.of(Group.STARS, "strays", "Map far-off rows", Syntax.onOff())
          .byDefault("off")
          .help(
              "With off, a few rows that lie over eight times as far from the middle as the rest,"
                  + " as mistyped positions do, are left out of the map with a warning.");

  public static final Setting<Boolean> UNSEEN =
      Setting.of(Group.MAP, "unseen", "ERROR allows for unseen gas", Syntax.onOff())
          .byDefault("on")
          .help(
              "With on, ERROR allows for dense gas that a beam's few stars may have missed, so that"
                  + " it covers the truth in true cores. With off it is the typical error of the"
                  + " pixels that read alike, which is smaller in such beams. The map is the"
                  + " same.");

  public static final Setting<Double> MAGNITUDE_LIMIT =
      Setting.of(Group.MAP, "maglimit", "Limiting magnitude", Syntax.number(-5, 35).withUnit("mag"))
          .whenAbsent("from the number counts")
          .help(
              "The survey's depth in the band that limits detection. It sets the highest measurable"
                  + " extinction, and does not change the map.");

  public static final Setting<Double> LUMINOUS =
      Setting.of(Group.MAP, "absmag", "Most luminous star", Syntax.number(-15, 15).withUnit("mag"))
          .byDefault("-5")
          .help(
              "The absolute magnitude, in that band, of the most luminous stars behind the cloud."
                  + " It too sets only the highest measurable extinction.");

  public static final Setting<Smoothing> SMOOTHING =
      Setting.of(Group.SMOOTHING, "smoothing", "Kernel width", Syntax.choice(Smoothing.class))
          .byDefault("fixed")
          .help(
              "fixed uses one FWHM; adaptive widens the kernel where stars are few, which fills the"
                  + " holes that dense cores leave.");

  public static final Setting<KernelShape> KERNEL =
      Setting.of(Group.SMOOTHING, "kernel", "Kernel shape", Syntax.choice(KernelShape.class))
          .byDefault("gaussian")
          .help(
              "How a star's weight falls with its distance from the pixel. A top-hat's FWHM is its"
                  + " diameter.");

  public static final Setting<Double> WEIGHT_NUMBER =
      Setting.of(
              Group.SMOOTHING, "weightnumber", "Stars per adaptive beam", Syntax.number(1, 10_000))
          .whenAbsent("10")
          .help("The weight number, or effective number of stars, that smoothing=adaptive holds.");

  public static final Setting<Angle> LEAST_FWHM =
      Setting.of(Group.SMOOTHING, "minfwhm", "Minimum FWHM", FWHM.syntax())
          .whenAbsent("half the typical FWHM")
          .help("The narrowest that an adaptive kernel may be.");

  public static final Setting<Angle> MOST_FWHM =
      Setting.of(Group.SMOOTHING, "maxfwhm", "Maximum FWHM", FWHM.syntax())
          .whenAbsent("8 times the FWHM of a beam of 25 stars or more")
          .help("The widest that an adaptive kernel, or the disc of the nearest stars, may be.");

  public static final Setting<Integer> NEIGHBOURS =
      Setting.of(Group.SMOOTHING, "neighbours", "Nearest stars", Syntax.whole(1, 10_000))
          .whenAbsent("10")
          .help(
              "The number of stars for method=nearest and method=median. 1 gives the Voronoi map.");

  public static final Setting<Optional<Double>> PIXEL_CLIP =
      Setting.of(Group.SMOOTHING, "pixelclip", "Clip each pixel at", CLIP.syntax())
          .byDefault("off")
          .help(
              "Plain iterated sigma clipping of each pixel's stars, as in many published maps. It"
                  + " makes cores read low.");

  public static final List<Setting<?>> ALL =
      Arrays.asList(
          FWHM,
          QUANTITY,
          ALPHA,
          KLAMBDA,
          FOREGROUND,
          BACKGROUND,
          CLIP,
          STRAYS,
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

package nicest.internal.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.beam.AdaptiveKernel;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.beam.NearestStars;
import nicest.internal.science.beam.Smoothing;
import nicest.internal.science.beam.Window;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/**
 * The window that the settings ask for, with its size where the stars have their typical density.
 */
public final class Resolution {
  /** The weight number (Eq. 26) in a typical beam at the default resolution. */
  private static final double STARS_PER_BEAM = 25;

  /** By default a window may widen until its area is this many times the usual. */
  private static final double MOST_AREA = 64;

  private static final double[] ROUND_ARCSEC = {
    1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50
  };
  private static final double[] ROUND_ARCMIN = {
    1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 90, 120, 180, 240, 300
  };

  public final Window window;
  public final Angle typicalFwhm;

  /** The fixed Gaussian by which outliers and the footprint are judged. */
  public final Kernel neighbourhood;

  private Resolution(Window window, Angle typicalFwhm, Kernel neighbourhood) {
    this.window = window;
    this.typicalFwhm = typicalFwhm;
    this.neighbourhood = neighbourhood;
  }

  /** Chooses a fixed or an adaptive kernel. */
  static Resolution ofKernel(double starsPerSteradian, Choices choices, Report.Builder report) {
    Settings settings = choices.given();
    if (settings.get(MapSettings.SMOOTHING) == Smoothing.ADAPTIVE) {
      return adaptive(starsPerSteradian, choices, report);
    }
    KernelShape shape = settings.get(MapSettings.KERNEL);
    Angle fwhm =
        choices.choose(
            MapSettings.FWHM,
            () -> round(shape.fwhmFor(STARS_PER_BEAM, starsPerSteradian)).toString());
    report.fact(
        "Resolution",
        "%sFWHM %s%s",
        shape.adjective(),
        fwhm,
        settings.has(MapSettings.FWHM) ? "" : ", from the star density");
    Kernel kernel = new Kernel(shape, fwhm);
    return new Resolution(kernel, fwhm, kernel.asGaussian());
  }

  private static Resolution adaptive(double density, Choices choices, Report.Builder report) {
    Settings settings = choices.given();
    KernelShape shape = settings.get(MapSettings.KERNEL);
    double number =
        choices.choose(MapSettings.WEIGHT_NUMBER, MapSettings.WEIGHT_NUMBER::whenAbsent);
    Angle usual = round(shape.fwhmFor(number, density));
    Angle least =
        choices.choose(
            MapSettings.LEAST_FWHM,
            () ->
                smaller(round(usual.times(0.5)), settings.find(MapSettings.MOST_FWHM).orElse(usual))
                    .toString());
    Angle most =
        choices.choose(
            MapSettings.MOST_FWHM, () -> larger(widest(shape, number, density), least).toString());
    if (least.deg() > most.deg()) {
      throw NicestException.of(
          "%s is above %s. Give the smaller angle as %s.",
          MapSettings.LEAST_FWHM.is(least.toString()),
          MapSettings.MOST_FWHM.is(most.toString()),
          MapSettings.LEAST_FWHM);
    }
    String stars = Text.number(number, 6) + " stars";
    report.fact(
        "Resolution",
        "adaptive, %s per beam, %sFWHM from %s to %s",
        stars,
        shape.adjective(),
        least,
        most);
    return new Resolution(
        new AdaptiveKernel(shape, number, least, most, density),
        larger(least, smaller(usual, most)),
        usualKernel(density));
  }

  static Resolution ofNeighbours(double density, Choices choices, Report.Builder report) {
    int count = choices.choose(MapSettings.NEIGHBOURS, MapSettings.NEIGHBOURS::whenAbsent);
    Angle most =
        choices.choose(
            MapSettings.MOST_FWHM, () -> widest(KernelShape.TOPHAT, count, density).toString());

    report.fact("Resolution", "%s, in a disc at most %s wide", nearest(count), most);
    return new Resolution(
        new NearestStars(count, most, density),
        smaller(round(KernelShape.TOPHAT.fwhmFor(count, density)), most),
        usualKernel(density));
  }

  static String nearest(int count) {
    return count == 1 ? "the nearest star" : "the " + count + " nearest stars";
  }

  private static Kernel usualKernel(double density) {
    return new Kernel(
        KernelShape.GAUSSIAN, round(KernelShape.GAUSSIAN.fwhmFor(STARS_PER_BEAM, density)));
  }

  private static Angle widest(KernelShape shape, double number, double density) {
    return round(shape.fwhmFor(MOST_AREA * Math.max(number, STARS_PER_BEAM), density));
  }

  private static Angle smaller(Angle a, Angle b) {
    return a.deg() < b.deg() ? a : b;
  }

  private static Angle larger(Angle a, Angle b) {
    return a.deg() > b.deg() ? a : b;
  }

  /** Returns the nearest of the resolutions that people would choose. */
  private static Angle round(Angle fwhm) {
    return Stream.concat(
            Arrays.stream(ROUND_ARCSEC).mapToObj(Angle::ofArcsec),
            Arrays.stream(ROUND_ARCMIN).mapToObj(Angle::ofArcmin))
        .min(Comparator.comparingDouble(round -> Math.abs(Math.log(round.deg() / fwhm.deg()))))
        .get();
  }
}

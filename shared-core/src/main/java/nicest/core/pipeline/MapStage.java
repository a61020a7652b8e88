package nicest.core.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import nicest.core.base.Job;
import nicest.core.base.Text;
import nicest.core.map.Estimator;
import nicest.core.map.ExtinctionMap;
import nicest.core.map.Footprint;
import nicest.core.map.Kernel;
import nicest.core.map.Outliers;
import nicest.core.map.Smoother;
import nicest.core.map.StarIndex;
import nicest.core.settings.GridSettings;
import nicest.core.settings.MapSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;
import nicest.core.sky.Angle;
import nicest.core.sky.SkyGrid;

/** From the stars' extinctions to a map. */
final class MapStage {
  /** The weight number (Eq. 26) in a typical beam at the default resolution. */
  private static final double STARS_PER_BEAM = 25;

  private static final double[] ROUND_ARCSEC = {
    1, 1.5, 2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50
  };
  private static final double[] ROUND_ARCMIN = {
    1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 90, 120, 180, 240, 300
  };

  private MapStage() {}

  static MapResult run(
      StarResult stars, StarIndex index, GridChoice gridChoice, Settings settings, Job job) {
    Report.Builder report = stars.report().extend();
    Kernel kernel =
        new Kernel(
            report.choose(
                settings,
                MapSettings.FWHM,
                () -> round(Kernel.fwhmFor(STARS_PER_BEAM, index.density())).toString()));
    SkyGrid grid = gridChoice.choose(index.plane(), kernel.fwhm(), report);
    Estimator estimator = EstimatorChoice.choose(stars.calibration(), settings, report);
    report.fact(
        "Resolution",
        "FWHM "
            + kernel.fwhm()
            + (settings.has(MapSettings.FWHM) ? "" : ", from the star density"));

    Optional<Double> clip = settings.get(MapSettings.CLIP);
    BitSet rejected =
        clip.map(sigmas -> Outliers.find(index, kernel, sigmas, job)).orElseGet(BitSet::new);
    report.fact(
        "Rejected",
        clip.map(
                sigmas ->
                    Text.count(rejected.cardinality(), "outlier")
                        + " beyond "
                        + Text.number(sigmas, 6)
                        + " sigma")
            .orElse("none (clip=off)"));

    Footprint footprint = new Footprint(index, kernel, job);
    ExtinctionMap map =
        new Smoother(index, kernel, estimator, rejected, job)
            .map(
                grid,
                settings.get(GridSettings.FOOTPRINT) ? footprint : point -> true,
                settings.get(MapSettings.QUANTITY),
                stars.calibration().law(),
                job);
    MapReview.review(map, kernel.fwhm(), footprint, report);
    return new MapResult(stars, map, rejected, settings, report.build());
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

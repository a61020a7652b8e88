package nicest.internal.pipeline.stars;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.StarEstimator;
import uk.ac.starlink.table.ColumnData;

/** The star columns that describe a distribution of extinction which may have several peaks. */
public final class PercentileColumns {
  /** The 84th percentile of a Gaussian, in sigma. */
  private static final double SIGMAS = 0.994458;

  private PercentileColumns() {}

  /** Returns the 16th, 50th and 84th percentiles; no column unless the colours are a mixture. */
  public static List<ColumnData> of(StarResult result, Quantity quantity) {
    if (!result.control().mixture().isPresent()) {
      return Collections.emptyList();
    }
    return Arrays.asList(
        column(result, quantity, 16, -SIGMAS),
        column(result, quantity, 50, 0),
        column(result, quantity, 84, SIGMAS));
  }

  private static ColumnData column(
      StarResult result, Quantity quantity, int percent, double sigmas) {
    Catalogue stars = result.extinctions.catalogue();
    double scale = quantity.perAk(result.control().law());
    ThreadLocal<StarEstimator> estimators = ThreadLocal.withInitial(result.control()::newEstimator);
    return new ComputedColumn(
            "nicer_p" + percent,
            Float.class,
            row -> {
              StarEstimator estimator = estimators.get();
              return estimator.estimate(new Star(stars.bands().size()).load(stars, row))
                  ? (float) (scale * estimator.percentile(sigmas))
                  : Float.NaN;
            })
        .meaning(
            "mag",
            "phys.absorption;" + (percent == 50 ? "stat.median" : "stat.rank"),
            percent + "th percentile of the star's " + quantity.symbol());
  }
}

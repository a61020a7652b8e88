package nicest.internal.pipeline.review;

import java.util.Arrays;
import java.util.Optional;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;

/**
 * The highest measurable extinction, beyond which even the most luminous star behind the cloud is
 * lost: A_max = (m_max - M_max - 5 log10(d / 10 pc)) / klambda (Eq. 35).
 */
public final class ExtinctionCeiling {
  /** The paper's example, and about as near as clouds come: the true ceiling is then lower. */
  private static final double ASSUMED_PARSECS = 100;

  private static final double NEAR = 0.7;
  private static final double SHARE_BRIGHTER_THAN_LIMIT = 0.95;
  private static final int BINS_PER_MAG = 10;
  private static final int FIRST_MAG = -5;
  private static final int LAST_MAG = 35;

  private final ControlModel model;
  private final double klambda;
  private final Choices choices;

  public ExtinctionCeiling(ControlModel model, double klambda, Choices choices) {
    this.model = model;
    this.klambda = klambda;
    this.choices = choices;
  }

  /** Reports the ceiling, and warns if the map nears it. */
  void review(ExtinctionMap map, Report.Builder report) {
    double limit = choices.choose(MapSettings.MAGNITUDE_LIMIT, () -> Text.format("%.1f", limit()));
    Optional<Double> distance =
        choices.find(StarSettings.DISTANCE).map(known -> known.parsecs).filter(Double::isFinite);
    double parsecs = distance.orElse(ASSUMED_PARSECS);
    double room = limit - choices.given().get(MapSettings.LUMINOUS) - 5 * Math.log10(parsecs / 10);
    double ceiling = Math.max(0, room) / klambda * map.quantity().perAk(model.law());
    if (!Double.isFinite(ceiling)) {
      return;
    }
    String symbol = map.quantity().symbol();
    report.fact(
        "Measurable",
        "up to %s = %.1f mag, for %s < %s at %s pc%s",
        symbol,
        ceiling,
        model.limitingBand(),
        Text.number(limit, 6),
        Text.number(parsecs, 6),
        distance.isPresent() ? "" : " (assumed)");
    double peak = map.value(Plane.EXTINCTION, map.peak());
    if (peak > NEAR * ceiling) {
      report.warn(
          "The peak, %s = %.1f mag, nears the highest extinction that this survey can measure,"
              + " about %.1f mag. Take the densest parts as lower limits, or use deeper data or"
              + " redder bands.",
          symbol, peak, ceiling);
    }
  }

  /** Returns the magnitude, in the limiting band, that nearly all the counted stars outshine. */
  private double limit() {
    Catalogue stars = model.counted();
    int band = stars.bands().indexOf(model.limitingBand());
    int[] counts = new int[(LAST_MAG - FIRST_MAG) * BINS_PER_MAG + 1];
    for (int star = 0; star < stars.size(); star++) {
      float magnitude = stars.magnitude(band, star);
      if (!Float.isNaN(magnitude)) {
        counts[(int) ((magnitude - FIRST_MAG) * BINS_PER_MAG)]++;
      }
    }
    double wanted = SHARE_BRIGHTER_THAN_LIMIT * Arrays.stream(counts).sum();
    int bin = 0;
    int brighter = 0;
    while (brighter < wanted) {
      brighter += counts[bin++];
    }
    return Math.min(LAST_MAG, FIRST_MAG + bin / (double) BINS_PER_MAG);
  }
}

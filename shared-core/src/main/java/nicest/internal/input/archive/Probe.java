package nicest.internal.input.archive;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Samples;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** What the stars of a cone of 2MASS say of its dust. */
final class Probe {
  /** E(J-K) and E(J-H) for each magnitude of A_K. */
  private static final double J_K = 1.5;

  private static final double J_H = 0.95;

  /**
   * The J-H below which a tenth of the well measured stars lie where there is no dust: the old
   * disc's turn-off.
   */
  private static final double CLEAR_EDGE = 0.25;

  private static final double GOOD_ERROR_MAG = 0.08;

  /** Dust thins out the stars by about e in this much A_K. */
  private static final double THINNING_MAG = 0.9;

  final Direction centre;
  final double starsPerDeg2;

  /** The A_K by the stars' mean colour, but for a constant; infinite if they are too few to say. */
  final double redness;

  /** The A_K by the bluest stars, which needs no constant but is good only to about 0.05. */
  final double dust;

  Probe(TwoMass cone, NamedTable table, Job job) {
    centre = cone.centre;
    Report.Builder unread = new Report.Builder();
    Catalogue stars =
        CatalogueReader.read(
            ColumnChoice.forScience(table, new Choices(Settings.NONE), unread), unread, job);
    starsPerDeg2 = stars.size() / (Math.PI * cone.radius.deg() * cone.radius.deg());
    int[] complete = IntStream.range(0, stars.size()).filter(stars::isComplete).toArray();
    // The mean of the middle quantiles is nearly as sure as that of all, and no wild star moves it.
    double colour =
        DoubleStream.of(0.2, 0.35, 0.5, 0.65, 0.8)
            .map(
                share ->
                    Samples.quantile(
                        complete, star -> stars.colour(0, star) + stars.colour(1, star), share))
            .average()
            .getAsDouble();
    redness = complete.length < 20 ? Double.POSITIVE_INFINITY : colour / J_K;
    double edge =
        Samples.quantile(
            complete,
            star -> stars.error(1, star) < GOOD_ERROR_MAG ? stars.colour(0, star) : Double.NaN,
            0.1);
    dust = (edge - CLEAR_EDGE) / J_H;
  }

  /**
   * Returns how many times as dense the stars are as those of another cone, behind the same dust.
   */
  double densityOver(Probe other) {
    return starsPerDeg2
        / other.starsPerDeg2
        * Math.exp(
            Double.isFinite(redness + other.redness)
                ? (redness - other.redness) / THINNING_MAG
                : 0);
  }

  String place() {
    return Text.format("%.1f,%.1f", Frame.GALACTIC.lonDeg(centre), Frame.GALACTIC.latDeg(centre));
  }
}

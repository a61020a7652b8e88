package nicest.internal.experiment.deep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.StarTable;

/**
 * A survey like one with JWST's NIRCam. A source that is detected in any filter has a flux in every
 * one, which may be negative, and a class, which is always right.
 */
public final class DeepSurvey {
  /** The width of the usual field, and of every control field. */
  public static final Angle FIELD = Angle.ofArcmin(6);

  public static final List<Band> BANDS =
      Collections.unmodifiableList(
          Stream.of("F115W", "F150W", "F200W", "F356W", "F444W")
              .map(Band::named)
              .collect(Collectors.toList()));
  public static final ReddeningLaw LAW = ReddeningLaw.parse("gordon");

  /** The error of a faint source in each filter. */
  private static final double[] SKY_NJY = {9, 8, 7, 7, 10};

  private static final double RELATIVE_ERROR = 0.02;
  private static final double AB_OF_ONE_NJY = 31.4;
  private static final double DETECTED_SIGMAS = 5;
  private static final double MOST_ARCMIN2 = 3600;

  private final double[] ratios;

  /** Sets up a survey behind dust that has the given law. */
  public DeepSurvey(ReddeningLaw law) {
    ratios = law.ratios(BANDS);
  }

  /** Observes the area of a small grid, and returns the catalogue with positions in the ICRS. */
  public StarTable observe(String name, Cloud cloud, SkyGrid area, Random random) {
    double arcmin2 = area.size() * Math.pow(area.pixel().arcmin(), 2);
    if (arcmin2 > MOST_ARCMIN2 * 1.001) {
      throw NicestException.of(
          "A deep survey covers one square degree at most, and this cloud has %s. Give a smaller"
              + " field, such as %s.",
          Text.number(arcmin2 / 3600, 3), FIELD);
    }
    List<Row> rows = new ArrayList<>();
    double all = DeepSource.STAR.perArcmin2 + DeepSource.GALAXY.perArcmin2;
    for (long draw = Math.round(all * arcmin2); draw > 0; draw--) {
      Direction point =
          area.direction(
              random.nextDouble() * area.width - 0.5, random.nextDouble() * area.height - 0.5);
      DeepSource kind =
          random.nextDouble() * all < DeepSource.STAR.perArcmin2
              ? DeepSource.STAR
              : DeepSource.GALAXY;
      Row row = new Row(point, kind, cloud.extinction(point), random);
      if (row.sigmas > DETECTED_SIGMAS) {
        rows.add(row);
      }
    }
    return table(name, rows);
  }

  private static StarTable table(String name, List<Row> rows) {
    List<ColumnData> columns =
        new ArrayList<>(ComputedColumn.position(Frame.ICRS, row -> rows.get(row).point));
    for (int i = 0; i < BANDS.size(); i++) {
      int band = i;
      String flux = BANDS.get(band) + "_flux";
      columns.add(
          new ComputedColumn(flux, Float.class, row -> rows.get(row).fluxes[band])
              .meaning("nJy", "phot.flux.density", "Flux density in " + BANDS.get(band)));
      columns.add(
          new ComputedColumn(flux + "_err", Float.class, row -> rows.get(row).errors[band])
              .meaning("nJy", "stat.error;phot.flux.density", "Error of " + flux));
    }
    columns.add(
        new ComputedColumn("class", String.class, row -> rows.get(row).label)
            .meaning("", "src.class", "star or galaxy"));
    return ComputedColumn.table(name, rows.size(), columns);
  }

  /** One source as it is observed. */
  private final class Row {
    final Direction point;
    final float[] fluxes = new float[ratios.length];
    final float[] errors = new float[ratios.length];
    final String label;

    /** The best signal to noise of any filter; NaN where the sky is not surveyed. */
    final double sigmas;

    Row(Direction point, DeepSource kind, double extinction, Random random) {
      this.point = point;
      double[] magnitudes = kind.draw(random);
      double best = 0;
      for (int band = 0; band < ratios.length; band++) {
        double flux =
            Math.pow(10, 0.4 * (AB_OF_ONE_NJY - magnitudes[band] - ratios[band] * extinction));
        errors[band] = (float) Math.hypot(SKY_NJY[band], RELATIVE_ERROR * flux);
        fluxes[band] = (float) (flux + errors[band] * random.nextGaussian());
        best = Math.max(best, fluxes[band] / errors[band]);
      }
      sigmas = best;
      label = Text.lower(kind.name());
    }
  }
}

package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Tests on real stars with no dust: half of a control field is measured against the other half. */
public final class HeldOut {
  private HeldOut() {}

  public static Catalogue read(NamedTable table, Settings settings, Job job) {
    Report.Builder unread = new Report.Builder();
    return CatalogueReader.read(
        ColumnChoice.forScience(table, new Choices(settings), unread), unread, job);
  }

  /** Splits a field at random into stars to map and their control field. */
  static Inputs split(Catalogue field, Random random) {
    BitSet held = new BitSet();
    IntStream.range(0, field.size()).forEach(star -> held.set(star, random.nextBoolean()));
    return new Inputs(
        Draws.table(field.select(held::get)), Draws.table(field.select(star -> !held.get(star))));
  }

  /** Returns the scatter of the stars' estimates, each weighted by 1 / V. */
  static double scatter(StarExtinctions stars) {
    double sumW = 0;
    double sumWa = 0;
    double sumWaa = 0;
    for (int star = 0; star < stars.size(); star++) {
      if (stars.hasEstimate(star)) {
        double w = 1.0 / stars.variance(star);
        sumW += w;
        sumWa += w * stars.extinction(star);
        sumWaa += w * stars.extinction(star) * stars.extinction(star);
      }
    }
    return Math.sqrt(sumWaa / sumW - Math.pow(sumWa / sumW, 2));
  }

  static double mean(ExtinctionMap map) {
    return IntStream.range(0, map.grid().size())
        .mapToDouble(pixel -> map.value(Plane.EXTINCTION, pixel))
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /**
   * Prints the zero of each method's map and the stars' scatter, for both models of the colours.
   */
  public static void run(NamedTable control, int splits, long seed, Findings findings, Job job) {
    Catalogue field = read(control, Settings.NONE, job);
    findings.heading(
        "Half of "
            + control.name()
            + " against the other half, "
            + Text.count(splits, "split")
            + ".");
    findings.row(
        "%-9s %-11s %19s %13s %13s",
        "intrinsic", "method", "mean of the map", "its rms", "star scatter");
    List<String> methods = Arrays.asList("nicer", "nicest", "calibrated");
    for (String intrinsic : Arrays.asList("gaussian", "mixture")) {
      Means means = new Means(methods.size());
      Means scatter = new Means(1);
      Random random = new Random(seed);
      for (int split = 0; split < splits; split++) {
        Inputs inputs = split(field, random);
        Pipeline pipeline = new Pipeline();
        Settings settings = Draws.settings("intrinsic=" + intrinsic);
        scatter.add(0, scatter(pipeline.stars(inputs, settings, job).extinctions));
        for (int i = 0; i < methods.size(); i++) {
          means.add(
              i,
              mean(pipeline.map(inputs, settings.with(Methods.METHOD, methods.get(i)), job).map()));
        }
      }
      for (int i = 0; i < methods.size(); i++) {
        findings.row(
            "%-9s %-11s %9.4f +- %6.4f %13.4f %13.4f",
            intrinsic,
            methods.get(i),
            means.mean(i),
            means.error(i),
            Math.sqrt(means.meanSquare(i)),
            scatter.mean(0));
      }
    }
  }
}

package nicest.internal.experiment.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.RowPermutedStarTable;
import uk.ac.starlink.table.StarTable;

/**
 * A test of the errors that needs no truth: the maps of two random halves of a field's stars should
 * differ by as much as their ERROR planes say.
 */
public final class Halves {
  private static final List<String> METHODS = Arrays.asList("nicest", "counted", "best");

  private final List<Inputs> halves = new ArrayList<>();
  private final List<Pipeline> pipelines = Arrays.asList(new Pipeline(), new Pipeline());

  /** Splits the science table. Both halves have the whole control field. */
  public Halves(Inputs inputs, long seed) {
    StarTable table = inputs.science().table();
    Random random = new Random(seed);
    BitSet first = new BitSet();
    IntStream.range(0, (int) table.getRowCount())
        .forEach(row -> first.set(row, random.nextBoolean()));
    for (boolean side : new boolean[] {true, false}) {
      long[] rows =
          LongStream.range(0, table.getRowCount())
              .filter(row -> first.get((int) row) == side)
              .toArray();
      halves.add(
          new Inputs(
                  new NamedTable(inputs.science().name(), new RowPermutedStarTable(table, rows)),
                  null)
              .withControls(inputs.controls()));
    }
  }

  /** Refuses a background density, which half of the stars do not have. */
  public static void check(Settings settings) {
    if (settings.has(MapSettings.BACKGROUND)) {
      throw NicestException.of(
          "experiment=halves counts each half's own background. Leave out %s.",
          MapSettings.BACKGROUND);
    }
  }

  /** Maps both halves, the second with the kernel and the grid that the first chose. */
  public List<ExtinctionMap> map(Settings settings, Job job) {
    MapResult first = pipelines.get(0).map(halves.get(0), settings, job);
    Settings sizes =
        first
            .recipe()
            .chosen()
            .only(
                setting ->
                    setting == MapSettings.FWHM
                        || setting.group() == Group.SMOOTHING
                        || setting.group() == Group.GRID);
    return Arrays.asList(
        first.map(), pipelines.get(1).map(halves.get(1), settings.with(sizes), job).map());
  }

  /**
   * Prints, for the method given or for the usual ones, the noise and how often the errors cover
   * it.
   */
  public static void run(Inputs inputs, Settings settings, long seed, Findings findings, Job job) {
    findings.heading(
        "Two halves of "
            + inputs.science().name()
            + ". Thin reads below A_K = 0.4, and dense above 0.8. The noise is that of a map of all"
            + " the stars.");
    findings.row(
        "%-11s %26s %28s", "method", "noise: thin middle  dense", "% in ERROR: thin middle dense");
    Halves halves = new Halves(inputs, seed);
    for (String method :
        settings.has(Methods.METHOD)
            ? Arrays.asList(settings.get(Methods.METHOD).name())
            : METHODS) {
      List<ExtinctionMap> maps =
          halves.map(settings.with(Methods.METHOD, method).with(MapSettings.QUANTITY, "ak"), job);
      Means noise = new Means(Region.values().length);
      Means covered = new Means(Region.values().length);
      for (int pixel = 0; pixel < maps.get(0).grid().size(); pixel++) {
        double a = maps.get(0).value(Plane.EXTINCTION, pixel);
        double b = maps.get(1).value(Plane.EXTINCTION, pixel);
        if (!Double.isNaN(a + b)) {
          double error =
              Math.hypot(
                  maps.get(0).value(Plane.ERROR, pixel), maps.get(1).value(Plane.ERROR, pixel));
          noise.add(Region.of((a + b) / 2).ordinal(), (a - b) / 2);
          covered.add(Region.of((a + b) / 2).ordinal(), Math.abs(a - b) <= error ? 100 : 0);
        }
      }
      findings.row(
          "%-11s %12.4f %6.3f %6.3f %16.0f %6.0f %5.0f",
          method,
          noise.scatter(0),
          noise.scatter(1),
          noise.scatter(2),
          covered.mean(0),
          covered.mean(1),
          covered.mean(2));
    }
  }
}

package nicest.internal.ui.gui.view;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.output.compare.Resampler;
import nicest.internal.product.Legend;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;

/**
 * Two maps on the finer of their grids, to subtract one from the other. Each keeps its own beam.
 */
public final class MapPair {
  private final MapProduct first;
  private final MapProduct second;

  private final SkyGrid grid;
  private final float[] firstValues;
  private final float[] secondValues;

  /** Takes two maps of one field. */
  public MapPair(MapProduct first, MapProduct second, Plane plane, Job job) {
    check(first, second, plane);
    if (plane != Plane.EXTINCTION) {
      throw new NicestException("Only the extinction can be subtracted. Show that plane.");
    }
    this.first = first;
    this.second = second;
    SkyGrid one = first.map().grid();
    SkyGrid other = second.map().grid();
    grid = other.pixel().deg() < one.pixel().deg() ? other : one;
    firstValues = onGrid(first.map(), job);
    secondValues = onGrid(second.map(), job);
    if (IntStream.range(0, grid.size())
        .allMatch(pixel -> Float.isNaN(firstValues[pixel] - secondValues[pixel]))) {
      throw apart();
    }
  }

  /** Refuses maps that cannot share a picture and its colour limits. */
  public static void check(MapProduct first, MapProduct second, Plane plane) {
    if (!second.map().planes().contains(plane)) {
      throw NicestException.of(
          "The other map has no plane %s. Show a plane that both maps have.", plane);
    }
    if (first.map().quantity() != second.map().quantity() && plane.power != 0) {
      throw NicestException.of(
          "One map is of %s and the other of %s. Make both with the same %s.",
          first.map().quantity().symbol(), second.map().quantity().symbol(), MapSettings.QUANTITY);
    }
    SkyGrid one = first.map().grid();
    SkyGrid other = second.map().grid();
    if (one.centre().distanceRad(other.centre()) > radiusRad(one) + radiusRad(other)) {
      throw apart();
    }
  }

  private static double radiusRad(SkyGrid grid) {
    return Math.hypot(grid.width, grid.height) * grid.pixel().rad() / 2;
  }

  private static NicestException apart() {
    return new NicestException("The two maps have no sky in common. Choose two maps of one field.");
  }

  /** Beside a blank or an edge, a map gives its own pixel's value. */
  private float[] onGrid(ExtinctionMap map, Job job) {
    Resampler between = new Resampler(map.grid(), map.values(Plane.EXTINCTION), 0);
    float[] values = new float[grid.size()];
    job.forRanges(
        "Aligning the maps",
        values.length,
        1 << 14,
        (start, end) -> {
          for (int pixel = start; pixel < end; pixel++) {
            Direction point = grid.onSky(pixel);
            float value = point == null ? Float.NaN : (float) between.at(point);
            values[pixel] =
                Float.isNaN(value) && point != null ? map.valueAt(Plane.EXTINCTION, point) : value;
          }
        });
    return values;
  }

  /** Returns the first map minus the second, under their names. */
  public MapProduct difference(String firstName, String secondName) {
    float[] values = new float[grid.size()];
    DoubleStream.Builder common = DoubleStream.builder();
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = firstValues[pixel] - secondValues[pixel];
      if (!Float.isNaN(values[pixel])) {
        common.add(values[pixel]);
      }
    }
    double[] known = common.build().toArray();
    Report.Builder report = new Report.Builder();
    report.result(
        "Difference",
        "mean %.3f mag, rms %.3f mag, from %.3f to %.3f mag, in %s",
        Arrays.stream(known).average().getAsDouble(),
        Math.sqrt(Arrays.stream(known).map(d -> d * d).average().getAsDouble()),
        Arrays.stream(known).min().getAsDouble(),
        Arrays.stream(known).max().getAsDouble(),
        Text.count(known.length, "pixel"));
    report.fact(firstName, first.caption());
    report.fact(secondName, second.caption());
    if (!width(first).equals(width(second))) {
      report.warn(
          "The two maps have different beams, which alone makes them differ at every peak. Compare"
              + " brings them to one beam first.");
    }
    Quantity quantity = first.map().quantity();
    Legend legend = Legend.of(Plane.DIFFERENCE, quantity, Recipe.NONE);
    return new MapProduct(
        new ExtinctionMap(grid, quantity, values),
        new Legend(firstName + " minus " + secondName, legend.symbol, legend.unit),
        Optional.empty(),
        report.build());
  }

  private static Optional<Long> width(MapProduct map) {
    return map.recipe().find(MapSettings.FWHM).map(fwhm -> Math.round(fwhm.arcmin() * 6000));
  }
}

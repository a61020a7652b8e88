package nicest.internal.output.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.StarTable;

/**
 * The summits of a map, each with its contrast: its height above the highest pass that leads to a
 * higher summit. The whole map is searched, so that a slope cut by a region's edge is no peak.
 */
final class Peaks {
  private final ExtinctionMap map;
  private final Map<Integer, Double> contrasts = new HashMap<>();

  /** For each pixel passed so far, 1 plus a pixel nearer to the summit of its island. */
  private final int[] uphill;

  /** The pixels of the summits that stand out, highest first. */
  private int[] peaks;

  private Peaks(ExtinctionMap map, Job job) {
    this.map = map;
    uphill = new int[map.grid().size()];
    // The bits of positive floats sort as the floats do.
    long[] order =
        IntStream.range(0, uphill.length)
            .filter(pixel -> height(pixel) > 0 && Float.isFinite(height(pixel)))
            .mapToLong(pixel -> (long) Float.floatToIntBits(height(pixel)) << 32 | pixel)
            .sorted()
            .toArray();
    for (int i = order.length - 1; i >= 0; i--) {
      if (i % (1 << 16) == 0) {
        job.report("Finding peaks", 1 - i / (double) order.length);
      }
      add((int) order[i]);
    }
    Arrays.stream(order)
        .mapToInt(key -> (int) key)
        .filter(pixel -> summit(pixel) == pixel)
        .forEach(pixel -> contrasts.put(pixel, (double) height(pixel)));
  }

  private float height(int pixel) {
    return map.value(Plane.EXTINCTION, pixel);
  }

  /** Adds a pixel that is no higher than any before it, and joins the islands that it touches. */
  private void add(int pixel) {
    uphill[pixel] = pixel + 1;
    for (int other : MeasuredPixels.neighbours(map.grid(), pixel)) {
      if (uphill[other] != 0 && summit(other) != summit(pixel)) {
        int ours = summit(pixel);
        int theirs = summit(other);
        int lower = height(ours) <= height(theirs) ? ours : theirs;
        if (height(lower) > height(pixel)) {
          contrasts.put(lower, (double) height(lower) - height(pixel));
        }
        uphill[lower] = (lower == ours ? theirs : ours) + 1;
      }
    }
  }

  private int summit(int pixel) {
    int at = pixel;
    while (uphill[at] != at + 1) {
      uphill[at] = uphill[uphill[at] - 1];
      at = uphill[at] - 1;
    }
    return at;
  }

  /** Finds the accepted summits that stand out. A map with no ERROR gives them all. */
  static Peaks find(ExtinctionMap map, IntPredicate accepted, double sigmas, Job job) {
    // In a core, ERROR grows with the height. That makes the height doubtful, but not the core.
    Plane doubt = map.storedPlanes().contains(Plane.NOISE) ? Plane.NOISE : Plane.ERROR;
    Peaks all = new Peaks(map, job);
    Map<Integer, Double> contrasts = all.contrasts;
    all.peaks =
        contrasts.keySet().stream()
            .filter(accepted::test)
            .filter(pixel -> !(contrasts.get(pixel) < sigmas * value(map, doubt, pixel)))
            .sorted(
                Comparator.comparingDouble((Integer pixel) -> -all.height(pixel))
                    .thenComparing(pixel -> pixel))
            .mapToInt(pixel -> pixel)
            .toArray();
    return all;
  }

  /** Returns their positions, highest first. */
  List<Direction> places() {
    return Arrays.stream(peaks).mapToObj(map.grid()::direction).collect(Collectors.toList());
  }

  StarTable table(Conversion conversion) {
    SkyGrid grid = map.grid();
    IntFunction<Direction> places = row -> grid.direction(peaks[row]);
    String symbol = map.quantity().symbol();
    List<ColumnData> columns = new ArrayList<>();
    columns.add(
        new ComputedColumn("peak", Integer.class, row -> row + 1)
            .meaning("", "meta.id;meta.main", "Rank by extinction"));
    columns.addAll(ComputedColumn.position(Frame.ICRS, places));
    columns.addAll(
        Arrays.asList(
            new ComputedColumn(
                    "GLON", Double.class, row -> Frame.GALACTIC.lonDeg(places.apply(row)))
                .meaning("deg", "pos.galactic.lon", "Galactic longitude"),
            new ComputedColumn(
                    "GLAT", Double.class, row -> Frame.GALACTIC.latDeg(places.apply(row)))
                .meaning("deg", "pos.galactic.lat", "Galactic latitude"),
            new ComputedColumn(
                    "extinction", Float.class, row -> value(map, Plane.EXTINCTION, peaks[row]))
                .meaning("mag", "phys.absorption;meta.main", symbol + " of the highest pixel"),
            new ComputedColumn("error", Float.class, row -> value(map, Plane.ERROR, peaks[row]))
                .meaning("mag", "stat.error;phys.absorption", "Its 1-sigma error"),
            new ComputedColumn(
                    "contrast", Float.class, row -> contrasts.get(peaks[row]).floatValue())
                .meaning(
                    "mag",
                    "phys.absorption;arith.diff",
                    "Height above the pass to a higher peak, or above zero"),
            new ComputedColumn(
                    "nh",
                    Double.class,
                    row -> conversion.hydrogenPerCm2(value(map, Plane.EXTINCTION, peaks[row])))
                .meaning("cm-2", "phys.columnDensity", "Hydrogen nuclei"),
            new ComputedColumn("neff", Float.class, row -> value(map, Plane.NEFF, peaks[row]))
                .meaning(
                    "",
                    "meta.number",
                    "Effective number of stars; near 1, one source makes the peak"),
            new ComputedColumn("at_edge", Boolean.class, row -> isAtEdge(map, peaks[row]))
                .meaning(
                    "",
                    "meta.code.qual",
                    "Beside a blank pixel or the map's edge: the true peak may lie beyond")));
    return ComputedColumn.table("Extinction peaks", peaks.length, columns);
  }

  private static boolean isAtEdge(ExtinctionMap map, int pixel) {
    return MeasuredPixels.isOnEdge(map.grid(), pixel)
        || Arrays.stream(MeasuredPixels.neighbours(map.grid(), pixel))
            .anyMatch(other -> Float.isNaN(map.value(Plane.EXTINCTION, other)));
  }

  private static float value(ExtinctionMap map, Plane plane, int pixel) {
    return map.storedPlanes().contains(plane) ? map.value(plane, pixel) : Float.NaN;
  }
}

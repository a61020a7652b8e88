package nicest.internal.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.pipeline.stars.PercentileColumns;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.product.MapProduct;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.stars.StarExtinctions;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.JoinStarTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** Results as table columns. Their names are part of what users script against. */
public final class ResultTables {
  private static final String EXTINCTION_UCD = "phys.absorption";

  private ResultTables() {}

  /**
   * Returns the per-star columns that need no map, with a row for each row of the science table.
   */
  public static List<ColumnData> starColumns(StarResult result, Quantity quantity) {
    StarExtinctions stars = result.extinctions;
    ReddeningLaw law = result.control().law();
    double scale = quantity.perAk(law);
    String what =
        quantity.symbol()
            + " ("
            + law.title
            + " law"
            + (result.control().mixture().isPresent() ? ", mixture of colours)" : ")");
    List<ColumnData> columns =
        new ArrayList<>(
            Arrays.asList(
                new ComputedColumn(
                        "nicer_ext", Float.class, row -> (float) (scale * stars.extinction(row)))
                    .meaning("mag", EXTINCTION_UCD, "NICER extinction " + what),
                new ComputedColumn(
                        "nicer_err",
                        Float.class,
                        row -> (float) (scale * Math.sqrt(stars.variance(row))))
                    .meaning(
                        "mag",
                        "stat.error;" + EXTINCTION_UCD,
                        "1-sigma error of the NICER extinction"),
                new ComputedColumn(
                        "nicer_nband",
                        Short.class,
                        row -> stars.hasEstimate(row) ? (Object) (short) stars.bands(row) : null)
                    .meaning("", "meta.number", "Bands used for the NICER extinction"),
                new ComputedColumn("nicer_chi2", Float.class, stars::misfit)
                    .meaning(
                        "",
                        "stat.fit.chi2",
                        "Misfit to the reddening vector, with nicer_nband - 2 degrees of"
                            + " freedom")));
    columns.addAll(PercentileColumns.of(result, quantity));
    return columns;
  }

  /** Returns all the per-star columns. */
  public static List<ColumnData> starColumns(MapResult result) {
    ExtinctionMap map = result.map();
    StarExtinctions stars = result.stars().extinctions;
    SkyPositions positions = stars.catalogue().positions();
    List<ColumnData> columns = new ArrayList<>(starColumns(result.stars(), map.quantity()));
    columns.add(
        new ComputedColumn(
                "nicest_map",
                Float.class,
                row ->
                    positions.has(row)
                        ? map.valueNear(Plane.EXTINCTION, positions.get(row))
                        : Float.NaN)
            .meaning(
                "mag",
                EXTINCTION_UCD,
                map.quantity().symbol() + " of the map at the star (" + result.caption() + ")"));
    columns.add(
        new ComputedColumn(
                "nicest_rejected",
                Boolean.class,
                row -> stars.isUsable(row) ? (Object) result.isRejected(row) : null)
            .meaning("", "meta.code.qual", "Left out of the map as an outlier"));
    columns.add(
        new ComputedColumn("nicest_member", Float.class, row -> result.membership(row))
            .meaning(
                "",
                "stat.probability",
                "Chance that the star is one of the cloud's own young stars"));
    return columns;
  }

  /** Returns the science table with columns added. A name that is taken gets a number. */
  public static StarTable append(StarTable science, List<ColumnData> columns) {
    Set<String> taken =
        Arrays.stream(Tables.getColumnInfos(science))
            .map(info -> Text.lower(String.valueOf(info.getName())))
            .collect(Collectors.toSet());
    String suffix =
        freeSuffix(
            columns.stream()
                .map(column -> column.getColumnInfo().getName())
                .collect(Collectors.toList()),
            taken);
    columns.forEach(
        column -> column.getColumnInfo().setName(column.getColumnInfo().getName() + suffix));
    JoinStarTable joined =
        new JoinStarTable(
            new StarTable[] {science, ComputedColumn.table("", science.getRowCount(), columns)});
    joined.setName(science.getName());
    return joined;
  }

  /**
   * Returns "", "_2", "_3" and so on: the first that keeps every name out of the lower-case set.
   */
  public static String freeSuffix(List<String> names, Set<String> taken) {
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> n == 1 ? "" : "_" + n)
        .filter(
            suffix -> names.stream().noneMatch(name -> taken.contains(Text.lower(name + suffix))))
        .findFirst()
        .get();
  }

  /** Returns the map as a table with a row for each filled pixel. */
  public static StarTable pixels(MapProduct result) {
    ExtinctionMap map = result.map();
    SkyGrid grid = map.grid();
    int[] filled =
        IntStream.range(0, grid.size())
            .filter(pixel -> !Float.isNaN(map.value(Plane.EXTINCTION, pixel)))
            .toArray();
    List<ColumnData> columns =
        new ArrayList<>(ComputedColumn.position(grid.frame, row -> grid.direction(filled[row])));
    for (Plane plane : map.storedPlanes()) {
      boolean main = plane == Plane.EXTINCTION;
      columns.add(
          new ComputedColumn(
                  Text.lower(plane.name()), Float.class, row -> map.value(plane, filled[row]))
              .meaning(
                  plane.unit,
                  main ? EXTINCTION_UCD + ";meta.main" : "",
                  main ? map.quantity().symbol() + " (" + result.caption() + ")" : plane.title));
    }
    columns.add(
        new ComputedColumn("x", Integer.class, row -> filled[row] % grid.width + 1)
            .meaning("pixel", "pos.cartesian.x", "Column of the FITS image, from 1"));
    columns.add(
        new ComputedColumn("y", Integer.class, row -> filled[row] / grid.width + 1)
            .meaning("pixel", "pos.cartesian.y", "Row of the FITS image, from 1"));
    return ComputedColumn.table("Extinction map", filled.length, columns);
  }
}

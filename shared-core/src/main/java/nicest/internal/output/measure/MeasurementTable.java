package nicest.internal.output.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.region.SkyRegion;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;

/**
 * Measurements of any regions and maps, with a row for each. It keeps their figures, and not their
 * maps.
 */
public final class MeasurementTable {
  private final List<ColumnInfo> columns = new ArrayList<>();
  private final List<Object[]> rows = new ArrayList<>();

  /** Adds a row, unless the table has the same one. */
  public void add(Measurement cloud) {
    List<Object> row = new ArrayList<>();
    Recipe recipe = cloud.map.recipe();
    put(row, "map", cloud.map.origin(), null, "The map's file, or its catalogue");
    put(row, "method", cloud.map.caption(), null, "How the map was made");
    put(
        row,
        "region",
        cloud.region.map(SkyRegion::text).orElse("the whole map"),
        null,
        "The region");
    put(
        row,
        "quantity",
        cloud.map.map().quantity().symbol(),
        null,
        "What the threshold is given in");
    put(
        row,
        "threshold",
        Double.isFinite(cloud.threshold) ? cloud.threshold : Double.NaN,
        "mag",
        "Only pixels above this count");
    put(row, "distance", cloud.conversion.distance.parsecs, "pc", "Distance of the cloud");
    put(row, "area", cloud.area(), "pc2", "Area that was counted");
    put(row, "mass", cloud.mass, "solMass", "Mass of gas");
    put(row, "e_total", cloud.totalError(), "solMass", "The known errors, added in quadrature");
    for (String term : Budget.TERMS) {
      put(
          row,
          "e_" + Text.lower(term),
          cloud.budget.sizes.get(term),
          "solMass",
          term + " error; blank if it is not known");
    }
    put(
        row,
        "mass_limits",
        cloud.massInLimits(),
        "solMass",
        "The part of the mass that is only a lower limit");
    put(
        row,
        "limits_counted",
        cloud.countsLimits,
        null,
        "Whether pixels that are lower limits were counted");
    put(
        row,
        "control",
        recipe.input(Input.Role.CONTROL).map(Input::name).orElse(""),
        null,
        "The map's control table");
    put(row, "conventions", cloud.conversion.conventions, null, "From extinction to mass");
    put(
        row,
        "warnings",
        Text.join(" ", cloud.report.warnings()),
        null,
        "Those of the measurement and of the map");
    if (rows.stream().noneMatch(old -> Arrays.asList(old).equals(row))) {
      rows.add(row.toArray());
    }
  }

  private void put(List<Object> row, String name, Object value, String unit, String description) {
    if (columns.size() == row.size()) {
      columns.add(new ColumnInfo(name, value.getClass(), description));
      columns.get(row.size()).setUnitString(unit);
    }
    row.add(value);
  }

  public int size() {
    return rows.size();
  }

  public void clear() {
    rows.clear();
  }

  /** Returns the rows so far. */
  public StarTable table() {
    RowListStarTable table = new RowListStarTable(columns.toArray(new ColumnInfo[0]));
    table.setName("Masses");
    rows.forEach(table::addRow);
    return table;
  }
}

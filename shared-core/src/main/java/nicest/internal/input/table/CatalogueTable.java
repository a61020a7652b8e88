package nicest.internal.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.SkyPositions;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.StarTable;

/** Shows a catalogue as a table, with column names that are recognised when it is read back. */
public final class CatalogueTable {
  private CatalogueTable() {}

  /** Returns the table, with positions in the catalogue's own frame. */
  public static StarTable of(String name, Catalogue catalogue) {
    SkyPositions positions = catalogue.positions();
    List<ColumnData> columns =
        new ArrayList<>(
            ComputedColumn.position(
                positions.frame(), row -> positions.has(row) ? positions.get(row) : null));
    for (int i = 0; i < catalogue.bands().size(); i++) {
      int index = i;
      Band band = catalogue.bands().get(index);
      String ucd = band.toString().matches("[JHK]") ? "phot.mag;em.IR." + band : "phot.mag";
      columns.add(
          new ComputedColumn(band + "mag", Float.class, row -> catalogue.magnitude(index, row))
              .meaning("mag", ucd, band + " magnitude"));
      if (IntStream.range(0, catalogue.size()).anyMatch(row -> catalogue.error(index, row) > 0)) {
        columns.add(
            new ComputedColumn(
                    "e_" + band + "mag",
                    Float.class,
                    row ->
                        Float.isNaN(catalogue.magnitude(index, row))
                            ? Float.NaN
                            : catalogue.error(index, row))
                .meaning("mag", "stat.error;" + ucd, "Error of the " + band + " magnitude"));
      }
    }
    if (catalogue.hasParallaxes()) {
      columns.add(
          new ComputedColumn("parallax", Float.class, catalogue::parallaxMas)
              .meaning("mas", "pos.parallax", "Parallax"));
      columns.add(
          new ComputedColumn("parallax_error", Float.class, catalogue::parallaxErrorMas)
              .meaning("mas", "stat.error;pos.parallax", "Error of the parallax"));
    }
    return ComputedColumn.table(name, catalogue.size(), columns);
  }
}

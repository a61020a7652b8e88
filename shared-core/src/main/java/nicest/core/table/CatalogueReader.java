package nicest.core.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import nicest.core.base.Failures;
import nicest.core.base.Job;
import nicest.core.base.NicestException;
import nicest.core.base.Text;
import nicest.core.catalogue.Band;
import nicest.core.catalogue.Catalogue;
import nicest.core.catalogue.Cut;
import nicest.core.sky.Frame;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowAccess;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** Copies the chosen columns of a table into a {@link Catalogue}, on all cores. */
public final class CatalogueReader {
  private static final List<Band> QUALITY_BANDS = Arrays.asList(Band.J, Band.H, Band.K);

  private final ColumnChoice columns;
  private final Catalogue.Builder builder;
  private final PositionColumns position;
  private final double lonScale;
  private final double latScale;
  private final int quality;
  private final int[] qualityPlaces;

  private CatalogueReader(ColumnChoice columns, StarTable table) {
    this.columns = columns;
    position = columns.position().orElse(null);
    builder =
        new Catalogue.Builder(
            columns.bands(),
            position == null ? Frame.ICRS : position.frame(),
            (int) table.getRowCount());
    lonScale = position == null ? 1 : degreesPerUnit(table.getColumnInfo(position.lon()));
    latScale = position == null ? 1 : degreesPerUnit(table.getColumnInfo(position.lat()));
    quality = new ColumnFinder(table).quality().orElse(-1);
    qualityPlaces = columns.bands().stream().mapToInt(QUALITY_BANDS::indexOf).toArray();
  }

  /** Reads every row, in order. */
  public static Catalogue read(ColumnChoice columns, Job job) {
    String name = columns.source().name();
    try {
      StarTable table = Tables.randomTable(columns.source().table());
      if (table.getRowCount() == 0 || table.getRowCount() > Integer.MAX_VALUE - 8) {
        throw new NicestException(
            name
                + " has "
                + Text.count(table.getRowCount(), "row")
                + ". Give a table of 1 to 2 billion stars.");
      }
      CatalogueReader reader = new CatalogueReader(columns, table);
      job.forRanges(
          "Reading " + name,
          (int) table.getRowCount(),
          1 << 13,
          (start, end) -> {
            try (RowAccess rows = table.getRowAccess()) {
              for (int row = start; row < end; row++) {
                rows.setRowIndex(row);
                reader.readRow(rows, row);
              }
            } catch (IOException e) {
              throw unreadable(name, e);
            }
          });
      return reader.builder.build();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static NicestException unreadable(String name, IOException cause) {
    return new NicestException(
        "Cannot read "
            + name
            + ": "
            + Failures.reason(cause)
            + ". Check that the file is complete.",
        cause);
  }

  private void readRow(RowAccess cells, int row) throws IOException {
    if (position != null) {
      builder
          .positions()
          .set(
              row,
              number(cells.getCell(position.lon())) * lonScale,
              number(cells.getCell(position.lat())) * latScale);
    }
    Object flags = quality < 0 ? null : cells.getCell(quality);
    for (int band = 0; band < qualityPlaces.length; band++) {
      if (isLimit(flags, qualityPlaces[band])) {
        continue;
      }
      double magnitude = number(cells.getCell(columns.magnitude(band)));
      if (columns.error(band) < 0) {
        builder.setWithoutError(band, row, magnitude);
      } else {
        builder.set(band, row, magnitude, number(cells.getCell(columns.error(band))));
      }
    }
    if (columns.parallaxCut() != null && columns.parallaxCut().isInFront(cells)) {
      builder.cut(row, Cut.FOREGROUND);
    }
  }

  /** In the 2MASS quality flag, U is an upper limit and X no magnitude. */
  private static boolean isLimit(Object flags, int place) {
    return place >= 0
        && flags instanceof String
        && ((String) flags).length() == QUALITY_BANDS.size()
        && "UX".indexOf(((String) flags).charAt(place)) >= 0;
  }

  private static double degreesPerUnit(ColumnInfo column) {
    String unit = column.getUnitString();
    return unit != null && Text.lower(unit).startsWith("rad") ? Math.toDegrees(1) : 1;
  }

  static double number(Object cell) {
    return cell instanceof Number ? ((Number) cell).doubleValue() : Double.NaN;
  }
}

package nicest.internal.input.catalogue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.stars.StarResult;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;

/** Small tables typed as text, as Aladin hands them over. */
public final class Sheets {
  private Sheets() {}

  /** Makes a table of text cells. Commas part the columns, and a heading is NAME[|UNIT[|UCD]]. */
  static StarTable of(String heading, String... rows) {
    RowListStarTable table =
        new RowListStarTable(
            Arrays.stream(heading.split(","))
                .map(
                    column -> {
                      String[] parts = (column + "||").split("\\|", -1);
                      return new ComputedColumn(parts[0], String.class, row -> null)
                          .meaning(parts[1], parts[2], "")
                          .getColumnInfo();
                    })
                .toArray(ColumnInfo[]::new));
    for (String row : rows) {
      table.addRow(row.split(",", -1));
    }
    return table;
  }

  public static StarResult stars(StarTable table, String words) {
    return new Pipeline()
        .stars(
            new Inputs(new NamedTable("sheet", table), null),
            Fields.settings(("colours=0.5,0.15 scatter=0.15,0.1 " + words).trim()),
            Job.silent());
  }

  /** Returns the number of bands that each row kept, as digits. */
  public static String bands(StarResult result) {
    return IntStream.range(0, result.extinctions.size())
        .mapToObj(star -> "" + result.extinctions.bands(star))
        .collect(Collectors.joining());
  }
}

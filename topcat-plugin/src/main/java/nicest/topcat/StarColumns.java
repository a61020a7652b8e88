package nicest.topcat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.ui.gui.source.Run;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.ConstantColumn;
import uk.ac.starlink.table.DefaultValueInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.table.ValueInfo;
import uk.ac.starlink.topcat.BitsRowSubset;
import uk.ac.starlink.topcat.PlasticStarTable;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.TopcatEvent;
import uk.ac.starlink.topcat.TopcatModel;

/**
 * Writes a run's per-star results into its TOPCAT table, replacing those of an earlier run and
 * nothing else. The plugin knows its own columns by their utype and its subsets by a table
 * parameter, both of which a saved session keeps.
 */
final class StarColumns {
  private static final String UTYPE = "nicest:";
  private static final ValueInfo SUBSETS =
      new DefaultValueInfo(
          "nicest_subsets", String.class, "The row subsets that the next NICEST run replaces");
  private static final List<String> SUBSET_NAMES =
      Arrays.asList("nicest_rejected", "nicest_unusable", "nicest_members");

  private final TopcatModel model;
  private final PlasticStarTable table;
  private final Run run;

  StarColumns(TopcatModel model, Run run) {
    this.model = model;
    this.run = run;
    table = model.getDataModel();
  }

  /**
   * Returns the plugin's column of a name such as "nicer_ext". One that the user renamed is the
   * user's.
   */
  static OptionalInt find(StarTable table, String name) {
    return IntStream.range(0, table.getColumnCount())
        .filter(
            i ->
                (UTYPE + name).equals(table.getColumnInfo(i).getUtype())
                    && table.getColumnInfo(i).getName().matches(Pattern.quote(name) + "(_\\d+)?"))
        .max();
  }

  /** Adds the columns and subsets, and returns a sentence that says so. */
  String add() {
    List<ColumnData> columns = ResultTables.starColumns(run.result());
    // The subset says the same.
    columns.removeIf(column -> column.getColumnInfo().getContentClass() == Boolean.class);
    List<String> missing =
        columns.stream()
            .map(column -> column.getColumnInfo().getName())
            .filter(name -> !find(table, name).isPresent())
            .collect(Collectors.toList());
    String suffix =
        ResultTables.freeSuffix(
            missing,
            Arrays.stream(Tables.getColumnInfos(table))
                .map(info -> Text.lower(String.valueOf(info.getName())))
                .collect(Collectors.toSet()));
    List<String> names = new ArrayList<>();
    columns.forEach(column -> names.add(put(column, suffix)));
    blankLeftovers(names);
    model.getViewModel().fireTableDataChanged();
    return "Table "
        + model
        + " has the columns "
        + Text.join(", ", names)
        + " and the subsets "
        + Text.join(", ", addSubsets())
        + ".";
  }

  /**
   * A column of an earlier run that this one does not have must not pass for one of its results.
   */
  private void blankLeftovers(List<String> written) {
    for (int i = 0; i < table.getColumnCount(); i++) {
      ColumnInfo info = table.getColumnInfo(i);
      String utype = String.valueOf(info.getUtype());
      if (utype.startsWith(UTYPE)
          && !written.contains(info.getName())
          && find(table, utype.substring(UTYPE.length())).orElse(-1) == i) {
        table.setColumn(i, new ConstantColumn(info, null));
        model.fireModelChanged(TopcatEvent.COLUMN, info);
      }
    }
  }

  private String put(ColumnData column, String suffix) {
    ColumnInfo fresh = column.getColumnInfo();
    OptionalInt old = find(table, fresh.getName());
    // TOPCAT's views hold on to a column's metadata, so a replacement must keep that object.
    ColumnInfo info = old.isPresent() ? table.getColumnInfo(old.getAsInt()) : fresh;
    ColumnData placed =
        new ColumnData(info) {
          @Override
          public Object readValue(long row) throws IOException {
            int star = run.extract.star(row);
            return star < 0 ? null : column.readValue(star);
          }
        };
    if (old.isPresent()) {
      info.setDescription(fresh.getDescription());
      table.setColumn(old.getAsInt(), placed);
      model.fireModelChanged(TopcatEvent.COLUMN, info);
    } else {
      info.setUtype(UTYPE + fresh.getName());
      info.setName(fresh.getName() + suffix);
      model.appendColumn(placed);
    }
    return info.getName();
  }

  private List<String> addSubsets() {
    DescribedValue record = table.getParameterByName(SUBSETS.getName());
    Set<String> taken =
        model.getSubsets().stream()
            .map(subset -> Text.lower(subset.getName()))
            .collect(Collectors.toSet());
    if (record != null) {
      taken.removeAll(Arrays.asList(String.valueOf(record.getValue()).split(",")));
      model.removeParameter(record);
    }
    String suffix = ResultTables.freeSuffix(SUBSET_NAMES, taken);
    List<String> names =
        SUBSET_NAMES.stream().map(name -> name + suffix).collect(Collectors.toList());
    StarExtinctions stars = run.result().stars().extinctions;
    addSubset(names.get(0), run.result()::isRejected);
    addSubset(names.get(1), star -> !stars.isUsable(star));
    // An earlier run's members must not outlive its columns.
    boolean hadMembers =
        model.getSubsets().stream().anyMatch(subset -> subset.getName().equals(names.get(2)));
    if (hadMembers || IntStream.range(0, stars.size()).anyMatch(run::isMember)) {
      addSubset(names.get(2), run::isMember);
    } else {
      names.remove(2);
    }
    model.addParameter(new DescribedValue(SUBSETS, Text.join(",", names)));
    return names;
  }

  private void addSubset(String name, IntPredicate included) {
    BitSet rows = new BitSet();
    IntStream.range(0, run.result().stars().extinctions.size())
        .filter(included)
        .forEach(star -> rows.set(run.extract.hostRow(star)));
    RowSubset subset = new BitsRowSubset(name, rows);
    boolean current = model.getSelectedSubset().getName().equalsIgnoreCase(name);
    model.addSubset(subset);
    if (current) {
      model.applySubset(subset);
    }
  }
}

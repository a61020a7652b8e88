package nicest.topcat;

import gnu.jel.CompilationException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.base.NicestException;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.output.Outputs;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.ColumnSelector;
import nicest.internal.ui.gui.source.Extract;
import nicest.internal.ui.gui.source.Source;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.EditableColumn;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.SyntheticColumn;
import uk.ac.starlink.topcat.SyntheticRowSubset;
import uk.ac.starlink.topcat.TopcatModel;

/**
 * A row subset of a TOPCAT table. It reads the data model, whose rows keep their numbers under any
 * sort order, and adds a column for each expression that the settings use.
 */
final class TableRows implements Source {
  private static final int ROWS_PER_REPORT = 1 << 14;

  private final TopcatModel model;
  private final RowSubset.Key key;
  private final LoadedTable loaded;

  private final Latest<Extract> extract = new Latest<>();

  /**
   * Takes the key of a subset, which outlives its redefinition, or null to follow the current
   * subset.
   */
  TableRows(LoadedTable loaded, RowSubset.Key key) {
    model = loaded.model();
    this.key = key;
    this.loaded = loaded;
  }

  TopcatModel model() {
    return model;
  }

  private RowSubset subset() {
    return key == null ? model.getSelectedSubset() : model.getSubsetByKey(key);
  }

  @Override
  public String label() {
    RowSubset subset = subset();
    return model + (subset == RowSubset.ALL || subset == null ? "" : " [" + subset.getName() + "]");
  }

  @Override
  public Optional<StarTable> header() {
    return Optional.of(model.getDataModel());
  }

  @Override
  public ColumnSelector columnSelector() {
    return new ExpressionSelector(model);
  }

  @Override
  public boolean sharesColumnsWith(Source other) {
    return other instanceof TableRows && ((TableRows) other).model == model;
  }

  @Override
  public Optional<Path> file() {
    return Optional.ofNullable(model.getLocation())
        .map(File::new)
        .filter(File::isFile)
        .map(file -> file.toPath().toAbsolutePath().normalize());
  }

  @Override
  public Optional<String> location() {
    return Optional.ofNullable(model.getLocation());
  }

  @Override
  public Object state() {
    RowSubset subset = subset();
    return Arrays.asList(
        loaded.edits(),
        subset,
        subset instanceof SyntheticRowSubset ? ((SyntheticRowSubset) subset).getExpression() : "");
  }

  /** TOPCAT numbers its tables afresh in each session, so the number in a label does not count. */
  @Override
  public boolean answersTo(String name) {
    return withoutNumber(name).equals(withoutNumber(label()))
        || key == null
            && file()
                .filter(
                    path ->
                        new File(name).isFile() && Outputs.isSame(path, new File(name).toPath()))
                .isPresent();
  }

  private static String withoutNumber(String label) {
    return label.replaceFirst("^\\d+: ", "");
  }

  @Override
  public String note() {
    return loaded.note();
  }

  @Override
  public void keepNote(String text) {
    loaded.keepNote(text);
  }

  @Override
  public void forget() {
    extract.forget();
  }

  @Override
  public Extract extract(Settings settings, ColumnSettings names, Job job) {
    int seen = loaded.revision();
    BitSet rows = includedRows(job);
    List<String> expressions = expressions(settings, names);
    return extract.get(
        Arrays.asList(seen, rows, expressions, model.getDataModel().getColumnCount()),
        () -> tableOf(rows, expressions));
  }

  private Extract tableOf(BitSet rows, List<String> expressions) {
    List<ColumnData> columns =
        IntStream.range(0, model.getDataModel().getColumnCount())
            .mapToObj(model.getDataModel()::getColumnData)
            .collect(Collectors.toList());
    expressions.forEach(text -> columns.add(compile(text)));
    StarTable table =
        ComputedColumn.table(model.getLabel(), model.getDataModel().getRowCount(), columns);
    table.getParameters().addAll(loaded.parameters());
    boolean asLoaded = columns.stream().noneMatch(TableRows::isUsers);
    return new Extract(label(), table, rows).sameAs(file().filter(path -> asLoaded));
  }

  private BitSet includedRows(Job job) {
    RowSubset subset = subset();
    if (subset == null) {
      throw NicestException.of("The chosen subset of %s has been deleted. Choose another.", model);
    }
    int count = Math.toIntExact(model.getDataModel().getRowCount());
    BitSet rows = new BitSet(count);
    for (int row = 0; row < count; row++) {
      if (row % ROWS_PER_REPORT == 0) {
        job.report("Selecting rows", row / (double) count);
      }
      rows.set(row, subset.isIncluded(row));
    }
    return rows;
  }

  /** Returns the texts in the column settings that name no column. */
  private List<String> expressions(Settings settings, ColumnSettings names) {
    List<String> texts = new ArrayList<>();
    Stream.of(names.lon, names.lat, names.parallax, names.parallaxError, names.classes)
        .forEach(setting -> settings.find(setting).ifPresent(texts::add));
    Stream.of(names.magnitudes, names.errors)
        .forEach(setting -> settings.find(setting).ifPresent(texts::addAll));
    ColumnFinder finder = new ColumnFinder(model.getDataModel());
    // COLUMN:VALUES is the setting's own syntax, and not an expression.
    settings
        .find(QualitySettings.EXCLUDE)
        .filter(
            text ->
                !text.contains(":")
                    || !finder.named(text.substring(0, text.lastIndexOf(':')).trim()).isPresent())
        .ifPresent(texts::add);
    return texts.stream()
        .distinct()
        .filter(
            text ->
                !Setting.AUTO.equalsIgnoreCase(text)
                    && !ColumnSettings.NONE.equalsIgnoreCase(text)
                    && !finder.named(text).isPresent()
                    && !isRunsOwn(text, finder))
        .collect(Collectors.toList());
  }

  private ColumnData compile(String text) {
    String expression = ExpressionSelector.toExpression(text);
    try {
      return new SyntheticColumn(model, new ColumnInfo(text), expression, null);
    } catch (CompilationException e) {
      throw NicestException.of(
          e,
          "\"%s\" is neither a column of %s nor a valid expression: %s Choose a column, or correct"
              + " it.",
          expression,
          model,
          e.getMessage());
    }
  }

  /** The run itself reads the parts of a position, RAh:RAm:RAs, and an array's element, mags[2]. */
  private static boolean isRunsOwn(String text, ColumnFinder finder) {
    return Arrays.stream(text.split(":", -1))
        .allMatch(part -> finder.named(part.replaceFirst("\\[\\d+\\]$", "").trim()).isPresent());
  }

  private static boolean isUsers(ColumnData column) {
    return column instanceof SyntheticColumn || column instanceof EditableColumn;
  }
}

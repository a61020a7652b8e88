package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.swing.ListModel;
import nicest.testing.Screen;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.StarTableOutput;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.topcat.ControlWindow;
import uk.ac.starlink.topcat.SessionSavePanel;
import uk.ac.starlink.topcat.TopcatModel;
import uk.ac.starlink.topcat.activate.ActivationMeta;
import uk.ac.starlink.topcat.activate.Activator;

/** The real TOPCAT, started in this JVM the way the launcher starts it. */
final class Topcat {
  private Topcat() {}

  /** Starts TOPCAT with some files and no hub, and selects the first. */
  static void start(Path... files) throws IOException {
    Launcher.main(
        Stream.concat(
                Stream.of("-nohub", "-nocheckversion"),
                Arrays.stream(files)
                    .map(file -> Path.of("").toAbsolutePath().relativize(file).toString()))
            .toArray(String[]::new));
    Screen.button("Extinction");
    Screen.await(
        "the tables",
        () -> Screen.get(() -> control().getTablesListModel().getSize()) == files.length);
    select(table(files[0].getFileName().toString()));
  }

  static ControlWindow control() {
    return ControlWindow.getInstance();
  }

  /** Returns the newest table whose label holds some text. */
  static TopcatModel table(String label) {
    ListModel<TopcatModel> tables = control().getTablesListModel();
    Supplier<Optional<TopcatModel>> found =
        () ->
            Screen.get(
                () ->
                    IntStream.range(0, tables.getSize())
                        .mapToObj(tables::getElementAt)
                        .filter(model -> model.getLabel().contains(label))
                        .reduce((a, b) -> b));
    Screen.await("table " + label, () -> found.get().isPresent());
    return found.get().orElseThrow();
  }

  static void select(TopcatModel model) {
    Screen.run(() -> control().getTablesList().setSelectedValue(model, true));
  }

  /**
   * Loads a file as a new table, opens the window on it, and returns every setting to its default.
   */
  static TopcatModel open(Path file, String label) {
    TopcatModel model =
        Screen.get(
            () ->
                control()
                    .addTable(
                        control().getTableFactory().makeStarTable(file.toString()),
                        file.toString(),
                        true));
    Screen.run(() -> model.setLabel(label));
    Screen.click("Extinction window");
    Screen.click("Reset");

    return model;
  }

  static List<String> columnNames(StarTable table) {
    return Arrays.stream(Tables.getColumnInfos(table)).map(ColumnInfo::getName).toList();
  }

  /** Returns a column's values, with NaN for blanks. */
  static double[] column(StarTable table, String name) {
    int column = columnNames(table).indexOf(name);
    assertTrue(column >= 0, name + " is not in " + columnNames(table));
    return LongStream.range(0, table.getRowCount())
        .mapToDouble(
            row -> {
              try {
                Object cell = table.getCell(row, column);
                return cell instanceof Boolean flag
                    ? flag ? 1 : 0
                    : cell instanceof Number number ? number.doubleValue() : Double.NaN;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .toArray();
  }

  static StarTable read(Path file) throws IOException {
    return new StarTableFactory(true).makeStarTable(file.toString());
  }

  /** Ticks the plugin's activation action for a table, with some of its settings. */
  static void enableAction(TopcatModel model, Map<String, String> settings) {
    Screen.run(
        () -> {
          List<Map<String, String>> states = model.getActivationWindow().getActivationState();
          Map<String, String> ours =
              new HashMap<>(
                  states.stream()
                      .filter(state -> state.containsValue(ExtinctionActivation.class.getName()))
                      .findFirst()
                      .orElseThrow());
          ours.put("_isActive", "true");
          ours.putAll(settings);
          model.getActivationWindow().setActivationState(List.of(ours));
        });
  }

  /** Returns what a table's one ticked action says of a row. */
  static String activate(TopcatModel model, long row) {
    Activator[] actions = Screen.get(() -> model.getActivationWindow().getActiveActivators());
    assertEquals(1, actions.length);
    return actions[0].activateRow(row, ActivationMeta.NORMAL).getMessage();
  }

  /** Saves one table as TOPCAT's session does. */
  static Path saveSession(TopcatModel model, Path file) throws IOException {
    Screen.run(() -> {});
    StarTable encoded =
        Screen.get(
            () -> {
              ListModel<TopcatModel> tables = control().getTablesListModel();
              int place =
                  IntStream.range(0, tables.getSize())
                      .filter(i -> tables.getElementAt(i) == model)
                      .findFirst()
                      .orElseThrow();
              return new SessionSavePanel().getTables()[place];
            });
    new StarTableOutput().writeStarTable(encoded, file.toString(), "fits-plus");
    return file;
  }
}

package nicest.internal.ui.gui;

import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.source.Extract;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import uk.ac.starlink.table.StarTable;

/** The window's content with no display, over tables in memory. */
final class Bench implements Host {
  /** A table whose reading can be held up, and which can be marked as edited. */
  static final class Stars implements Source {
    final Semaphore readings = new Semaphore(Integer.MAX_VALUE / 2);
    private final String label;
    private final Extract extract;
    volatile int edits;
    private String note = "";

    Stars(String label, NamedTable table) {
      this.label = label;
      extract = new Extract(new NamedTable(label, table.table()));
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public Optional<StarTable> header() {
      return Optional.of(extract.table().table());
    }

    @Override
    public Extract extract(Settings settings, ColumnSettings names, Job job) {
      readings.acquireUninterruptibly();
      return extract;
    }

    @Override
    public void forget() {}

    @Override
    public Object state() {
      return edits;
    }

    @Override
    public String note() {
      return note;
    }

    @Override
    public void keepNote(String text) {
      note = text;
    }
  }

  /** A clump of A_K = 1 at RA = Dec = 10 degrees. */
  static final NamedTable CLOUD =
      Fields.table(
          Fields.observe(
              Fields.clump(Frame.ICRS.direction(10, 10), 1, 0.1),
              Fields.area(Frame.ICRS, 10, 10, 1),
              4000,
              3));

  static final NamedTable CLEAR =
      Fields.table(Fields.observe(Cloud.CLEAR, Fields.area(Frame.ICRS, 30, 10, 1), 4000, 4));

  final List<Source> loaded;
  final List<Run> mapped = new CopyOnWriteArrayList<>();
  final MapPanel panel;

  Bench(Source... tables) {
    loaded = new CopyOnWriteArrayList<>(tables);
    panel = Screen.get(() -> new MapPanel(this));
  }

  @Override
  public List<Source> tables() {
    return List.copyOf(loaded);
  }

  @Override
  public List<Source> companions(Source science) {
    return loaded.stream().filter(table -> table != science).toList();
  }

  @Override
  public List<JComponent> controls(MapPanel window) {
    return List.of();
  }

  @Override
  public void mapped(Run run) {
    mapped.add(run);
  }

  @Override
  public void picked(Run run, int star) {}

  @Override
  public void load(MapPanel window, String name, StarTable table) {}

  <T> T part(Class<T> type, Predicate<T> wanted) {
    return Screen.get(
        () ->
            Stream.concat(Stream.of(panel.component()), panel.menus.stream())
                .flatMap(Screen::tree)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(wanted)
                .findFirst()
                .orElseThrow());
  }

  <T extends Component> T named(Class<T> type, String name) {
    return part(type, control -> name.equals(control.getName()));
  }

  String text(String name) {
    return MapWindow.read(named(JTextComponent.class, name));
  }

  String status() {
    return Screen.get(named(JLabel.class, "status")::getText);
  }

  void type(String name, String text) {
    Screen.run(() -> named(JTextComponent.class, name).setText(text));
  }

  void choose(String name, String text) {
    Screen.choose(named(JComboBox.class, name), text);
  }

  String shown(String name) {
    return Screen.shown(named(JComboBox.class, name));
  }

  AbstractButton button(String caption) {
    return part(
        AbstractButton.class,
        button -> caption.equals(button.getText()) || caption.equals(button.getName()));
  }

  /** Presses a button, and waits for its work. */
  void press(String caption) {
    Screen.run(() -> button(caption).doClick(0));
    settle();
  }

  void settle() {
    Screen.await("the work to end", () -> !Screen.get(button("Cancel")::isEnabled));
  }

  MapResult result() {
    return Screen.get(() -> panel.run().orElseThrow().result());
  }
}

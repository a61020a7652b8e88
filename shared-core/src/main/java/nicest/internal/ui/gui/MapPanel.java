package nicest.internal.ui.gui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.ScrollPaneConstants;
import nicest.internal.base.Job;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;

/**
 * The whole window's content: the form, the map, the diagnostics and the messages. Use it on the
 * event thread only.
 *
 * <pre>{@code
 * MapPanel panel = new MapPanel(host);
 * frame.add(panel.component());
 * panel.select(table);
 * panel.makeMap();
 * }</pre>
 */
public final class MapPanel {
  private static final int FORM_WIDTH = 420;

  private final Host host;
  private final Mapper mapper = new Mapper();
  private final JPanel panel = new JPanel(new BorderLayout(6, 0));
  private final Activity activity = new Activity();
  private final Messages messages = new Messages();
  private final Diagnostics diagnostics = new Diagnostics();
  private final MapViewer viewer = new MapViewer(this::pick);
  private final ResolutionSlider slider = new ResolutionSlider(this::slide);
  private final List<Runnable> updates = new ArrayList<>();
  private final InputForm form;
  private final MeasurePanel measure;
  private Run run;
  private boolean slid;

  public MapPanel(Host host) {
    this.host = host;
    form = new InputForm(host, this::makeMap, slider.component());
    measure = new MeasurePanel(this, (name, table) -> host.load(this, name, table));
    Saver saver = new Saver(this, form, viewer);
    panel.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    panel.add(inputSide(saver), BorderLayout.WEST);
    panel.add(resultSide(saver));
    refresh();
  }

  private JComponent inputSide(Saver saver) {
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(0, 0, 0, 4));
    top.add(form.component(), BorderLayout.NORTH);
    JScrollPane scroller =
        new JScrollPane(
            top,
            ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.setBorder(null);
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    JButton make = Widgets.button("Make map", "Map the stars with these settings.", this::makeMap);
    make.setFont(make.getFont().deriveFont(Font.BOLD, 14f));
    Form bottom = new Form();
    bottom.addWide(Widgets.row(saver.settingsButtons()));
    bottom.addWide(make);
    bottom.addWide(activity.component());
    JPanel side = new JPanel(new BorderLayout());
    side.add(scroller);
    side.add(bottom.panel(), BorderLayout.SOUTH);
    side.setPreferredSize(new Dimension(FORM_WIDTH, 100));
    return side;
  }

  private JComponent resultSide(Saver saver) {
    JSplitPane pictures =
        new JSplitPane(
            JSplitPane.HORIZONTAL_SPLIT, true, viewer.component(), diagnostics.component());
    pictures.setResizeWeight(1);
    pictures.setOneTouchExpandable(true);
    pictures.setBorder(null);
    diagnostics.component().setMinimumSize(new Dimension(300, 0));
    viewer.component().setMinimumSize(new Dimension(300, 0));
    JTabbedPane tabs = new JTabbedPane();
    tabs.setName("views");
    tabs.setPreferredSize(new Dimension(940, 490));
    tabs.setMinimumSize(new Dimension(400, 250));
    tabs.addTab("Map", pictures);
    tabs.addTab("Mass and peaks", measure.component());
    JPanel buttons = new JPanel(new GridLayout(0, 1));
    buttons.add(Widgets.row(host.controls(this)));
    buttons.add(Widgets.row(saver.resultButtons()));
    JPanel below = new JPanel(new BorderLayout());
    below.add(buttons, BorderLayout.NORTH);
    below.add(messages.component());
    JSplitPane side = new JSplitPane(JSplitPane.VERTICAL_SPLIT, true, tabs, below);
    side.setResizeWeight(0.9);
    side.setBorder(null);
    return side;
  }

  public JComponent component() {
    return panel;
  }

  /** Brings the lists of tables and the state of the buttons up to date with the host. */
  public void refresh() {
    form.refresh();
    updates.forEach(Runnable::run);
  }

  /** Chooses the table to map. */
  public void select(Source source) {
    form.select(source);
  }

  /** Fetches 2MASS for the area that some grid settings describe, and maps it. */
  public void fetchAndMap(Settings area) {
    form.select(null);
    form.set(area);
    makeMap();
  }

  /** Starts a run with the form's settings, in place of any map under way. */
  public void makeMap() {
    startMap(false);
  }

  private void startMap(boolean bySlider) {
    slid = false;
    attempt(
        () -> {
          Source science = form.science();
          Source control = form.control();
          Settings settings = form.read();
          boolean preview = slider.isDragging();
          activity.addMap(
              job ->
                  bySlider
                      ? mapper.follow(science, control, settings, job)
                      : mapper.map(science, control, settings, job),
              made -> attempt(() -> finish(made, preview)),
              this::fail);
        });
  }

  private void finish(Run made, boolean preview) {
    show(made);
    if (slid) {
      startMap(true);
    } else if (!preview) {
      host.mapped(made);
    }
  }

  private void show(Run made) {
    run = made;
    MapResult result = made.result();
    viewer.show(result);
    diagnostics.show(result);
    measure.show(result);
    messages.show(result.report());
    form.showDerived(result.report().derived());
    if (!slid) {
      slider.follow(result.settings().with(result.report().derived()).find(MapSettings.FWHM));
    }
    updates.forEach(Runnable::run);
  }

  private void slide(Angle fwhm) {
    form.set(Settings.NONE.with(MapSettings.FWHM, fwhm.toString()));
    if (activity.isMapping() && slider.isDragging()) {
      slid = true;
    } else if (!activity.isBusy()
        && run != null
        && run.result().settings().text(MapSettings.FWHM).equals(Optional.of(fwhm.toString()))) {
      if (!slider.isDragging()) {
        host.mapped(run);
      }
    } else {
      startMap(true);
    }
  }

  private void pick(Direction point) {
    StarExtinctions stars = run.result().stars().extinctions();
    int star = stars.catalogue().positions().nearest(point, stars::isUsable);
    run.position(star).ifPresent(this::mark);
    host.picked(run, star);
  }

  /** Returns the latest map. */
  public Optional<Run> run() {
    return Optional.ofNullable(run);
  }

  /** Returns the plane on show. */
  public Plane plane() {
    return viewer.plane();
  }

  /** Rings a position on the map. */
  public void mark(Direction point) {
    viewer.mark(point);
  }

  /** Shows a line of news above the summary. */
  public void tell(String news) {
    messages.tell(news);
  }

  /** Runs work off the event thread, after any under way; a failure is shown as a message. */
  public <T> void work(Function<Job, T> task, Consumer<T> done) {
    activity.add(task, result -> attempt(() -> done.accept(result)), this::fail);
  }

  /** Runs an action on the event thread once the work under way, such as a map, has ended. */
  void afterWork(Runnable action) {
    activity.inTurn(() -> attempt(action));
  }

  /** The news of work that was waiting must not wipe out the failure. */
  private void fail(Throwable failure) {
    messages.fail(failure);
    activity.atEnd(() -> messages.fail(failure));
  }

  /** Runs an action here and now; a failure is shown as a message. */
  public void attempt(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      messages.fail(e);
    }
  }

  /** Returns a button that acts on the latest map, and is disabled until there is one. */
  public JButton resultButton(String text, String tip, Consumer<Run> action) {
    return guard(
        Widgets.button(text, tip, () -> attempt(() -> action.accept(run))), tip, Optional::empty);
  }

  /**
   * Keeps a button disabled, with the reason as its tooltip, while there is one or there is no map.
   */
  public JButton guard(JButton button, String tip, Supplier<Optional<String>> whyNot) {
    updates.add(
        () -> {
          Optional<String> reason = whyNot.get();
          Widgets.enable(
              button,
              tip,
              reason.isPresent() || run != null ? reason : Optional.of("Make a map first."));
        });
    return button;
  }
}

package nicest.internal.ui.gui;

import java.awt.BorderLayout;
import java.awt.Font;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import nicest.internal.base.NicestException;
import nicest.internal.output.Outputs;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.form.InputForm;
import nicest.internal.ui.gui.result.ComparePanel;
import nicest.internal.ui.gui.result.Diagnostics;
import nicest.internal.ui.gui.result.FileSaver;
import nicest.internal.ui.gui.result.MapOpener;
import nicest.internal.ui.gui.result.MeasurePanel;
import nicest.internal.ui.gui.source.FetchedSource;
import nicest.internal.ui.gui.source.MissingSource;
import nicest.internal.ui.gui.source.Request;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.view.History;
import nicest.internal.ui.gui.view.MapViewer;
import nicest.internal.ui.gui.view.MemberMarks;
import nicest.internal.ui.gui.view.RegionTools;
import nicest.internal.ui.gui.widget.Messages;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

/**
 * The whole window's content: the forms, the map, the charts and the messages. Use it on the event
 * thread only.
 *
 * <pre>{@code
 * MapPanel panel = new MapPanel(host);
 * frame.add(panel.component());
 * panel.menus().forEach(bar::add);
 * panel.select(table);
 * panel.makeMap();
 * }</pre>
 */
public final class MapPanel {
  private static final String OUT_OF_DATE = "Out of date";

  private final Host host;
  private final WindowLayout layout = new WindowLayout();

  /** The queue of work and the messages. */
  public final WindowServices services = new WindowServices(layout.component(), this::cure);

  private final MapViewer viewer = new MapViewer(services, this::pick);
  private final History history = new History(map -> services.attempt(() -> returnTo(map)));
  private final JLabel status = Widgets.label("");
  private final JButton useSettings =
      Widgets.button(
          "Use its settings",
          "Put the settings of the map on show in the form.",
          () -> services.attempt(this::useSettings));
  private final List<Runnable> updates = new ArrayList<>();
  private final MapFields mapFields = new MapFields();
  private final MapRunner runner;
  private final InputForm form;
  private final Diagnostics diagnostics;
  private final MeasurePanel measure;
  private final MemberMarks members;
  private final ComparePanel compare;

  /** The File and Help menus, for the host's frame. */
  public final List<JMenu> menus;

  /** The map on show if the slider made it, so that the slider's next one takes its place. */
  private Optional<MapProduct> slid = Optional.empty();

  /** The saved map whose settings the form holds, until the next run. */
  private Optional<OpenedRecipe> adopted = Optional.empty();

  public MapPanel(Host host) {
    this.host = host;
    RegionTools regions = new RegionTools(services, viewer, host.regions());
    FileSaver saver = new FileSaver(services, this::overwriteGuard);
    runner = new MapRunner(services, host, this::form, this::showRun, this::update);
    form = new InputForm(host, services, this::makeMap, this::update, runner.slider(), regions);
    JTabbedPane views = layout.views;
    views.addTab("Map", viewer.component());
    diagnostics = new Diagnostics(views, services, saver);
    compare = new ComparePanel(services, saver, viewer, history, regions, views, this::keep);
    measure =
        new MeasurePanel(
            services,
            saver,
            viewer,
            regions,
            views,
            table -> host.load(this, table.getName(), table));
    mapFields.add(measure.fields, MeasureSettings.ALL);
    mapFields.add(viewer.figureFields(), Collections.singletonList(FigureSettings.TITLE));
    mapFields.addCarried(viewer.figureFields(), FigureSettings.STYLE);
    members = new MemberMarks(services, viewer, this::run);
    WindowMenus commands = new WindowMenus(this, services, saver, form, viewer);
    menus = Arrays.asList(commands.fileMenu(), commands.helpMenu(host.manualPage()));
    viewer
        .figureForm()
        .addWide(
            Widgets.row(
                Collections.singletonList(commands.saveFigure(Widgets.button("Save figure")))));

    layout.forms.addTab("Settings", form.component());
    layout.forms.addTab("Measure", measure.component());
    layout.forms.addTab("Figure", viewer.figureForm().scrolling());
    layout.forms.addTab("Compare", compare.component());
    List<JComponent> buttons =
        new ArrayList<>(
            Arrays.asList(
                commands.saveFits(Widgets.button("Save FITS")),
                commands.saveFigure(Widgets.button("Save figure"))));
    buttons.addAll(host.controls(this));
    layout.fill(
        Widgets.row(buttons),
        history.component(),
        banner(),
        runControls(),
        services.messages.component());
    services.queue.onCancel(this::update);
    refresh();
  }

  private JComponent banner() {
    status.setName("status");
    status.setForeground(Messages.WARNING);
    JPanel note = Widgets.beside(status, useSettings);
    updates.add(() -> note.setVisible(!status.getText().isEmpty()));
    return note;
  }

  private JComponent runControls() {
    JButton make = Widgets.button("Make map", "Map the stars with these settings.", this::makeMap);
    make.setFont(make.getFont().deriveFont(Font.BOLD, 14f));
    JPanel row = new JPanel(new BorderLayout(4, 0));

    row.add(make, BorderLayout.WEST);
    row.add(services.queue.component());
    return row;
  }

  public JComponent component() {
    return layout.component();
  }

  InputForm form() {
    return form;
  }

  /** Brings the lists of tables and the state of the buttons up to date with the host. */
  public void refresh() {
    form.refresh();
    update();
  }

  /** Chooses the table to map, with that table's own settings. */
  public void select(Source source) {
    form.select(source);
    update();
  }

  /** Fetches 2MASS for the area that some grid settings describe, and maps it. */
  public void fetchAndMap(Settings area) {
    form.selectDownload();
    form.set(area);
    makeMap();
  }

  /** Starts a run with the form's settings, in place of any map under way. */
  public void makeMap() {
    runner.start(false);
  }

  private void cure(Choice choice) {
    services.attempt(
        () -> {
          run().map(Run::science).filter(this::isLoaded).ifPresent(form::select);
          form.set(Settings.NONE.with(choice.setting, choice.value()));
          makeMap();
        });
  }

  private void showRun(Run run, boolean bySlider) {
    history.add(run, slid.filter(map -> bySlider));
    show(run.result());
    adopted.ifPresent(
        saved ->
            services.messages.show(
                run.result().headline(),
                run.result().report().warningFirst(saved.departures(run))));
    adopted = Optional.empty();
    slid = bySlider ? Optional.of(run.result()) : Optional.empty();
    if (!bySlider) {
      layout.showMap();
    }
  }

  /**
   * Shows a map that the host has made by itself, as a script does. The form keeps its settings.
   */
  public void show(Run run) {
    refresh();
    history.add(run, Optional.empty());
    turnTo(run.result());
  }

  private void keep(MapProduct map) {
    history.add(map);
    runner.forgive();
    show(map);
    layout.showMap();
  }

  /** Shows a saved map and puts its settings in the form, without running anything. */
  public void open(Path file) {
    services.work(
        job -> MapOpener.choices(file),
        columns -> MapOpener.ask(file, columns, layout.component()).ifPresent(this::read));
  }

  private void read(Path location) {
    services.work(
        job -> MapOpener.read(location, job),
        map -> {
          keep(map);
          services.tell("Opened " + location);
          if (map.hasRecipe()) {
            useSettings();
            host.opened(map);
          }
        });
  }

  private void turnTo(MapProduct map) {
    runner.forgive();
    history.run(map).map(Run::science).filter(this::isLoaded).ifPresent(form::select);
    show(map);
  }

  private void returnTo(MapProduct map) {
    turnTo(map);
    if (run().isPresent()) {
      host.mapped(run().get());
    } else if (map.hasRecipe()) {
      host.opened(map);
    }
  }

  private boolean isLoaded(Source source) {
    return source instanceof FetchedSource || host.tables().contains(source);
  }

  private void show(MapProduct map) {
    slid = Optional.empty();
    viewer.show(map);
    diagnostics.show(run().map(Run::result));
    members.update();
    measure.forget();
    compare.update();
    services.messages.show(map.headline(), map.report().warningFirst(OpenedRecipe.doubts(map)));
    update();
  }

  /** Puts the table, the control field and the settings of the map on show in the form. */
  private void useSettings() {
    MapProduct map = viewer.shown().get();
    runner.forgive();
    if (run().isPresent()) {
      Request request = run().get().request;
      form.select(
          isLoaded(request.science()) ? request.science() : new MissingSource(map.origin()));
      form.write(request.settings, request.companions);
    } else if (map.hasRecipe()) {
      adopted =
          Optional.of(
              adopted.filter(saved -> saved.isOf(map)).orElseGet(() -> new OpenedRecipe(map)));
      adopted.get().fill(form);
    }
    update();
  }

  /** Returns every setting of the form's table to its default. */
  void reset() {
    form.reset();
    mapFields.reset(form.science());
  }

  /** Says whether the map on show still answers the form, and enables what can act on it. */
  private void update() {
    Optional<MapProduct> shown = viewer.shown();
    mapFields.follow(
        run().map(MapFields::ownerOf).orElse(shown.isPresent() ? shown.get() : form.science()));
    Optional<Run> own = run().filter(run -> run.science().equals(form.science()));
    runner.follow(own);
    own.ifPresent(run -> form.showDerived(run.result()));
    viewer.showControl(
        form.controlRegion().map(Collections::singletonList).orElse(Collections.emptyList()));
    Optional<String> stale = Optional.empty();
    if (shown.isPresent() && runner.hasFailed()) {
      stale = Optional.of("the last run failed");
    } else if (!runner.isBusy()) {
      stale = run().flatMap(run -> Staleness.of(run, form, host));
    }
    boolean saved = shown.filter(MapProduct::hasRecipe).flatMap(MapProduct::file).isPresent();
    status.setText(
        stale
            .map(reason -> OUT_OF_DATE + ": " + reason + ".")
            .orElse(saved ? "A saved map, which does not follow the form." : ""));
    Widgets.tip(status, status.getText());
    useSettings.setVisible(saved || run().isPresent());
    boolean draft = run().filter(run -> run.request.isDraft()).isPresent();
    viewer.stamp(draft ? "Draft, in larger pixels" : stale.isPresent() ? OUT_OF_DATE : "");
    updates.forEach(Runnable::run);
  }

  private Consumer<Path> overwriteGuard() {
    Set<String> locations = new LinkedHashSet<>(form.files());
    locations.add(compare.otherFile());
    host.tables().forEach(table -> table.location().ifPresent(locations::add));
    run()
        .ifPresent(
            run ->
                run.request
                    .sources()
                    .forEach(source -> source.location().ifPresent(locations::add)));
    viewer.shown().flatMap(MapProduct::file).ifPresent(file -> locations.add(file.toString()));
    locations.remove("");
    Settings recipe = viewer.shown().map(map -> map.recipe().settings()).orElse(Settings.NONE);
    return file -> Outputs.checkApart(file, recipe, locations);
  }

  private void pick(Direction point) {
    run()
        .ifPresent(
            run -> {
              StarExtinctions stars = run.result().stars().extinctions;
              int star = stars.catalogue().positions().nearest(point, stars::isUsable);
              run.position(star).ifPresent(this::mark);
              host.picked(run, star);
            });
  }

  /** Returns the run of the map on show, if that was made here. */
  public Optional<Run> run() {
    return viewer.shown().flatMap(history::run);
  }

  /** Returns the map on show, unless it is only a difference. */
  public Optional<MapProduct> map() {
    return viewer.shown().filter(MapProduct::hasRecipe);
  }

  /** Returns the plane on show. */
  public Plane plane() {
    return viewer.plane();
  }

  /** Rings a position on the map. */
  public void mark(Direction point) {
    viewer.mark(point);
  }

  /** Refuses a run whose stars are not those of the table that the form shows now. */
  public void checkTable(Run run) {
    Staleness.ofTable(run, form, host)
        .ifPresent(
            reason -> {
              throw NicestException.of(
                  "The map on show is of %s, and is out of date: %s. Press Make map first.",
                  run.extract.table().name(), reason);
            });
  }

  /** Makes a control act on the run on show, and disables it while there is none. */
  public <T extends AbstractButton> T forRun(T control, String tip, Consumer<Run> action) {
    return bind(
        control, tip, this::run, "This needs the stars of a map that was made here.", action);
  }

  /** Makes a control act on the map on show, whether made here or opened. */
  public <T extends AbstractButton> T forMap(T control, String tip, Consumer<MapProduct> action) {
    return bind(
        control,
        tip,
        this::map,
        "A difference is not a map of extinction. Show one of the maps.",
        action);
  }

  /** Makes a control act on whatever is on show. */
  <T extends AbstractButton> T forPicture(T control, String tip, Consumer<MapProduct> action) {
    return bind(control, tip, viewer::shown, "", action);
  }

  private <T extends AbstractButton, V> T bind(
      T control, String tip, Supplier<Optional<V>> subject, String whyNot, Consumer<V> action) {
    control.addActionListener(event -> services.attempt(() -> subject.get().ifPresent(action)));
    updates.add(
        () ->
            Widgets.enable(
                control,
                tip,
                subject.get().isPresent()
                    ? Optional.empty()
                    : Optional.of(viewer.shown().isPresent() ? whyNot : "Make a map first.")));
    return control;
  }

  /** Keeps a control disabled too while there is a reason, which is then its tooltip. */
  public <T extends AbstractButton> T unless(T control, Supplier<Optional<String>> whyNot) {
    updates.add(
        () ->
            whyNot.get().ifPresent(reason -> Widgets.enable(control, reason, Optional.of(reason))));
    return control;
  }
}

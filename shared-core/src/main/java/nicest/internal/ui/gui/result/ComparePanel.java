package nicest.internal.ui.gui.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Vector;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import nicest.internal.base.NicestException;
import nicest.internal.input.file.TableFiles;
import nicest.internal.output.MapProduct;
import nicest.internal.output.compare.CompareSettings;
import nicest.internal.output.compare.ComparedMap;
import nicest.internal.output.compare.Comparison;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.Viewport;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;
import nicest.internal.ui.gui.view.History;
import nicest.internal.ui.gui.view.KeptMap;
import nicest.internal.ui.gui.view.MapPair;
import nicest.internal.ui.gui.view.MapViewer;
import nicest.internal.ui.gui.widget.Desk;
import nicest.internal.ui.gui.widget.Form;
import nicest.internal.ui.gui.widget.Messages;
import nicest.internal.ui.gui.widget.RegionMenu;
import nicest.internal.ui.gui.widget.SettingFields;
import nicest.internal.ui.gui.widget.Widgets;

/** Sets the map on show against an earlier one, or against a FITS image from elsewhere. */
public final class ComparePanel {
  private static final Setting<Path> WITH =
      Setting.of(Group.COMPARE, "with", "File", Syntax.file())
          .whenAbsent("required")
          .help("The FITS image to compare with, in any unit.");
  private static final String FILE = "A FITS image";
  private static final String BLINK = "Blink";
  private static final String BLINK_TIP = "Show the two maps in turn, with the same colour limits.";
  private static final String SUBTRACT_TIP =
      "Show this map minus the other, each with its own beam.";
  private static final String COMPARE_TIP =
      "Bring both to one grid and beam, and fit one against the other.";
  private static final String SAVE_TIP =
      "Save the comparison's figure, its residual map or its pixels.";

  private final Desk desk;
  private final Saves saves;
  private final MapViewer viewer;
  private final History history;
  private final Consumer<KeptMap> keep;
  private final JComboBox<Object> other;
  private final Form fileForm = new Form();
  private final SettingFields fields;
  private final Messages results;
  private final ChartSheet charts;
  private final JButton blink;
  private final JButton subtract;
  private final JButton compare = Widgets.button("Compare", COMPARE_TIP, this::compare);
  private final JButton save = Widgets.menuButton("Save", SAVE_TIP, this::saveItems);
  private final JComponent whole;
  private Optional<Comparison> compared = Optional.empty();
  private boolean chosenByUser;
  private int changes;

  /** Takes the tabs for its charts, and what keeps and shows a difference. */
  public ComparePanel(
      Desk desk,
      Saves saves,
      MapViewer viewer,
      History history,
      RegionMenu regions,
      JTabbedPane tabs,
      Consumer<KeptMap> keep) {
    this.desk = desk;
    this.saves = saves;
    this.viewer = viewer;
    this.history = history;
    this.keep = keep;
    other =
        Widgets.choice(
            Collections.singletonList(FILE),
            item -> item instanceof KeptMap ? history.name((KeptMap) item) : FILE);
    other.setName("compare.other");
    Widgets.tip(other, "One of the last few maps, or an image such as Planck's or Herschel's.");
    fields = new SettingFields(desk, "compare.", this::compare);
    results = desk.newMessages("compare.messages");
    charts = new ChartSheet(tabs, "Comparison", desk, saves);
    blink = Widgets.button(BLINK, BLINK_TIP, () -> desk.attempt(this::blink));
    blink.setName("blink");
    subtract = Widgets.button("Subtract", SUBTRACT_TIP, () -> desk.attempt(this::subtract));
    save.setName("save the comparison");
    whole = Widgets.above(layOut(regions), results.component());
    other.addActionListener(
        event -> {
          chosenByUser = true;
          viewer.stopBlinking();
          forget();
        });
    viewer.onPlane(this::forget);
    viewer.onBlinkEnd(() -> blink.setText(BLINK));
    fields.onEdit(this::forget);
    forget();
  }

  private Form layOut(RegionMenu regions) {
    Form form = new Form();
    Form more = new Form();
    form.add("Other map", other);
    form.addWide(fileForm.panel());
    fields.add(WITH, fileForm);
    for (Setting<?> setting : CompareSettings.ALL) {
      if (setting == CompareSettings.REGION) {
        fields.add(setting, more, regions.replacing(fields, setting, this::compare));
      } else {
        fields.add(setting, setting == CompareSettings.WITH_BEAM ? form : more);
      }
    }
    form.addWide(Widgets.row(Arrays.asList(blink, subtract, compare, save)));
    form.addFolded("Beam, region and fit", more.panel());
    return form;
  }

  public JComponent component() {
    return whole;
  }

  /** Returns the file that is named as the other map, which no save may overwrite. */
  public String otherFile() {
    return fields.text(WITH);
  }

  /** Offers the maps other than the one now on show: the newest, unless the user has chosen. */
  public void update() {
    List<Object> items = new ArrayList<>(history.maps());
    items.removeIf(map -> map == viewer.shown().orElse(null) || !((KeptMap) map).isExtinction());
    items.add(FILE);
    DefaultComboBoxModel<Object> model = new DefaultComboBoxModel<>(new Vector<>(items));
    Object before = other.getSelectedItem();
    if (items.contains(before) && (chosenByUser || before == FILE && !otherFile().isEmpty())) {
      model.setSelectedItem(before);
    }
    other.setModel(model);
    forget();
  }

  private Optional<KeptMap> kept() {
    return Optional.of(other.getSelectedItem())
        .filter(KeptMap.class::isInstance)
        .map(KeptMap.class::cast);
  }

  private void forget() {
    changes++;
    compared = Optional.empty();
    fileForm.panel().setVisible(!kept().isPresent());
    Optional<String> noMap =
        viewer.shown().filter(KeptMap::isExtinction).isPresent()
            ? Optional.empty()
            : Optional.of("Make, open or choose a map first.");
    Optional<String> noPair =
        noMap.isPresent() || kept().isPresent()
            ? noMap
            : Optional.of("Make or open a second map, and choose it as the other map.");
    Widgets.enable(blink, BLINK_TIP, noPair);
    Widgets.enable(subtract, SUBTRACT_TIP, noPair);
    Widgets.enable(compare, COMPARE_TIP, noMap);
    Widgets.enable(save, SAVE_TIP, Optional.of("Press Compare first."));
    results.clear(noMap.orElse("Choose the map to set against the one on show."));
    charts.show();
  }

  private void blink() {
    if (viewer.isBlinking()) {
      viewer.stopBlinking();
      return;
    }
    KeptMap first = viewer.shown().get();
    KeptMap second = kept().get();
    MapPair.check(first.product(), second.product(), viewer.plane());
    viewer.blink(history.shortName(first), history.shortName(second), second.product());
    blink.setText("Stop");
  }

  private void subtract() {
    KeptMap first = viewer.shown().get();
    KeptMap second = kept().get();
    String firstName = history.shortName(first);
    String secondName = history.shortName(second);
    Plane plane = viewer.plane();
    desk.work(
        job ->
            new MapPair(first.product(), second.product(), plane, job)
                .difference(firstName, secondName),
        difference -> keep.accept(KeptMap.derived(difference, first.origin())));
  }

  private void compare() {
    desk.afterWork(this::compareShown);
  }

  private void compareShown() {
    desk.pointer().clear();
    forget();
    if (!compare.isEnabled()) {
      return;
    }
    MapProduct map = viewer.shown().get().product();
    Plane plane = viewer.plane();
    Optional<KeptMap> second = kept();
    int asked = changes;
    try {
      Settings settings = fields.read(setting -> !second.isPresent() || setting != WITH);
      if (!second.isPresent() && !settings.has(WITH)) {
        throw NicestException.of("Choose the other map's %s.", WITH);
      }
      desk.work(
          job ->
              Comparison.of(
                  ComparedMap.of(map, plane),
                  second
                      .map(kept -> ComparedMap.of(kept.product(), Plane.EXTINCTION))
                      .orElseGet(() -> ComparedMap.open(settings.get(WITH))),
                  settings,
                  job),
          made -> {
            if (asked == changes) {
              display(made);
            }
          },
          results);
    } catch (NicestException e) {
      results.fail(e);
    }
  }

  private void display(Comparison made) {
    compared = Optional.of(made);
    results.show(made.report());
    fields.showDerived(made.report().derived());
    Widgets.enable(save, SAVE_TIP, Optional.empty());
    MapPicture residual = made.residualPicture();
    charts.show(made.scatter());
    charts.add(
        Widgets.canvas(
            (g, size) ->
                residual.paint(
                    g,
                    size.width,
                    size.height,
                    new Viewport(made.grid(), size.width, size.height, 1, 0, 0))));
    charts.reveal();
  }

  private List<JMenuItem> saveItems() {
    Comparison made = compared.get();
    return Arrays.asList(
        saveItem("Figure...", "comparison.pdf", made::writeFigure),
        saveItem("Residual map...", "residual.fits", made::writeResidual),
        saveItem(
            "Table of pixels...", "comparison.csv", file -> TableFiles.write(made.table(), file)));
  }

  private JMenuItem saveItem(String caption, String suggested, Consumer<Path> writer) {
    return Widgets.item(
        caption, () -> desk.attempt(() -> saves.save("Save the comparison", suggested, writer)));
  }
}

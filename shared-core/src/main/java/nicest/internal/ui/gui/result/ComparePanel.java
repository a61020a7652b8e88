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
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.image.SkyWindow;
import nicest.internal.output.compare.CompareSettings;
import nicest.internal.output.compare.Comparison;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.picture.Viewport;
import nicest.internal.output.table.TableOutput;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.Plane;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;
import nicest.internal.ui.gui.view.History;
import nicest.internal.ui.gui.view.MapPair;
import nicest.internal.ui.gui.view.MapViewer;
import nicest.internal.ui.gui.widget.Form;
import nicest.internal.ui.gui.widget.Messages;
import nicest.internal.ui.gui.widget.RegionMenu;
import nicest.internal.ui.gui.widget.SettingFields;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;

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

  private final WindowServices services;
  private final FileSaver saver;
  private final MapViewer viewer;
  private final History history;
  private final Consumer<MapProduct> keep;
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
      WindowServices services,
      FileSaver saver,
      MapViewer viewer,
      History history,
      RegionMenu regions,
      JTabbedPane tabs,
      Consumer<MapProduct> keep) {
    this.services = services;
    this.saver = saver;
    this.viewer = viewer;
    this.history = history;
    this.keep = keep;
    other =
        Widgets.choice(
            Collections.singletonList(FILE),
            item -> item instanceof MapProduct ? history.name((MapProduct) item) : FILE);
    other.setName("compare.other");
    Widgets.tip(other, "One of the last few maps, or an image such as Planck's or Herschel's.");
    fields = new SettingFields(services, "compare.", this::compare);
    results = services.newMessages("compare.messages");
    charts = new ChartSheet(tabs, "Comparison", services, saver);
    blink = Widgets.button(BLINK, BLINK_TIP, () -> services.attempt(this::blink));
    blink.setName("blink");
    subtract = Widgets.button("Subtract", SUBTRACT_TIP, () -> services.attempt(this::subtract));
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
    form.addWide(fileForm.panel);
    fields.add(WITH, fileForm);
    for (Setting<?> setting : CompareSettings.ALL) {
      if (setting == CompareSettings.REGION) {
        fields.add(setting, more, regions.replacing(fields, setting, this::compare));
      } else {
        fields.add(setting, setting == CompareSettings.WITH_BEAM ? form : more);
      }
    }
    form.addWide(Widgets.row(Arrays.asList(blink, subtract, compare, save)));
    form.addFolded("Beam, region and fit", more.panel);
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
    items.removeIf(map -> map == viewer.shown().orElse(null) || !((MapProduct) map).hasRecipe());
    items.add(FILE);
    DefaultComboBoxModel<Object> model = new DefaultComboBoxModel<>(new Vector<>(items));
    Object before = other.getSelectedItem();
    if (items.contains(before) && (chosenByUser || before == FILE && !otherFile().isEmpty())) {
      model.setSelectedItem(before);
    }
    other.setModel(model);
    forget();
  }

  private Optional<MapProduct> kept() {
    return Optional.of(other.getSelectedItem())
        .filter(MapProduct.class::isInstance)
        .map(MapProduct.class::cast);
  }

  private void forget() {
    changes++;
    compared = Optional.empty();
    fileForm.panel.setVisible(!kept().isPresent());
    Optional<String> noMap =
        viewer.shown().filter(MapProduct::hasRecipe).isPresent()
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
    MapProduct first = viewer.shown().get();
    MapProduct second = kept().get();
    MapPair.check(first, second, viewer.plane());
    viewer.blink(history.shortName(first), history.shortName(second), second);
    blink.setText("Stop");
  }

  private void subtract() {
    MapProduct first = viewer.shown().get();
    MapProduct second = kept().get();
    String firstName = history.shortName(first);
    String secondName = history.shortName(second);
    Plane plane = viewer.plane();
    services.work(
        job -> new MapPair(first, second, plane, job).difference(firstName, secondName), keep);
  }

  private void compare() {
    services.afterWork(this::compareShown);
  }

  private void compareShown() {
    services.highlighter.clear();
    forget();
    if (!compare.isEnabled()) {
      return;
    }
    MapProduct map = viewer.shown().get();
    Plane plane = viewer.plane();
    Optional<MapProduct> second = kept();
    int asked = changes;
    List<Message> notices = new ArrayList<>();
    try {
      Settings settings = fields.read(setting -> !second.isPresent() || setting != WITH);
      if (!second.isPresent() && !settings.has(WITH)) {
        throw NicestException.of("Choose the other map's %s.", WITH);
      }
      services.work(
          job -> {
            Optional<MapReader> file =
                second.isPresent()
                    ? Optional.empty()
                    : Optional.of(
                        MapReader.open(
                            settings.get(WITH), Settings.NONE, SkyWindow.around(map.map().grid())));
            file.ifPresent(reader -> notices.addAll(reader.notices()));
            return Comparison.of(
                map.only(plane), second.orElseGet(() -> file.get().product()), settings, job);
          },
          made -> {
            if (asked == changes) {
              display(made, notices);
            }
          },
          results);
    } catch (NicestException e) {
      results.fail(e);
    }
  }

  private void display(Comparison made, List<Message> notices) {
    compared = Optional.of(made);
    results.show(made.report.warningFirst(notices));
    fields.showDerived(made.chosen());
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
        saveItem("Figure...", "comparison.pdf", file -> made.writeFigure(file, Settings.NONE)),
        saveItem("Residual map...", "residual.fits", made::writeResidual),
        saveItem(
            "Table of pixels...", "comparison.csv", file -> TableOutput.write(made.table(), file)));
  }

  private JMenuItem saveItem(String caption, String suggested, Consumer<Path> writer) {
    return Widgets.item(
        caption,
        () -> services.attempt(() -> saver.save("Save the comparison", suggested, writer)));
  }
}

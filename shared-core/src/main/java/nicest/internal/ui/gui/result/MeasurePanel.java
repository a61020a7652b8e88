package nicest.internal.ui.gui.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JTabbedPane;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.output.measure.MeasurementTable;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.output.table.TableOutput;
import nicest.internal.product.MapProduct;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.view.MapViewer;
import nicest.internal.ui.gui.widget.Form;
import nicest.internal.ui.gui.widget.Messages;
import nicest.internal.ui.gui.widget.RegionMenu;
import nicest.internal.ui.gui.widget.SettingFields;
import nicest.internal.ui.gui.widget.Widgets;
import nicest.internal.ui.gui.widget.WindowServices;
import uk.ac.starlink.table.StarTable;

/** The cloud's mass, area, column densities and peaks, measured on the plane that is shown. */
public final class MeasurePanel {
  private static final String MEASURE_TIP = "Measure the plane on show.";
  private static final String PEAKS_TIP = "Load the table of peaks, with their positions.";

  private static final String TABLE_TIP =
      "The table of every measurement so far, and a sentence for a paper.";

  private final WindowServices services;
  private final MapViewer viewer;
  private final JComponent whole;
  public final SettingFields fields;
  private final Messages results;
  private final ChartSheet charts;
  private final JButton measure = Widgets.button("Measure", MEASURE_TIP, this::measure);
  private final JCheckBox showPeaks =
      Widgets.checkBox("Mark peaks", "Mark the peaks on the map and in its figure.", true);
  private final JButton loadPeaks;
  private final MeasurementTable made = new MeasurementTable();
  private final JButton table;
  private Optional<Measurement> measured = Optional.empty();

  /** Counts what has made the figures obsolete, so that a measurement under way can be dropped. */
  private int changes;

  /** Takes the tabs for its charts, and what loads a table into the host. */
  public MeasurePanel(
      WindowServices services,
      FileSaver saver,
      MapViewer viewer,
      RegionMenu regions,
      JTabbedPane tabs,
      Consumer<StarTable> loadIntoHost) {
    this.services = services;
    this.viewer = viewer;
    fields = new SettingFields(services, "measure.", this::measure);
    results = services.newMessages("measure.messages");
    charts = new ChartSheet(tabs, "Mass", services, saver);
    loadPeaks =
        Widgets.button(
            "Load peaks",
            PEAKS_TIP,
            () -> services.attempt(() -> loadIntoHost.accept(measured.get().peaks)));
    table = Widgets.menuButton("Results", TABLE_TIP, () -> tableItems(saver, loadIntoHost));
    Form form = new Form();
    Form more = new Form();
    for (Setting<?> setting : MeasureSettings.ALL) {
      if (setting == MeasureSettings.REGION) {
        fields.add(setting, form, regions.replacing(fields, setting, this::measure));
      } else if (setting == MeasureSettings.LOWER_LIMITS) {
        form.addWide(tick(MeasureSettings.LOWER_LIMITS));
      } else {
        fields.add(
            setting,
            setting == MeasureSettings.DISTANCE || setting == MeasureSettings.THRESHOLD
                ? form
                : more);
      }
    }
    form.addWide(Widgets.row(Arrays.asList(measure, table, loadPeaks, showPeaks)));
    form.addFolded("Peaks and conversion", more.panel);
    whole = Widgets.above(form, results.component());

    JButton draw =
        regions.replacing(
            fields,
            MeasureSettings.REGION,
            () -> {
              Widgets.reveal(measure);
              measure();
            });
    draw.setText("Measure a region \u25be");
    draw.setName("measure a region");
    viewer.addTool(draw);
    viewer.onPlane(this::forget);
    fields.onEdit(this::forget);
    showPeaks.addActionListener(event -> mark());
    forget();
  }

  /** Returns a tick that stands for a setting's field, which keeps its value with each map. */
  private JCheckBox tick(Setting<Boolean> setting) {
    fields.add(setting, new Form());
    JCheckBox box = Widgets.checkBox(setting.label(), setting.help(), Settings.NONE.get(setting));
    services.highlighter.register(setting, box);
    box.addActionListener(event -> fields.set(setting, box.isSelected() ? "on" : "off"));
    fields.onEdit(() -> box.setSelected(fields.read(setting::equals).get(setting)));
    return box;
  }

  private List<JMenuItem> tableItems(FileSaver saver, Consumer<StarTable> loadIntoHost) {
    StarTable rows = made.table();
    String count = Text.count(made.size(), "measurement");
    List<JMenuItem> items =
        Arrays.asList(
            Widgets.item(
                "Load the table of " + count,
                () -> services.attempt(() -> loadIntoHost.accept(rows))),
            Widgets.item(
                "Save that table...",
                () ->
                    services.attempt(
                        () ->
                            saver.save(
                                "Save the measurements",
                                "masses.csv",
                                file -> TableOutput.write(rows, file)))),
            Widgets.item("Empty that table", made::clear),
            Widgets.item(
                "Copy the sentence for a paper", () -> Widgets.copy(measured.get().sentence())));
    items.forEach(item -> item.setEnabled(made.size() > 0));
    items.get(items.size() - 1).setEnabled(measured.isPresent());
    return items;
  }

  public JComponent component() {
    return whole;
  }

  /** Drops the figures, which no longer belong to the map, the plane or the fields on show. */
  public void forget() {
    changes++;
    measured = Optional.empty();
    Optional<String> whyNot = whyNot();
    results.clear(whyNot.orElse("Give the cloud's distance, and press Measure or draw a region."));
    Widgets.enable(measure, MEASURE_TIP, whyNot);
    Widgets.enable(loadPeaks, PEAKS_TIP, Optional.of("Press Measure first."));
    charts.show();
    mark();
  }

  private Optional<String> whyNot() {
    if (!viewer.shown().isPresent()) {
      return Optional.of("Make a map first.");
    }
    if (!viewer.shown().get().isExtinction()) {
      return Optional.of(
          viewer.shown().get().file().isPresent()
              ? "This file does not say that it holds A_K, A_V or E(B-V). The command nicest"
                  + " measure can be told which."
              : "A difference of two maps has no mass. Show one of the maps.");
    }
    return viewer.plane().isExtinction()
        ? Optional.empty()
        : Optional.of(
            "The plane "
                + viewer.plane()
                + " is not an extinction, and has no mass. Show another plane.");
  }

  /** Draws the region, the peaks and the scale bar on the map. */
  private void mark() {
    Optional<SkyRegion> region = fields.valid(MeasureSettings.REGION);
    Optional<Double> distance = fields.valid(MeasureSettings.DISTANCE).map(known -> known.parsecs);
    Optional<List<Direction>> peaks =
        measured.filter(cloud -> showPeaks.isSelected()).map(Measurement::peakPlaces);
    viewer.setMarks(
        plain -> {
          MapPicture picture = distance.map(plain::withDistance).orElse(plain);
          picture = region.map(picture::withRegion).orElse(picture);
          return peaks.map(picture::withPeaks).orElse(picture);
        });
  }

  /** A map that is under way is the one to measure. */
  private void measure() {
    services.afterWork(this::measureShown);
  }

  private void measureShown() {
    services.highlighter.clear();
    forget();
    if (whyNot().isPresent()) {
      return;
    }
    MapProduct map = viewer.shown().get();
    int asked = changes;
    try {
      Settings settings = fields.read().with(MeasureSettings.PLANE, viewer.plane().name());
      services.work(
          job -> Measurement.of(map, settings, job),
          cloud -> {
            if (asked == changes) {
              display(cloud);
            }
          },
          results);
    } catch (NicestException e) {
      results.fail(e);
    }
  }

  private void display(Measurement cloud) {
    measured = Optional.of(cloud);
    made.add(cloud);
    results.show(
        "Mass " + Text.withError(cloud.mass, cloud.totalError()).replace("+-", "\u00b1") + " Msun",
        cloud.report);
    fields.showDerived(cloud.chosen());
    Widgets.enable(
        loadPeaks,
        PEAKS_TIP,
        cloud.peaks.getRowCount() > 0
            ? Optional.empty()
            : Optional.of("No peak stands out. Lower the threshold or the sigma."));
    charts.show(cloud.distribution.columnDensities(), cloud.distribution.cumulativeMass());
    mark();
  }
}

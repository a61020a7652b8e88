package nicest.internal.ui.gui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.output.picture.Chart;
import nicest.internal.pipeline.MapResult;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import uk.ac.starlink.table.StarTable;

/** The cloud's mass, area, column densities and peaks, measured on the map that is shown. */
final class MeasurePanel {
  private static final String MEASURE_TIP = "Measure the map that is shown.";
  private static final String PEAKS_TIP = "Load the table of peaks, with their positions.";
  private static final Optional<String> NOT_MEASURED = Optional.of("Press Measure first.");

  private final MapPanel panel;
  private final JPanel whole = new JPanel(new BorderLayout(0, 4));
  private final JPanel charts = new JPanel(new GridLayout(1, 0));
  private final List<SettingField> fields = new ArrayList<>();
  private final Messages results = new Messages();
  private final JButton measure = Widgets.button("Measure", MEASURE_TIP, this::measure);
  private final JButton loadPeaks;
  private MapResult shown;
  private Measurement measured;

  /** Takes what loads a table, under a name, into the host. */
  MeasurePanel(MapPanel panel, BiConsumer<String, StarTable> loadIntoHost) {
    this.panel = panel;
    loadPeaks =
        Widgets.button(
            "Load peaks",
            PEAKS_TIP,
            () ->
                panel.attempt(
                    () -> loadIntoHost.accept(measured.peaks().getName(), measured.peaks())));
    Form form = new Form();
    Form more = new Form();
    List<Setting<?>> main =
        Arrays.asList(MeasureSettings.DISTANCE, MeasureSettings.THRESHOLD, MeasureSettings.REGION);
    for (Setting<?> setting : MeasureSettings.ALL) {
      SettingField field = new SettingField(setting, this::measure);
      field.addTo(main.contains(setting) ? form : more);
      fields.add(field);
    }
    // The map's form has a distance too: a name must find one control.
    prefixNames(form.panel());
    prefixNames(more.panel());
    form.addFolded("Peaks and conversion", more.panel());
    form.addWide(Widgets.row(Arrays.asList(measure, loadPeaks)));
    form.panel().setBorder(BorderFactory.createEmptyBorder(4, 6, 0, 6));
    prefixNames(results.component());
    charts.setName("measure.charts");
    charts.setBackground(Color.WHITE);
    charts.setPreferredSize(new Dimension(500, 220));
    JPanel outcome = new JPanel(new GridLayout(0, 1, 0, 4));
    outcome.add(results.component());
    outcome.add(charts);
    whole.setName("measure");
    whole.add(form.panel(), BorderLayout.NORTH);
    whole.add(outcome, BorderLayout.CENTER);
    Widgets.enable(measure, MEASURE_TIP, Optional.of("Make a map first."));
    clear("Make a map, give the cloud's distance, and press Measure.");
  }

  private static void prefixNames(Container parent) {
    for (Component child : parent.getComponents()) {
      if (child.getName() != null) {
        child.setName("measure." + child.getName());
      } else if (child instanceof Container) {
        prefixNames((Container) child);
      }
    }
  }

  JComponent component() {
    return whole;
  }

  /** Takes the map to measure, and drops the figures of the one before. */
  void show(MapResult result) {
    if (result != shown) {
      shown = result;
      Widgets.enable(measure, MEASURE_TIP, Optional.empty());
      clear("Press Measure for this map of " + result.map().quantity().symbol() + ".");
    }
  }

  private void clear(String advice) {
    measured = null;
    results.show(new Report.Builder().build());
    results.tell(advice);
    Widgets.enable(loadPeaks, PEAKS_TIP, NOT_MEASURED);
    draw();
  }

  /** A map that is under way is the one to measure. */
  private void measure() {
    panel.afterWork(this::measureShown);
  }

  private void measureShown() {
    MapResult result = shown;
    if (result == null) {
      return;
    }
    clear("");
    try {
      Settings settings = read();
      panel.work(job -> attempt(result, settings, job), Runnable::run);
    } catch (NicestException e) {
      results.fail(e);
    }
  }

  private Settings read() {
    Settings settings = Settings.NONE;
    for (SettingField field : fields) {
      settings = field.addTo(settings);
    }
    return settings;
  }

  /** Returns what to show: the figures, or a refusal beside the fields that caused it. */
  private Runnable attempt(MapResult result, Settings settings, Job job) {
    try {
      Measurement cloud = Measurement.of(result.map(), result.recipe(), settings, job);
      return () -> display(cloud);
    } catch (NicestException e) {
      return () -> results.fail(e);
    }
  }

  private void display(Measurement cloud) {
    measured = cloud;
    results.show(cloud.report());
    fields.forEach(field -> field.showDerived(cloud.report().derived()));
    Widgets.enable(
        loadPeaks,
        PEAKS_TIP,
        cloud.peaks().getRowCount() > 0
            ? Optional.empty()
            : Optional.of("No peak stands out. Lower the threshold or the sigma."));
    draw(cloud.distribution().columnDensities(), cloud.distribution().cumulativeMass());
  }

  private void draw(Chart... drawn) {
    charts.removeAll();
    for (Chart chart : drawn) {
      charts.add(Widgets.canvas((g, size) -> chart.paint(g, size.width, size.height)));
    }
    charts.revalidate();
    charts.repaint();
  }
}

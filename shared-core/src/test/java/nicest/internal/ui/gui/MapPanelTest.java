package nicest.internal.ui.gui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import nicest.testing.Screen;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.StarTable;

/** The window's content with no display, on a source whose reading can be held up. */
class MapPanelTest {
  private static final NamedTable STARS =
      Fields.table(
          Fields.observe(
              Fields.clump(Frame.ICRS.direction(10, 10), 1, 0.1),
              Fields.area(Frame.ICRS, 10, 10, 1),
              4000,
              3));

  private final Semaphore readings = new Semaphore(0);
  private final List<Run> mapped = new CopyOnWriteArrayList<>();
  private final Source source =
      new Source() {
        @Override
        public String label() {
          return "stars";
        }

        @Override
        public Optional<StarTable> header() {
          return Optional.of(STARS.table());
        }

        @Override
        public Extract extract(Settings settings, ColumnSettings names, Job job) {
          readings.acquireUninterruptibly();
          return new Extract(STARS);
        }

        @Override
        public void forget() {}
      };
  private final Host host =
      new Host() {
        @Override
        public List<Source> tables() {
          return List.of(source);
        }

        @Override
        public List<Source> controlFields(Source science) {
          return List.of();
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
      };
  private final MapPanel panel = Screen.get(() -> new MapPanel(host));

  private <T> T part(Class<T> type, Predicate<T> wanted) {
    return Screen.get(
        () ->
            Screen.tree(panel.component())
                .filter(type::isInstance)
                .map(type::cast)
                .filter(wanted)
                .findFirst()
                .orElseThrow());
  }

  private JTextComponent text(String name) {
    return part(JTextComponent.class, field -> name.equals(field.getName()));
  }

  private JButton button(String caption) {
    return part(JButton.class, button -> caption.equals(button.getText()));
  }

  private void makeMap(String fwhm) {
    Screen.run(
        () -> {
          text("fwhm").setText(fwhm);
          panel.makeMap();
        });
  }

  private void finish() {
    readings.release(100);
    Screen.await("the work to end", () -> !Screen.get(button("Cancel")::isEnabled));
    readings.drainPermits();
  }

  private List<String> widths() {
    return mapped.stream()
        .map(run -> run.result().settings().text(MapSettings.FWHM).orElseThrow())
        .toList();
  }

  @Test
  void measuringWaitsForTheMapUnderWayAndMeasuresThat() {
    makeMap("5arcmin");
    finish();
    makeMap("8arcmin");
    Screen.run(
        () -> {
          text("measure.distance").setText("100pc");
          button("Measure").doClick(0);
        });
    finish();
    assertEquals(List.of("5arcmin", "8arcmin"), widths());
    MapResult result = mapped.get(1).result();
    String measured =
        Measurement.of(
                result.map(),
                result.recipe(),
                Settings.NONE.with(MeasureSettings.DISTANCE, "100pc"),
                Job.silent())
            .report()
            .facts()
            .get("Measured");
    assertTrue(text("measure.messages").getText().contains(measured));
  }

  @Test
  void aNewMapReplacesOnlyAMapAndOtherWorkReplacesNothing() {
    makeMap("5arcmin");
    Screen.run(() -> panel.work(job -> "Saved", panel::tell));
    makeMap("8arcmin");
    finish();
    assertEquals(List.of("8arcmin"), widths());
    assertTrue(text("messages").getText().startsWith("Saved"));
  }

  @Test
  void cancellingAMapLetsTheWaitingWorkGoAhead() {
    makeMap("5arcmin");
    Screen.run(() -> panel.work(job -> "Saved", panel::tell));
    Screen.run(() -> button("Cancel").doClick(0));
    finish();
    assertEquals(List.of(), widths());
    assertTrue(text("messages").getText().startsWith("Saved"));
  }

  @Test
  void aFailureIsStillShownAfterTheMapThatWaitedForIt() {
    Screen.run(
        () ->
            panel.<String>work(
                job -> {
                  readings.acquireUninterruptibly();
                  throw new NicestException("The disk is full.");
                },
                panel::tell));
    makeMap("5arcmin");
    makeMap("8arcmin");
    finish();
    assertEquals(List.of("8arcmin"), widths());
    assertTrue(text("messages").getText().startsWith("The disk is full."));
  }

  private Settings throughTheForm(Source science, String words) {
    return Screen.get(
        () -> {
          InputForm form = new InputForm(host, () -> {}, new JLabel());
          form.select(science);
          form.write(Fields.settings(words));
          return form.read();
        });
  }

  @Test
  void loadedSettingsComeBackFromTheForm() {
    String words = "bands=J,K mags=Hmag,Kmag errors=none,e_Kmag";
    assertEquals(Fields.settings(words), throughTheForm(source, words));
    assertEquals(Fields.settings("bands=H,K"), throughTheForm(null, "bands=H,K"));
    assertEquals(Settings.NONE, throughTheForm(null, ""));
  }
}

package nicest.internal.ui.gui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import javax.swing.AbstractButton;
import javax.swing.text.JTextComponent;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.pipeline.MapResult;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import nicest.internal.ui.gui.form.InputForm;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.testing.Screen;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The window's content with no display, on a source whose reading can be held up. */
class MapPanelTest {
  private final Bench.Stars source = new Bench.Stars("stars", Bench.CLOUD);
  private final Semaphore readings = source.readings;
  private final Bench bench = new Bench(source);
  private final List<Run> mapped = bench.mapped;
  private final MapPanel panel = bench.panel;

  @BeforeEach
  void holdUpTheReading() {
    readings.drainPermits();
  }

  private JTextComponent text(String name) {
    return bench.named(JTextComponent.class, name);
  }

  private AbstractButton button(String caption) {
    return bench.button(caption);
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
        Measurement.of(result, Settings.NONE.with(MeasureSettings.DISTANCE, "100pc"), Job.silent())
            .report
            .facts()
            .get("Measured");
    assertTrue(bench.text("measure.messages").contains(measured));
  }

  @Test
  void aNewMapReplacesOnlyAMapAndOtherWorkReplacesNothing() {
    makeMap("5arcmin");
    Screen.run(() -> panel.services.work(job -> "Saved", panel.services::tell));
    makeMap("8arcmin");
    finish();
    assertEquals(List.of("8arcmin"), widths());
    assertTrue(text("messages").getText().startsWith("Saved"));
  }

  @Test
  void cancellingAMapLetsTheWaitingWorkGoAhead() {
    makeMap("5arcmin");
    Screen.run(() -> panel.services.work(job -> "Saved", panel.services::tell));
    Screen.run(() -> button("Cancel").doClick(0));
    finish();
    assertEquals(List.of(), widths());
    assertTrue(text("messages").getText().startsWith("Saved"));
  }

  @Test
  void aFailureIsStillShownAfterTheMapThatWaitedForIt() {
    Screen.run(
        () ->
            panel.services.<String>work(
                job -> {
                  readings.acquireUninterruptibly();
                  throw new NicestException("The disk is full.");
                },
                panel.services::tell));
    makeMap("5arcmin");
    makeMap("8arcmin");
    finish();
    assertEquals(List.of("8arcmin"), widths());
    assertTrue(text("messages").getText().startsWith("The disk is full."));
  }

  private Settings throughTheForm(Optional<Source> science, String words) {
    return Screen.get(
        () -> {
          InputForm form = panel.form();
          science.ifPresentOrElse(form::select, form::selectDownload);
          form.write(Fields.settings(words));
          return form.read();
        });
  }

  @Test
  void loadedSettingsComeBackFromTheForm() {
    String words = "bands=J,K mags=Hmag,Kmag errors=none,e_Kmag";
    assertEquals(Fields.settings(words), throughTheForm(Optional.of(source), words));
    assertEquals(Fields.settings("bands=H,K"), throughTheForm(Optional.empty(), "bands=H,K"));
    assertEquals(Settings.NONE, throughTheForm(Optional.empty(), ""));
  }
}

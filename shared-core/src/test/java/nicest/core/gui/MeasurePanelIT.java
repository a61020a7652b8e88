package nicest.core.gui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JTextPane;
import nicest.core.Fields;
import nicest.core.base.Job;
import nicest.core.catalogue.Catalogue;
import nicest.core.measure.MeasureSettings;
import nicest.core.measure.Measurement;
import nicest.core.pipeline.MapResult;
import nicest.core.settings.Settings;
import nicest.core.sky.Frame;
import nicest.core.sky.SkyGrid;
import nicest.testing.Screen;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.StarTable;

class MeasurePanelIT {
  private static final class NoHost implements Host {
    @Override
    public List<Source> tables() {
      return List.of();
    }

    @Override
    public List<Source> controlFields(Source science) {
      return List.of();
    }

    @Override
    public List<JComponent> controls(MapPanel panel) {
      return List.of();
    }

    @Override
    public void mapped(Run run) {}

    @Override
    public void picked(Run run, int star) {}
  }

  private static boolean says(String phrase) {
    return Screen.get(Screen.named(JTextPane.class, "measure.messages")::getText).contains(phrase);
  }

  @Test
  void itMeasuresTheMapShownAndForgetsItForTheNext() {
    SkyGrid field = Fields.area(Frame.GALACTIC, 30, 10, 1);
    Catalogue stars = Fields.observe(Fields.clump(field.centre(), 1.5, 0.15), field, 8000, 1);
    MapResult result = Fields.map(stars, "");
    List<StarTable> loaded = new CopyOnWriteArrayList<>();
    MeasurePanel panel =
        Screen.get(
            () -> new MeasurePanel(new MapPanel(new NoHost()), (name, table) -> loaded.add(table)));
    JFrame frame = Screen.get(JFrame::new);
    try {
      Screen.run(
          () -> {
            frame.add(panel.component());
            frame.setSize(720, 600);
            frame.setVisible(true);
            panel.show(result);
          });
      Screen.click("Measure");
      Screen.await("the refusal", () -> says("Give distance="));
      Screen.type("measure.distance", "400pc");
      Screen.type("measure.threshold", "0.5");
      Screen.click("Measure");
      Settings settings =
          Settings.NONE
              .with(MeasureSettings.DISTANCE, "400pc")
              .with(MeasureSettings.THRESHOLD, "0.5");
      Measurement cloud = Measurement.of(result.map(), result.recipe(), settings, Job.silent());
      Screen.await("the mass", () -> says(cloud.report().facts().get("Mass")));
      Screen.screenshot(panel.component(), "measure");
      Screen.click("Load peaks");
      Screen.await("the peaks", () -> loaded.size() == 1);
      assertEquals(cloud.peaks().getRowCount(), loaded.get(0).getRowCount());
      MapResult next = Fields.map(stars, "method=nicer");
      Screen.run(() -> panel.show(next));
      assertFalse(says("Msun"));
    } finally {
      Screen.run(frame::dispose);
    }
  }
}

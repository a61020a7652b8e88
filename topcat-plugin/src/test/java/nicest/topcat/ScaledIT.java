package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Dimension;
import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Path;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import nicest.testing.WindowChecks;
import org.junit.jupiter.api.Test;

/** The window in the real TOPCAT on a display of doubled pixels, which leaves it 800 by 550. */
class ScaledIT {
  @Test
  void everyButtonAndTheMapAreInSight() throws IOException {
    System.setProperty("sun.java2d.uiScale", "2");
    Path demo = Hosts.demo(Hosts.freshHome());
    Topcat.start(demo.resolve("cloud.fits"), demo.resolve("control.fits"));
    assertEquals(2, Topcat.control().getGraphicsConfiguration().getDefaultTransform().getScaleX());
    Screen.click("Extinction window");
    assertTrue(MapWindow.root().getWidth() <= Toolkit.getDefaultToolkit().getScreenSize().width);
    Screen.choose("control", "control.fits");
    Screen.screenshot(MapWindow.root(), "scaled-form");
    WindowChecks.fitsIn(780, 510, new Dimension(620, 230));
  }
}

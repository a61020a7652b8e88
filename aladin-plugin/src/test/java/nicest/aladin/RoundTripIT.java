package nicest.aladin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cds.aladin.Aladin;
import cds.aladin.AladinException;
import cds.aladin.Obj;
import java.awt.event.MouseEvent;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import nicest.testing.TestHub;
import org.astrogrid.samp.Message;
import org.junit.jupiter.api.Test;

/**
 * A table goes from the real TOPCAT to the real Aladin over a real hub, and its stars come back.
 */
class RoundTripIT {
  @Test
  void aTableFromTopcatIsMappedAndItsStarsStayLinked() throws IOException, AladinException {
    Path home = Hosts.freshHome();
    Path demo = Hosts.demo(home);
    TestHub hub = new TestHub();
    RealAladin.start(home);
    try (RemoteTopcat topcat = new RemoteTopcat(demo.resolve("control.fits"))) {
      hub.script("sync");
      topcat.ask("broadcast");
      Screen.await("TOPCAT's table", () -> !RealAladin.stack().isEmpty());
      assertTrue(hub.script("sync;nicest in=@1 fwhm=4arcmin").contains("usable"));
      assertFalse(
          hub.call(
                  "Aladin",
                  new Message("script.aladin.send").addParam("script", "nicest in=nothing"))
              .isOK());

      RealAladin.openWindow();
      MapWindow.press("Make map", "Aladin shows the map");
      MapWindow.press("Send stars", "Sent the plane NICEST_stars");
      assertEquals(
          "mag|phys.absorption|NICER extinction A_K (Indebetouw et al. 2005 law)",
          topcat.ask("describe nicer_ext"));

      assertFalse(
          Aladin.aladin.getAladinData("NICEST_stars").isOn(), "the stars would bury the map");
      RealAladin.run("show NICEST_stars");
      Obj[] stars = Aladin.aladin.getAladinData("NICEST_stars").seeObj();
      String value = topcat.ask("pick 123 nicer_ext");
      Screen.await("Aladin to pick the star", stars[123]::isSelected);
      assertEquals(
          Float.parseFloat(stars[123].getValues()[stars[123].indexOf("nicer_ext")]),
          Float.parseFloat(value));

      RealAladin.run("zoom 3arcmin");
      RealAladin.run(
          String.format(Locale.ROOT, "%.6f %+.6f", stars[456].getRa(), stars[456].getDec()));
      Point2D at = RealAladin.onScreen(stars[456].getRa(), stars[456].getDec());
      Screen.capture(RealAladin.view());
      for (int kind :
          new int[] {
            MouseEvent.MOUSE_MOVED,
            MouseEvent.MOUSE_PRESSED,
            MouseEvent.MOUSE_RELEASED,
            MouseEvent.MOUSE_MOVED
          }) {
        Screen.mouse(
            RealAladin.view(), kind, (int) Math.round(at.getX()), (int) Math.round(at.getY()));
      }
      Screen.await("TOPCAT to pick the star", () -> topcat.ask("picked").equals("456"));
    }
    hub.stop();
  }
}

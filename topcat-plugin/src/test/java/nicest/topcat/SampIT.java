package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Program;
import nicest.testing.Screen;
import nicest.testing.TestHub;
import org.astrogrid.samp.Message;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.topcat.TopcatModel;

/** The real TOPCAT, a real hub, and a real Aladin that does not have the plugin. */
class SampIT {
  private static void awaitReason(String button, String reason) {
    Screen.await(
        button + " to say: " + reason,
        () ->
            Screen.get(
                () ->
                    !Screen.button(button).isEnabled()
                        && Screen.button(button).getToolTipText().contains(reason)));
  }

  private static Path file(Message message) {
    return Path.of(URI.create(((String) message.getParam("url")).replace("//localhost", "//")));
  }

  private static List<String> planes(TestHub hub) {
    return hub.script("status stack")
        .lines()
        .filter(line -> line.startsWith("PlaneID"))
        .map(line -> line.substring(8))
        .toList();
  }

  @Test
  void mapsAndPositionsReachOtherPrograms() throws IOException {
    Path home = Hosts.freshHome();
    Path demo = Hosts.demo(home);
    Topcat.start(demo.resolve("cloud.fits"), demo.resolve("control.fits"));
    Screen.click("Extinction window");
    Screen.choose("control", "control.fits");
    MapWindow.press("Make map", "Peak");
    awaitReason("Send image", "No SAMP hub");
    TestHub hub = new TestHub();
    awaitReason("Send image", "accepts images");
    awaitReason("Show in Aladin", "Aladin is not on");

    hub.listenFor("image.load.fits", "coord.pointAt.sky");
    Screen.choose("plane", "ERROR");
    Screen.click("Send image");
    MapWindow.press("To listener", "Sent to listener");
    Path sent = file(hub.next("image.load.fits"));

    assertEquals(
        "True",
        Program.python(
            "import sys, numpy; from astropy.io import fits;"
                + " print(numpy.array_equal(fits.getdata(sys.argv[1]), fits.getdata(sys.argv[2],"
                + " 'ERROR'), equal_nan=True))",
            sent,
            demo.resolve("map.fits")));

    TopcatModel cloud = Topcat.table("cloud");
    Topcat.enableAction(cloud, Map.of("point", "true"));
    Screen.run(() -> cloud.highlightRow(5));
    Message pointing = hub.next("coord.pointAt.sky");
    assertTrue(
        Double.parseDouble(
                Program.python(
                    "import sys; from astropy.coordinates import SkyCoord as S; a = list(map(float,"
                        + " sys.argv[1:])); print(S(a[0], a[1], unit='deg').separation(S(a[2],"
                        + " a[3], unit='deg', frame='galactic')).arcsec)",
                    pointing.getParam("ra"),
                    pointing.getParam("dec"),
                    Topcat.column(cloud.getDataModel(), "GLON")[5],
                    Topcat.column(cloud.getDataModel(), "GLAT")[5]))
            < 0.1);

    Path survey = Hosts.survey(home, demo.resolve("cloud.fits"));
    Process aladin = Hosts.start("aladin.jar", Hosts.OFFLINE);
    hub.script("load " + survey + ";sync;setconf frame=Gal;0 +5;zoom 20deg;sync");
    Screen.choose("plane", "EXTINCTION");
    MapWindow.press("Show in Aladin", "Sent to Aladin");
    MapWindow.press("Show in Aladin", "Sent to Aladin");
    String status = hub.script("status stack");
    assertEquals(List.of("NICEST_map", "Simulated-J"), planes(hub), status);
    // Aladin gives no opacity for the base plane.
    assertTrue(status.matches("(?s).*Opacity 55.*PlaneID Simulated-J((?!Opacity).)*"), status);
    Path view =
        Files.createDirectories(Path.of("target", "screenshots"))
            .toAbsolutePath()
            .resolve("shown-in-aladin.png");
    hub.script("reticle off;358.73 +4.48;zoom 1deg;pause 2;save " + view + ";sync");
    BufferedImage image = ImageIO.read(view.toFile());
    Color globule = new Color(image.getRGB(image.getWidth() / 2, image.getHeight() / 2));
    assertTrue(
        globule.getRed() > globule.getBlue() + 60, "the lone globule is drawn warm: " + globule);

    Screen.click("Send image");
    MapWindow.press("To all", "Sent to all");
    Path shared = file(hub.next("image.load.fits"));
    assertEquals(3, planes(hub).size());

    assertTrue(Files.exists(sent));
    hub.leave();
    Screen.await("the listener's file to go", () -> !Files.exists(sent));
    assertTrue(Files.exists(shared));
    aladin.destroy();
    hub.stop();
    Screen.await("the last file to go", () -> !Files.exists(shared));
    awaitReason("Show in Aladin", "No SAMP hub");
  }
}

package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.output.samp.SampLink;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.testing.Hosts;
import nicest.testing.Program;
import nicest.testing.Screen;
import nicest.testing.TestHub;
import org.astrogrid.samp.Message;
import org.astrogrid.samp.client.DefaultClientProfile;
import org.astrogrid.samp.client.HubConnector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real DS9 and Aladin open what is sent, whatever the temporary folder is called. */
class SampReceiversIT {
  private static final String DS9 = "SAOImageDS9";
  private static Path home;
  private static TestHub hub;
  private static SampLink link;
  private static List<Process> receivers;

  @BeforeAll
  static void start() throws IOException {
    home = Hosts.freshHome();
    // DS9 has the hub call it by this machine's name. Java reads the property at its first look-up.
    Path names =
        Files.writeString(
            home.resolve("hosts"), "127.0.0.1 localhost " + Program.run("uname", "-n").out());
    System.setProperty("jdk.net.hosts.file", names.toString());
    hub = new TestHub();
    Process ds9 =
        new ProcessBuilder("ds9", "-xpa", "no")
            .redirectErrorStream(true)
            .redirectOutput(new File("target", "ds9.log"))
            .start();
    receivers = List.of(ds9, Hosts.start("aladin.jar", Hosts.OFFLINE));
    HubConnector connector = new HubConnector(DefaultClientProfile.getProfile());
    connector.declareSubscriptions(connector.computeSubscriptions());
    assertNotNull(connector.getConnection());
    link = new SampLink(connector);
    Screen.await(
        "both receivers", () -> link.imageReceivers().values().containsAll(Set.of(DS9, "Aladin")));
    // Aladin joins the hub before it can load an image. A script waits until it can.
    hub.script("sync");
  }

  @AfterAll
  static void stop() {
    for (Process receiver : receivers) {
      receiver.descendants().forEach(ProcessHandle::destroyForcibly);
      receiver.destroyForcibly();
    }
    hub.stop();
  }

  private static Path send(String folderName, int width, String receiver) throws IOException {
    Path folder = Files.createDirectories(home.resolve(folderName));
    System.setProperty("java.io.tmpdir", folder.toString());
    SkyGrid grid = SkyGrid.centred(Frame.ICRS, 84, -5, Angle.ofArcmin(2), width, 20);
    float[] values = new float[grid.size()];
    values[7] = 1;
    link.sendImage(
        MapProduct.captioned(
            new ExtinctionMap(grid, Quantity.AK, Map.of(Plane.EXTINCTION, values)), ""),
        Plane.EXTINCTION,
        link.imageReceivers().entrySet().stream()
            .filter(client -> client.getValue().equals(receiver))
            .map(Map.Entry::getKey)
            .toList());
    return folder;
  }

  @ParameterizedTest
  @CsvSource({"plain, 31", "My Temp, 32", "ANNMAR~1, 33", "a+b (50%20) & c, 34"})
  void bothOpenTheImageAndNobodyElseCan(String name, int width) throws IOException {
    send(name, width, DS9);
    assertEquals(
        width + " 20",
        hub.call(DS9, new Message("ds9.get").addParam("cmd", "fits size"))
            .getResult()
            .get("value")
            .toString()
            .trim());
    Path folder = send(name, width, "Aladin");
    hub.script("sync");
    String status = hub.script("status stack");
    assertTrue(status.matches("(?s).*Width\\s+" + width + "\\s.*"), status);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        assertEquals(
            "rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
      }
    }
  }

  @Test
  void whatCannotArriveIsNotCalledSent() {
    assertTrue(
        assertThrows(NicestException.class, () -> send("no #1", 35, DS9))
            .getMessage()
            .contains("java.io.tmpdir"));
    assertThrows(NicestException.class, () -> send("plain", 35, "a program that has left"));
  }
}

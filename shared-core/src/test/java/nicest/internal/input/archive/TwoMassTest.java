package nicest.internal.input.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Settings;
import nicest.testing.LoopbackVizier;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every request here goes to a server of the test's own, on the loopback address. */
class TwoMassTest {
  private static final Catalogue FIELD =
      Fields.observe(
          Fields.clump(Frame.ICRS.direction(0, -30), 1, 0.05),
          Fields.area(Frame.ICRS, 0, -30, 1),
          6000,
          21);
  private static final List<double[]> STARS =
      IntStream.range(0, FIELD.size())
          .mapToObj(
              star -> {
                Direction point = FIELD.positions().get(star);
                return new double[] {
                  Frame.ICRS.lonDeg(point),
                  Frame.ICRS.latDeg(point),
                  FIELD.magnitude(0, star),
                  0.05,
                  FIELD.magnitude(1, star),
                  0.05,
                  FIELD.magnitude(2, star),
                  0.05
                };
              })
          .toList();
  private static final String AREA = "centre=0,-30 size=0.5deg,0.3deg fwhm=2arcmin";

  private static NamedTable fetch(LoopbackVizier server, String words, Job job) {
    return new TwoMass(
            Settings.parse(
                CommandText.split(AREA + " service=" + server.address() + " " + words),
                SettingsFile.SAVED))
        .fetch(job);
  }

  private static void assertRefused(HttpHandler handler, String words, String... phrases)
      throws IOException {
    try (LoopbackVizier server = new LoopbackVizier(handler)) {
      Fields.assertRefused(() -> fetch(server, words, Job.silent()), phrases);
    }
  }

  private static HttpHandler edited(UnaryOperator<String> edit) {
    return exchange ->
        LoopbackVizier.reply(
            exchange,
            edit.apply(
                LoopbackVizier.table(STARS, LoopbackVizier.query(exchange), Integer.MAX_VALUE)));
  }

  @Test
  void theFetchedConeGivesTheMapOfTheWholeCatalogue() throws IOException {
    try (LoopbackVizier server = LoopbackVizier.serving(STARS)) {
      NamedTable fetched = fetch(server, "", Job.silent());
      assertTrue(fetched.table().getRowCount() < FIELD.size());
      assertArrayEquals(
          Fields.values(Fields.map(FIELD, AREA).map(), Plane.EXTINCTION),
          Fields.values(
              Fields.map(new Inputs(fetched, Fields.table(Fields.control())), AREA).map(),
              Plane.EXTINCTION),
          1e-4f);
      assertEquals("II/246/out", server.requests().get(0).get("-source"));
      assertEquals(12, server.requests().get(0).get("-out").split(",").length);
    }
  }

  @Test
  void aReplyThatWasCutOffIsNeverTakenForTheWhole() throws IOException {
    assertRefused(edited(text -> text), "maxrows=100", "more than 100", "maxrows=");
    assertRefused(edited(text -> text.replaceAll("<INFO.*", "")), "maxrows=100", "more than 100");
    assertRefused(
        exchange ->
            LoopbackVizier.reply(
                exchange, LoopbackVizier.table(STARS, LoopbackVizier.query(exchange), 50)),
        "",
        "its own limit of 50");
    assertRefused(
        edited(
            text ->
                text.replace(
                    "</RESOURCE>",
                    "<INFO name=\"Warning\" value=\"truncated result (maxtup=9)\"/></RESOURCE>")),
        "",
        "its own limit");
    assertRefused(
        edited(
            text ->
                text.replace(
                    "</RESOURCE>", "<INFO name=\"Error\" value=\"interrupted\"/></RESOURCE>")),
        "",
        "reported an error: interrupted");
    assertRefused(edited(text -> text.substring(0, text.lastIndexOf("<TR>"))), "", "broke off");
  }

  @Test
  void otherFailuresAreNamed() throws IOException {
    assertRefused(exchange -> exchange.sendResponseHeaders(503, -1), "", "503", "service=");
    assertRefused(edited(text -> "<html><body>Maintenance</body></html>"), "", "not a VOTable");
    assertRefused(edited(text -> text.replaceAll("<TR>.*", "")), "", "no 2MASS star");
    assertRefused(edited(text -> text + " ".repeat(500_000)), "maxrows=1", "bytes");
    assertRefused(
        exchange -> LockSupport.parkNanos(3_000_000_000L),
        "timeout=0.2",
        "silent for 0.2 s",
        "timeout=");
    Fields.assertRefused(() -> new TwoMass(Settings.NONE), "centre= and size=");
  }

  @Test
  void cancellingDoesNotWaitForTheService() throws IOException {
    Job job = Job.silent();
    CompletableFuture<Void> release = new CompletableFuture<>();
    try (LoopbackVizier server =
        new LoopbackVizier(
            exchange -> {
              job.cancel();
              release.join();
            })) {
      assertThrows(CancellationException.class, () -> fetch(server, "", job));
      release.complete(null);
    }
  }

  @Test
  void theCommandsFetchAndMap(@TempDir Path folder) throws IOException {
    try (LoopbackVizier server = LoopbackVizier.serving(STARS)) {
      String area = " centre=0,-30 size=0.5deg";
      String service = " service=" + server.address();
      for (String command :
          List.of(
              "fetch out=%s/stars.fits" + service,
              "map in=%s/stars.fits out=%1$s/saved.fits",
              "map fetch=2mass out=%s/direct.fits" + service)) {
        Cli.run((command.formatted(folder) + area).split(" ")).succeeded();
      }
      Program.assertSameMap(folder.resolve("saved.fits"), folder.resolve("direct.fits"), 0);
    }
  }

  @Test
  void theConeHoldsEveryCornerOfAMatchedImage(@TempDir Path folder) throws IOException {
    SkyGrid grid =
        new SkyGrid(
            Frame.ICRS,
            Projection.CAR,
            new double[] {40, 0},
            new double[] {9.5, 69.5},
            new double[] {-1, 0, 0, 1},
            20,
            20);
    Path image = folder.resolve("south.fits");
    new MapWriter(
            MapProduct.captioned(
                new ExtinctionMap(
                    grid, Quantity.AK, Map.of(Plane.EXTINCTION, new float[grid.size()])),
                ""))
        .write(image);
    String request =
        new TwoMass(Settings.NONE.with(GridSettings.MATCH, image.toString())).request().toString();
    double radiusDeg = Double.parseDouble(request.replaceFirst(".*-c.r=([^&]*).*", "$1"));
    for (double dec : new double[] {-70, -50}) {
      assertTrue(
          Math.toDegrees(Frame.ICRS.direction(50, dec).distanceRad(Frame.ICRS.direction(40, -60)))
              < radiusDeg);
    }
  }

  @Test
  void theServicesOwnReasonIsGiven() throws IOException {
    String outage =
        """
        <v:VOTABLE xmlns:v="http://www.ivoa.net/xml/VOTable/v1.3"><v:INFO name="Error" value=" "/>
        <v:INFO name="QUERY_STATUS" value="ERROR">
          The disks are being changed.
        </v:INFO></v:VOTABLE>
        """;
    assertRefused(edited(text -> outage), "", "error: The disks are being changed. Try");
    assertRefused(
        exchange -> {
          exchange.sendResponseHeaders(503, 0);
          exchange.getResponseBody().write(outage.getBytes(StandardCharsets.UTF_8));
        },
        "",
        "503 and said: The disks");
  }

  @NeedsSharedData
  @Test
  void soItIsForRecordedReplies() throws IOException {
    String outage = Files.readString(SharedData.file("data/vizier-replies/no_server_error.xml"));
    String cut = Files.readString(SharedData.file("data/vizier-replies/sdss12.vot"));
    assertRefused(edited(text -> outage), "", "The database is not currently reachable");
    assertRefused(edited(text -> cut), "", "truncated result (maxtup=50)");
  }

  @Test
  void halfAConeIsRefusedUnlessItIsAskedFor() throws IOException {
    try (LoopbackVizier server =
        LoopbackVizier.serving(STARS.stream().filter(star -> star[1] > -30).toList())) {
      Fields.assertRefused(() -> fetch(server, "", Job.silent()), "no star in", "coverage=off");
      assertTrue(fetch(server, "coverage=off", Job.silent()).table().getRowCount() > 100);
    }
  }

  private static HttpHandler redirect(int status, String address) {
    return exchange -> {
      exchange
          .getResponseHeaders()
          .add("Location", address + "?" + exchange.getRequestURI().getRawQuery());
      exchange.sendResponseHeaders(status, -1);
    };
  }

  @Test
  void redirectsAreFollowedToHttpsAndNeverBack(@TempDir Path folder) throws Exception {
    SSLContext tls = LoopbackVizier.selfSigned(folder);
    SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
    HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
    try (LoopbackVizier plain = LoopbackVizier.serving(STARS);
        LoopbackVizier secure = new LoopbackVizier(edited(text -> text), tls);
        LoopbackVizier back = new LoopbackVizier(redirect(302, plain.address()), tls)) {
      long rows = fetch(plain, "", Job.silent()).table().getRowCount();
      for (int status : new int[] {301, 302, 303, 307, 308}) {
        try (LoopbackVizier moved = new LoopbackVizier(redirect(status, secure.address()))) {
          assertEquals(rows, fetch(moved, "", Job.silent()).table().getRowCount());
        }
      }
      Fields.assertRefused(() -> fetch(back, "", Job.silent()), "from https to http");
      assertEquals(1, plain.requests().size());
    } finally {
      HttpsURLConnection.setDefaultSSLSocketFactory(usual);
    }
    assertRefused(redirect(308, "/viz-bin/votable"), "", "again and again");
    assertRefused(redirect(302, folder.resolve("reply.vot").toUri().toString()), "", "to file");
  }
}

package nicest.aladin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cds.aladin.Aladin;
import cds.aladin.AladinException;
import cds.aladin.Obj;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.swing.AbstractButton;
import javax.swing.JDialog;
import nicest.testing.Hosts;
import nicest.testing.LoopbackVizier;
import nicest.testing.MapWindow;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.Screen;
import nicest.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar and its script command in the real Aladin. */
class ScriptIT {
  private static Path home;
  private static Path demo;

  @BeforeAll
  static void start() throws IOException {
    home = Hosts.freshHome();
    demo = Hosts.demo(home);
    RealAladin.start(home);
  }

  @BeforeEach
  void emptyTheStack() {
    RealAladin.run("reset");
  }

  @Test
  void aladinLoadsOnlyAFewClassesAndPrintsNoTraceOfThem() throws IOException {
    Map<String, Integer> outer = Hosts.classes(Files.newInputStream(RealAladin.JAR));
    assertTrue(outer.size() <= 4, outer.toString());
    try (ZipFile jar = new ZipFile(RealAladin.JAR.toFile())) {
      Map<String, Integer> all =
          Hosts.classes(jar.getInputStream(jar.getEntry("nicest/aladin/inner.jar")));
      all.forEach(
          (name, version) ->
              assertTrue(
                  version <= 52 && !name.matches("(nom|cds/aladin|org/astrogrid)/.*"), name));
    }
    assertFalse(
        RealAladin.errors().contains("Cannot load plugin")
            || RealAladin.errors().contains("at nicest.aladin.inner"),
        RealAladin.errors());
  }

  @NeedsSharedData
  @Test
  void theCommandAndTheWindowGiveTheCommandLinesMapOfOrion() throws IOException, AladinException {
    Path expected = home.resolve("expected.fits");
    Program.nicest(
        "map",
        "in=" + SharedData.orion(),
        "control=" + SharedData.orionControl(),
        "fwhm=5arcmin",
        "out=" + expected);
    RealAladin.load(SharedData.orionControl(), "empty");
    RealAladin.load(SharedData.orion(), "Orion A");
    Path out = home.resolve("by script.fits");
    assertTrue(
        RealAladin.nicest("in=\"Orion A\" control=empty fwhm=5arcmin \"out=" + out + "\"")
            .contains("83,374 usable"));
    Program.assertSameMap(expected, out, 1e-5);

    RealAladin.nicest("in=\"Orion A\" control=empty fwhm=5arcmin method=counted members=on");
    assertTrue(RealAladin.stack().containsAll(List.of("NICEST_AK", "NICEST_members")));
    assertTrue(Aladin.aladin.getAladinData("NICEST_members").getNbObj() > 500);

    RealAladin.openWindow();
    Screen.choose("science", "Orion A");
    Screen.choose("control", "empty");
    assertEquals(
        List.of("GLON", "Hmag", "e_Kmag"),
        Stream.of("position.0", "H.0", "K.1").map(Screen::shown).toList());
    Screen.type("fwhm", "5arcmin");
    Screen.choose("method", "nicest");
    MapWindow.press("Make map", "Aladin shows the map as NICEST_AK");
    Program.assertSameMap(
        expected, MapWindow.withFile("Save FITS", home.resolve("by window.fits")), 1e-5);
  }

  @Test
  void labelsAreNeverCommandsOrPatterns() throws IOException {
    List<String> labels =
        List.of("stars", "sta*", "x; rm -all; \"y\" 'z'", "NICEST_AK", "<html><b>@1");
    for (String label : labels) {
      RealAladin.load(demo.resolve(label.equals("stars") ? "cloud.fits" : "control.fits"), label);
    }
    assertTrue(RealAladin.nicest("in=sta*").contains("l = 6.0"));
    assertTrue(Aladin.aladin.execCommand("status @1").contains("shown"));
    assertTrue(RealAladin.nicest("in=@3 control=@5").contains("as NICEST_AK_2"));
    assertEquals(
        labels,
        RealAladin.stack().stream()
            .filter(label -> !label.matches("NICEST_(AK_2|contours)"))
            .toList());
    assertTrue(
        RealAladin.run("nicest in=st*").startsWith("Error: There is no catalogue plane \"st*\""));
  }

  @Test
  void runningAgainReplacesTheOverlayUnlessAskedToKeepIt() throws IOException {
    RealAladin.load(demo.resolve("cloud.fits"), "cloud");
    RealAladin.nicest("in=cloud clip=3 stars=on rejected=on");
    assertEquals(
        Set.of("cloud", "NICEST_AK", "NICEST_contours", "NICEST_stars", "NICEST_rejected"),
        Set.copyOf(RealAladin.stack()));
    String reply = RealAladin.nicest("in=cloud clip=3 plane=error rejected=on");
    assertEquals(
        Set.of("cloud", "NICEST_ERROR", "NICEST_contours", "NICEST_rejected"),
        Set.copyOf(RealAladin.stack()));
    String count =
        RealAladin.run("status NICEST_rejected").replaceFirst("(?s).*NbObj +(\\d+).*", "$1");
    assertTrue(reply.replace(",", "").contains(" " + count + " outliers"), count + " in " + reply);
    RealAladin.nicest("in=cloud keep=on");
    RealAladin.nicest("in=cloud extinction=av");
    assertEquals(
        Set.of(
            "cloud",
            "NICEST_ERROR",
            "NICEST_contours",
            "NICEST_rejected",
            "NICEST_AV",
            "NICEST_contours_2"),
        Set.copyOf(RealAladin.stack()));
  }

  @Test
  void itHasHelpAndSaysWhatIsWrong() {
    assertTrue(RealAladin.run("nicest help").contains("fwhm=ANGLE"));
    assertTrue(RealAladin.run("nicest in=a fhwm=5arcmin").contains("Did you mean fwhm=?"));
    assertTrue(RealAladin.run("nicest in=a").contains("Load one first"));
  }

  @Test
  void aStuckScriptCanBeCancelledAndSyncWaitsForIt() throws IOException {
    try (LoopbackVizier silent =
        new LoopbackVizier(
            exchange ->
                new CompletableFuture<Void>()
                    .completeOnTimeout(null, 100, TimeUnit.SECONDS)
                    .join())) {
      CompletableFuture<String> reply =
          CompletableFuture.supplyAsync(
              () ->
                  Aladin.aladin.execCommand(
                      "nicest fetch=2mass centre=10,10 size=1deg service=" + silent.address()));
      AbstractButton cancel =
          Screen.find(
              "the progress dialog",
              AbstractButton.class,
              button ->
                  "Cancel".equals(button.getText())
                      && button.getTopLevelAncestor() instanceof JDialog);
      CompletableFuture<String> sync =
          CompletableFuture.supplyAsync(
              () -> Aladin.aladin.execCommand("sync"), work -> new Thread(work).start());
      Screen.pause(500);
      assertFalse(sync.isDone());
      Screen.run(cancel::doClick);
      Screen.await("the reply", () -> reply.isDone() && sync.isDone());
      assertEquals("Error: Cancelled.", reply.join());
      assertEquals(List.of(), RealAladin.stack());
    }
  }

  /** Aladin itself cannot read the journal table or VizieR's text, nor place one other table. */
  @NeedsSharedData
  @Test
  void realCataloguesGiveTheCommandLinesMaps() throws IOException {
    Map<Path, Integer> catalogues = SharedData.catalogues();
    Path unplaced = SharedData.file("data/catalogues/vizier_kang2010_w51_yso.xml");
    RealAladin.run("load " + unplaced);
    assertTrue(
        RealAladin.run("nicest in=@1").contains("(No coordinate). Load the table in TOPCAT"));
    catalogues
        .keySet()
        .removeIf(file -> file.equals(unplaced) || file.toString().matches(".*(txt|tsv)"));
    for (Map.Entry<Path, Integer> entry : catalogues.entrySet()) {
      RealAladin.run("reset");
      RealAladin.run("load " + entry.getKey());
      Path out = home.resolve("aladin.fits");
      String reply = RealAladin.nicest("in=@1 out=" + out);
      assertTrue(
          reply.contains(String.format(Locale.ROOT, " %,d usable", entry.getValue())),
          entry.getKey() + reply);
      Program.nicest("map", "in=" + entry.getKey(), "out=" + home.resolve("command.fits"));
      Program.assertSameMap(home.resolve("command.fits"), out, 1e-4);
    }
  }

  @Test
  void anEditedCellIsNoticed() throws IOException, AladinException {
    RealAladin.load(demo.resolve("control.fits"), "stars");
    String before = usable(RealAladin.nicest("in=stars fwhm=5arcmin"));
    Obj star =
        Arrays.stream(Aladin.aladin.getAladinData("stars").seeObj())
            .filter(source -> Double.parseDouble(source.getValues()[6]) < 13)
            .findFirst()
            .orElseThrow();
    star.setValue(2, "NaN");
    star.setValue(4, "NaN");
    assertEquals(
        Integer.parseInt(before) - 1,
        Integer.parseInt(usable(RealAladin.nicest("in=stars fwhm=6arcmin"))));
  }

  private static String usable(String reply) {
    return reply.replace(",", "").replaceFirst("(?s).* (\\d+) usable.*", "$1");
  }

  @Test
  void theStarPlaneSurvivesBeingMapped() throws IOException {
    RealAladin.load(demo.resolve("control.fits"), "stars");
    RealAladin.nicest("in=stars stars=on");
    RealAladin.nicest("in=NICEST_stars");
    assertTrue(RealAladin.stack().contains("NICEST_stars"), RealAladin.stack().toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"null.vot", "null.fits", "scaled.fits"})
  void declaredBlanksAndScaledIntegersReadAsInTheCommand(String name) throws IOException {
    Path file = home.resolve(name);
    Program.python(
        """
        import sys, numpy as np
        from astropy.io import fits
        from astropy.table import Table, MaskedColumn
        stars, name = Table(np.array(fits.getdata(sys.argv[1], 1)[:4000])), sys.argv[2]
        young = np.arange(len(stars)) % 10 == 0
        stars['yso'] = np.where(young, 1, -99).astype('i2')
        if name.endswith('.vot'):
            stars['GLON'].meta['ucd'], stars['GLAT'].meta['ucd'] = 'pos.galactic.lon', 'pos.galactic.lat'
            stars.write(name, format='votable')
            head, tail = open(name).read().split('name="yso"/>')
            open(name, 'w').write(head + 'name="yso"><VALUES null="-99"/></FIELD>' + tail)
        else:
            if 'scaled' in name:
                stars['Jmag'] = np.nan_to_num(stars['Jmag'] * 1000, nan=99999).astype('i4')
            fits.BinTableHDU(stars).writeto(name)
            fits.setval(name, 'TNULL9', value=-99, ext=1)
            if 'scaled' in name:
                fits.setval(name, 'TSCAL3', value=.001, ext=1)
        """,
        demo.resolve("control.fits"), file);
    RealAladin.run("load " + file);
    RealAladin.nicest("in=@1 exclude=yso out=" + home.resolve("aladin.fits"));
    Program.nicest("map", "in=" + file, "exclude=yso", "out=" + home.resolve("command.fits"));
    Program.assertSameMap(home.resolve("command.fits"), home.resolve("aladin.fits"), 1e-4);
  }
}

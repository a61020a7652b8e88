package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.output.fits.ImageStack;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Report;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that take a saved map, ours or another program's. */
class FigureCommandsTest {
  private static final SkyGrid FIELD = Fields.area(Frame.GALACTIC, 30, 10, 1);
  private static final SkyGrid GRID =
      SkyGrid.centred(Frame.GALACTIC, 30, 10, Angle.ofArcmin(1), 60, 60);

  @TempDir private static Path folder;

  @BeforeAll
  static void writeMaps() {
    Catalogue stars = Fields.observe(Fields.clump(FIELD.centre(), 2, 0.08), FIELD, 5000, 1);
    Stream.of("nicest", "nicer")
        .forEach(
            method ->
                new MapWriter(Fields.map(stars, "fwhm=5arcmin method=" + method))
                    .write(folder.resolve(method + ".fits")));
    foreign("av.fits", "A_V", 1, 0);
    foreign("ebv.fits", "mag E(B-V)", 1 / 3.1, 0);
    foreign("nh.fits", "cm-2", 1.87e21, 0);
    foreign("bare.fits", "", 1, 0);
    foreign("filled.fits", "A_V", 1, 10);
  }

  private static void foreign(String name, String unit, double scale, int filled) {
    float[] values = new float[GRID.size()];
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] =
          pixel < filled
              ? 99.999f
              : (float)
                  (scale
                      * Fields.clump(FIELD.centre(), 18, 0.08).extinction(GRID.direction(pixel)));
    }
    new ImageStack(GRID, Angle.ofArcmin(2))
        .add("DUST", unit, values)
        .write(folder.resolve(name), new Report.Builder().build());
  }

  private static Program run(String words) {
    return Cli.run(words.replace("@", folder + "/").split(" "));
  }

  private static void assertRefused(String words, String phrase) {
    Program result = run(words);
    assertEquals(1, result.status());
    assertTrue(result.err().contains(phrase), result.err());
  }

  private static double figure(Program result, String heading) {
    Matcher number =
        Pattern.compile(heading + "[: =]+([-\\d.]+)").matcher(result.succeeded().out());
    assertTrue(number.find(), result.out());
    return Double.parseDouble(number.group(1));
  }

  private static String plotted(String words) {
    run("plot out=@f.pdf " + words).succeeded();
    return Program.run("pdftotext", folder.resolve("f.pdf"), "-").out();
  }

  @Test
  void theNicerPlaneIsMeasuredAndTitledAsNicer() {
    String rest = " distance=400pc threshold=0.5";
    Program nicer = run("measure in=@nicer.fits" + rest);
    for (String words : List.of("in=@nicest.fits plane=nicer", "in=@nicest.fits#NICER")) {
      Program plane = run("measure " + words + rest);
      assertEquals(figure(nicer, "Measured"), figure(plane, "Measured"));
      assertEquals(figure(nicer, "Mean: +A_K"), figure(plane, "Mean: +A_K"));
      assertTrue(
          plane.out().matches("(?s)Method: +NICER.*") && plane.err().contains("reads low"),
          plane.out());
      assertFalse(plotted(words).contains("NICEST"));
    }
    assertTrue(run("measure in=@nicest.fits" + rest).out().matches("(?s)Method: +NICEST.*"));
    assertRefused("measure in=@nicest.fits plane=error" + rest, "extinction, nicer");
    assertTrue(plotted("in=@nicest.fits#ERROR").contains("1-sigma error"));
  }

  @Test
  void anotherProgramsMapIsMeasuredByItsUnit() throws IOException {
    Files.writeString(folder.resolve("all.reg"), "galactic\ncircle(30,10,25')\n");
    double suns = 20.52 * 18 * 2 * Math.PI * Math.pow(400 * Math.toRadians(0.08), 2);
    for (String words :
        List.of("av.fits region=@all.reg", "ebv.fits", "bare.fits extinction=av", "filled.fits")) {
      assertEquals(
          suns, figure(run("measure distance=400pc in=@" + words), "Mass"), 0.002 * suns, words);
    }
    assertTrue(run("measure distance=400pc in=@filled.fits").err().contains("99.999"));
    assertRefused("measure distance=400pc in=@nh.fits extinction=av", "cm-2");
  }

  @Test
  void aPlotSaysWhatItShowsAndGuessesNothing() {
    String text =
        plotted("in=@nicest.fits limits=0,3 distance=400pc peaks=on region=circle:30,10,20arcmin");
    Stream.of("NICEST, FWHM 5 arcmin", "3.0", " pc", "peaks", "region")
        .forEach(words -> assertTrue(text.contains(words), text));
    assertTrue(plotted("in=@nh.fits").matches("(?s).*10\\s*22.*"));
    assertTrue(plotted("in=@bare.fits label=Opacity").contains("Opacity"));
    assertTrue(plotted("in=@bare.fits extinction=av").contains("(mag)"));
    assertRefused("plot in=@bare.fits out=@f.pdf", "extinction=ak or extinction=av");
    assertRefused("plot in=@av.fits out=@f.eps", ".pdf, .svg or .png");
    assertRefused("plot in=@av.fits out=@av.fits", "same file");
    assertRefused("plot in=@av.fits out=@f.pdf limits=3,0", "lower limit first");
    assertRefused("plot in=@av.fits out=@f.pdf width=88", "with its unit");
  }

  @Test
  void aComparisonTakesTheBeamsFromTheHeadersAndWritesItsFiles() throws IOException {
    Program result =
        run(
            "compare in=@av.fits with=@nh.fits scale=1e-21 png=@c.svg residual=@r.fits"
                + " table=@t.csv");
    assertEquals(1 / 1.87, figure(result, "Slope"), 1e-4);
    assertTrue(
        Files.readString(folder.resolve("c.svg"))
            .contains("Residual about the fitted line, FWHM 2 arcmin"));
    assertEquals(GRID.size() + 1, Files.readAllLines(folder.resolve("t.csv")).size());
    assertTrue(figure(run("compare in=@nicest.fits with=@nh.fits"), "Correlation") > 0.95);
    assertRefused("compare in=@av.fits with=@nh.fits residual=@nh.fits", "same file");
  }
}

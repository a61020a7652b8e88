package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.map.Plane;
import nicest.testing.Program;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulationCommandsTest {
  @TempDir private Path folder;

  private Program run(String words) {
    return Cli.run(
        Arrays.stream(words.split(" "))
            .map(word -> word.replace("@", folder + "/"))
            .toArray(String[]::new));
  }

  private String succeed(String words) {
    Program result = run(words);
    assertEquals(0, result.status(), result.err());
    return result.out();
  }

  private double mean(String file) {
    return Fields.mean(MapReader.read(folder.resolve(file)), Plane.EXTINCTION);
  }

  @Test
  void aSimulatedCatalogueMapsBackToItsCloud() throws IOException {
    succeed(
        "simulate out=@a.fits control=@c.fits truth=@t.fits field=2deg,1deg mean=0.4 contrast=0.5"
            + " density=20000 foreground=0.1");
    float[] truth = Fields.values(MapReader.read(folder.resolve("t.fits")), Plane.EXTINCTION);
    double[] logs = IntStream.range(0, truth.length).mapToDouble(i -> Math.log(truth[i])).toArray();
    double middle = Arrays.stream(logs).average().orElseThrow();
    assertEquals(
        0.25,
        Arrays.stream(logs).map(x -> (x - middle) * (x - middle)).average().orElseThrow(),
        1e-4);
    assertEquals(0.4, mean("t.fits"), 1e-5);
    succeed("map in=@a.fits control=@c.fits out=@m.fits foreground=0.1");
    assertEquals(0.4, mean("m.fits"), 0.02);

    succeed("simulate cloud=@t.fits scale=0.5 out=@b.fits density=20000");
    succeed("map in=@b.fits control=@c.fits out=@m.fits extinction=av");
    assertEquals(0.2, 0.112 * mean("m.fits"), 0.015);
    succeed("simulate cloud=@m.fits out=@d.csv truth=@again.fits seed=1");
    assertEquals(0.112 * mean("m.fits"), mean("again.fits"), 1e-3);
    succeed("simulate cloud=@m.fits out=@e.csv seed=1");
    succeed("simulate cloud=@m.fits out=@f.csv seed=2");
    assertEquals(-1, Files.mismatch(folder.resolve("d.csv"), folder.resolve("e.csv")));
    assertTrue(Files.mismatch(folder.resolve("d.csv"), folder.resolve("f.csv")) >= 0);
  }

  @Tag("monte-carlo")
  @Test
  void validateDrawsEveryFigure() throws IOException {
    String out = succeed("validate dir=@v draws=2 field=3deg mean=0.6 density=100");
    assertTrue(
        out.contains("Voronoi") && out.contains("Eq. 33") && out.contains("foreground=auto"), out);
    for (String name : List.of("step", "error-bias", "bias", "bias-maps", "difference")) {
      assertTrue(ImageIO.read(folder.resolve("v/" + name + ".png").toFile()).getWidth() >= 800);
    }
  }

  @Test
  void theCorrectionGrowsWithExtinctionAndWithTheBeam() {
    succeed("simulate out=@a.fits control=@c.fits field=3deg density=10000");
    String[] row =
        succeed("validate dir=@v in=@a.fits control=@c.fits fwhm=4arcmin")
            .lines()
            .map(line -> line.trim().split(" +"))
            .filter(words -> "0.80".equals(words[0]))
            .findFirst()
            .orElseThrow();
    assertTrue(
        Double.parseDouble(row[1]) > 0.02
            && Double.parseDouble(row[3]) > Double.parseDouble(row[1]),
        String.join(" ", row));
  }

  /** Returns the numbers that follow a method's name in the first row of a table that has it. */
  private static double[] numbersOf(String method, String table) {
    String row =
        table
            .lines()
            .filter(line -> line.matches("[\\d. ]*" + method + " +\\d.*"))
            .findFirst()
            .orElseThrow();
    return Arrays.stream(row.substring(row.indexOf(method) + method.length()).trim().split(" +"))
        .mapToDouble(cell -> "-".equals(cell) ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }

  @Test
  void aSimulatedDeepFieldMapsBackToItsCloud() {
    succeed("simulate survey=deep out=@a.fits control=@c.fits field=0.7deg mean=0.4 contrast=0.5");
    succeed("map in=@a.fits control=@c.fits out=@m.fits method=best");
    assertEquals(0.4, mean("m.fits"), 0.02);
  }

  @Test
  void twoHalvesDifferByAboutTheirErrors() {
    succeed("simulate out=@a.fits control=@c.fits field=2deg density=10000 mean=0.3");
    String out = succeed("validate dir=@v experiment=halves in=@a.fits control=@c.fits");
    for (String method : List.of("nicest", "counted", "best")) {
      assertEquals(68, numbersOf(method, out)[3], 10, out);
    }
  }

  @Tag("monte-carlo")
  @Test
  void theDeepExperimentHasARowForEachMethod() {
    String out = succeed("validate dir=@v experiment=deep draws=2");
    for (String method : List.of("nicest", "counted", "best", "best foreground=auto")) {
      double[] row = numbersOf(method, out);
      assertTrue(row[0] >= 1 && Double.isFinite(row[1] + row[2] + row[3]), out);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "simulate out=@a.fits survey=deep stars=@c.fits, Leave out stars=",
    "validate dir=@v experiment=halves in=@a.fits background=1, Leave out background=",
    "simulate out=@a.fits control=@a.fits, same file",
    "simulate out=@a.fits cloud=@a.fits, same file",
    "simulate out=@a.fits scale=2, scale= goes with",
    "simulate out=@a.fits density=1e8, lower density=",
    "simulate out=@a.fits density=1 field=1arcmin, No star",
    "validate dir=@v experiment=step fwhm=1deg, fwhm= would have no effect",
    "validate dir=@v control=@c.fits, control= would have no effect",
    "validate dir=@v method=median, Leave out method="
  })
  void whatCannotWorkIsRefusedBeforeAnythingIsWritten(String words, String phrase) {
    Program result = run(words);
    assertEquals(1, result.status());
    assertTrue(result.err().contains(phrase), result.err());
    assertEquals(0, folder.toFile().list().length);
  }

  @Tag("monte-carlo")
  @Test
  void anyMethodCanBePutThroughTheCloudExperiment() {
    String out =
        succeed(
            "validate dir=@v experiment=cloud draws=2 field=3deg method=median neighbours=5"
                + " weightnumber=9");
    assertTrue(out.contains("MEDIAN") && out.contains("weightnumber= was not applied"), out);
    assertEquals(1, out.lines().filter(line -> line.contains("not applied")).count(), out);
  }
}

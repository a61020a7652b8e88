package nicest.internal.pipeline.stars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.image.MapReader;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.RowPermutedStarTable;

/** The best method gives one map by every route, and again from its header. */
class BestRoutesTest {
  @TempDir static Path folder;

  /** A tenth of the sources are in front of the cloud, and the colours drift across the field. */
  @BeforeAll
  static void simulate() {
    KnownSky sky = new KnownSky(1);
    sky.galaxyShare = 0.3;
    sky.drift = point -> 0.03 * (Frame.GALACTIC.latDeg(point) - 20.5);
    Cloud clump = Fields.clump(Frame.GALACTIC.direction(10.5, 20.5), 2, 0.15);
    write(
        "stars",
        Catalogue.join(
            List.of(
                sky.observe(clump, 18_000, 10, 11, 20, 21),
                sky.observe(Cloud.CLEAR, 2000, 10, 11, 20, 21))));
    write(
        "control",
        Catalogue.join(
            List.of(
                sky.observe(Cloud.CLEAR, 4000, 9.8, 10, 20, 21),
                sky.observe(Cloud.CLEAR, 4000, 11, 11.2, 20, 21))));
  }

  private static void write(String name, Catalogue stars) {
    KnownSky.write(stars, folder.resolve(name + ".fits"));
    List<Long> rows = new ArrayList<>(LongStream.range(0, stars.size()).boxed().toList());
    Collections.shuffle(rows, new Random(2));
    TableOutput.write(
        new RowPermutedStarTable(
            KnownSky.table(stars).table(), rows.stream().mapToLong(row -> row).toArray()),
        folder.resolve("shuffled-" + name + ".fits"));
  }

  private static ExtinctionMap map(String prefix, String words) {
    List<String> command = new ArrayList<>(List.of(("map method=best " + words).split(" ")));
    command.add("in=" + folder.resolve(prefix + "stars.fits"));
    command.add("control=" + folder.resolve(prefix + "control.fits"));
    return run(command);
  }

  private static ExtinctionMap run(List<String> command) {
    command.add("out=" + folder.resolve("map.fits"));
    Cli.run(command.toArray(String[]::new)).succeeded();
    return MapReader.read(folder.resolve("map.fits"));
  }

  private static void assertSame(ExtinctionMap wanted, ExtinctionMap found, String route) {
    assertEquals(wanted.planes(), found.planes(), route);
    for (Plane plane : List.of(Plane.EXTINCTION, Plane.ERROR, Plane.NOISE, Plane.LIMIT)) {
      assertArrayEquals(
          Fields.values(wanted, plane), Fields.values(found, plane), 1e-5f, route + ", " + plane);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"clip=off", "classes=kind", "zero=gradient", "foreground=0.1", "foreground=auto"})
  void neitherTheRouteNorTheOrderOfTheRowsMovesTheMap(String setting) {
    String words = "fwhm=4arcmin " + setting;
    ExtinctionMap inMemory = map("", words + " spill=off");
    assertEquals("likelihood", Fields.open(folder.resolve("map.fits")).recipe().method().name());
    assertSame(inMemory, map("", words + " spill=on"), "spilled");
    assertSame(inMemory, map("", words + " spill=off tilestars=3000"), "tiled");
    assertSame(inMemory, map("", words + " spill=on tilestars=3000"), "spilled and tiled");
    assertSame(inMemory, map("shuffled-", words), "shuffled");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fwhm=4arcmin", "foreground=auto"})
  void theHeaderNamesTheConcreteMethodAndRepeatsTheMap(String words) {
    ExtinctionMap first = map("", words);
    List<String> settings =
        Program.python(
                """
                import sys
                from astropy.io import fits
                for key, value in fits.getheader(sys.argv[1]).items():
                    if key.startswith('NICEST '):
                        print(f'{key[7:].lower()}={value}')
                """,
                folder.resolve("map.fits"))
            .lines()
            .toList();
    assertTrue(settings.contains("method=likelihood"), settings.toString());
    if (words.contains("foreground")) {
      assertTrue(
          settings.stream().anyMatch(word -> word.matches("foreground=0\\.\\d+")),
          settings.toString());
    }
    List<String> command = new ArrayList<>(List.of("map"));
    command.addAll(settings);
    assertSame(first, run(command), "from the header");
  }
}

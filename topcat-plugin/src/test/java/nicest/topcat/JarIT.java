package nicest.topcat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.StarEstimator;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.testing.Hosts;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built jar: what it holds, and its STILTS task. */
class JarIT {
  private static final Path JAR = Path.of("target", "nicest-topcat.jar");

  @TempDir Path folder;

  private static Program stilts(Object... words) {
    return Program.run(
        Stream.concat(
                Stream.of(Program.root().resolve("nicest"), "stilts", "-batch"),
                Arrays.stream(words))
            .toArray());
  }

  @Test
  void itHoldsOnlyOurOwnPackagesInJava8Bytecode() throws IOException {
    Map<String, Integer> classes = Hosts.classes(Files.newInputStream(JAR));
    assertTrue(classes.containsKey("nicest/shaded/nom/tam/fits/Fits.class"));
    classes.forEach(
        (name, version) -> assertTrue(name.startsWith("nicest/") && version <= 52, name));
  }

  /** The core is compiled against a newer STIL and JSAMP than TOPCAT may have. */
  @Test
  void everythingThatItCallsExistsInThisTopcat() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      List<JavaAccess<?>> calls =
          new ClassFileImporter()
              .importJar(jar).stream()
                  .flatMap(type -> type.getAccessesFromSelf().stream())
                  .filter(
                      access ->
                          access
                              .getTargetOwner()
                              .getName()
                              .matches("(uk\\.ac\\.starlink|org\\.astrogrid|cds)\\..*"))
                  .toList();
      assertTrue(calls.size() > 100);
      assertEquals(
          List.of(),
          calls.stream()
              .filter(access -> !exists(access))
              .map(JavaAccess::getDescription)
              .toList());
    }
  }

  private static boolean exists(JavaAccess<?> access) {
    try {
      return access.getTarget().resolveMember().isPresent()
          || Stream.concat(
                  Arrays.stream(access.getTargetOwner().reflect().getMethods()),
                  Arrays.stream(Object.class.getMethods()))
              .anyMatch(
                  method ->
                      access
                          .getTarget()
                          .getFullName()
                          .endsWith(
                              "."
                                  + method.getName()
                                  + Arrays.stream(method.getParameterTypes())
                                      .map(Class::getName)
                                      .collect(Collectors.joining(", ", "(", ")"))));
    } catch (RuntimeException noSuchClass) {
      return false;
    }
  }

  @Test
  void theTaskGivesTheCommandsMap() throws IOException {
    Path demo = Hosts.demo(Hosts.freshHome());
    Object[] shared = {
      "in=" + demo.resolve("cloud.fits"),
      "control=" + demo.resolve("control.fits"),
      "fwhm=5arcmin",
      "extinction=av",
      "frame=icrs"
    };
    Program.nicest(
        Stream.concat(
                Stream.of("map", "out=" + folder.resolve("command.fits")), Arrays.stream(shared))
            .toArray());
    Program run =
        stilts(
                Stream.concat(
                        Stream.of(
                            MapTask.class.getName(),
                            "out=" + folder.resolve("task.fits"),
                            "png=" + folder.resolve("task.png"),
                            "icmd=colmeta -name blue Jmag",
                            "mags=blue,Hmag,Kmag",
                            "errors=e_Jmag,e_Hmag,e_Kmag"),
                        Arrays.stream(shared))
                    .toArray())
            .succeeded();
    assertTrue(run.out().contains("J = blue"));
    assertTrue(Files.exists(folder.resolve("task.png")));
    Program.assertSameMap(folder.resolve("command.fits"), folder.resolve("task.fits"), 0);
  }

  @Test
  void theTaskHasHelpAndPlainRefusals() {
    assertTrue(
        stilts(MapTask.class.getName(), "help=fwhm").succeeded().out().contains("full width"));
    Program run =
        stilts(MapTask.class.getName(), "in=:loop:3", "out=" + folder.resolve("map.fits"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("near-infrared") && !run.err().contains("\tat "), run.err());
  }

  @Test
  void theFunctionsGiveTheMixturesValues() throws IOException {
    Path file = Hosts.demo(Hosts.freshHome()).resolve("control.fits");
    String control = "control=" + file;
    double[] magnitudes = {16.2, 15.4, 14.7};
    double[] errors = {0.05, 0.05, 0.05};
    Settings settings = Settings.NONE.with(StarSettings.INTRINSIC, "mixture");
    NamedTable table = TableFiles.read(file);
    StarEstimator mixture =
        new Pipeline()
            .stars(new Inputs(table, table), settings, Job.silent())
            .control()
            .newEstimator();
    Star star = new Star(3);
    IntStream.range(0, 3).forEach(band -> star.set(band, magnitudes[band], errors[band]));
    mixture.estimate(star);
    double[] photometry = {16.2, 0.05, 15.4, 0.05, 14.7, 0.05};
    assertEquals(
        mixture.extinction(),
        Extinction.nicerExt(control + " intrinsic=mixture", photometry),
        1e-4);
    assertTrue(Math.abs(mixture.extinction() - Extinction.nicerExt(control, photometry)) > 0.02);
  }

  @Test
  void theFunctionsWorkInStilts() {
    assertEquals(
        2,
        Double.parseDouble(
            stilts(
                    "calc",
                    "expression=nicerExt(\"bands=H,K colours=0.15 scatter=0.08\", 13.25, 0.03, 12.,"
                        + " 0.04)")
                .succeeded()
                .out()),
        1e-6);
  }
}

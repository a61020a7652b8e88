package nicest.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Text;
import nicest.internal.method.Method;
import nicest.internal.recipe.AllSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.TileSettings;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(
              location -> !location.matches(Pattern.compile(".*/target/(\\w+/)?test.*")))
          .importPackages("nicest.internal");
  private static final String[] SCIENCE = {"nicest.internal.base", "nicest.internal.science.."};
  private static final Path SOURCE =
      Path.of(System.getProperty("root.dir"), "shared-core/src/main/java/nicest/internal");

  /** The top-level folders. Each may import only those before it. */
  private static final List<String> FLOW =
      List.of(
          "base",
          "science",
          "settings",
          "method",
          "recipe",
          "product",
          "input",
          "output",
          "pipeline",
          "experiment",
          "setup",
          "ui");

  @Test
  void scienceKnowsOnlyScienceAndPlainJava() {
    String[] plainJava = {
      "", "java.lang..", "java.util..", "java.io..", "java.nio..", "java.math.."
    };
    noClasses()
        .that()
        .resideInAnyPackage(SCIENCE)
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages(
            Stream.of(SCIENCE, plainJava).flatMap(Arrays::stream).toArray(String[]::new))
        .check(CORE);
  }

  @Test
  void dataFlowsOneWay() {
    slices().matching("nicest.internal.(**)").should().beFreeOfCycles().check(CORE);
    List<String> folders = FLOW.stream().map(name -> "nicest.internal." + name + "..").toList();
    classes()
        .that()
        .resideOutsideOfPackage("nicest.internal")
        .should()
        .resideInAnyPackage(folders.toArray(String[]::new))
        .check(CORE);
    for (int i = 1; i < folders.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(folders.subList(0, i).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(folders.get(i))
          .check(CORE);
    }
  }

  @Test
  void nothingAsksWhichMethodIsRunning() throws IOException {
    classes()
        .that()
        .areAssignableTo(Method.class)
        .and()
        .doNotBelongToAnyOf(Method.class)
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("nicest.internal.method")
        .check(CORE);
    assertEquals(
        List.of(),
        filesWith("METHOD\\)(\\.name\\(\\))?\\s*([=!]=|\\.equals)|instanceof \\w+Method", ""));
  }

  @Test
  void oneClassPlansEveryMapAndOneCountsItsStars() throws IOException {
    assertEquals(List.of("MapStage.java"), filesWith("new MapPlan\\(", ""));
    assertEquals(List.of("StarCensus.java"), filesWith("usable of", ""));
  }

  @Test
  void theRunNamesSettingsOnlyAsTypedValues() throws IOException {
    String names =
        Text.join(
            "|",
            AllSettings.after(
                FileSettings.IN,
                FileSettings.CONTROL,
                FileSettings.OUT,
                TileSettings.SPILL,
                TileSettings.SCRATCH,
                TileSettings.ORDER,
                TileSettings.HEALPIX));
    for (String folder : List.of("science", "method", "pipeline")) {
      assertEquals(List.of(), filesWith("\"[^\"\\n]*\\b(" + names + ")=", folder));
    }
  }

  @Test
  void noCodeReadsTheReportsSentences() throws IOException {
    assertEquals(
        List.of(),
        filesWith(
            "(facts|warnings|getMessage)\\(\\)\\s*\\.(get|contains|equals|startsWith)\\(\"", ""));
  }

  @Test
  void aWeightIsMadeFromAVarianceInOnePlace() throws IOException {
    assertEquals(List.of(), filesWith("/ *\\w+\\.variance\\(", "science"));
  }

  @Test
  void aFolderCanBeTakenInAtAGlanceAndNoNameIsUsedTwice() throws IOException {
    List<Path> files = sources("").filter(file -> !file.endsWith("package-info.java")).toList();
    assertEquals(List.of(), repeated(files.stream().map(Path::getFileName), 1));
    assertEquals(List.of(), repeated(files.stream().map(Path::getParent), 26));
  }

  private static List<Path> repeated(Stream<Path> paths, int most) {
    return paths
        .collect(Collectors.groupingBy(path -> path, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(entry -> entry.getValue() > most)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Stream<Path> sources(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(SOURCE.resolve(folder))) {
      return all.filter(Files::isRegularFile).toList().stream();
    }
  }

  private static List<String> filesWith(String pattern, String folder) throws IOException {
    List<String> found = new ArrayList<>();
    for (Path file : sources(folder).toList()) {
      if (Pattern.compile(pattern).matcher(Files.readString(file)).find()) {
        found.add(file.getFileName().toString());
      }
    }
    return found;
  }

  @Test
  void eachLibraryStaysInItsPackage() {
    Map.of(
            "nom.tam..",
            new String[] {"nicest.internal.output.fits..", "nicest.internal.input.image.."},
            "org.astrogrid.samp..",
            new String[] {"nicest.internal.output.samp.."},
            "org.commonmark..",
            new String[] {"nicest.internal.ui.gui.help.."},
            "org.apache.pdfbox..",
            new String[] {"nicest.internal.output.picture.."},
            "javax.swing..",
            new String[] {"nicest.internal.ui.gui.."})
        .forEach(
            (library, homes) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackages(homes)
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(library)
                    .check(CORE));
  }

  @Test
  void noHostIsNamed() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("cds.aladin..", "uk.ac.starlink.topcat..", "uk.ac.starlink.ttools..")
        .check(CORE);
  }
}

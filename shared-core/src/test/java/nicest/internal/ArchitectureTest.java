package nicest.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("nicest.internal");
  private static final String[] SCIENCE = {"nicest.internal.base", "nicest.internal.science.."};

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
  }

  @Test
  void eachLibraryStaysInItsPackage() {
    Map.of(
            "nom.tam..",
            "nicest.internal.output.fits..",
            "org.astrogrid.samp..",
            "nicest.internal.output.samp..",
            "javax.swing..",
            "nicest.internal.ui.gui..")
        .forEach(
            (library, home) ->
                noClasses()
                    .that()
                    .resideOutsideOfPackage(home)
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

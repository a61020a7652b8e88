package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.measure.Measurement;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.StarTable;

class MeasureCommandTest {
  private static final SkyGrid FIELD = Fields.area(Frame.GALACTIC, 30, 10, 1);
  private static final Catalogue STARS =
      Fields.observe(Fields.clump(FIELD.centre(), 1.5, 0.1), FIELD, 5000, 1);

  @TempDir private Path folder;

  private Program run(String words) {
    return Cli.run(words.replace("@", folder + "/").split(" "));
  }

  private void assertRefused(String words, String phrase) {
    Program result = run(words);
    assertEquals(1, result.status());
    assertTrue(result.err().contains(phrase), result.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "law=nishiyama",
        "extinction=av kernel=tophat",
        "law=J:2.5,H:1.55,V:10 smoothing=adaptive",
        "method=median"
      })
  void aSavedMapMeasuresAsTheMapInMemoryDoes(String words) {
    MapResult result = Fields.map(STARS, words + " distance=300pc");
    new MapWriter(result).write(folder.resolve("m.fits"));
    Measurement cloud =
        Measurement.of(result, Settings.NONE.with(MeasureSettings.THRESHOLD, "0.5"), Job.silent());
    String out =
        run("measure in=@m.fits threshold=0.5 peaks=@p.vot distribution=@d.csv png=@c.png")
            .succeeded()
            .out();
    assertTrue(cloud.massError > 0);
    cloud
        .report
        .summary()
        .forEach(line -> assertTrue(out.contains(line), line + " is not in " + out));
    StarTable peaks = TableFiles.read(folder.resolve("p.vot")).table();
    assertEquals(cloud.peaks.getRowCount(), peaks.getRowCount());
    assertEquals("pos.eq.ra;meta.main", peaks.getColumnInfo(1).getUCD());
    assertTrue(Files.exists(folder.resolve("d.csv")) && Files.exists(folder.resolve("c.png")));
  }

  @Test
  void whatAMassNeedsIsNeverGuessed() throws IOException {
    MapResult result = Fields.map(STARS, "law=J:2.5,H:1.55");
    new MapWriter(result).write(folder.resolve("m.fits"));
    try (OutputStream out = Files.newOutputStream(folder.resolve("e.fits"))) {
      new MapWriter(result).write(Plane.ERROR, out);
    }
    assertRefused("measure in=@m.fits", "Give distance=");
    assertRefused("measure in=@m.fits distance=1kpc", "Give akav=");
    assertRefused("measure in=@m.fits distance=1kpc extinction=av", "holds A_K");
    assertRefused("measure in=@m.fits distance=1kpc peaks=@m.fits", "same file");
    assertRefused("measure in=@e.fits distance=1kpc", "Total 1-sigma error");
    assertTrue(
        run("measure in=@m.fits distance=1kpc akav=0.112").succeeded().out().contains("183.2"));
  }

  @Test
  void theWarningsOfTheMapAreRepeated() {
    MapResult result = Fields.map(new Inputs(Fields.table(STARS), null), "fwhm=1arcmin");
    new MapWriter(result).write(folder.resolve("m.fits"));
    assertTrue(result.report().warnings().size() > 1);
    assertEquals(
        result.report().warnings(), Fields.open(folder.resolve("m.fits")).report().warnings());
    assertTrue(run("measure in=@m.fits distance=1kpc").err().contains("made: No control field"));
  }

  @NeedsSharedData
  @Test
  void aForeignMapMustBeNamedAndHasNoErrors() {
    String words = "measure distance=250pc in=" + SharedData.file("data/perseus-complete-av.fits");
    assertRefused(words, "extinction=ak or extinction=av");
    Program result = run(words + " extinction=av").succeeded();
    assertTrue(result.out().contains("20.52 Msun/pc2 per mag of A_V"), result.out());
    for (String line : List.of("Mass", "With all errors")) {
      assertTrue(result.out().matches("(?s).*\n" + line + ": +\\d+ Msun.*"), result.out());
    }
    assertTrue(result.out().contains("Background error: not known"), result.out());
    assertTrue(result.err().contains("no errors"), result.err());
  }

  @Test
  void theExperimentsBeyondThePaperRun() {
    run("simulate out=@a.fits control=@c.fits field=1deg density=3000").succeeded();
    String out =
        run("validate dir=@v draws=2 field=2deg experiment=mass,totals,holdout"
                + " in=@a.fits control=@c.fits")
            .succeeded()
            .out();
    assertTrue(
        out.contains("stated error") && out.contains("mag deg2") && out.contains("star scatter"),
        out);

    assertTrue(Files.exists(folder.resolve("v/calibration.png")));
    assertRefused("validate dir=@v experiment=totals", "in=FILE is missing");
    assertRefused("validate dir=@v experiment=holdout", "control=FILE is missing");
    assertRefused(
        "validate dir=@v experiment=totals in=@a.fits fwhm=1deg", "Leave out method=, fwhm=");
  }
}

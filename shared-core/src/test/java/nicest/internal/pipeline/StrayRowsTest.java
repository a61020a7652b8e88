package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Settings;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrayRowsTest {
  private static final SkyGrid SMALL = Fields.area(Frame.GALACTIC, 30, 5, 0.05);
  private static final Catalogue FIELD =
      Fields.observe(Fields.clump(SMALL.centre(), 1, 0.01), SMALL, 3000, 80);

  @TempDir Path folder;

  private static Catalogue withMore(double lonDeg, int rows) {
    Catalogue more =
        Fields.observe(Cloud.CLEAR, Fields.area(Frame.GALACTIC, lonDeg, 5, 0.05), 4000, 81);
    int[] complete = IntStream.range(0, more.size()).filter(more::isComplete).toArray();
    return Catalogue.join(
        List.of(FIELD, more.select(star -> more.isComplete(star) && star < complete[rows])));
  }

  @ParameterizedTest
  @CsvSource({"31, 1", "90, 1", "95, 3", "210, 1", "150, 20"})
  void aFewFarRowsChangeNoDefaultAndAreReported(double lonDeg, int rows) {
    MapResult clean = Fields.map(FIELD, "");
    MapResult strayed = Fields.map(withMore(lonDeg, rows), "");
    assertEquals(clean.recipe().chosen(), strayed.recipe().chosen());
    assertArrayEquals(
        Fields.values(clean.map(), Plane.EXTINCTION),
        Fields.values(strayed.map(), Plane.EXTINCTION));
    assertTrue(
        Fields.warns(strayed, Text.count(rows, "row"))
            && !Fields.warns(clean, "far from the rest"));
  }

  @ParameterizedTest
  @CsvSource({
    "90, 1, strays=on",
    "95, 1, strays=on",
    "80, 1500, strays=off",
    "200, 1500, strays=off"
  })
  void rowsThatAreKeptDoNotWidenTheDefaultBeam(double lonDeg, int rows, String setting) {
    double usual = Fields.map(FIELD, "").recipe().get(MapSettings.FWHM).deg();
    MapResult result = Fields.map(withMore(lonDeg, rows), "centre=30,5 size=3arcmin " + setting);
    assertEquals(1, result.recipe().get(MapSettings.FWHM).deg() / usual, 0.35);
    assertFalse(Fields.warns(result, "far from the rest"));
  }

  @Test
  void spilledStarsLoseTheSameRows() {
    TableOutput.write(CatalogueTable.of("stars", withMore(150, 2)), folder.resolve("in.fits"));
    TableOutput.write(
        CatalogueTable.of("control", Fields.control()), folder.resolve("control.fits"));
    for (String spill : List.of("on", "off")) {
      Program run =
          Cli.run(
              "map",
              "in=" + folder.resolve("in.fits"),
              "control=" + folder.resolve("control.fits"),
              "out=" + folder.resolve(spill + ".fits"),
              "spill=" + spill);
      assertTrue(run.succeeded().err().contains("2 rows are far"), run.err());
    }
    assertArrayEquals(
        Fields.values(MapReader.read(folder.resolve("off.fits")), Plane.EXTINCTION),
        Fields.values(MapReader.read(folder.resolve("on.fits")), Plane.EXTINCTION));
  }

  @Test
  void anEditedListOfExclusionsIsReadAgain() throws IOException {
    Path list = folder.resolve("list.csv");
    Pipeline pipeline = new Pipeline();
    Inputs inputs = Fields.inputs(FIELD);
    Settings settings =
        Settings.NONE
            .with(QualitySettings.EXCLUDE_TABLE, list.toString())
            .with(QualitySettings.EXCLUDE_RADIUS, "0.01arcsec");
    for (int star : IntStream.range(0, FIELD.size()).filter(FIELD::isComplete).limit(2).toArray()) {
      Direction place = FIELD.positions().get(star);
      Files.writeString(
          list,
          Text.format("ra,dec%n%.8f,%.8f%n", Frame.ICRS.lonDeg(place), Frame.ICRS.latDeg(place)));
      assertEquals(
          Cut.LISTED,
          pipeline.stars(inputs, settings, Job.serial()).extinctions.catalogue().cut(star));
    }
  }
}

package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsSharedData
class OrionTest {
  private static Inputs inputs() {
    return new Inputs(
        TableFiles.read(SharedData.orion()), TableFiles.read(SharedData.orionControl()));
  }

  @Test
  void starsMatchTheIndependentImplementation() throws IOException {
    StarExtinctions stars = new Pipeline().stars(inputs(), Settings.NONE, Job.silent()).extinctions;
    assertEquals(83_374, IntStream.range(0, stars.size()).filter(stars::isUsable).count());
    List<String> lines = Files.readAllLines(SharedData.file("expected/orion-a-stars.csv"));
    assertTrue(lines.size() > 2000);
    for (String line : lines.subList(1, lines.size())) {
      double[] cells =
          Arrays.stream(line.split(",", -1))
              .mapToDouble(cell -> cell.matches("|nan") ? Double.NaN : Double.parseDouble(cell))
              .toArray();
      int row = (int) cells[0];
      assertEquals(cells[1], stars.bands(row), line);
      assertEquals(cells[2], stars.extinction(row), 1e-5, line);
      assertEquals(cells[3], Math.sqrt(stars.variance(row)), 1e-5, line);
    }
  }

  @Test
  void planesMatchTheIndependentImplementation() {
    Path file = SharedData.file("expected/orion-a-map.fits");
    ExtinctionMap expected = MapReader.read(file);
    Settings settings =
        Fields.settings("alpha=0.34 fwhm=5arcmin clip=off footprint=off")
            .with(GridSettings.MATCH, file.toString());
    ExtinctionMap map = new Pipeline().map(inputs(), settings, Job.silent()).map();
    int[] pixels =
        IntStream.range(0, map.grid().size())
            .filter(pixel -> expected.value(Plane.NEFF, pixel) > 5)
            .toArray();
    assertEquals(5, expected.storedPlanes().size());
    for (Plane plane : expected.storedPlanes()) {
      long close =
          Arrays.stream(pixels)
              .filter(
                  p ->
                      Math.abs(map.value(plane, p) - expected.value(plane, p))
                          <= 1e-4 * (plane == Plane.NEFF ? expected.value(plane, p) : 1))
              .count();
      assertTrue(close >= 0.999 * pixels.length, plane + ": " + close + " of " + pixels.length);
    }
  }

  @Test
  void rejectionRemovesALoneRedSourceAndKeepsThePeak() {
    Direction source = Frame.GALACTIC.direction(209.855, -20.266);
    ExtinctionMap map = Fields.map(inputs(), "fwhm=5arcmin").map();
    assertTrue(map.valueAt(Plane.EXTINCTION, source) < 0.6);
    assertTrue(map.value(Plane.EXTINCTION, map.peak()) > 2.5);
    assertTrue(
        Fields.map(inputs(), "fwhm=5arcmin clip=off").map().valueAt(Plane.EXTINCTION, source)
            > 1.2);
  }

  @Test
  void theControlFieldHasItsKnownColoursAndSlope() {
    MapResult result = Fields.map(inputs(), "");
    ControlModel model = result.stars().control();
    ControlField field = model.field();
    assertArrayEquals(
        new double[] {0.48043, 0.18801, 0.038900, 0.009454, 0.049911},
        new double[] {
          field.mean(0),
          field.mean(1),
          field.covariance(0, 0),
          field.covariance(0, 1),
          field.covariance(1, 1)
        },
        6e-6);
    assertEquals(Band.H, model.limitingBand());
    assertEquals(0.31, model.slope().orElseThrow().alpha, 0.015);
    assertEquals(1, result.report().warnings().size());
    assertTrue(Fields.warns(result, "young stars"));
  }

  /** With H and K alone the stars scatter so much that Eq. 34 is far off where there is no dust. */
  @ParameterizedTest
  @CsvSource({"'J,H,K', false", "'H,K', true"})
  void theZeroOnRealStarsIsReportedAndCountedInTheError(String bands, boolean warned) {
    NamedTable clear = TableFiles.read(SharedData.orionControl());
    MapResult result = Fields.map(new Inputs(clear, clear), "fwhm=4arcmin bands=" + bands);
    ExtinctionMap map = result.map();
    double stated =
        Double.parseDouble(result.report().facts().get("Zero").replaceAll(".*= | mag", ""));
    assertEquals(Fields.mean(map, Plane.EXTINCTION), stated, 0.1 * Math.abs(stated) + 0.002);
    assertEquals(warned, Fields.warns(result, "the whole map is off"));
    assertTrue(map.quantiles(Plane.ERROR, 0.5)[0] > Math.abs(stated));
  }
}

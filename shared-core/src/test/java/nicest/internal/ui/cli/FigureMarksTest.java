package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.output.picture.MapPicture;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lower limits and young stars on a map, and the range of a comparison's scatter plot. */
class FigureMarksTest {
  private static final SkyGrid GRID =
      SkyGrid.centred(Frame.ICRS, 30, 10, Angle.ofArcmin(1), 40, 40);

  @TempDir private Path folder;
  private MapProduct map;

  /** A slope from 0 to 1 mag, with five crowded pixels of 80 mag. */
  @BeforeEach
  void writeMap() {
    float[] values = new float[GRID.size()];
    float[] limits = new float[GRID.size()];
    for (int pixel = 0; pixel < values.length; pixel++) {
      limits[pixel] = pixel >= 820 && pixel < 825 ? 1 : 0;
      values[pixel] = limits[pixel] > 0 ? 80 : (float) pixel / values.length;
    }
    map =
        Fields.product(
            new ExtinctionMap(
                GRID, Quantity.AK, Map.of(Plane.EXTINCTION, values, Plane.LIMIT, limits)),
            "fwhm=2arcmin");
    new MapWriter(map).write(folder.resolve("map.fits"));
  }

  private Program run(String words) {
    return Cli.run(words.replace("@", folder + "/").split(" "));
  }

  private String figure() throws IOException {
    return Files.readString(folder.resolve("f.svg"));
  }

  private String crowded(String mark) throws IOException {
    MapPicture.of(map, Settings.NONE.with(FigureSettings.CROWDED, mark))
        .write(folder.resolve("f.svg"));
    return figure();
  }

  @Test
  void lowerLimitsAreHatchedOutlinedOrLeftBare() throws IOException {
    String hatched = crowded("hatch");
    String outlined = crowded("outline");
    assertTrue(hatched.contains("lower limit") && outlined.contains("lower limit"));
    assertTrue(hatched.length() > outlined.length() + 1000, "the stripes are gone");
    assertFalse(crowded("none").contains("lower limit"));
    assertEquals(1, run("plot in=@map.fits out=@f.svg crowded=dots").status());
  }

  private void assertMarked(int count, String table) throws IOException {
    Files.writeString(folder.resolve("stars.csv"), table);
    String report =
        run("plot in=@map.fits out=@f.svg crowded=none members=@stars.csv").succeeded().out();
    assertTrue(report.matches("(?s).*Young stars: +" + count + "\\s.*"), report);
    assertEquals(count > 0, figure().contains("young stars"));
  }

  @Test
  void aTablesStarsAreMarkedUnlessItSaysThatTheyAreNoMembers() throws IOException {
    assertMarked(2, "ra,dec\n30,10\n30.1,10.1\n");
    assertMarked(1, "ra,dec,nicest_member\n30,10,0.9\n30.1,10.1,0.5\n30.2,10,\n");
    assertMarked(0, "ra,dec,nicest_member\n30,10,0.1\n");
  }

  @Test
  void membersWithNoPositionsAreRefused() throws IOException {
    Files.writeString(folder.resolve("stars.csv"), "name,flux\na,1\n");
    Program result = run("plot in=@map.fits out=@f.svg members=@stars.csv");
    assertEquals(1, result.status());
    assertTrue(result.err().contains("members"), result.err());
  }

  @Test
  void aFewHighPixelsLeaveTheScatterPlotAndAreCounted() throws IOException {
    run("compare in=@map.fits with=@map.fits png=@f.svg").succeeded();
    assertTrue(figure().matches("(?s).*pixels, \\d+ off the chart.*"));
  }
}

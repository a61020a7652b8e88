package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;

/** The same stars give the same map, whatever route they take and in whatever order they come. */
class SameStarsTest {
  @TempDir static Path folder;
  private static float[] inMemory;

  /** The field has too many stars to be its own sample. It is written whole, and in two parts. */
  @BeforeAll
  static void simulate() {
    Catalogue stars =
        Fields.observe(
            Fields.clump(Frame.GALACTIC.direction(10, 5), 1.5, 0.5),
            Fields.area(Frame.GALACTIC, 10, 5, 4),
            560_000,
            1);
    assertTrue(stars.size() > 490_000, stars.size() + " stars");
    write(stars, "whole.fits");
    write(stars.select(star -> star < 70_001), "head.fits");
    write(stars.select(star -> star >= 70_001), "tail.fits");
    inMemory = map(folder.resolve("whole.fits").toString(), "spill=off");
  }

  private static void write(Catalogue stars, String name) {
    TableOutput.write(CatalogueTable.of("stars", stars), folder.resolve(name));
  }

  /** The law and the unreddened colours are both fitted to the field itself. */
  private static float[] map(String in, String route) {
    Path out = folder.resolve("map.fits");
    Cli.run(
            "map",
            "in=" + in,
            "out=" + out,
            route,
            "law=fit",
            "fwhm=4arcmin",
            "pixel=6arcmin",
            "centre=10,5",
            "size=2deg",
            "clip=off")
        .succeeded();
    return Fields.values(MapReader.read(out), Plane.EXTINCTION);
  }

  @Test
  void aSpilledRunFitsTheLawOfTheRunInMemory() {
    assertArrayEquals(inMemory, map(folder.resolve("whole.fits").toString(), "spill=on"), 1e-5f);
  }

  @Test
  void theOrderOfTheFilesDoesNotMoveTheMap() throws IOException {
    Path list = folder.resolve("files.txt");
    for (List<String> names :
        List.of(List.of("head.fits", "tail.fits"), List.of("tail.fits", "head.fits"))) {
      Files.write(list, names.stream().map(name -> folder.resolve(name).toString()).toList());
      assertArrayEquals(inMemory, map("@" + list, "spill=on"), 1e-5f, names.toString());
    }
  }

  @Test
  void aFarRowThatMakesTheFieldWideLeavesTheMembersAlone() throws IOException {
    Path file = folder.resolve("young.fits");
    Path clear = folder.resolve("clear.fits");
    Cli.run(
            "simulate",
            "out=" + file,
            "control=" + clear,
            "field=2deg",
            "ridge=on",
            "members=1200",
            "seed=5")
        .succeeded();
    NamedTable narrow = TableFiles.readCopy(file);
    NamedTable control = TableFiles.readCopy(clear);
    StarTable rows = narrow.table();
    int count = (int) rows.getRowCount();
    RowListStarTable wide = new RowListStarTable(rows);
    for (int row = 0; row < count; row++) {
      wide.addRow(rows.getRow(row).clone());
    }
    Object[] far = rows.getRow(0).clone();
    far[0] = 70.0;
    wide.addRow(far);

    String words = "strays=on fwhm=6arcmin centre=0,5 size=20arcmin";
    double alone = members(Fields.map(new Inputs(narrow, control), words), count);
    assertTrue(alone > 400, alone + " members");
    // A wide field counts its background in other cells, which is worth a few per cent.
    assertEquals(
        alone,
        members(Fields.map(new Inputs(new NamedTable("wide", wide), control), words), count),
        0.05 * alone);
  }

  private static double members(MapResult result, int rows) {
    return IntStream.range(0, rows).mapToDouble(result::membership).filter(Double::isFinite).sum();
  }

  /** The window and Aladin's script each keep one pipeline from run to run. */
  @Test
  void anEditedRegionFileGivesANewControlField() throws IOException {
    Inputs inputs =
        new Inputs(
            Fields.table(
                Fields.observe(
                    Fields.clump(Frame.ICRS.direction(10, 10), 1, 0.1),
                    Fields.area(Frame.ICRS, 10, 10, 1),
                    4000,
                    3)),
            null);
    Path file = folder.resolve("control.reg");
    Pipeline kept = new Pipeline();
    Files.writeString(file, "icrs\ncircle(10.0,10.0,0.2)\n");
    float[] before = withRegion(kept, inputs, file);
    Files.writeString(file, "icrs\ncircle(10.3,10.3,0.2)\n");
    float[] wanted = withRegion(new Pipeline(), inputs, file);
    assertTrue(wanted[wanted.length / 2] > before[wanted.length / 2] + 0.1);
    assertArrayEquals(wanted, withRegion(kept, inputs, file));
  }

  private static float[] withRegion(Pipeline pipeline, Inputs inputs, Path file) {
    Settings settings =
        Fields.settings("fwhm=6arcmin size=30arcmin")
            .with(StarSettings.CONTROL_REGION, file.toString());
    return Fields.values(pipeline.map(inputs, settings, Job.silent()).map(), Plane.EXTINCTION);
  }
}

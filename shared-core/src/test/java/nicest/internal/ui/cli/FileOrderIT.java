package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The memory that a run from disk needs does not depend on which file comes first. */
class FileOrderIT {
  @TempDir Path folder;

  @Test
  void aTinyFirstFileDoesNotExhaustASmallHeap() {
    Catalogue stars =
        Fields.observe(Cloud.CLEAR, Fields.area(Frame.GALACTIC, 10, 5, 8), 1_700_000, 1);
    TableOutput.write(
        CatalogueTable.of("few", stars.select(star -> star < 3)), folder.resolve("part-1.fits"));
    TableOutput.write(
        CatalogueTable.of("many", stars.select(star -> star >= 3)), folder.resolve("part-2.fits"));
    Path out = folder.resolve("map.fits");
    Program.run(
            Program.java(),
            "-Xmx80m",
            "-jar",
            Program.root().resolve("shared-core/target/nicest.jar"),
            "map",
            "in=" + folder.resolve("part-") + "*.fits",
            "out=" + out,
            "fwhm=4arcmin",
            "size=1deg",
            "clip=off")
        .succeeded();
    assertEquals(0, Fields.mean(MapReader.read(out), Plane.NICER), 0.03);
  }
}

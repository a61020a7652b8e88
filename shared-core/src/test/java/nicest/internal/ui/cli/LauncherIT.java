package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.DemoCloud;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherIT {
  @Test
  void theDemoLeavesItsFilesAndFindsItsCloud(@TempDir Path folder) {
    Path demo = folder.resolve("with space");
    Program run = Program.run(Program.root().resolve("nicest"), "demo", "dir=" + demo).succeeded();
    assertEquals("", run.err());
    assertEquals(
        Set.of("cloud.fits", "control.fits", "map.fits", "map.png"), Set.of(demo.toFile().list()));
    ExtinctionMap map = MapReader.read(demo.resolve("map.fits"));
    Cloud truth = new DemoCloud(new Random(DemoCommand.SEED));
    double mean =
        IntStream.range(0, map.grid().size())
            .mapToDouble(pixel -> truth.extinction(map.grid().direction(pixel)))
            .average()
            .orElseThrow();
    assertEquals(mean, Fields.mean(map, Plane.EXTINCTION), 0.02);
  }
}

package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Scanner;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs from disk, in JVMs that are starved, stopped, or denied room to write. */
class SpillIT {
  @TempDir static Path data;
  @TempDir Path folder;

  @BeforeAll
  static void simulate() {
    Program.nicest(
        "simulate",
        "out=" + data.resolve("stars.fits"),
        "control=" + data.resolve("control.fits"),
        "field=4deg",
        "density=45000");
  }

  private List<String> map(String heap, String out, String... more) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Program.java(),
                heap,
                "-Dnicest.progress=true",
                "-jar",
                Program.root().resolve("shared-core/target/nicest.jar").toString(),
                "map",
                "in=" + data.resolve("stars.fits"),
                "control=" + data.resolve("control.fits"),
                "out=" + folder.resolve(out)));
    words.addAll(List.of(more));
    return words;
  }

  private void assertOnlyTheOldMapIsLeft() throws IOException {
    assertArrayEquals(new String[] {"map.fits"}, folder.toFile().list());
    assertEquals("old", Files.readString(folder.resolve("map.fits")));
  }

  @Test
  void aFileTooLargeForTheHeapIsSpilledAndGivesTheSameMap() {
    assertFalse(
        Program.run(map("-Xmx300m", "roomy.fits").toArray()).succeeded().out().contains("Spilled"));
    assertTrue(
        Program.run(map("-Xmx68m", "tight.fits").toArray()).succeeded().out().contains("Spilled"));
    Program.assertSameMap(folder.resolve("roomy.fits"), folder.resolve("tight.fits"), 1e-6);
  }

  @Test
  void aRunThatCannotWriteLeavesNothing() throws IOException {
    Files.writeString(folder.resolve("map.fits"), "old");
    List<String> words = new ArrayList<>(List.of("sh", "-c", "ulimit -f 4000; exec \"$@\"", "sh"));
    words.addAll(map("-Xmx300m", "map.fits", "spill=on"));
    Program run = Program.run(words.toArray());
    assertTrue(run.status() == 1 && run.err().contains("Cannot keep scratch files"), run.err());
    assertOnlyTheOldMapIsLeft();
  }

  @Test
  void aKilledRunLeavesNothing() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("map.fits"), "old");
    Process process =
        new ProcessBuilder(map("-Xmx300m", "map.fits", "spill=on", "pixel=8arcsec")).start();
    try (Scanner progress = new Scanner(process.getErrorStream())) {
      assertNotNull(progress.findWithinHorizon("\\[[#.]{20}] +\\d+% Mapping the tiles", 0));
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertOnlyTheOldMapIsLeft();
  }

  @Test
  void healpixWithoutItsLibraryIsRefused() {
    Program run = Program.run(map("-Xmx300m", "map.fits", "healpix=on").toArray());
    assertTrue(run.status() == 1 && run.err().contains("HEALPIX_JAR"), run.err());
  }
}

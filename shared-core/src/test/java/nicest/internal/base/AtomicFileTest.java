package nicest.internal.base;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nicest.internal.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("map.fits"), "old");
    Fields.assertRefused(
        () ->
            AtomicFile.write(
                file,
                out -> {
                  out.write(new byte[100_000]);
                  throw new IOException("No space left on device");
                }),
        "No space left",
        "map.fits");
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"map.fits"}, folder.toFile().list());
  }

  @Test
  void writesThroughALink(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    AtomicFile.write(Files.createSymbolicLink(folder.resolve("link"), file), out -> out.write('n'));
    assertEquals("n", Files.readString(file));
  }
}

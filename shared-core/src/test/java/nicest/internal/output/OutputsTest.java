package nicest.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.GZIPInputStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.AtomicFile;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No input is overwritten, and an output is what its name says. */
class OutputsTest {
  @TempDir Path folder;

  @Test
  void noSpellingOfAnInputCanBeWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("a b+c.fits"), "stars");
    Path list = Files.writeString(folder.resolve("list"), "a b+c.fits#1\n");
    Path linkedFolder = Files.createSymbolicLink(folder.resolve("here"), folder);
    List<Object> spellings =
        List.of(
            file,
            Path.of("").toAbsolutePath().relativize(file),
            linkedFolder.resolve(file.getFileName()),
            Files.createSymbolicLink(folder.resolve("soft"), file),
            Files.createLink(folder.resolve("hard"), file),
            file + "#2",
            file + "[SCI]",
            "file:" + file,
            "FILE://localhost" + file + "#1",
            file.toUri(),
            file.toUri() + "#1",
            "jar:" + file.toUri() + "!/inner.fits",
            "@" + list,
            folder + "/a*.fits",
            "<cat '" + file + "'",
            "cat \"" + file + "\"|");
    Settings elsewhere = Settings.NONE.with(FileSettings.OUT, folder.resolve("b.fits").toString());
    for (Object spelling : spellings) {
      for (Setting<Path> input :
          List.of(
              FileSettings.IN,
              FileSettings.CONTROL,
              FileSettings.SAVED,
              GridSettings.MATCH,
              QualitySettings.EXCLUDE_TABLE)) {
        Settings settings = elsewhere.with(input, spelling.toString());
        Outputs.check(settings);
        Fields.assertRefused(
            () -> Outputs.check(settings.with(FileSettings.OUT, file.toString())),
            "overwritten",
            input + "=");
        Fields.assertRefused(() -> Outputs.checkApart(file, settings, List.of()), "overwritten");
      }
      Fields.assertRefused(
          () -> Outputs.checkApart(file, Settings.NONE, List.of(spelling.toString())),
          "overwritten");
    }
  }

  @Test
  void twoOutputsCannotMeetThroughALinkToAFileThatIsYetToBeMade() throws IOException {
    Path map = folder.resolve("map.fits");
    Path link = Files.createSymbolicLink(folder.resolve("map.png"), map);
    Fields.assertRefused(
        () ->
            Outputs.check(
                Settings.NONE
                    .with(FileSettings.OUT, map.toString())
                    .with(FileSettings.PNG, link.toString())),
        "same file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw----", "rwxr-xr-x"})
  void aReplacedFileKeepsItsPermissionsAndIsNeverMoreOpen(String mode) throws IOException {
    Path file = Files.writeString(folder.resolve("map.fits"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
    AtomicFile.write(
        file,
        out -> {
          for (String name : folder.toFile().list((in, name) -> name.endsWith(".part"))) {
            out.write(mode(folder.resolve(name)).getBytes());
          }
        });
    assertEquals("rw-------", Files.readString(file));
    assertEquals(mode, mode(file));
  }

  private static String mode(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.csv", "m.VOT", "m.png", "m.csv.gz", "m.fits.bz2", "m.fits.fz"})
  void aNameOfAnotherFormatIsRefusedBeforeTheStarsAreRead(String name) {
    Program run = Cli.run("map", "in=absent.fits", "out=" + folder.resolve(name));
    assertTrue(run.err().contains("End it in .fits"), run.err());
    assertFalse(Files.exists(folder.resolve(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"healpix=off", "healpix=partial"})
  void aGzipNameGivesGzip(String layout) throws IOException {
    Path stars = folder.resolve("stars.fits");
    Cli.run("simulate", "out=" + stars, "field=0.3deg").succeeded();
    for (String name : List.of("m_0.5", "m.fits.GZ")) {
      Cli.run("map", "in=" + stars, "control=" + stars, layout, "out=" + folder.resolve(name))
          .succeeded();
    }
    try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("m.fits.GZ")))) {
      assertEquals(
          undated(Files.readAllBytes(folder.resolve("m_0.5"))), undated(in.readAllBytes()));
    }
  }

  private static String undated(byte[] fits) {
    return new String(fits, StandardCharsets.ISO_8859_1).replaceAll("Java FITS: .{28}", "");
  }
}

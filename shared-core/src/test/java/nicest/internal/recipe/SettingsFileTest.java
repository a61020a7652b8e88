package nicest.internal.recipe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nicest.internal.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings files as editors leave them. */
class SettingsFileTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false"
  })
  void encodingsLineEndsAndCommentsChangeNothing(String charset, boolean marked)
      throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text =
          String.join(
              end,
              "# mine",
              "nicest-settings = 1  # checked",
              "",
              "fwhm = 5arcmin # wide",
              "lon=\u00e9 #2",
              "");
      Path file =
          Files.writeString(
              folder.resolve("s"), (marked ? "\uFEFF" : "") + text, Charset.forName(charset));
      assertEquals(List.of("fwhm=5arcmin", "lon=\u00e9 #2"), SettingsFile.read(file).words());
    }
  }

  @Test
  void onlyAHigherNumberIsALaterVersion() throws IOException {
    Path file = Files.writeString(folder.resolve("s"), "nicest-settings=2 # new\n");
    Fields.assertRefused(() -> SettingsFile.read(file), "later version");
    Files.writeString(file, "nicest-settings=one\n");
    Fields.assertRefused(() -> SettingsFile.read(file), "first line");
  }
}

package nicest.internal.settings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nicest.internal.Fields;
import nicest.internal.recipe.AllSettings;
import nicest.internal.recipe.SettingsFile;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @Test
  void everyDeclarationIsWellFormed() {
    assertEquals(
        AllSettings.SCIENCE.size(),
        AllSettings.SCIENCE.stream().map(Setting::name).distinct().count());
    for (Setting<?> setting : AllSettings.SCIENCE) {
      assertTrue(setting.name().matches("[a-z]+") && setting.help().endsWith("."), setting.name());
      setting.defaultText().ifPresent(text -> assertNotNull(setting.parse(text)));
      setting.syntax().choices.forEach(text -> assertNotNull(setting.parse(text)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fhwm=5arcmin|Did you mean fwhm=?",
        "center=1,2|Did you mean centre=?",
        "fwhm=5|with a unit",
        "alpha=NaN|from 0 to 1",
        "clip=no|or off",
        "fwhm|name=value",
        "clip=5 clip=4|twice",
        "centre=10,95|latitude",
        "bands=J,j|each band once",
        "law=J:2,K:2|K must be 1"
      })
  void aMistakeNamesItsCure(String words, String cure) {
    Fields.assertRefused(() -> Fields.settings(words), cure);
  }

  @Test
  void savedSettingsComeBackAndYieldToThoseGivenBeside(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("saved.nicest");
    Settings settings = Fields.settings("fwhm=5arcmin mags=j\u00e9,$4,auto law=J:2.5,H:1.5");
    SettingsFile.write(settings, file);
    assertEquals(settings, SettingsFile.read(file));
    Settings both =
        SettingsFile.resolve(
            Fields.settings("fwhm=2arcmin").with(FileSettings.SAVED, file.toString()));
    assertEquals(2, both.get(MapSettings.FWHM).arcmin());
    assertTrue(both.has(StarSettings.LAW));
    Files.writeString(file, "nicest-settings=99\n");
    Fields.assertRefused(() -> SettingsFile.read(file), "later version");
  }

  @Test
  void aShellGivesACopiedCommandItsWordsBack() {
    Settings settings =
        Settings.NONE
            .with(FileSettings.IN, "it's $(true) *; \"odd\".fits")
            .with(MapSettings.FWHM, "5'");
    assertEquals(
        settings.words(),
        Program.run("sh", "-c", CommandText.forShell("printf '%s\\n'", settings))
            .out()
            .lines()
            .toList());
  }

  @Test
  void quotesHoldAValueOrAWordTogether() {
    assertEquals(
        List.of("in=a b", "out=c 'd'", "fwhm=5'", "lon=say \"e\"", "size=3\""),
        CommandText.split("in='a b'  \"out=c 'd'\" fwhm=5' lon=\"say \\\"e\\\"\" size=3\""));
  }
}

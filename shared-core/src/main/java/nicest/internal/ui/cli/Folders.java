package nicest.internal.ui.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;

/** Folders that commands write into. */
final class Folders {
  private Folders() {}

  /** Declares a command's {@code dir=}. */
  static Setting<Path> setting(String defaultName, String help) {
    return Setting.of(Group.FILES, "dir", "Folder", Syntax.file().withUsage("FOLDER"))
        .byDefault(defaultName)
        .help(help);
  }

  /** Returns the folder that a setting names, made if need be. */
  static Path create(Settings settings, Setting<Path> setting) {
    Path folder = settings.get(setting);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw NicestException.of(
          e,
          "Cannot create the folder %s: %s. Choose another %s.",
          folder,
          Failures.reason(e),
          setting);
    }
    return folder;
  }
}

package nicest.internal.ui.cli;

import java.util.List;
import nicest.internal.base.NicestException;
import nicest.internal.settings.Settings;
import nicest.internal.settings.SettingsFile;

/** One of the things that {@code nicest} does with {@code name=value} settings. */
interface Command extends Usage {
  void run(Settings settings, Terminal terminal);

  @Override
  default int start(List<String> words, Terminal terminal) {
    if (settings().isEmpty() && !words.isEmpty()) {
      throw new NicestException("nicest " + name() + " takes no settings. Leave them out.");
    }
    run(SettingsFile.resolve(Settings.parse(words, settings())), terminal);
    return 0;
  }
}

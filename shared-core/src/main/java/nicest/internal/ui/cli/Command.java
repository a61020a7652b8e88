package nicest.internal.ui.cli;

import java.util.List;
import nicest.internal.base.NicestException;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.settings.Settings;

/** One of the things that {@code nicest} does with {@code name=value} settings. */
abstract class Command extends Usage {
  Command(String name, String synopsis, String purpose) {
    super(name, synopsis, purpose);
  }

  abstract void run(Settings settings, Terminal terminal);

  @Override
  final int start(List<String> words, Terminal terminal) {
    if (settings().isEmpty() && !words.isEmpty()) {
      throw NicestException.of("nicest %s takes no settings. Leave them out.", name);
    }
    run(SettingsFile.resolve(Settings.parse(words, settings())), terminal);
    return 0;
  }
}

package nicest.core.cli;

import java.util.List;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;

/** One of the things that {@code nicest} does. */
interface Command {
  String name();

  /** Returns the usual arguments, for the help. */
  String synopsis();

  /** Returns what it does, in a sentence. */
  String purpose();

  List<Setting<?>> settings();

  void run(Settings settings, Terminal terminal);
}

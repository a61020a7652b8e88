package nicest.internal.ui.cli;

import java.util.List;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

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

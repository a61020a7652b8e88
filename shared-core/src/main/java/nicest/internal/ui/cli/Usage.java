package nicest.internal.ui.cli;

import java.util.Collections;
import java.util.List;
import nicest.internal.settings.Setting;

/** What the help says about a word that can follow {@code nicest}. */
interface Usage {
  String name();

  /** Returns the usual arguments. */
  String synopsis();

  /** Returns what it does, in a sentence. */
  String purpose();

  default List<Setting<?>> settings() {
    return Collections.emptyList();
  }

  /** Does it with the words that follow its name, and returns the exit status. */
  int start(List<String> words, Terminal terminal);
}

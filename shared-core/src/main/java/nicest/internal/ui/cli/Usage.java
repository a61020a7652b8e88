package nicest.internal.ui.cli;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntBiFunction;
import nicest.internal.settings.Setting;

/** A word that can follow {@code nicest}, with what the help says about it. */
abstract class Usage {
  final String name;
  final String synopsis;
  final String purpose;

  /** Takes the word, its usual arguments, and a sentence on what it does. */
  Usage(String name, String synopsis, String purpose) {
    this.name = name;
    this.synopsis = synopsis;
    this.purpose = purpose;
  }

  /** Returns a command that takes its words as they are. */
  static Usage plain(
      String name,
      String synopsis,
      String purpose,
      ToIntBiFunction<List<String>, Terminal> action) {
    return new Usage(name, synopsis, purpose) {
      @Override
      int start(List<String> words, Terminal terminal) {
        return action.applyAsInt(words, terminal);
      }
    };
  }

  List<Setting<?>> settings() {
    return Collections.emptyList();
  }

  /** Does it with the words that follow its name, and returns the exit status. */
  abstract int start(List<String> words, Terminal terminal);
}

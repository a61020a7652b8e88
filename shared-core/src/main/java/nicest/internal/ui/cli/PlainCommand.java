package nicest.internal.ui.cli;

import java.util.List;
import java.util.function.ToIntBiFunction;

/** A command that takes its words as they are. */
final class PlainCommand implements Usage {
  private final String name;
  private final String synopsis;
  private final String purpose;
  private final ToIntBiFunction<List<String>, Terminal> action;

  PlainCommand(
      String name,
      String synopsis,
      String purpose,
      ToIntBiFunction<List<String>, Terminal> action) {
    this.name = name;
    this.synopsis = synopsis;
    this.purpose = purpose;
    this.action = action;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String synopsis() {
    return synopsis;
  }

  @Override
  public String purpose() {
    return purpose;
  }

  @Override
  public int start(List<String> words, Terminal terminal) {
    return action.applyAsInt(words, terminal);
  }
}

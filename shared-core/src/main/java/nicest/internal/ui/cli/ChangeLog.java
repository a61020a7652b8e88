package nicest.internal.ui.cli;

import java.util.function.Consumer;

/** Prints changes as they are made, or says that there were none. */
final class ChangeLog implements Consumer<String> {
  private final Terminal terminal;
  private boolean any;

  ChangeLog(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void accept(String change) {
    any = true;
    terminal.print(change);
  }

  void ifNone(String line) {
    if (!any) {
      terminal.print(line);
    }
  }
}

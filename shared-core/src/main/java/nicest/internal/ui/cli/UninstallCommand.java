package nicest.internal.ui.cli;

import java.util.function.Supplier;
import nicest.internal.settings.Settings;
import nicest.internal.setup.HostProgram;
import nicest.internal.setup.Installation;
import nicest.internal.setup.Machine;

/** {@code nicest uninstall}. */
final class UninstallCommand extends Command {
  private final Supplier<Machine> machine;

  UninstallCommand(Supplier<Machine> machine) {
    super("uninstall", "", "Undo nicest install, and leave your own settings as they are.");
    this.machine = machine;
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    ChangeLog changes = new ChangeLog(terminal);
    Installation installation = new Installation(machine.get(), changes);
    installation.uninstall();
    changes.ifNone("Nothing was installed.");
    if (installation.isOnClassPath()) {
      terminal.print("Now take " + installation.plugin(HostProgram.TOPCAT) + " out of CLASSPATH.");
    }
  }
}

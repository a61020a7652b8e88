package nicest.internal.ui.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;
import nicest.internal.setup.HostFinder;
import nicest.internal.setup.HostProgram;
import nicest.internal.setup.Installation;
import nicest.internal.setup.Machine;

/** {@code nicest install}. */
final class InstallCommand extends Command {
  private static final String OFF = "off";
  private static final Setting<Path> TOPCAT = place(HostProgram.TOPCAT);
  private static final Setting<Path> ALADIN = place(HostProgram.ALADIN);
  private static final Setting<Boolean> PROPERTIES =
      Setting.of(Group.FILES, "properties", "TOPCAT's settings", Syntax.onOff())
          .whenAbsent("on if CLASSPATH holds the plugin, else left as they are")
          .help(
              "Whether .starjava.properties in your home folder names the plugin's classes, so that"
                  + " plain topcat and stilts use them. Each then warns at a start without the"
                  + " plugin on its class path.");

  private final Supplier<Machine> machine;

  InstallCommand(Supplier<Machine> machine) {
    super(
        "install",
        "[topcat=PATH] [aladin=PATH]",
        "Find TOPCAT and Aladin, and set the plugins up in your home folder.");
    this.machine = machine;
  }

  private static Setting<Path> place(HostProgram host) {
    return Setting.of(
            Group.FILES, host.word(), host.toString(), Syntax.file().withUsage("PATH|off"))
        .whenAbsent("found in the usual places, or asked for")
        .help(
            Text.format(
                "Where %s is: %s, its folder, its start script or the application; off leaves %1$s"
                    + " alone.",
                host, host.usualJar));
  }

  @Override
  public List<Setting<?>> settings() {
    return Arrays.asList(TOPCAT, ALADIN, PROPERTIES);
  }

  @Override
  public void run(Settings settings, Terminal terminal) {
    Machine here = machine.get();
    ChangeLog changes = new ChangeLog(terminal);
    Installation installation = new Installation(here, changes);
    // Everything is found before anything is changed.
    Map<HostProgram, Path> jars = new EnumMap<>(HostProgram.class);
    Set<HostProgram> hosts = EnumSet.noneOf(HostProgram.class);
    for (HostProgram host : HostProgram.values()) {
      Setting<Path> place = host == HostProgram.TOPCAT ? TOPCAT : ALADIN;
      if (!OFF.equalsIgnoreCase(settings.text(place).orElse(""))) {
        HostFinder finder = new HostFinder(here, host);
        Optional<Path> jar =
            settings.has(place) ? settings.find(place).map(finder::at) : finder.find();
        if (!jar.isPresent()) {
          jar = ask(host, answer -> finder.at(place.parse(answer)), terminal);
        }
        Optional<String> tooOld = jar.flatMap(host.version()::whyTooOld);
        if (tooOld.isPresent()) {
          if (settings.has(place)) {
            throw new NicestException(tooOld.get());
          }
          terminal.warn(tooOld.get() + " Its plugin was not installed.");
          continue;
        }
        if (jar.isPresent()) {
          terminal.print(host + ": " + jar.get());
          jars.put(host, jar.get());
        }
        if (jars.containsKey(host) || installation.showsUseOf(host)) {
          hosts.add(host);
        }
      }
    }
    if (hosts.isEmpty()) {
      throw new NicestException(
          "There is no program to install into, so nothing was changed. Give topcat=PATH or"
              + " aladin=PATH. The commands such as nicest map need no installing.");
    }
    jars.forEach(installation::remember);
    hosts.forEach(installation::copyPlugin);
    if (hosts.contains(HostProgram.TOPCAT)) {
      if (settings.find(PROPERTIES).orElse(installation.isOnClassPath())) {
        installation.addProperties();
      } else if (settings.has(PROPERTIES)) {
        installation.removeProperties();
      }
    }
    changes.ifNone("Nothing needed changing.");
    advise(installation, hosts, terminal);
  }

  /** Asks until an answer leads to the host's jar, or there is no answer. */
  private static Optional<Path> ask(
      HostProgram host, Function<String, Path> jarAt, Terminal terminal) {
    while (true) {
      String answer =
          terminal.ask(
              Text.format(
                  "Where is %s? Give the path of %s or of the application, or nothing to skip it: ",
                  host, host.usualJar));
      if (answer.isEmpty()) {
        terminal.warn(host.notFound());
        return Optional.empty();
      }
      try {
        return Optional.of(jarAt.apply(unquoted(answer)));
      } catch (NicestException e) {
        terminal.note(e.getMessage());
      }
    }
  }

  /** A file that is dragged into a terminal arrives in quotes, or with its spaces escaped. */
  private static String unquoted(String answer) {
    if (answer.matches("(['\"]).*\\1")) {
      return answer.substring(1, answer.length() - 1);
    }
    return File.separatorChar == '/' ? answer.replaceAll("\\\\(.)", "$1") : answer;
  }

  private static void advise(Installation installation, Set<HostProgram> hosts, Terminal terminal) {
    terminal.print("");
    if (hosts.contains(HostProgram.ALADIN)) {
      terminal.print("Aladin has the plugin from its next start, however you start it.");
    }
    if (!hosts.contains(HostProgram.TOPCAT)) {
      return;
    }
    Path plugin = installation.plugin(HostProgram.TOPCAT);
    terminal.print("For TOPCAT with the Extinction menu, run: nicest topcat");
    if (!installation.isOnClassPath()) {
      if (installation.hasProperties()) {
        terminal.warn(
            Text.format(
                "Plain topcat and stilts will warn of missing classes unless %s is on their class"
                    + " path. Add it to CLASSPATH, or run nicest install properties=off.",
                plugin));
      } else {
        terminal.print(
            "TOPCAT has no plugin folder. To have the menu in the plain topcat command too, add");
        terminal.print(plugin + " to CLASSPATH and run nicest install again.");
      }
    } else if (installation.hasProperties()) {
      terminal.print("The plain topcat command has it too, while CLASSPATH stays as it is.");
    }
  }
}

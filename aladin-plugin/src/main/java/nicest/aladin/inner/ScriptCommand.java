package nicest.aladin.inner;

import cds.aladin.Aladin;
import cds.aladin.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Failures;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.archive.NearbyControl;
import nicest.internal.output.Outputs;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.SettingsHelp;
import nicest.internal.settings.Syntax;
import nicest.internal.ui.gui.source.FetchedSource;
import nicest.internal.ui.gui.source.Mapper;
import nicest.internal.ui.gui.source.NearbySource;
import nicest.internal.ui.gui.source.Request;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.widget.Messages;

/**
 * The script command {@code nicest}: the command line's settings, with planes in place of files.
 */
final class ScriptCommand {
  private static final Setting<String> IN =
      Setting.of(Group.FILES, "in", "Catalogue", Syntax.text("PLANE"))
          .whenAbsent("required, unless fetch is given")
          .help(
              "The catalogue plane: its exact label, in quotes if it has spaces, or its number, as"
                  + " in @2.");
  private static final Setting<String> CONTROL =
      Setting.of(
              Group.FILES, "control", "Control field", Syntax.text("PLANE|selected|drawn|nearby"))
          .whenAbsent(FileSettings.CONTROL.whenAbsent())
          .help(
              "Another catalogue plane, or the sources of the first that are selected, or inside a"
                  + " drawn circle or polygon. With fetch, nearby finds one by itself.");
  private static final Setting<Path> OUT =
      FileSettings.optional("out", "Output", "A FITS file for the map.");
  private static final List<Setting<?>> ALLOWED =
      Stream.concat(
              Stream.<Setting<?>>of(
                  IN,
                  ArchiveSettings.FETCH,
                  CONTROL,
                  OUT,
                  FileSettings.PNG,
                  FileSettings.SAVED,
                  OverlaySettings.PLANE,
                  OverlaySettings.KEEP,
                  OverlaySettings.STARS,
                  OverlaySettings.REJECTED,
                  OverlaySettings.MEMBERS),
              SettingsFile.SAVED.stream())
          .collect(Collectors.toList());

  private final Aladin aladin;
  private final Planes planes;
  private final Overlay overlay;
  private final Notice notice;
  private final Consumer<Run> made;
  private final Mapper mapper = new Mapper();
  private final FetchedSource fetched = new FetchedSource();

  /** Takes a listener that hears of each map. */
  ScriptCommand(Aladin aladin, Planes planes, Overlay overlay, Consumer<Run> made) {
    this.made = made;
    this.aladin = aladin;
    this.planes = planes;
    this.overlay = overlay;
    notice = new Notice(aladin);
  }

  static String help() {
    return "nicest in=PLANE [control=PLANE] [out=FILE] [settings]\n"
        + "    Make an extinction map and lay it over the survey on view.\n"
        + Text.join("\n", SettingsHelp.plain(ALLOWED))
        + "\n";
  }

  /**
   * Returns the summary, or a message that starts with "Error", which SAMP callers get as a
   * failure.
   */
  String run(String[] tokens) {
    if (tokens.length == 0 || tokens.length == 1 && tokens[0].matches("-*h(elp)?")) {
      aladin.command.println(help());
      return help();
    }
    notice.hide();
    try {
      String summary =
          ProgressDialog.during(
              aladin,
              job -> map(SettingsFile.resolve(Settings.parse(words(tokens), ALLOWED)), job));
      aladin.command.println(summary);
      return summary;
    } catch (RuntimeException | OutOfMemoryError e) {
      aladin.command.printConsole("!!! nicest error: " + Failures.describe(e));
      if (!(e instanceof CancellationException)) {
        notice.show("nicest: " + Failures.describe(e), Messages.ERROR);
      }
      return "Error: " + Failures.describe(e);
    }
  }

  /** Aladin has taken the quotes off "in=a b", but has cut in="a b" at the space. */
  private static List<String> words(String[] tokens) {
    return CommandText.split(
        Arrays.stream(tokens)
            .map(token -> token.contains(" ") ? Text.quoted(token) : token)
            .collect(Collectors.joining(" ")));
  }

  private String map(Settings given, Job job) {
    if (given.has(IN) == given.has(ArchiveSettings.FETCH)) {
      throw new NicestException(
          "Give either in=PLANE or fetch=2mass. \"nicest help\" lists the settings.");
    }
    Source science = given.has(IN) ? planes.named(given.get(IN)) : fetched;
    Optional<Source> control = given.find(CONTROL).map(name -> control(name, science));

    Settings files =
        given
            .only(setting -> setting != IN && setting != CONTROL && setting != OUT)
            .with(FileSettings.OUT, given.text(OUT).orElse(""));
    Outputs.checkMap(files);
    List<String> loaded = new ArrayList<>();
    planes.catalogues().forEach(catalogue -> catalogue.location().ifPresent(loaded::add));
    Outputs.files(files).forEach(file -> Outputs.checkApart(file, files, loaded));
    Run run =
        mapper.map(
            new Request(
                science,
                control
                    .map(source -> Collections.singletonMap(Input.Role.CONTROL, source))
                    .orElse(Collections.emptyMap()),
                given.only(SettingsFile.SAVED::contains)),
            job);
    List<String> lines = new ArrayList<>(run.result().report().summary());
    run.result().report().warnings().forEach(warning -> lines.add("Warning: " + warning));
    Outputs.write(run.result(), files).forEach(file -> lines.add("Wrote " + file));
    job.report("Drawing in Aladin", Double.NaN);
    lines.add(overlay.show(run.result(), Optional.of(run), given, true));
    made.accept(run);
    List<String> warnings = run.result().report().warnings();
    if (!warnings.isEmpty()) {
      notice.show(
          "nicest made the map, with "
              + Text.count(warnings.size(), "warning")
              + ":\n"
              + Text.join("\n", warnings),
          Messages.WARNING);
    }
    return Text.join("\n", lines);
  }

  private Source control(String name, Source science) {
    if (science == fetched && NearbyControl.isWord(name) && !planes.labelled(name).isPresent()) {
      return new NearbySource(fetched, name);
    }
    boolean part =
        name.matches("selected|drawn")
            && science instanceof PlaneSource
            && !planes.labelled(name).isPresent();
    if (!part) {
      return planes.named(name);
    }
    // The window's drawn control field keeps the shapes that it was chosen with.
    Plan plane = ((PlaneSource) science).plane;
    return "drawn".equals(name)
        ? new PlaneSource(planes, plane, PlaneSource.Part.DRAWN)
        : planes.source(plane, PlaneSource.Part.SELECTED);
  }
}

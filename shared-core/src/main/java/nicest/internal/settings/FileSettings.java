package nicest.internal.settings;

import java.nio.file.Path;

/** What a command reads and writes. */
public final class FileSettings {
  public static final Setting<Path> IN =
      Setting.of(Group.FILES, "in", "Catalogue", Syntax.file())
          .whenAbsent("none; needed unless the stars are fetched or simulated")
          .help(
              "The catalogue of stars behind the cloud. FILE#2 is the second table of a file. For"
                  + " nicest map it may be many files: a pattern such as psc_*.fits, or @LIST for a"
                  + " text file of names.");
  public static final Setting<Path> CONTROL =
      Setting.of(Group.FILES, "control", "Control field", Syntax.file())
          .whenAbsent("the least reddened part of the field")
          .help(
              "A catalogue of unreddened stars nearby, from the same survey. It sets the zero of"
                  + " the map. It may be several files: a pattern such as clear_*.fits, or @LIST."
                  + " With fetch, nearby finds one by itself.");
  public static final Setting<Path> OUT =
      Setting.of(Group.FILES, "out", "Output", Syntax.file())
          .whenAbsent("required")
          .help(
              "The file to write. Its extension gives the format, and .gz after that packs it. Only"
                  + " a table may be other than FITS.");
  public static final Setting<Path> PNG =
      optional(
          "png",
          "Picture",
          "A picture of the map, with sky axes and a colour bar, as PNG, PDF or SVG by its"
              + " extension.");
  public static final Setting<Path> SAVED =
      optional(
          "settings",
          "Saved settings",
          "A file of settings, as saved by the window. Settings given beside it win.");

  private FileSettings() {}

  /** Declares a file that a command can do without. */
  public static Setting<Path> optional(String name, String label, String help) {
    return Setting.of(Group.FILES, name, label, Syntax.file()).help(help);
  }
}

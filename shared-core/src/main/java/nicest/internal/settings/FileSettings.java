package nicest.internal.settings;

import java.nio.file.Path;

/** What a command reads and writes. */
public final class FileSettings {
  public static final Setting<Path> IN =
      Setting.optional(
          Group.FILES,
          "in",
          "Catalogue",
          Syntax.file(),
          "required",
          "The catalogue of stars behind the cloud. FILE#2 is the second table of a file. For"
              + " nicest map it may be many files: a pattern such as psc_*.fits, or @LIST for a"
              + " text file of names.");
  public static final Setting<Path> CONTROL =
      Setting.optional(
          Group.FILES,
          "control",
          "Control field",
          Syntax.file(),
          "the least reddened part of the field",
          "A catalogue of unreddened stars nearby, from the same survey. It sets the zero of the"
              + " map.");
  public static final Setting<Path> OUT =
      Setting.optional(
          Group.FILES, "out", "Output", Syntax.file(), "required", "The file to write.");
  public static final Setting<Path> PNG =
      optional("png", "Picture", "A picture of the map, with sky axes and a colour bar.");
  public static final Setting<Path> SAVED =
      optional(
          "settings",
          "Saved settings",
          "A file of settings, as saved by the window. Settings given beside it win.");

  private FileSettings() {}

  /** Declares a file that a command can do without. */
  public static Setting<Path> optional(String name, String label, String help) {
    return Setting.optional(Group.FILES, name, label, Syntax.file(), "none", help);
  }
}

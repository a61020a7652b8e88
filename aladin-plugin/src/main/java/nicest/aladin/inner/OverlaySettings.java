package nicest.aladin.inner;

import nicest.internal.science.map.Plane;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Syntax;

/** What to put in Aladin's stack. These come beside the settings of every map. */
final class OverlaySettings {
  static final Setting<Plane> PLANE =
      Setting.of(Group.FILES, "plane", "Plane", Syntax.choice(Plane.class))
          .byDefault("extinction")
          .help("The plane of the map to lay over the sky.");
  static final Setting<Boolean> KEEP =
      Setting.of(Group.FILES, "keep", "Keep earlier maps", Syntax.onOff())
          .byDefault("off")
          .help("Keep the previous overlay in the stack, hidden, in place of replacing it.");
  static final Setting<Boolean> STARS =
      Setting.of(Group.FILES, "stars", "Stars", Syntax.onOff())
          .byDefault("off")
          .help("Add a catalogue plane of the stars with their extinctions.");
  static final Setting<Boolean> REJECTED =
      Setting.of(Group.FILES, "rejected", "Rejected stars", Syntax.onOff())
          .byDefault("off")
          .help("Add a catalogue plane of the stars that were rejected as outliers.");

  static final Setting<Boolean> MEMBERS =
      Setting.of(Group.FILES, "members", "Members", Syntax.onOff())
          .byDefault("off")
          .help("Add a catalogue plane of the stars that probably belong to the cloud itself.");

  private OverlaySettings() {}
}

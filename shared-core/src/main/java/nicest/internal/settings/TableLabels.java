package nicest.internal.settings;

/**
 * What a run's tables were called, for the header of its map. No command takes these: a host's
 * label for a table is not a file.
 */
public final class TableLabels {
  public static final Setting<String> CATALOGUE =
      Setting.of(Group.FILES, "cataloguelabel", "Catalogue", Syntax.text("LABEL"));
  public static final Setting<String> CONTROL =
      Setting.of(Group.FILES, "controllabel", "Control field", Syntax.text("LABEL"));

  private TableLabels() {}
}

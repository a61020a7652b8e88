package nicest.internal.settings;

/** The settings that belong together in the help, the form and the reference page. */
public enum Group {
  FILES("Files", false),
  COLUMNS("Columns", true),
  CONTROL_COLUMNS("Columns of the control table", true),
  STARS("Stars", true),
  QUALITY("Quality cuts", true),
  COLOURS("Typed control colours", true),
  MAP("Map", false),
  SMOOTHING("Smoothing", false),
  GRID("Grid", false),
  ARCHIVE("Fetching 2MASS", false),
  MEASURE("Measurements", false),
  FIGURE("Figure", false),
  COMPARE("Comparison", false),
  SIMULATION("Simulation", false);

  public final String title;

  /** Whether a change in this group calls for new per-star estimates. */
  public final boolean affectsStars;

  Group(String title, boolean affectsStars) {
    this.title = title;
    this.affectsStars = affectsStars;
  }
}

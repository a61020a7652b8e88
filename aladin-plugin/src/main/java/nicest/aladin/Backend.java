package nicest.aladin;

/** The plugin proper, as the classes that Aladin loads see it. Not for use by other programs. */
public interface Backend {
  /** Opens the window. Any thread may call it. */
  void openWindow();

  /** Runs the script command to its end, and returns its reply. */
  String runScript(String[] words);

  /** Returns the script command's help. */
  String help();
}

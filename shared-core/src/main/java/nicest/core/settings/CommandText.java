package nicest.core.settings;

/** Writes settings as a command that a POSIX shell passes on unchanged. */
public final class CommandText {
  private CommandText() {}

  /** Returns the command followed by each given setting, quoted where a shell would act on it. */
  public static String forShell(String command, Settings settings) {
    StringBuilder line = new StringBuilder(command);
    for (String word : settings.words()) {
      int start = word.indexOf('=') + 1;
      String value = word.substring(start);
      line.append(' ').append(word, 0, start);
      line.append(
          value.matches("[\\w./,:+@%-]+") ? value : "'" + value.replace("'", "'\\''") + "'");
    }
    return line.toString();
  }
}

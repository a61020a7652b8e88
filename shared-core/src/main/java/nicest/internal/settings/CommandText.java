package nicest.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Settings as the text of a command, in both directions. */
public final class CommandText {
  private static final Pattern WORD =
      Pattern.compile("((?:\\w+=)?)([\"'])((?:\\\\.|(?!\\2).)*+)\\2(?=\\s|$)|\\S+");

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

  /**
   * Splits text at spaces into {@code name=value} words. A value, or a whole word, may stand in
   * single or double quotes, inside which a backslash keeps the next quote or backslash as it is.
   */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(text);
    while (word.find()) {
      String quoted = word.group(3);
      words.add(
          quoted == null
              ? word.group()
              : word.group(1) + quoted.replaceAll("\\\\([\"'\\\\])", "$1"));
    }
    return words;
  }
}

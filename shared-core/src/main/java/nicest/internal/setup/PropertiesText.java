package nicest.internal.setup;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The text of a Java properties file, in which a name can be added to a colon-separated list and
 * taken out again while every other byte stays.
 */
final class PropertiesText {
  private static final String BREAK = "(?:\r\n|\r|\n)";
  private static final String CONTINUATION = "\\\\" + BREAK + "[ \t\f]*";

  /** A comment, or a line with its continuations; then its line break, if it has one. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?s)(?=.)([ \t\f]*+[#!][^\r\n]*+|(?:[^\\\\\r\n]++|\\\\(?:\r\n|.|\\z))*+)("
              + BREAK
              + "?)");

  private String text;

  /**
   * Takes a file's bytes. As Latin-1, which is how TOPCAT reads them, any encoding survives.
   *
   * @throws IllegalArgumentException if TOPCAT could not read them
   */
  PropertiesText(byte[] bytes) {
    text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("It is not plain text; it may be UTF-16.");
    }
    parse(text);
  }

  byte[] bytes() {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  boolean lists(String key, String name) {
    return TopcatHooks.lists(parse(text).getProperty(key, ""), name);
  }

  /** Adds a name to the list that is in force, and tells whether that took a new line. */
  boolean add(String key, String name) {
    String addition = parse(text).getProperty(key, "").isEmpty() ? name : ":" + name;
    List<MatchResult> entries = entries();
    for (MatchResult entry : entries) {
      if (parse(entry.group()).containsKey(key)
          && insert(entry.end(1), addition, key, name, false)) {
        return false;
      }
    }
    String line = key + "=" + name;
    Matcher firstBreak = Pattern.compile(BREAK).matcher(text);
    String lineBreak = firstBreak.find() ? firstBreak.group() : System.lineSeparator();
    boolean ended = entries.isEmpty() || !entries.get(0).group(2).isEmpty();
    if (insert(text.length(), ended ? line + lineBreak : lineBreak + line, key, name, true)
        || insert(entries.get(0).start(), line + lineBreak, key, name, true)) {
      return true;
    }
    throw new IllegalArgumentException("It has a line that ends in a stray backslash.");
  }

  /**
   * Takes a name out of a key's lists, and tells whether it was there.
   *
   * @param ownLine whether to drop a line that is left with an empty list
   */
  boolean remove(String key, String name, boolean ownLine) {
    String before = text;
    for (MatchResult entry : entries()) {
      if (TopcatHooks.lists(parse(entry.group()).getProperty(key, ""), name)) {
        String rest = without(entry.group(1), key, name);
        if (!ownLine || !parse(rest).getProperty(key).trim().isEmpty()) {
          text = text.substring(0, entry.start()) + rest + text.substring(entry.end(1));
        } else if (entry.end() == text.length() && entry.group(2).isEmpty()) {
          text = text.substring(0, entry.start()).replaceFirst(BREAK + "\\z", "");
        } else {
          text = text.substring(0, entry.start()) + text.substring(entry.end());
        }
      }
    }
    return !text.equals(before);
  }

  /** Cuts a name from a line, with the colon that parts it from its neighbour. */
  private static String without(String line, String key, String name) {
    String gap = "(?:[ \t\f]|" + CONTINUATION + ")*+";
    String word = "(?<![\\w.$])" + Pattern.quote(name) + "(?![\\w.$])";
    String colon = "(?:(?<!\\\\)\\\\)?:";
    String rest = line;
    for (int left = Collections.frequency(names(line, key), name); left > 0; left--) {
      // A colon before the first name belongs to the key.
      boolean first = parse(rest).getProperty(key).matches("(?s)" + word + ".*");
      rest = rest.replaceFirst(first ? word + "(?:" + gap + colon + ")?" : colon + gap + word, "");
    }
    List<String> expected = names(line, key);
    expected.removeIf(name::equals);
    if (parse(rest).containsKey(key) && names(rest, key).equals(expected)) {
      return rest;
    }
    throw new IllegalArgumentException("Its line for " + key + " is too tangled to edit.");
  }

  private static List<String> names(String line, String key) {
    return Arrays.stream(parse(line).getProperty(key).split(":"))
        .map(String::trim)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toList());
  }

  /**
   * Inserts some text, and tells whether it did. It does only if the file then has just the one
   * name more, by Java's own reading, and removing that name would give back every byte.
   */
  private boolean insert(int place, String more, String key, String name, boolean ownLine) {
    Properties expected = parse(text);
    String old = expected.getProperty(key, "");
    expected.setProperty(key, old.isEmpty() ? name : old + ":" + name);
    String before = text;
    String after = text.substring(0, place) + more + text.substring(place);
    text = after;
    boolean exact =
        parse(after).equals(expected) && remove(key, name, ownLine) && text.equals(before);
    text = exact ? after : before;
    return exact;
  }

  /** Returns the entries from the last to the first, in which order edits move none of the rest. */
  private List<MatchResult> entries() {
    List<MatchResult> entries = new ArrayList<>();
    for (Matcher entry = ENTRY.matcher(text); entry.find(); ) {
      entries.add(0, entry.toMatchResult());
    }
    return entries;
  }

  private static Properties parse(String text) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties;
  }
}

package nicest.internal.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Words for the user, in which settings stay typed until they are shown. A command then writes
 * {@code fwhm=}, and the window writes the label of that field and can point at it.
 *
 * <pre>{@code
 * Message.of("Only %d stars. Give a larger %s, or %s.", n, FWHM, SMOOTHING.is("adaptive"));
 * }</pre>
 */
public final class Message {
  /** How a front end names settings. */
  public enum Wording {
    /** As {@code name=value}: the command line, scripts, the library and file headers. */
    COMMAND,
    /** By the labels of the window's fields. */
    FORM
  }

  /** An argument whose words depend on the front end: a setting, or one with a value. */
  public interface Subject {
    String words(Wording wording);
  }

  private final String pattern;
  private final List<Object> arguments;

  private Message(String pattern, List<?> arguments) {
    this.pattern = pattern;
    this.arguments = new ArrayList<>(arguments);
  }

  /** Takes a format. Users' text belongs in the arguments, which may also be messages. */
  public static Message of(String pattern, Object... arguments) {
    return new Message(pattern, Arrays.asList(arguments));
  }

  /** Takes finished text that names no setting. */
  public static Message plain(String text) {
    return of("%s", text);
  }

  /** Puts a separator between parts. */
  public static Message join(String separator, List<?> parts) {
    return new Message(Text.join(separator, Collections.nCopies(parts.size(), "%s")), parts);
  }

  public String text(Wording wording) {
    return Text.format(pattern, arguments.stream().map(part -> worded(part, wording)).toArray());
  }

  private static Object worded(Object part, Wording wording) {
    if (part instanceof Message) {
      return ((Message) part).text(wording);
    }
    return part instanceof Subject ? ((Subject) part).words(wording) : part;
  }

  /** Returns the settings that the message names, in order. */
  public List<Subject> subjects() {
    List<Subject> found = new ArrayList<>();
    for (Object part : arguments) {
      if (part instanceof Message) {
        found.addAll(((Message) part).subjects());
      } else if (part instanceof Subject) {
        found.add((Subject) part);
      }
    }
    return found;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Message
        && ((Message) other).pattern.equals(pattern)
        && ((Message) other).arguments.equals(arguments);
  }

  @Override
  public int hashCode() {
    return pattern.hashCode();
  }

  /** Returns the text as a command words it. */
  @Override
  public String toString() {
    return text(Wording.COMMAND);
  }
}

package nicest.internal.base;

import java.util.function.Supplier;

/** A failure that the user can mend. It is shown as it is: it names the cause and the cure. */
public class NicestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message words;

  public NicestException(String text) {
    this(text, null);
  }

  public NicestException(String text, Throwable cause) {
    this(Message.plain(text), cause);
  }

  public NicestException(Message words, Throwable cause) {
    super(words.toString(), cause);
    this.words = words;
  }

  /** Takes the pattern and the arguments of a {@link Message}. */
  public static NicestException of(String pattern, Object... arguments) {
    return new NicestException(Message.of(pattern, arguments), null);
  }

  /** Does the same for a failure that another one caused. */
  public static NicestException of(Throwable cause, String pattern, Object... arguments) {
    return new NicestException(Message.of(pattern, arguments), cause);
  }

  /** Does work that knows no settings. If it refuses, the cure is added to its cause. */
  public static <T> T withCure(Supplier<T> work, Message cure) {
    try {
      return work.get();
    } catch (NicestException e) {
      throw new NicestException(Message.of("%s %s", e.words, cure), e);
    }
  }

  /** Returns the message, for a front end to word. */
  public Message words() {
    return words;
  }
}

package nicest.internal.base;

/**
 * A failure that the user can mend. The message is shown as it is: it names the cause and the cure.
 */
public class NicestException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public NicestException(String message) {
    super(message);
  }

  public NicestException(String message, Throwable cause) {
    super(message, cause);
  }
}

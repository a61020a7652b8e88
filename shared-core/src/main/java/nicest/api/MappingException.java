package nicest.api;

import java.util.function.Supplier;
import nicest.internal.base.NicestException;

/** A failure that the user can mend. The message names the cause and the cure. */
public final class MappingException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private MappingException(NicestException cause) {
    super(cause.getMessage(), cause);
  }

  /** Does some work, and gives its refusals this type. */
  static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (NicestException e) {
      throw new MappingException(e);
    }
  }
}

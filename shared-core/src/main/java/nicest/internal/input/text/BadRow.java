package nicest.internal.input.text;

import java.io.IOException;
import uk.ac.starlink.table.TableFormatException;

/** The refusal of a row, by a thread that knows its offset but not yet its line number. */
public final class BadRow extends TableFormatException {
  private static final long serialVersionUID = 1L;

  private final long offset;

  /** Takes a reason with %d for the line's number. */
  BadRow(long offset, String reason) {
    super(reason);
    this.offset = offset;
  }

  BadRow numbered(TextBytes text) throws IOException {
    return new BadRow(offset, getMessage().replace("%d", String.valueOf(text.lineAt(offset))));
  }
}

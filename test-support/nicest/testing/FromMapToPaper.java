package nicest.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The tests of the window that are the same in either host. */
public interface FromMapToPaper {
  /** Returns the checks of the map on show. */
  WindowChecks checks();

  /** Returns the file of a table that the host has loaded. */
  Path loadedFile();

  @Test
  default void figuresAreSavedAndInputsKept() throws IOException {
    checks().savesTheFigureOnShow();
    checks().keepsItsInputs(loadedFile());
    checks().showsTheManual();
  }

  @Test
  default void mapsAreOpenedBlinkedSubtractedAndCompared() {
    checks().setsMapsAgainstEachOther();
  }
}

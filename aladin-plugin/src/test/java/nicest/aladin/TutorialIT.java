package nicest.aladin;

import java.io.IOException;
import java.nio.file.Path;
import nicest.testing.Hosts;
import nicest.testing.NeedsSharedData;
import nicest.testing.Tutorial;
import org.junit.jupiter.api.Test;

/** A new user's first hour in the real Aladin. */
class TutorialIT {
  @NeedsSharedData
  @Test
  void orionGoesFromItsPositionToAMassAndAFigure() throws IOException {
    Path home = Hosts.freshHome();
    RealAladin.start(home);
    RealAladin.openWindow();
    Tutorial.follow("aladin", home);
  }
}

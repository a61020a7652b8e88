package nicest.aladin;

import java.io.IOException;
import java.nio.file.Path;
import nicest.testing.Hosts;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import nicest.testing.Tutorial;
import org.junit.jupiter.api.Test;

/** A new user's first hour in the real Aladin. */
class TutorialIT {
  @NeedsSharedData
  @Test
  void orionGoesFromItsPositionToAMassAndAFigure() throws IOException {
    Path home = Hosts.freshHome();
    RealAladin.start(home);
    // With a plane in view, the window is a strip beside it.
    RealAladin.run("load " + SharedData.file("data/orion-12co-wilson2005-mom0.fits"));
    RealAladin.openWindow();
    Tutorial.follow("aladin", home);
    RealAladin.run("load " + Tutorial.gaia(home));
    Tutorial.fitDistance();
  }
}

package nicest.topcat;

import java.io.IOException;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import nicest.testing.SliderTiming;
import org.junit.jupiter.api.Test;

/** TOPCAT's part of scripts/benchmark-redraw. Its name keeps it out of the test suite. */
class RedrawBenchmark {
  @Test
  void timeTheSlider() throws IOException {
    Hosts.freshHome();
    Topcat.start(SliderTiming.table("in"), SliderTiming.table("control"));
    Screen.click("Extinction window");
    Screen.choose("control", "2: ");
    Screen.choose("method", SliderTiming.method());
    MapWindow.press("Make map", "Peak");
    SliderTiming.measure("TOPCAT");
  }
}

package nicest.aladin;

import java.io.IOException;
import nicest.testing.Hosts;
import nicest.testing.MapWindow;
import nicest.testing.Screen;
import nicest.testing.SliderTiming;
import org.junit.jupiter.api.Test;

/** Aladin's part of scripts/benchmark-redraw. Its name keeps it out of the test suite. */
class RedrawBenchmark {
  @Test
  void timeTheSlider() throws IOException {
    RealAladin.start(Hosts.freshHome());
    RealAladin.load(SliderTiming.table("control"), "empty");
    RealAladin.load(SliderTiming.table("in"), "cloud");
    RealAladin.openWindow();
    Screen.choose("science", "cloud");
    Screen.choose("control", "empty");
    Screen.choose("method", SliderTiming.method());
    MapWindow.press("Make map", "Aladin shows the map");
    SliderTiming.measure("Aladin");
  }
}

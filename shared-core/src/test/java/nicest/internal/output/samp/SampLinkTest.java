package nicest.internal.output.samp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import nicest.internal.science.sky.Frame;
import org.junit.jupiter.api.Test;

class SampLinkTest {
  @Test
  void aHostWithoutSampSaysSo() {
    SampLink link = new SampLink(null);
    assertTrue(link.whyNoImages().orElseThrow().contains("switched off"));
    assertFalse(link.pointAt(Frame.ICRS.direction(1, 2)));
  }
}

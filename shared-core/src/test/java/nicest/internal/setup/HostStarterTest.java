package nicest.internal.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class HostStarterTest {
  /** By the rules of Microsoft's C runtime, with which Java splits its command line. */
  @Test
  void quotesInAWordAreEscapedForWindows() {
    assertEquals("in=C:\\my stars\\", HostStarter.forWindows("in=C:\\my stars\\"));
    assertEquals("\"cmd=f(\\\"a b\\\")\"", HostStarter.forWindows("cmd=f(\"a b\")"));
    assertEquals("\"\\\"C:\\x\\\\\\\" y\\\\\"", HostStarter.forWindows("\"C:\\x\\\" y\\"));
  }
}

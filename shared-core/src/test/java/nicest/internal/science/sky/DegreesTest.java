package nicest.internal.science.sky;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class DegreesTest {
  @Test
  void itAgreesWithTheLibrary() {
    new Random(1)
        .doubles(100_000, -1200, 1200)
        .forEach(
            deg -> {
              double rad = Math.toRadians(Math.IEEEremainder(deg, 360));
              assertEquals(Math.sin(rad), Degrees.sin(deg), 1e-15);
              assertEquals(Math.cos(rad), Degrees.cos(deg), 1e-15);
            });
  }
}

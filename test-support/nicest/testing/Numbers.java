package nicest.testing;

import java.util.Arrays;

/** Numbers that Python has printed. */
public final class Numbers {
  private Numbers() {}

  /** Reads numbers separated by single spaces. */
  public static double[] of(String line) {
    return Arrays.stream(line.replace("nan", "NaN").split(" "))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}

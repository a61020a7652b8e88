package nicest.internal.base;

import java.util.Scanner;

/** The version of this build. */
public final class Version {
  private Version() {}

  /** Returns the version, such as "1.2.0". */
  public static String current() {
    try (Scanner in = new Scanner(Version.class.getResourceAsStream("version.txt"), "UTF-8")) {
      return in.next();
    }
  }
}

package nicest.internal.science.catalogue;

import java.util.Locale;
import nicest.internal.base.NicestException;

/** A photometric band, known by its name. Any name is allowed, given a law that has it. */
public final class Band {
  public static final Band J = new Band("J");
  public static final Band H = new Band("H");
  public static final Band K = new Band("K");
  public static final Band V = new Band("V");

  private final String name;

  private Band(String name) {
    this.name = name;
  }

  /** Returns the band of this name, in any letter case. Ks is K, and IRAC1 is I1. */
  public static Band named(String name) {
    String upper = name.trim().toUpperCase(Locale.ROOT);
    if (!upper.matches("[A-Z][A-Z0-9_]{0,15}")) {
      throw NicestException.of(
          "\"%s\" is not a band; give a short name such as J, H, K, I1 or W1", name);
    }
    return new Band("KS".equals(upper) ? "K" : upper.replaceFirst("^IRAC(?=[1-4]$)", "I"));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Band && ((Band) other).name.equals(name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}

package nicest.internal.science.sky;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/** An angular size. It is always written with its unit, as in {@code 5arcmin}. */
public final class Angle {
  public static final double SR_PER_ARCMIN2 = Math.pow(Math.PI / 10_800, 2);

  private static final Pattern SYNTAX =
      Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*(arcsec|\"|arcmin|'|deg)");

  private final double arcsec;

  private Angle(double arcsec) {
    this.arcsec = arcsec;
  }

  public static Angle ofArcsec(double arcsec) {
    return new Angle(arcsec);
  }

  public static Angle ofArcmin(double arcmin) {
    return new Angle(arcmin * 60);
  }

  public static Angle ofDeg(double deg) {
    return new Angle(deg * 3600);
  }

  public static Angle ofRad(double rad) {
    return ofDeg(Math.toDegrees(rad));
  }

  /** Reads a number and a unit. A bare number is refused, since its unit would be a guess. */
  public static Angle parse(String text) {
    Matcher match = SYNTAX.matcher(Text.lower(text.trim()));
    if (!match.matches()) {
      throw new NicestException("give a number with a unit, such as 5arcmin, 30arcsec or 0.1deg");
    }
    double value = Double.parseDouble(match.group(1));
    switch (match.group(2)) {
      case "deg":
        return ofDeg(value);
      case "arcmin":
      case "'":
        return ofArcmin(value);
      default:
        return ofArcsec(value);
    }
  }

  public double arcmin() {
    return arcsec / 60;
  }

  public double deg() {
    return arcsec / 3600;
  }

  public double rad() {
    return Math.toRadians(deg());
  }

  public Angle times(double factor) {
    return new Angle(arcsec * factor);
  }

  /** Writes the angle in a form that {@link #parse} reads, to ten digits. */
  @Override
  public String toString() {
    if (arcsec >= 3600 && Text.number(deg(), 10).equals(Text.number(deg(), 6))) {
      return Text.number(deg(), 10) + "deg";
    }
    if (arcsec >= 60 && Text.number(arcmin(), 10).equals(Text.number(arcmin(), 6))) {
      return Text.number(arcmin(), 10) + "arcmin";
    }
    return Text.number(arcsec, 10) + "arcsec";
  }
}

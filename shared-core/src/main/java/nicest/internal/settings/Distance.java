package nicest.internal.settings;

import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;

/** A cloud's distance, with its error if that is known; or the wish to have it fitted. */
public final class Distance {
  public static final String FIT = "fit";

  private static final String NUMBER = "((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*(k?pc)?";
  private static final Pattern TEXT =
      Pattern.compile(NUMBER + "(?:\\s*(?:\\+/?-|\u00b1)\\s*" + NUMBER + ")?");

  /** No cloud is nearer, so a smaller number with no unit is probably in kpc. */
  private static final double LEAST_BARE = 30;

  /** A distance that is known. */
  public static final Syntax<Distance> KNOWN =
      Syntax.of("DISTANCE[+-ERROR]", Distance::parse).withUnit("pc");

  public static final Syntax<Distance> KNOWN_OR_FIT =
      Syntax.of(
              KNOWN.usage + "|" + FIT,
              text ->
                  FIT.equalsIgnoreCase(text) ? new Distance(Double.NaN, Double.NaN) : parse(text))
          .withUnit(KNOWN.unit)
          .offering(Collections.singletonList(FIT));

  /** NaN until it is fitted. */
  public final double parsecs;

  /** Its 1-sigma error; NaN if that is not known. */
  public final double error;

  private Distance(double parsecs, double error) {
    this.parsecs = parsecs;
    this.error = error;
  }

  public boolean isToBeFitted() {
    return Double.isNaN(parsecs);
  }

  /** Returns the text of a measured distance, to the digits that its error warrants. */
  public static String text(double parsecs, double error) {
    return Text.withError(parsecs, error).replace(" ", "") + "pc";
  }

  private static Distance parse(String text) {
    if (FIT.equalsIgnoreCase(text)) {
      throw new NicestException(
          "a distance is fitted to the stars, so make the map with distance=fit");
    }
    Matcher match = TEXT.matcher(Text.lower(text));
    if (match.matches()) {
      String unit = match.group(2) != null ? match.group(2) : match.group(4);
      double parsecs = inParsecs(match.group(1), unit);
      double error =
          match.group(3) == null
              ? Double.NaN
              : inParsecs(match.group(3), match.group(4) != null ? match.group(4) : unit);
      if (parsecs >= (unit == null ? LEAST_BARE : 1) && parsecs <= 1e6 && !(error >= parsecs)) {
        return new Distance(parsecs, error);
      }
    }
    throw new NicestException(
        "give a distance from 1pc to 1000kpc with its unit, such as 140pc, 2.3kpc or 414+-10pc");
  }

  private static double inParsecs(String number, String unit) {
    return Double.parseDouble(number) * ("kpc".equals(unit) ? 1000 : 1);
  }

  @Override
  public String toString() {
    return (error > 0 ? Text.withError(parsecs, error) : Text.number(parsecs, 6)) + " pc";
  }
}

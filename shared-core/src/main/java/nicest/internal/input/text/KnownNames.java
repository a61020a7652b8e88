package nicest.internal.input.text;

import java.util.regex.Pattern;
import nicest.internal.base.Text;

/** The usual names of positions and magnitudes, by which a header is told from other text. */
public final class KnownNames {
  private static final Pattern NAME =
      Pattern.compile(
          "(ra|dec?)(j2000|deg|icrs)?|glon|glat|e?(mag)?(j|h|ks?)(1?apermag3|mag|m)?(err)?");
  private static final Pattern NOT_OF_NAME = Pattern.compile("[(\\[].*|[^a-z0-9]");

  private KnownNames() {}

  /** Tells whether a cell is a usual name of a position or a magnitude. */
  public static boolean has(String cell) {
    return cell.length() < 30
        && NAME.matcher(NOT_OF_NAME.matcher(Text.lower(cell)).replaceAll("")).matches();
  }
}

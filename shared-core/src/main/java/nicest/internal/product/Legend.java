package nicest.internal.product;

import nicest.internal.base.Text;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.StarSettings;

/** The words for a plane of a map, in captions and on colour bars. */
public final class Legend {

  /** The plane that is described. */
  public final Plane plane;

  /** One line that says what the values are and how they were made. */
  public final String caption;

  /** The name of the values, such as "A_K"; empty if it is not known. */
  public final String symbol;

  /** The unit in FITS spelling; empty if there is none. */
  public final String unit;

  /**
   * Takes the words for an image that is no plane of ours. The symbol and the unit may be empty.
   */
  public Legend(String caption, String symbol, String unit) {
    this(Plane.EXTINCTION, caption, symbol, unit);
  }

  private Legend(Plane plane, String caption, String symbol, String unit) {
    this.plane = plane;
    this.caption = caption;
    this.symbol = symbol;
    this.unit = unit;
  }

  /** Describes a plane of a map. */
  public static Legend of(Plane plane, Quantity quantity, Recipe recipe) {
    return new Legend(
        plane,
        recipe == Recipe.NONE ? plane.title : caption(plane, recipe),
        symbol(plane, quantity),
        plane.unit);
  }

  /** Returns the words for an axis or a colour bar, such as "A_K (mag)". */
  public String label() {
    return symbol.isEmpty() ? raised(unit) : symbol + inBrackets(unit);
  }

  /** Returns the name that files, commands and the manual use, with its meaning. */
  public static String menu(Plane plane) {
    return plane.name()
        + ": "
        + (plane == Plane.EXTINCTION ? "the map itself" : inSentence(plane.title));
  }

  private static String inSentence(String title) {
    return Character.isLowerCase(title.charAt(1))
        ? Text.lower(title.substring(0, 1)) + title.substring(1)
        : title;
  }

  /** Says what a plane is. It names the map's method only where the plane depends on it. */
  private static String caption(Plane plane, Recipe recipe) {
    String method = recipe.method().title();
    String beam = recipe.method().beamWords(recipe.settings());
    ReddeningLaw asked = recipe.given().get(StarSettings.LAW);
    String law = (asked.isToBeFitted() ? "fitted" : recipe.get(StarSettings.LAW).title) + " law";
    switch (plane) {
      case EXTINCTION:
        return recipe.method().caption(beam)
            + ", "
            + law
            + (recipe.get(StarSettings.INTRINSIC) == Intrinsic.MIXTURE ? ", colour mixture" : "");
      case NICER:
        return "NICER, " + beam + ", " + law;
      case DIFFERENCE:
        return method + " minus NICER, " + beam;
      case NOISE:
      case ERROR:
      case NEFF:
        return plane.title + " (" + method + "), " + beam;
      default:
        return plane.title + ", " + beam;
    }
  }

  private static String symbol(Plane plane, Quantity quantity) {
    String symbol = quantity.symbol();
    switch (plane) {
      case EXTINCTION:
      case NICER:
        return symbol;
      case DIFFERENCE:
        return "\u0394" + symbol;
      default:
        return plane.name() + (plane.power == 0 ? "" : " of " + symbol);
    }
  }

  /** Writes a FITS unit as it follows a symbol. */
  public static String inBrackets(String unit) {
    return unit.isEmpty() ? "" : " (" + raised(unit) + ")";
  }

  /** Writes a FITS unit with its powers raised. */
  public static String raised(String unit) {
    return unit.replaceAll("(?<=[A-Za-z])(?:\\^|\\*\\*)?(-?\\d)(?!\\d)", "^{$1}")
        .replace("^{-", "^{\u2212");
  }
}

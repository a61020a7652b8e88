package nicest.internal.output.picture;

import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.method.Methods;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** The words for a map's planes, in menus, captions and on colour bars. */
public final class PlaneNames {
  private PlaneNames() {}

  /** Returns the name that files, commands and the manual use, with its meaning. */
  public static String menu(Plane plane) {
    return plane.name()
        + ": "
        + (plane == Plane.EXTINCTION ? "the map itself" : inSentence(plane.title()));
  }

  /** Refuses a plane that a map lacks. */
  public static void require(ExtinctionMap map, Plane plane) {
    if (!map.planes().contains(plane)) {
      throw NicestException.of(
          "The map has no plane %s. Choose one of %s.", plane, Text.join(", ", map.planes()));
    }
  }

  private static String inSentence(String title) {
    return Character.isLowerCase(title.charAt(1))
        ? Text.lower(title.substring(0, 1)) + title.substring(1)
        : title;
  }

  /** Says what a plane is. It names the map's method only where the plane depends on it. */
  public static String caption(Plane plane, Settings recipe) {
    String method = recipe.get(Methods.METHOD).title();
    String beam = kernel(recipe).map(PlaneNames::words).orElse("varying beam");
    String law = recipe.get(StarSettings.LAW).title() + " law";
    switch (plane) {
      case EXTINCTION:
        return method + ", " + beam + ", " + law;
      case NICER:
        return "NICER, " + beam + ", " + law;
      case DIFFERENCE:
        return method + " minus NICER, " + beam;
      case NOISE:
      case ERROR:
      case NEFF:
        return plane.title() + " (" + method + "), " + beam;
      default:
        return plane.title() + ", " + beam;
    }
  }

  /** Names the method whose result a plane is. */
  public static String method(Plane plane, Settings recipe) {
    return plane == Plane.NICER ? "NICER" : recipe.get(Methods.METHOD).title();
  }

  /** Describes a beam, as in "top-hat FWHM 5 arcmin". */
  public static String words(Kernel beam) {
    Angle fwhm = beam.fwhm();
    String size =
        fwhm.deg() >= 1
            ? Text.number(fwhm.deg(), 4) + " deg"
            : fwhm.arcmin() >= 1
                ? Text.number(fwhm.arcmin(), 4) + " arcmin"
                : Text.number(60 * fwhm.arcmin(), 4) + " arcsec";
    return (beam.shape() == KernelShape.GAUSSIAN ? "" : beam.shape().title() + " ")
        + "FWHM "
        + size;
  }

  static Optional<Kernel> kernel(Settings recipe) {
    return recipe
        .find(MapSettings.FWHM)
        .map(fwhm -> new Kernel(recipe.get(Methods.METHOD).shape(recipe), fwhm));
  }

  static String symbol(Plane plane, Quantity quantity) {
    String symbol = quantity.symbol();
    switch (plane) {
      case EXTINCTION:
      case NICER:
        return symbol;
      case DIFFERENCE:
        return "\u0394" + symbol;
      default:
        return plane.name() + (plane.power() == 0 ? "" : " of " + symbol);
    }
  }

  /** Writes a FITS unit as it follows a symbol. */
  public static String inBrackets(String unit) {
    return unit.isEmpty() ? "" : " (" + raised(unit) + ")";
  }

  /** Writes a FITS unit with its powers raised. */
  static String raised(String unit) {
    return unit.replaceAll("(?<=[A-Za-z])(?:\\^|\\*\\*)?(-?\\d)(?!\\d)", "^{$1}")
        .replace("^{-", "^{\u2212");
  }
}

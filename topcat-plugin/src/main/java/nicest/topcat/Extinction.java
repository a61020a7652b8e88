package nicest.topcat;

import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;

/**
 * Functions for the expression language of TOPCAT and STILTS. Name this class in {@code
 * jel.classes}. Each gives NaN, a blank, where there is no estimate.
 *
 * <pre>
 * nicerExt("control=control.fits", Jmag, e_Jmag, Hmag, e_Hmag, Kmag, e_Kmag)
 * nicestMap("map.fits", RAJ2000, DEJ2000)
 * </pre>
 */
public final class Extinction {
  private Extinction() {}

  /**
   * Returns a star's NICER extinction in magnitudes.
   *
   * @param settings as on the command line: control= or colours= and scatter=, and perhaps bands=,
   *     law= and extinction=
   * @param photometry a magnitude and its error for each band, or only the magnitudes
   */
  public static double nicerExt(String settings, double... photometry) {
    return StarFormula.of(settings).extinction(photometry);
  }

  /** Returns the 1-sigma error of {@link #nicerExt}, which takes the same arguments. */
  public static double nicerErr(String settings, double... photometry) {
    return StarFormula.of(settings).error(photometry);
  }

  /** Returns a saved map's extinction at an ICRS position. */
  public static double nicestMap(String file, double raDeg, double decDeg) {
    return nicestMap(file, Plane.EXTINCTION.name(), raDeg, decDeg);
  }

  /** Returns a named plane of a saved map, such as "ERROR", at an ICRS position. */
  public static double nicestMap(String file, String plane, double raDeg, double decDeg) {
    return SavedMaps.value(file, plane, Frame.ICRS.direction(raDeg, decDeg));
  }

  /** Returns a saved map's extinction at a galactic position. */
  public static double nicestMapGal(String file, double lonDeg, double latDeg) {
    return nicestMapGal(file, Plane.EXTINCTION.name(), lonDeg, latDeg);
  }

  /** Returns a named plane of a saved map at a galactic position. */
  public static double nicestMapGal(String file, String plane, double lonDeg, double latDeg) {
    return SavedMaps.value(file, plane, Frame.GALACTIC.direction(lonDeg, latDeg));
  }
}

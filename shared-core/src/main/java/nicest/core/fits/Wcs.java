package nicest.core.fits;

import java.util.Arrays;
import java.util.stream.IntStream;
import nicest.core.base.NicestException;
import nicest.core.base.Text;
import nicest.core.sky.Frame;
import nicest.core.sky.SkyGrid;
import nom.tam.fits.Header;

/** A sky grid as the world coordinate keywords of a FITS header. */
final class Wcs {
  private static final double LONPOLE_NORTH_UP = 180;

  private Wcs() {}

  static void write(SkyGrid grid, Header header) {
    boolean galactic = grid.frame() == Frame.GALACTIC;
    header.addValue("CTYPE1", galactic ? "GLON-TAN" : "RA---TAN", "gnomonic projection");
    header.addValue("CTYPE2", galactic ? "GLAT-TAN" : "DEC--TAN", "gnomonic projection");
    header.addValue("CUNIT1", "deg", null);
    header.addValue("CUNIT2", "deg", null);
    header.addValue("CRVAL1", grid.tangentLonDeg(), "longitude of the tangent point");
    header.addValue("CRVAL2", grid.tangentLatDeg(), "latitude of the tangent point");
    header.addValue("CRPIX1", grid.referenceX() + 1, null);
    header.addValue("CRPIX2", grid.referenceY() + 1, null);
    double[] matrix = grid.matrixDeg();
    if (matrix[1] == 0 && matrix[2] == 0) {
      header.addValue("CDELT1", matrix[0], null);
      header.addValue("CDELT2", matrix[3], null);
    } else {
      for (int i = 0; i < 4; i++) {
        header.addValue("CD" + element(i), matrix[i], null);
      }
    }
    header.addValue("LONPOLE", LONPOLE_NORTH_UP, null);
    if (!galactic) {
      header.addValue("RADESYS", "ICRS", null);
    }
  }

  /** Reads a grid. Whatever it cannot place exactly is refused, with the reason as a phrase. */
  static SkyGrid read(Header header) {
    Frame frame = frame(header);
    for (String key : Arrays.asList("CRVAL1", "CRVAL2", "CRPIX1", "CRPIX2")) {
      require(header.containsKey(key), "it has no " + key);
    }
    for (String key : Arrays.asList("CUNIT1", "CUNIT2")) {
      require(
          Text.lower(header.getStringValue(key, "deg")).matches("(deg.*)?"), key + " is not deg");
    }
    for (String key : Arrays.asList("A_ORDER", "PV1_1", "PV2_1", "CPDIS1")) {
      require(!header.containsKey(key), "it has distortion terms (" + key + ")");
    }
    double[] tangent = {header.getDoubleValue("CRVAL1"), header.getDoubleValue("CRVAL2")};
    double[] reference = {header.getDoubleValue("CRPIX1") - 1, header.getDoubleValue("CRPIX2") - 1};
    double[] matrix = matrix(header);
    require(matrix[0] * matrix[3] != matrix[1] * matrix[2], "it has no pixel scale");
    // Another LONPOLE turns the plane about the tangent point, which the matrix can express.
    double turnDeg =
        header.getDoubleValue("LONPOLE", tangent[1] >= 90 ? 0 : LONPOLE_NORTH_UP)
            - LONPOLE_NORTH_UP;
    double cos = Math.cos(Math.toRadians(turnDeg));
    double sin = turnDeg % 180 == 0 ? 0 : Math.sin(Math.toRadians(turnDeg));
    double[] turned = {
      cos * matrix[0] + sin * matrix[2],
      cos * matrix[1] + sin * matrix[3],
      cos * matrix[2] - sin * matrix[0],
      cos * matrix[3] - sin * matrix[1]
    };
    return new SkyGrid(
        frame,
        tangent,
        reference,
        turned,
        header.getIntValue("NAXIS1"),
        header.getIntValue("NAXIS2"));
  }

  private static Frame frame(Header header) {
    String types =
        header.getStringValue("CTYPE1", "none") + " " + header.getStringValue("CTYPE2", "none");
    if ("GLON-TAN GLAT-TAN".equals(types)) {
      return Frame.GALACTIC;
    }
    require(
        "RA---TAN DEC--TAN".equals(types),
        "its axes are " + types + ", not an equatorial or galactic TAN projection");
    String system = header.getStringValue("RADESYS", header.getStringValue("RADECSYS", "FK5"));
    double equinox = header.getDoubleValue("EQUINOX", header.getDoubleValue("EPOCH", 2000));
    require(
        "ICRS".equals(system) || "FK5".equals(system) && equinox == 2000,
        "its coordinates are neither ICRS nor J2000");
    return Frame.ICRS;
  }

  private static double[] matrix(Header header) {
    boolean hasCd = IntStream.range(0, 4).anyMatch(i -> header.containsKey("CD" + element(i)));
    boolean hasPc = IntStream.range(0, 4).anyMatch(i -> header.containsKey("PC" + element(i)));
    require(hasCd || hasPc || header.containsKey("CDELT1"), "it has no pixel scale");
    require(
        hasCd || hasPc || !header.containsKey("PC001001"), "it has the obsolete PC001001 keywords");
    double[] scale = {header.getDoubleValue("CDELT1", 1), header.getDoubleValue("CDELT2", 1)};
    if (hasCd || hasPc) {
      return IntStream.range(0, 4)
          .mapToDouble(
              i ->
                  hasCd
                      ? header.getDoubleValue("CD" + element(i), 0)
                      : scale[i / 2] * header.getDoubleValue("PC" + element(i), i % 3 == 0 ? 1 : 0))
          .toArray();
    }
    double turn = Math.toRadians(header.getDoubleValue("CROTA2", 0));
    return new double[] {
      scale[0] * Math.cos(turn),
      -scale[1] * Math.sin(turn),
      scale[0] * Math.sin(turn),
      scale[1] * Math.cos(turn)
    };
  }

  /** Names the i-th matrix element: 1_1, 1_2, 2_1, 2_2. */
  private static String element(int i) {
    return (i / 2 + 1) + "_" + (i % 2 + 1);
  }

  private static void require(boolean condition, String problem) {
    if (!condition) {
      throw new NicestException(problem + ". Give an image with a plain TAN projection");
    }
  }
}

package nicest.internal.input.image;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;
import nom.tam.fits.Header;

/** A sky grid as the world coordinate keywords of a FITS header. */
public final class Wcs {
  private static final Pattern AXES =
      Pattern.compile("(?:GLON-(?=... GLAT-)|RA---(?=... DEC--))(TAN|SIN|CAR|AIT) .{5}\\1");

  private Wcs() {}

  public static void write(SkyGrid grid, Header header) {
    boolean galactic = grid.frame() == Frame.GALACTIC;
    Projection projection = grid.projection();
    String title = projection.title() + " projection";
    header.addValue("CTYPE1", (galactic ? "GLON-" : "RA---") + projection, title);
    header.addValue("CTYPE2", (galactic ? "GLAT-" : "DEC--") + projection, title);
    header.addValue("CUNIT1", "deg", null);
    header.addValue("CUNIT2", "deg", null);
    header.addValue("CRVAL1", grid.tangentLonDeg(), "longitude of the reference point");
    header.addValue("CRVAL2", grid.tangentLatDeg(), "latitude of the reference point");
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
    header.addValue("LONPOLE", northUpLonpole(projection, grid.tangentLatDeg()), null);
    if (!galactic) {
      header.addValue("RADESYS", "ICRS", null);
    }
  }

  /** Reads a grid. Whatever it cannot place exactly is refused, with the reason as a phrase. */
  static SkyGrid read(Header header) {
    String types =
        header.getStringValue("CTYPE1", "none") + " " + header.getStringValue("CTYPE2", "none");
    Matcher axes = AXES.matcher(types);
    require(
        axes.matches(),
        "its axes are " + types + ", not a known equatorial or galactic projection");
    Projection projection = Projection.valueOf(axes.group(1));
    Frame frame = types.startsWith("GLON") ? Frame.GALACTIC : equatorial(header);
    for (String key : Arrays.asList("CRVAL1", "CRVAL2", "CRPIX1", "CRPIX2")) {
      require(header.containsKey(key), "it has no " + key);
    }
    for (String key : Arrays.asList("CUNIT1", "CUNIT2")) {
      require(
          Text.lower(header.getStringValue(key, "deg")).matches("(deg.*)?"), key + " is not deg");
    }
    for (String key :
        Arrays.asList(
            "A_ORDER", "PV1_1", "PV1_2", "PV1_3", "PV1_4", "PV2_1", "PV2_2", "PROJP1", "PROJP2",
            "CPDIS1")) {
      // Radio images spell plain SIN with slant terms of zero.
      boolean noSlant =
          projection == Projection.SIN
              && key.matches("PV2.*|PROJP.")
              && header.getDoubleValue(key, 0) == 0;
      require(noSlant || !header.containsKey(key), "it has distortion terms (" + key + ")");
    }
    double[] tangent = {header.getDoubleValue("CRVAL1"), header.getDoubleValue("CRVAL2")};
    double[] reference = {header.getDoubleValue("CRPIX1") - 1, header.getDoubleValue("CRPIX2") - 1};
    double[] matrix = matrix(header);
    require(matrix[0] * matrix[3] != matrix[1] * matrix[2], "it has no pixel scale");
    // Another LONPOLE turns the plane about the tangent point, which the matrix can express.
    double northUp = northUpLonpole(projection, tangent[1]);
    double turnDeg = header.getDoubleValue("LONPOLE", tangent[1] >= 90 ? 0 : northUp) - northUp;
    require(
        projection.isZenithal()
            || turnDeg % 360 == 0
                && Math.abs(tangent[1]) < 90
                && header.getDoubleValue("LATPOLE", 90) > 0,
        "its LONPOLE, LATPOLE or CRVAL2 turns the " + projection + " projection over");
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
        projection,
        tangent,
        reference,
        turned,
        header.getIntValue("NAXIS1"),
        header.getIntValue("NAXIS2"));
  }

  private static double northUpLonpole(Projection projection, double referenceLatDeg) {
    return projection.isZenithal() || referenceLatDeg < 0 ? 180 : 0;
  }

  private static Frame equatorial(Header header) {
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
      throw NicestException.of(
          "%s. Give an image with a plain TAN, SIN, CAR or AIT projection", problem);
    }
  }
}

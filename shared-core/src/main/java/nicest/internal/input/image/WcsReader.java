package nicest.internal.input.image;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Distortion;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;
import nicest.internal.science.sky.SkyGrid;

/**
 * Reads a grid from world coordinate keywords (Calabretta and Greisen 2002). A keyword that would
 * move the pixels is either followed or refused, with the reason as a phrase.
 */
final class WcsReader {
  private static final Pattern AXES =
      Pattern.compile(
          "(?:GLON-(?=\\S+ GLAT-)|RA---(?=\\S+ DEC--))"
              + "((TAN|TPV|SIN|NCP|ZEA|ARC|STG|CAR|AIT|SFL|GLS)(-SIP)?) .{5}\\1");

  /** Look-up tables and the like. */
  private static final String OTHER_DISTORTIONS =
      "C[PQ]DIS[12]|D[PQ][12](\\..*)?|D2IM(DIS|EXT)?[12]?|AXISCORR|PS[12]_\\d+|QV[12]_\\d+";

  private static final String PARAMETERS = "PV[12]_\\d+|PROJP\\d+";

  /** With no RADESYS, an earlier equinox is FK4's. */
  private static final int FIRST_FK5_YEAR = 1984;

  private static final double MOST_PLATE_ARCSEC = 5;

  private final Cards cards;
  private final Consumer<String> notices;
  private final Set<String> followed = new HashSet<>();
  private final int lon;
  private final int lat;
  private final String code;
  private final boolean sip;
  private final boolean plain;
  private final Projection projection;

  private WcsReader(Cards cards, boolean plain, Consumer<String> notices) {
    this.plain = plain;
    this.cards = cards;
    this.notices = notices;
    lon = upper("CTYPE1", "").matches("(DEC-|GLAT).*") ? 2 : 1;
    lat = 3 - lon;
    Matcher axes = AXES.matcher(upper("CTYPE" + lon, "") + " " + upper("CTYPE" + lat, ""));
    Cards.support(
        axes.matches(),
        "its axes are %s and %s, not a known equatorial or galactic projection",
        Text.plain(cards.text("CTYPE1", "unnamed")),
        Text.plain(cards.text("CTYPE2", "unnamed")));
    code = axes.group(2);
    sip = axes.group(3) != null;
    projection =
        Projection.valueOf(code.replace("TPV", "TAN").replace("NCP", "SIN").replace("GLS", "SFL"));
  }

  /**
   * Takes whether CAR means a plain grid of longitude and latitude, and a receiver for phrases
   * about what was assumed.
   */
  static SkyGrid read(Cards cards, boolean plain, Consumer<String> notices) {
    SkyGrid grid = new WcsReader(cards, plain, notices).grid();
    if (!cards.keys(PlateSolution.KEYS).isEmpty()) {
      Cards.support(cards.has("PLTRAH"), "it has a plate solution (AMDX1) with no centre");
      double apart = new PlateSolution(cards).distanceFrom(grid).deg() * 3600;
      Cards.support(
          apart <= MOST_PLATE_ARCSEC,
          "its plate solution (AMDX1) and its other keywords differ by %.1f arcsec",
          apart);
      notices.accept(
          Text.format(
              "has a plate solution too. Its linear keywords were taken, which are within %.1f"
                  + " arcsec of that",
              apart));
    }
    return grid;
  }

  private SkyGrid grid() {
    Frame frame = upper("CTYPE" + lon, "").startsWith("GLON") ? Frame.GALACTIC : equatorial();
    double[] tangent = {
      cards.number("CRVAL" + lon) * unitDeg(lon), cards.number("CRVAL" + lat) * unitDeg(lat)
    };
    Cards.require(Math.abs(tangent[1]) <= 90, "its CRVAL%d is no latitude", lat);
    double[] reference = {cards.number("CRPIX1") - 1, cards.number("CRPIX2") - 1};
    double[] given = WcsMatrix.read(cards, lat == 1);
    double[] matrix = new double[4];
    for (int i = 0; i < 4; i++) {
      int axis = i < 2 ? lon : lat;
      matrix[i] = given[2 * (axis - 1) + i % 2] * unitDeg(axis);
    }
    Distortion distortion = distortion(tangent[1]);
    double turnDeg;
    if (projection.isZenithal()) {
      turnDeg = 180 - pole("LONPOLE", 3, tangent[1] == 90 ? 0 : 180);
      // At the zenith, the native longitude of the reference point only shifts LONPOLE's default.
      Cards.support(parameter(lon, 1, 0) == 0, "its PV%d_1 moves the reference point", lon);
      Cards.support(parameter(lon, 2, 90) == 90, "its PV%d_2 moves the reference point", lon);
      parameter(lon, 0, 0);
      pole("LATPOLE", 4, 90);
    } else {
      referToEquator(tangent, reference, matrix, distortion);
      turnDeg = obliqueTurnDeg(tangent[1]);
    }
    refuseTheRest();
    if (projection.isZenithal() && (distortion == Distortion.NONE || distortion.actsOnPixels())) {
      // More programs follow a matrix than a LONPOLE.
      matrix = turned(matrix, turnDeg);
      turnDeg = 0;
    }
    long width = (long) cards.number("NAXIS1");
    long height = (long) cards.number("NAXIS2");
    return new SkyGrid(frame, projection, tangent, reference, matrix, width, height)
        .with(turnDeg % 360, distortion)
        .withinOneTurn();
  }

  private static double[] turned(double[] matrix, double turnDeg) {
    double cos = Math.cos(Math.toRadians(turnDeg));
    double sin = turnDeg % 180 == 0 ? 0 : Math.sin(Math.toRadians(turnDeg));
    return new double[] {
      cos * matrix[0] - sin * matrix[2],
      cos * matrix[1] - sin * matrix[3],
      cos * matrix[2] + sin * matrix[0],
      cos * matrix[3] + sin * matrix[1]
    };
  }

  private Distortion distortion(double latDeg) {
    List<String> sipKeys = cards.keys(PolynomialDistortion.SIP_KEYS);
    boolean hasSip =
        sipKeys.stream().anyMatch(key -> key.matches("[AB]_\\d.*") && cards.number(key) != 0);
    Cards.require(
        sip || !hasSip,
        "it has SIP terms (A_ORDER) and no -SIP in CTYPE1, so they may have been applied already");
    Distortion other = Distortion.NONE;
    if (projection == Projection.SIN) {
      boolean ncp = "NCP".equals(code);
      Cards.require(!ncp || latDeg != 0, "its NCP projection has no meaning on the equator");
      double alongXi = ncp ? 0 : slant(1);
      double alongEta =
          ncp ? Math.tan(Math.toRadians(90 * Math.signum(latDeg) - latDeg)) : slant(2);
      other = alongXi == 0 && alongEta == 0 ? other : new Slant(alongXi, alongEta);
    } else if (projection == Projection.TAN
        && cards.keys("TPV".equals(code) ? PARAMETERS : "PV" + lat + "_\\d+").stream()
            .anyMatch(key -> cards.number(key) != 0)) {
      Cards.support(lon == 1, "it has PV terms, and the latitude first");
      Cards.support(unitDeg(1) == 1 && unitDeg(2) == 1, "it has PV terms, and axes not in degrees");
      followed.addAll(cards.keys("PV[12]_\\d+"));
      other = PolynomialDistortion.tpv(cards);
      if (cards.keys("CD[12]_[12]").isEmpty()) {
        notices.accept(
            "has PV terms with CDELT in place of a CD matrix. They were applied to degrees, as TPV"
                + " defines them; astropy applies them before CDELT, and so puts its pixels"
                + " elsewhere");
      }
    }
    Cards.support(!hasSip || other == Distortion.NONE, "it has both SIP and PV terms");
    return hasSip ? PolynomialDistortion.sip(cards) : other;
  }

  private double slant(int m) {
    double value = parameter(lat, m, cards.number("PROJP" + m, 0));
    Cards.require(
        cards.number("PROJP" + m, value) == value, "its PROJP%d and PV%d_%1$d differ", m, lat);
    followed.add("PROJP" + m);
    return value;
  }

  /**
   * GLS, and the PV terms that wcslib rewrites it with, keep the equator straight wherever the
   * reference point is. Such a grid is described anew from the equator.
   */
  private void referToEquator(
      double[] tangent, double[] reference, double[] matrix, Distortion distortion) {
    boolean gls = "GLS".equals(code) || plain && "CAR".equals(code);
    if ("CAR".equals(code)
        && !plain
        && tangent[1] != 0
        && cards.keys("L(ON|AT)POLE|WCSAXES|" + PARAMETERS).isEmpty()) {
      notices.accept(
          Text.format(
              "is in CAR with CRVAL%d = %s. It was read as the FITS standard has it, as a tilted"
                  + " grid. Older programs meant a plain grid of longitude and latitude: for that,"
                  + " add #plain to its name",
              lat, Text.number(tangent[1], 6)));
    }
    boolean shifted = parameter(lon, 0, 0) != 0 || gls;
    double nativeLat = parameter(lon, 2, gls ? tangent[1] : 0);
    Cards.support(parameter(lon, 1, 0) == 0, "its PV%d_1 moves the reference point", lon);
    if (nativeLat == 0 && !(gls && tangent[1] != 0)) {
      return;
    }
    Cards.support(
        Math.abs(nativeLat - tangent[1]) < 1e-9
            && distortion == Distortion.NONE
            && pole("LONPOLE", 3, 0) % 360 == 0
            && cards.number("LATPOLE", 90) > tangent[1],
        "its PV%d_2, LONPOLE or LATPOLE tilts the %s projection",
        lon,
        code);
    double stepsPerMatrix =
        shifted ? projection.northDeg(nativeLat) / WcsMatrix.determinant(matrix) : 0;
    reference[0] += matrix[1] * stepsPerMatrix;
    reference[1] -= matrix[0] * stepsPerMatrix;
    tangent[1] = 0;
  }

  /**
   * Returns the direction of north at a reference point on the native equator. The frame's pole has
   * the native longitude LONPOLE, and of two possible native latitudes the one nearer LATPOLE.
   */
  private double obliqueTurnDeg(double latDeg) {
    Cards.support(Math.abs(latDeg) < 90, "its %s projection is centred on a pole", code);
    double lonPoleDeg = pole("LONPOLE", 3, latDeg < 0 ? 180 : 0);
    double latPoleDeg = pole("LATPOLE", 4, 90);
    double lonPole = Math.toRadians(lonPoleDeg);
    double latPole = Math.toRadians(latPoleDeg);
    if (latDeg != 0 || Math.abs(lonPoleDeg % 180) != 90) {
      double cos = Math.sin(Math.toRadians(latDeg)) / Math.cos(lonPole);
      Cards.require(
          cos > -1e-12 && cos < 1 + 1e-12, "its LONPOLE is impossible at its CRVAL%d", lat);
      Cards.require(latPoleDeg != 0, "its LATPOLE of 0 leaves open which way up it is");
      latPole = Math.acos(Math.min(1, cos)) * (latPoleDeg > 0 ? 1 : -1);
      if (latDeg == 0 || lonPoleDeg % 180 == 0) {
        return latPoleDeg > 0 ? 0 : 180;
      }
    }
    return Math.toDegrees(Math.atan2(Math.cos(latPole) * Math.sin(lonPole), Math.sin(latPole)));
  }

  /** Reads LONPOLE or LATPOLE, which a parameter of the longitude axis may give as well. */
  private double pole(String key, int m, double absent) {
    double value = parameter(lon, m, cards.number(key, absent));
    Cards.require(cards.number(key, value) == value, "its %s and PV%d_%d differ", key, lon, m);
    Cards.require(
        m != 3 || (cards.number("LONGPOLE", value) - value) % 360 == 0,
        "it has the obsolete LONGPOLE, which only some programs take for LONPOLE");
    return value;
  }

  /** Reads PVi_m, unless a polynomial has taken it. */
  private double parameter(int axis, int m, double absent) {
    String key = "PV" + axis + "_" + m;
    if (projection == Projection.TAN && followed.contains("PV" + lat + "_1")) {
      return absent;
    }
    followed.add(key);
    return cards.number(key, absent);
  }

  private void refuseTheRest() {
    for (String key : cards.keys(PARAMETERS)) {
      Cards.support(
          followed.contains(key) || cards.number(key) == 0,
          "it has %s, which the %s projection has no use for",
          key,
          code);
    }
    for (String key : cards.keys(OTHER_DISTORTIONS)) {
      Cards.support(false, "it has a distortion that NICEST cannot follow (%s)", key);
    }
  }

  private double unitDeg(int axis) {
    String unit = Text.lower(cards.text("CUNIT" + axis, "deg")).replaceFirst("s$", "");
    List<String> names =
        Arrays.asList("deg|degree", "arcmin(ute)?", "arcsec(ond)?", "ma", "rad(ian)?");
    double[] degrees = {1, 1 / 60.0, 1 / 3600.0, 1 / 3.6e6, 180 / Math.PI};
    int known = 0;
    while (known < names.size() && !unit.matches(names.get(known))) {
      known++;
    }
    Cards.require(
        known < names.size(),
        "its CUNIT%d is '%s', not an angle",
        axis,
        Text.plain(cards.text("CUNIT" + axis, "")));
    return degrees[known];
  }

  private Frame equatorial() {
    for (String key : cards.keys("RADESYS|RADECSYS")) {
      Cards.support(
          upper(key, "").matches("ICRS|FK5|J2000"),
          "its %s is '%s', neither ICRS nor J2000",
          key,
          Text.plain(cards.text(key, "")));
    }
    boolean icrs = "ICRS".equals(upper("RADESYS", upper("RADECSYS", "")));
    String key = cards.has("EQUINOX") ? "EQUINOX" : "EPOCH";
    String text = upper(key, "2000");
    double year = Cards.parse(text.replaceFirst("^J", "").replaceFirst("^(\\d{4})-.*", "$1.5"));
    boolean modern = year >= FIRST_FK5_YEAR;
    // ICRS has no equinox. EPOCH is the old name for one, and is also used for a date.
    boolean date = "EPOCH".equals(key) && (modern || icrs);
    Cards.support(
        year == 2000 || date || icrs && modern,
        "its %s is '%s', so its coordinates are neither ICRS nor J2000",
        key,
        Text.plain(text));
    if (date && year != 2000 && !icrs) {
      notices.accept(
          Text.format(
              "has no EQUINOX. Its EPOCH of %s was taken for a date, and its coordinates for J2000",
              Text.plain(text)));
    }
    return Frame.ICRS;
  }

  private String upper(String key, String absent) {
    return cards.text(key, absent).toUpperCase(Locale.ROOT);
  }
}

package nicest.internal.science.region;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Frame;

/** Reads the text of a DS9 region file. What it cannot place on the sky, it refuses. */
final class Ds9Regions {
  private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?";
  private static final Pattern DECIMAL = Pattern.compile("([-+]?" + NUMBER + ")([dr'\"]?)");
  private static final Pattern SEXAGESIMAL =
      Pattern.compile("([-+]?)(\\d+)([:hd])([0-5]?\\d)[:m]([0-5]?\\d(?:\\.\\d*)?|60(?:\\.0*)?)s?");
  private static final Pattern STATEMENT = Pattern.compile("([-+]?)\\s*([a-z]\\w*)(.*)");
  private static final Pattern QUOTED = Pattern.compile("\\{[^}]*}|=\\s*\"[^\"]*\"|=\\s*'[^']*'");
  private static final Pattern CRTF_SHAPE = Pattern.compile("(?m)^[-+\\w \\t]*\\[\\s*\\[");

  /** The shapes that DS9 writes as comments, any of which may be the last of a composite. */
  private static final Pattern COMMENTED_MARK =
      Pattern.compile("\\s*#\\s*-?(text|vector|ruler|compass|projection|segment)\\s*\\(");

  private static final Pattern COLOUR = Pattern.compile("=\\s*#[0-9a-f]+");

  /** In a comment, a semicolon ends the statement only if another follows. */
  private static final Pattern NEXT =
      Pattern.compile(
          "\\s*([-+]?\\s*\\w+\\s*\\(\\s*[-+.\\d]|[-+]?(circle|ellipse|box|polygon|annulus)\\s+[-+.\\d]|(fk[45]|[jb]\\d{4}|icrs|galactic|ecliptic|image|physical|wcs)\\s*$|global\\s+\\w+\\s*=).*");

  private static final Pattern OTHER_SYSTEM =
      Pattern.compile("image|physical|linear|amplifier|detector|fk4|b1950|ecliptic|wcs[a-z0]");
  private static final List<String> WITHOUT_AREA =
      Arrays.asList("point", "line", "vector", "text", "ruler", "compass", "segment", "projection");
  private static final String SAVE_AGAIN =
      "save the regions in DS9's own format, in fk5, icrs or galactic coordinates";

  final ShapeSet shapes = new ShapeSet();
  private Optional<Frame> frame = Optional.empty();
  private boolean includeByDefault = true;
  private boolean sourceByDefault = true;
  private int marks;

  /**
   * Whether the last statement ended in ||, and whether the composite that it is in is excluded.
   */
  private boolean joined;

  private boolean inExcluded;

  Ds9Regions(String text) {
    String[] lines = Text.lower(text).split("\\R");
    if (text.trim().startsWith("#CRTF") || CRTF_SHAPE.matcher(text).find()) {
      throw NicestException.of("it is in CASA's format, CRTF; %s", SAVE_AGAIN);
    }
    for (int i = 0; i < lines.length; i++) {
      try {
        // DS9 writes a composite as a comment, which other programs pass over.
        String line = lines[i].replaceFirst("^\\s*#\\s*(?=[-+]?\\s*composite\\s*\\()", "");
        if (!line.trim().startsWith("#")) {
          statements(
                  COLOUR.matcher(QUOTED.matcher(line).replaceAll("=text ")).replaceAll("=colour"))
              .forEach(this::read);
        } else if (COMMENTED_MARK.matcher(line).lookingAt()) {
          joined = line.contains("||");
        }
      } catch (NicestException e) {
        throw NicestException.of(e, "in line %d, %s", i + 1, e.words());
      }
    }
    if (shapes.isEmpty()) {
      throw new NicestException(
          "it holds no shape with an area; draw a circle, ellipse, box, polygon or annulus");
    }
  }

  String census() {
    return shapes.census()
        + (marks == 0 ? "" : "; " + Text.count(marks, "mark") + " with no area left out");
  }

  private static List<String> statements(String line) {
    List<String> found = new ArrayList<>();
    for (String piece : line.split(";")) {
      int last = found.size() - 1;
      if (last >= 0 && found.get(last).contains("#") && !NEXT.matcher(piece).matches()) {
        found.set(last, found.get(last) + " " + piece);
      } else {
        found.add(piece);
      }
    }
    return found;
  }

  private void read(String statement) {
    String[] parts = (statement + " ").split("#|\\|\\|", 2);
    String body = parts[0].trim();
    String properties = parts.length > 1 ? parts[1] : "";
    if (body.isEmpty()) {
      return;
    }
    Matcher words = STATEMENT.matcher(body);
    if (!words.matches()) {
      throw notUnderstood(body);
    }
    String name = words.group(2);
    // The number of rings does not move the first or the last.
    String[] values =
        words
            .group(3)
            .replaceFirst("[,\\s]+n\\s*=\\s*\\d+", "")
            .replaceAll("^[\\s(]+|[\\s)]+$", "")
            .split("\\s*,\\s*|\\s+", -1);
    boolean include =
        !"-".equals(words.group(1))
            && flag("include", properties, includeByDefault || "+".equals(words.group(1)));
    inExcluded = "composite".equals(name) ? !include : inExcluded && joined;
    joined = statement.contains("||");
    if ("global".equals(name)) {
      includeByDefault = flag("include", body + " " + properties, includeByDefault);
      sourceByDefault = isSource(body + " " + properties);
    } else if (name.matches("fk5|j2000|icrs|galactic") && words.group(3).isEmpty()) {
      frame = Optional.of("galactic".equals(name) ? Frame.GALACTIC : Frame.ICRS);
    } else if (OTHER_SYSTEM.matcher(name).matches()) {
      throw NicestException.of("%s coordinates cannot be used; %s", name, SAVE_AGAIN);
    } else if (WITHOUT_AREA.contains(name) || values[0].startsWith("point")) {
      marks++;
    } else if (!"wcs".equals(name)) {
      if (!isSource(properties)) {
        throw new NicestException(
            "a shape is marked as background; delete it, or mark it as source or as excluded");
      }
      Optional<Frame> named = frame;
      if (!named.isPresent() && isOnSky(name, values)) {
        frame = Optional.of(Frame.ICRS);
      }
      if (!"composite".equals(name)) {
        add(name, values, include && !inExcluded, body);
      }
      frame = named;
    }
  }

  /**
   * Tells whether a shape needs no named system. DS9 takes a sexagesimal position for FK5, and a
   * size with no unit for pixels.
   */
  private static boolean isOnSky(String name, String[] values) {
    int end = name.matches("ellipse|box") ? values.length - values.length % 2 : values.length;
    return SEXAGESIMAL.matcher(values[0]).matches()
        && Arrays.stream(values, 0, end).noneMatch(value -> value.matches("[-+]?" + NUMBER));
  }

  private boolean isSource(String properties) {
    return flag(
        "source",
        properties,
        !properties.matches("(.*\\s)?background(\\s.*)?")
            && (sourceByDefault || properties.matches("(.*\\s)?source(\\s.*)?")));
  }

  /** Reads a property that is true or false. The last word on it counts. */
  private static boolean flag(String name, String properties, boolean absent) {
    boolean value = absent;
    for (Matcher flag = Pattern.compile("\\b" + name + "\\s*=\\s*([\\w.]*)").matcher(properties);
        flag.find(); ) {
      value = flag.group(1).matches("1|y(es)?|on|t(rue)?");
      if (!value && !flag.group(1).matches("0|no?|off|f(alse)?")) {
        throw NicestException.of(
            "%s is neither true nor false; write it as 1 or 0, with no quotes", name);
      }
    }
    return value;
  }

  private static NicestException notUnderstood(String body) {
    return NicestException.of(
        "\"%.60s\" is not a circle, ellipse, box, polygon or annulus with its numbers; %s",
        Text.plain(body), SAVE_AGAIN);
  }

  private void add(String name, String[] values, boolean include, String body) {
    int count = values.length;
    if ("polygon".equals(name) && count >= 6 && count % 2 == 0) {
      double[] corners =
          IntStream.range(0, count).mapToDouble(i -> coordinate(values[i], i % 2 == 0)).toArray();
      shapes.add(new SkyShape.Polygon(frame(), corners), Optional.empty(), include);
    } else if ("circle".equals(name) && count == 3) {
      shapes.add(circle(values, 2), Optional.empty(), include);
    } else if ("annulus".equals(name) && count >= 4) {
      double innerDeg = decimalDeg(values[2]);
      if (innerDeg >= decimalDeg(values[count - 1])) {
        throw new NicestException("the radii of an annulus do not rise; give the inner one first");
      }
      shapes.add(
          circle(values, count - 1),
          innerDeg == 0 ? Optional.empty() : Optional.of(circle(values, 2)),
          include);
    } else if (name.matches("ellipse|box") && count >= 4) {
      // Several pairs of sizes make rings, which together run from the first pair to the last.
      int last = count - 2 - count % 2;
      boolean round = "ellipse".equals(name);
      shapes.add(
          turned(values, last, round),
          last == 2 ? Optional.empty() : Optional.of(turned(values, 2, round)),
          include);
    } else {
      throw notUnderstood(body);
    }
  }

  private Frame frame() {
    return frame.orElseThrow(
        () ->
            NicestException.of(
                "no coordinate system is named, which to DS9 means pixels; %s", SAVE_AGAIN));
  }

  private SkyShape circle(String[] values, int radius) {
    return SkyShape.circle(
        frame(),
        coordinate(values[0], true),
        coordinate(values[1], false),
        sizeRad(values[radius]));
  }

  /** An ellipse is given by its half axes, and a box by its whole sides. */
  private SkyShape turned(String[] values, int sizes, boolean round) {
    double half = round ? 1 : 0.5;
    return new SkyShape.Centred(
        frame(),
        coordinate(values[0], true),
        coordinate(values[1], false),
        new double[] {half * sizeRad(values[sizes]), half * sizeRad(values[sizes + 1])},
        values.length % 2 == 1 ? Math.toRadians(decimalDeg(values[values.length - 1])) : 0,
        round);
  }

  private double coordinate(String text, boolean longitude) {
    boolean colonsAreHours = frame() == Frame.ICRS && longitude;
    Matcher fields = SEXAGESIMAL.matcher(text);
    double deg;
    if (fields.matches()) {
      boolean hours = "h".equals(fields.group(3)) || ":".equals(fields.group(3)) && colonsAreHours;
      deg =
          ("-".equals(fields.group(1)) ? -1 : 1)
              * (hours ? 15 : 1)
              * (Double.parseDouble(fields.group(2))
                  + Double.parseDouble(fields.group(4)) / 60
                  + Double.parseDouble(fields.group(5)) / 3600);
    } else {
      deg = decimalDeg(text);
    }
    if (Math.abs(deg) > (longitude ? 360 : 90)) {
      throw NicestException.of(
          "%s is not a %s; %s", text, longitude ? "longitude" : "latitude", SAVE_AGAIN);
    }
    return deg;
  }

  private static double sizeRad(String text) {
    double deg = decimalDeg(text);
    if (!(deg > 0 && deg <= 90)) {
      throw NicestException.of(
          "the size %s is not above 0 and within 90 degrees; write ' after arcminutes and \" after"
              + " arcseconds",
          text);
    }
    return Math.toRadians(deg);
  }

  private static double decimalDeg(String text) {
    Matcher number = DECIMAL.matcher(text);
    if (!number.matches()) {
      throw NicestException.of(
          "\"%.30s\" is not an angle on the sky; %s", Text.plain(text), SAVE_AGAIN);
    }
    double value = Double.parseDouble(number.group(1));
    switch (number.group(2)) {
      case "r":
        return Math.toDegrees(value);
      case "'":
        return value / 60;
      case "\"":
        return value / 3600;
      default:
        return value;
    }
  }
}

package nicest.internal.output.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.output.picture.page.FigureFile;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;

/** The settings of a map's picture. */
public final class FigureSettings {
  /** The word for no title. */
  static final String NO_TITLE = "off";

  private static final double POINTS_PER_MM = 72 / 25.4;
  private static final Pattern LENGTH = Pattern.compile("(\\d+\\.?\\d*)\\s*(mm|cm|in|pt)");
  private static final int MOST_LEVELS = 30;

  public static final Setting<Plane> PLANE =
      Setting.of(Group.FIGURE, "plane", "Plane", Syntax.choice(Plane.class))
          .byDefault("extinction")
          .help("The plane of a saved map to show.");
  public static final Setting<Double> WIDTH =
      Setting.of(
              Group.FIGURE,
              "width",
              "Width",
              Syntax.of("LENGTH", FigureSettings::points)
                  .withUnit("mm, cm, in or pt")
                  .offering(Arrays.asList("88mm", "120mm", "180mm")))
          .byDefault("180mm")
          .help(
              "The printed width. The lettering keeps its size, so give the width of the journal's"
                  + " column or page.");
  public static final Setting<List<Double>> LIMITS =
      Setting.of(
              Group.FIGURE,
              "limits",
              "Colour limits",
              Syntax.anyNumber()
                  .list(2, 2)
                  .withUsage("LOW,HIGH")
                  .where(ends -> ends.get(0) < ends.get(1), "give the lower limit first"))
          .whenAbsent("from the 1st to the 99.95th percentile")
          .help(
              "The values at the ends of the colour bar. Give the same limits to maps that are to"
                  + " be compared.");
  public static final Setting<ColourMap> COLOURS =
      Setting.of(Group.FIGURE, "colourmap", "Colour map", Syntax.choice(ColourMap.class))
          .byDefault("ember")
          .help(
              "The colours. ink is white to black, for print; balance is blue, white and red, for"
                  + " differences.");
  public static final Setting<Stretch> STRETCH =
      Setting.of(Group.FIGURE, "stretch", "Stretch", Syntax.choice(Stretch.class))
          .byDefault("asinh")
          .help("How the values between the limits are spread over the colours.");

  /** Empty for no contours, and an empty list for levels that are chosen from the map. */
  public static final Setting<Optional<List<Double>>> CONTOURS =
      Setting.of(
              Group.FIGURE,
              "contours",
              "Contours",
              Syntax.of("off|on|LEVEL,...", FigureSettings::levels)
                  .offering(Arrays.asList("off", "on")))
          .byDefault("off")
          .help(
              "Contours of the extinction: on for round values above the noise, or the levels"
                  + " themselves.");

  public static final Setting<String> TITLE =
      Setting.of(Group.FIGURE, "title", "Title", Syntax.text("TEXT|off"))
          .whenAbsent("what the plane is and how it was made")
          .help(
              "The line above the map, or off for none. A_K, x_{low} and x^{high} are set as in"
                  + " print.");
  public static final Setting<Boolean> GRID =
      Setting.of(Group.FIGURE, "grid", "Grid lines", Syntax.onOff())
          .byDefault("on")
          .help("Faint lines of longitude and latitude.");

  /** The ways to mark the pixels that are only lower limits. */
  public enum Crowded {
    HATCH,
    OUTLINE,
    NONE
  }

  public static final Setting<Crowded> CROWDED =
      Setting.of(Group.FIGURE, "crowded", "Mark lower limits", Syntax.choice(Crowded.class))
          .byDefault("hatch")
          .help(
              "How to mark the pixels that young stars crowd, whose values are only lower limits.");
  public static final Setting<SkyRegion> VIEW =
      Setting.of(Group.FIGURE, "view", "View", Syntax.region())
          .whenAbsent("the whole map")
          .help("Zoom to the rectangle that holds this region, as in box:208,211,-20,-18.5.");

  public static final Setting<String> LABEL =
      Setting.of(Group.FIGURE, "label", "Colour bar", Syntax.text("TEXT"))
          .whenAbsent("the quantity and its unit")
          .help("The words beside the colour bar, written as for the title.");
  public static final Setting<Angle> BEAM =
      Setting.of(Group.FIGURE, "beam", "Beam", Syntax.angle(Angle.ofArcsec(0.01), Angle.ofDeg(10)))
          .whenAbsent("the map's kernel or BMAJ")
          .help("The FWHM of the beam to draw, for a map that records none.");

  /** The settings for any map. One from another program may also need a label and a beam. */
  public static final List<Setting<?>> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              PLANE, WIDTH, LIMITS, COLOURS, STRETCH, CONTOURS, TITLE, GRID, CROWDED, VIEW));

  /** Those that suit any map alike. */
  public static final List<Setting<?>> STYLE =
      Collections.unmodifiableList(
          Arrays.asList(WIDTH, LIMITS, COLOURS, STRETCH, CONTOURS, GRID, CROWDED));

  private FigureSettings() {}

  /** Returns the width of a figure, in the units of its drawing. */
  public static double units(Settings figure) {
    return figure.get(WIDTH) / FigureFile.POINTS_PER_UNIT;
  }

  /**
   * Returns colours that are white at zero, with equal and opposite limits that hold all but a
   * share of the pixels at each end.
   */
  public static Settings balanced(ExtinctionMap map, double share) {
    double[] ends = map.quantiles(Plane.EXTINCTION, share, 1 - share);
    double reach = Math.max(-ends[0], ends[1]);
    String limit = text(reach > 0 ? reach : 0.001, 2);
    return Settings.NONE
        .with(COLOURS, "balance")
        .with(STRETCH, "linear")
        .with(LIMITS, "-" + limit + "," + limit);
  }

  /** Tells whether colour limits that suit one plane also suit another. */
  public static boolean shareLimits(Plane a, Plane b) {
    return a == b
        || Stream.of(
                EnumSet.of(Plane.EXTINCTION, Plane.NICER),
                EnumSet.of(Plane.NOISE, Plane.ERROR),
                EnumSet.of(Plane.DENSITY, Plane.BACKGROUND))
            .anyMatch(alike -> alike.contains(a) && alike.contains(b));
  }

  /**
   * Writes a number as {@link Syntax#anyNumber} reads it, with an exponent if it is very large or
   * small.
   */
  public static String text(double value, int digits) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size == 0 || size >= 1e-4 && size < 1e6) {
      return Text.number(value, digits);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
    int power = rounded.precision() - rounded.scale() - 1;
    return rounded.movePointLeft(power).stripTrailingZeros().toPlainString() + "e" + power;
  }

  private static double points(String text) {
    Matcher length = LENGTH.matcher(Text.lower(text));
    double[] perUnit = {POINTS_PER_MM, 10 * POINTS_PER_MM, 72, 1};
    double points =
        length.matches()
            ? Double.parseDouble(length.group(1))
                * perUnit[Arrays.asList("mm", "cm", "in", "pt").indexOf(length.group(2))]
            : 0;
    if (points < 49.99 * POINTS_PER_MM || points > 500.01 * POINTS_PER_MM) {
      throw new NicestException(
          "give a length from 50mm to 500mm with its unit, such as 88mm or 7in");
    }
    return points;
  }

  private static Optional<List<Double>> levels(String text) {
    if (text.matches("(?i)on|off")) {
      return "on".equalsIgnoreCase(text) ? Optional.of(Collections.emptyList()) : Optional.empty();
    }
    String[] items = text.split("\\s*,\\s*", -1);
    if (items.length > MOST_LEVELS || !text.matches("[-+.,\\deE ]+")) {
      throw NicestException.of("give on, off, or up to %d levels, such as 0.5,1,2", MOST_LEVELS);
    }
    return Optional.of(
        Arrays.stream(items)
            .map(Syntax.anyNumber()::parse)
            .sorted()
            .distinct()
            .collect(Collectors.toList()));
  }
}

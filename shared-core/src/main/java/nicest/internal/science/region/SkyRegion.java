package nicest.internal.science.region;

import java.io.File;
import java.io.IOException;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.base.TextFile;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;

/**
 * A part of the sky: a circle, a box of longitude and latitude, a polygon, or the shapes of a DS9
 * region file. One that was typed with no frame lies in the frame of whichever map it is used on.
 */
public final class SkyRegion {

  private static final Pattern TYPED =
      Pattern.compile("(?:(icrs|galactic)\\s*:\\s*)?(circle|box|polygon)\\s*:\\s*(.*)");
  private static final Pattern JOINT =
      Pattern.compile("(?i)\\s+\\+\\s+|\\+(?=(?:icrs|galactic|circle|box|polygon):)");
  private static final Pattern DS9_TEXT = Pattern.compile("\\w+\\s*;.*|-?\\w+\\s*\\(.*\\)\\s*");
  private static final String FORMS =
      "give circle:LON,LAT,RADIUS (as in circle:209,-19.4,30arcmin), box:LON1,LON2,LAT1,LAT2 or"
          + " polygon:LON,LAT,LON,LAT,LON,LAT,..., in degrees, or the name of a DS9 region file";

  private final String text;
  private final String remark;
  private final String content;
  private final Map<Frame, ShapeSet> shapes = new EnumMap<>(Frame.class);

  private SkyRegion(String text, String remark, String content, Function<Frame, ShapeSet> inFrame) {
    this.content = content;
    this.text = text;
    this.remark = remark;
    Arrays.stream(Frame.values()).forEach(frame -> shapes.put(frame, inFrame.apply(frame)));
  }

  /** Makes a circle, whose text is in the given frame. */
  public static SkyRegion circle(Frame frame, Direction centre, Angle radius) {
    return built(
        frame, "circle", place(frame, centre) + "," + Text.number(radius.arcmin(), 6) + "arcmin");
  }

  /** Makes the box of a frame's meridians and parallels that has two opposite corners. */
  public static SkyRegion box(Frame frame, Direction corner, Direction opposite) {
    boolean eastwards = Math.IEEEremainder(frame.lonDeg(opposite) - frame.lonDeg(corner), 360) >= 0;
    return built(
        frame,
        "box",
        DoubleStream.of(
                frame.lonDeg(eastwards ? corner : opposite),
                frame.lonDeg(eastwards ? opposite : corner),
                Math.min(frame.latDeg(corner), frame.latDeg(opposite)),
                Math.max(frame.latDeg(corner), frame.latDeg(opposite)))
            .mapToObj(SkyRegion::rounded)
            .collect(Collectors.joining(",")));
  }

  /** Makes a polygon of three or more corners, whose text is in the given frame. */
  public static SkyRegion polygon(Frame frame, List<Direction> corners) {
    return built(
        frame,
        "polygon",
        corners.stream().map(corner -> place(frame, corner)).collect(Collectors.joining(",")));
  }

  /** Makes the region of all that is in any of one or more others. */
  public static SkyRegion union(List<SkyRegion> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new SkyRegion(
            Text.join(" + ", parts),
            "",
            parts.stream().map(part -> part.content).collect(Collectors.joining("\n")),
            frame ->
                ShapeSet.union(
                    parts.stream()
                        .map(part -> part.shapes.get(frame))
                        .collect(Collectors.toList())));
  }

  private static SkyRegion built(Frame frame, String shape, String values) {
    return parse(Text.lower(frame.name()) + ":" + shape + ":" + values);
  }

  private static String place(Frame frame, Direction point) {
    return rounded(frame.lonDeg(point)) + "," + rounded(frame.latDeg(point));
  }

  private static String rounded(double deg) {
    return Text.number(Math.rint(deg * 1e5) / 1e5, 9);
  }

  /**
   * Reads a typed shape, DS9's own text, the DS9 file of that name, or several of these joined by "
   * + ". A refusal is a phrase.
   */
  public static SkyRegion parse(String text) {
    String[] parts = JOINT.split(text);
    if (parts.length > 1 && !new File(text).isFile()) {
      return union(Arrays.stream(parts).map(SkyRegion::parse).collect(Collectors.toList()));
    }
    Matcher typed = TYPED.matcher(Text.lower(text));
    if (typed.matches()) {
      Optional<Frame> own =
          Optional.ofNullable(typed.group(1))
              .map(name -> Frame.valueOf(name.toUpperCase(Locale.ROOT)));
      String[] values = typed.group(3).split("\\s*,\\s*", -1);
      return new SkyRegion(
          text, "", text, frame -> ShapeSet.of(shape(own.orElse(frame), typed.group(2), values)));
    }
    String content = DS9_TEXT.matcher(text).matches() ? text : contentOf(text);
    Ds9Regions read = new Ds9Regions(content);
    return new SkyRegion(text, " (" + read.census() + ")", content, frame -> read.shapes);
  }

  private static String contentOf(String name) {
    try {
      Path file = TextFile.path(name);
      if (!Files.isRegularFile(file)) {
        throw NicestException.of("it is neither a shape nor a file; %s", FORMS);
      }
      return TextFile.read(file, CodingErrorAction.REPLACE);
    } catch (InvalidPathException e) {
      throw new NicestException(FORMS, e);
    } catch (IOException e) {
      throw NicestException.of(e, "the file cannot be read (%s)", Failures.reason(e));
    }
  }

  private static SkyShape shape(Frame frame, String kind, String[] values) {
    if ("circle".equals(kind) && values.length == 3) {
      double radiusRad = Angle.parse(values[2]).rad();
      if (radiusRad <= 0) {
        throw new NicestException("give the circle a radius above zero");
      }
      return SkyShape.circle(frame, longitude(values[0]), latitude(values[1]), radiusRad);
    }
    if ("box".equals(kind) && values.length == 4) {
      return new SkyShape.Box(
          frame,
          longitude(values[0]),
          longitude(values[1]),
          latitude(values[2]),
          latitude(values[3]));
    }
    if ("polygon".equals(kind) && values.length >= 6 && values.length % 2 == 0) {
      return new SkyShape.Polygon(
          frame,
          IntStream.range(0, values.length)
              .mapToDouble(i -> i % 2 == 0 ? longitude(values[i]) : latitude(values[i]))
              .toArray());
    }
    throw new NicestException(FORMS);
  }

  private static double longitude(String text) {
    return degrees(text, 360, "longitude");
  }

  private static double latitude(String text) {
    return degrees(text, 90, "latitude");
  }

  private static double degrees(String text, int most, String what) {
    if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)") || Math.abs(Double.parseDouble(text)) > most) {
      throw NicestException.of("\"%s\" is not a %s; %s", text, what, FORMS);
    }
    return Double.parseDouble(text);
  }

  /** Returns a region for each included shape, named by its number in this one. */
  public List<SkyRegion> parts() {
    int count = shapes.get(Frame.ICRS).parts().size();
    return count < 2
        ? Collections.singletonList(this)
        : IntStream.range(0, count)
            .mapToObj(
                i ->
                    new SkyRegion(
                        "shape " + (i + 1) + " of " + text,
                        "",
                        content,
                        frame -> shapes.get(frame).parts().get(i)))
            .collect(Collectors.toList());
  }

  /** Returns the text that {@link #parse} turns into this region. */
  public String text() {
    return text;
  }

  /** Returns the text, with a count of what was read from a file. */
  public String description() {
    return text + remark;
  }

  /** Returns the test of whether a point is inside, on a map in the given frame. */
  public Predicate<Direction> in(Frame mapFrame) {
    return shapes.get(mapFrame)::contains;
  }

  public boolean contains(Direction point, Frame mapFrame) {
    return shapes.get(mapFrame).contains(point);
  }

  /** Returns the boundary of each shape, included or not, as a closed line of close points. */
  public List<List<Direction>> outlines(Frame mapFrame) {
    return shapes.get(mapFrame).outlines();
  }

  /** Returns points along the outer boundaries of the included shapes. */
  public Stream<Direction> rim(Frame mapFrame) {
    return shapes.get(mapFrame).rim();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof SkyRegion
        && ((SkyRegion) other).text.equals(text)
        && ((SkyRegion) other).content.equals(content);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}

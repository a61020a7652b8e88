package nicest.internal.input.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;

/** Recognises pairs of position columns, and chooses the stars' own. */
public final class PositionFinder {
  private static final String SYSTEM = "_?((?:[jb]?(?:2000|19\\d\\d|18\\d\\d)|icrs|fk[45])?)";
  private static final String FORM =
      "_?(?:degs?|degrees?|rad|radians|hours?|hrs?|hms|dms|hh?|dd?|sex)?";

  /**
   * Equatorial longitude and latitude, then galactic. The groups are a prefix, a system and a
   * suffix.
   */
  private static final List<Pattern> AXES =
      Stream.of(
              "ra|alpha|right_?ascension",
              "dec?|decl|delta|declination",
              "glon|l|lii|gal_?l(?:ong?)?|galactic_?longitude",
              "glat|b|bii|gal_?(?:b|lat)|galactic_?latitude")
          .map(
              axis -> Pattern.compile("(?:(.+)_)??(?:" + axis + ")" + SYSTEM + FORM + "(?:_(.+))?"))
          .collect(Collectors.toList());

  private static final List<String> UCDS =
      Arrays.asList("pos.eq.ra", "pos.eq.dec", "pos.galactic.lon", "pos.galactic.lat");
  private static final List<String> OLD_UCDS =
      Arrays.asList("pos_eq_ra", "pos_eq_dec", "pos_gal_lon", "pos_gal_lat");
  private static final Pattern NOT_A_POSITION =
      Pattern.compile(
          "(.*[_|])?(e|err|error|sig|sigma|unc|pm|mu|corr|off|offset|diff|d|delta|m|mag|flag|prec|bbox|std|rms)([_|].*)?");
  private static final Pattern SEARCHED =
      Pattern.compile(
          "(.*[_|])?(u|01|in|input|up|upload|user|target|search|query|cent(er|re)|cen|field|tile)([_|].*)?");
  private static final Pattern OLD_EQUINOX =
      Pattern.compile(
          "(?i)\\bB1[89]\\d\\d|\\bFK4\\b|\\(1[89][05]0(\\.0)?\\)|equinox\\W*[BJ]?1[89]\\d\\d");

  /** Where words meet with no mark between: raMean, ra1, RAh2000, ALPHAWIN_J2000. */
  private static final Pattern JOINS =
      Pattern.compile(
          "(?<=[a-z])(?=[A-Z])|(?i)(?<=^ra|^de|^dec|^rah|^ded|^decd)(?=\\d)|(?<=^mean|^obj)(?=ra|de)"
              + "|(?<=^ra|^de|^dec|^alpha|^delta)(?=mean|stack|avg|median|obj|win|peak|psf)");

  private static final double AGREEMENT_RAD = Angle.ofArcsec(5).rad();

  private final StarTable table;
  private final List<ColumnLabel> labels;
  final CoordinateParts parts;
  private final int[] axes;

  /** What is left of each name without its axis; the two columns of a pair share it. */
  private final String[] affixes;

  PositionFinder(StarTable table, List<ColumnLabel> labels) {
    this.table = table;
    this.labels = labels;
    axes = new int[labels.size()];
    affixes = new String[labels.size()];
    parts = new CoordinateParts(table, labels);
    for (int column = 0; column < axes.length; column++) {
      classify(column, labels.get(column).words);
    }
    // Names that run their words together serve only where no others do.
    boolean loose = !hasAxes(0) && !hasAxes(2);
    for (int column = 0; loose && column < axes.length; column++) {
      if (axes[column] < 0) {
        classify(
            column,
            Text.lower(JOINS.matcher(name(column)).replaceAll("_")).replaceAll("[^a-z0-9]+", "_"));
      }
    }
  }

  private boolean hasAxes(int lon) {
    return IntStream.of(lon, lon + 1)
        .allMatch(axis -> Arrays.stream(axes).anyMatch(found -> found == axis));
  }

  private void classify(int column, String words) {
    ColumnLabel label = labels.get(column);
    axes[column] =
        IntStream.range(0, 4)
            .filter(
                axis ->
                    label.isA(UCDS.get(axis)) || label.ucd.matches(OLD_UCDS.get(axis) + "(_main)?"))
            .findFirst()
            .orElse(-1);
    affixes[column] = label.isMain() ? "main" : "other";
    if (label.isMask() || parts.isNamedSign(column)) {
      axes[column] = -1;
      return;
    }
    if (axes[column] < 0
        && (label.ucd.matches("(stat|phot|phys|error|pos.pm).*")
            || label.unit.matches(".*(mag|/|sun).*"))) {
      return;
    }
    for (int axis = 0; axis < 4; axis++) {
      Matcher match = AXES.get(axis).matcher(words);
      if ((axes[column] < 0 || axes[column] == axis) && match.matches()) {
        String affix =
            Objects.toString(match.group(1), "")
                + "|"
                + match.group(2)
                + "|"
                + Objects.toString(match.group(3), "");
        if (!NOT_A_POSITION.matcher(affix).matches()) {
          axes[column] = axis;
          affixes[column] = (name(column).startsWith("_") ? "_" : "") + affix;
          return;
        }
      }
    }
  }

  private String name(int column) {
    return CellValues.text(table.getColumnInfo(column).getName());
  }

  Optional<Frame> frameOf(int lon) {
    return axes[lon] == 0
        ? Optional.of(Frame.ICRS)
        : axes[lon] == 2 ? Optional.of(Frame.GALACTIC) : Optional.empty();
  }

  /** Tells whether an equatorial column is for an equinox other than J2000. */
  boolean isOldEquinox(int column) {
    ColumnInfo info = table.getColumnInfo(column);
    String words = labels.get(column).words;
    if (!labels.get(column).astropyFrame.isEmpty()) {
      return !"icrs".equals(labels.get(column).astropyFrame);
    }
    if (words.matches(".*(1[89][05]0|b1[89]\\d\\d|fk4).*")) {
      return true;
    }
    if (words.matches(".*(2000|icrs).*")) {
      return false;
    }
    String system = value(info.getAuxData(), "CoosysSystem");
    if (!system.isEmpty()) {
      return (system + value(info.getAuxData(), "CoosysEquinox"))
          .matches("(?i).*(FK4|1[89]\\d\\d).*");
    }
    String description = CellValues.text(info.getDescription());
    return !description.matches(".*(J2000|ICRS).*")
        && (OLD_EQUINOX.matcher(description).find()
            || (value(table.getParameters(), "EQUINOX") + value(table.getParameters(), "RADESYS"))
                .matches("(?i).*(FK4|1[89]\\d\\d).*"));
  }

  private static String value(List<DescribedValue> values, String name) {
    return values.stream()
        .filter(value -> name.equalsIgnoreCase(value.getInfo().getName()))
        .map(value -> CellValues.text(value.getValue()))
        .findFirst()
        .orElse("");
  }

  /** Returns the likeliest pairs: one, none, or several that disagree. */
  public List<PositionColumns> best() {
    List<PositionColumns> pairs = pairs();
    if (pairs.size() < 2) {
      return pairs;
    }
    // A pair that is partly blank, or that repeats a search position, has fewer different values.
    Map<PositionColumns, Long> different = new HashMap<>();
    pairs.forEach(
        pair ->
            different.put(
                pair,
                sample(pair).stream()
                    .filter(Objects::nonNull)
                    .map(point -> Arrays.asList(point.x(), point.y(), point.z()))
                    .distinct()
                    .count()));
    long most =
        pairs.stream()
            .filter(pair -> !isLastResort(pair))
            .mapToLong(different::get)
            .max()
            .orElse(0);
    pairs.removeIf(pair -> different.get(pair) < 0.98 * most);
    pairs.sort(Comparator.comparingInt(this::rank).thenComparing(pair -> name(pair.lon())));
    PositionColumns first = pairs.get(0);
    pairs.removeIf(pair -> pair != first && (rank(pair) > rank(first) || agree(first, pair)));
    return pairs;
  }

  /** Returns the other pairs that agree with one that has blanks, and can fill some of them. */
  public List<PositionColumns> standIns(PositionColumns own) {
    List<Direction> first = sample(own);
    return !first.contains(null)
        ? Collections.emptyList()
        : pairs().stream()
            .filter(pair -> pair.lon() != own.lon() && !isLastResort(pair) && agree(own, pair))
            .filter(
                pair -> {
                  List<Direction> other = sample(pair);
                  return IntStream.range(0, Math.min(first.size(), other.size()))
                          .filter(i -> other.get(i) != null)
                          .mapToObj(i -> first.get(i) == null)
                          .distinct()
                          .count()
                      == 2;
                })
            .collect(Collectors.toList());
  }

  private List<PositionColumns> pairs() {
    List<Coordinate> found = new ArrayList<>();
    Set<Integer> lesser = new HashSet<>();
    for (int column = 0; column < axes.length; column++) {
      if (axes[column] >= 0 && !lesser.contains(column)) {
        Coordinate coordinate = parts.of(column, axes[column] % 2 == 1);
        found.add(coordinate);
        coordinate.columns().filter(part -> part != coordinate.parts[0]).forEach(lesser::add);
      }
    }
    found.removeIf(coordinate -> lesser.contains(coordinate.parts[0]));
    List<PositionColumns> pairs = new ArrayList<>();
    for (int axis : new int[] {0, 2}) {
      List<Coordinate> lons = onAxis(found, axis);
      List<Coordinate> lats = onAxis(found, axis + 1);
      for (Coordinate lon : lons) {
        int column = lon.parts[0];
        List<Coordinate> partners =
            lats.stream()
                .filter(lat -> affixes[lat.parts[0]].equals(affixes[column]))
                .collect(Collectors.toList());
        boolean only =
            lats.size() == 1
                && lons.size() == 1
                && (!labels.get(column).ucd.isEmpty() || lon.isSplit());
        for (Coordinate lat : only ? lats : partners) {
          if (partners.size() < 2 || isSexagesimal(lon) == isSexagesimal(lat)) {
            pairs.add(new PositionColumns(lon, lat, frameOf(column).get()));
          }
        }
      }
    }
    return pairs;
  }

  private List<Coordinate> onAxis(List<Coordinate> coordinates, int axis) {
    return coordinates.stream()
        .filter(one -> axes[one.parts[0]] == axis)
        .collect(Collectors.toList());
  }

  private boolean isSexagesimal(Coordinate coordinate) {
    return coordinate.isSplit()
        || labels.get(coordinate.parts[0]).words.matches(".*(hms|dms|sex|rah|ded)");
  }

  private boolean isLastResort(PositionColumns pair) {
    return SEARCHED.matcher(affixes[pair.lon()]).matches()
        || pair.frame == Frame.ICRS && isOldEquinox(pair.lon());
  }

  private int rank(PositionColumns pair) {
    String affix = affixes[pair.lon()];
    int byName =
        affix.matches("\\|j?2000\\|")
            ? 0
            : affix.matches("\\|\\w*\\|") ? 1 : affix.startsWith("_") ? 2 : 3;
    return (isLastResort(pair) ? 100 : 0)
        + (labels.get(pair.lon()).isMain() ? 0 : 40)
        + (pair.frame == Frame.ICRS ? 0 : 20)
        + 2 * byName
        + (isSexagesimal(pair.longitude) ? 1 : 0);
  }

  private boolean agree(PositionColumns a, PositionColumns b) {
    List<Direction> one = sample(a);
    List<Direction> other = sample(b);
    return IntStream.range(0, Math.min(one.size(), other.size()))
            .filter(
                i ->
                    one.get(i) != null
                        && other.get(i) != null
                        && one.get(i).distanceRad(other.get(i)) > AGREEMENT_RAD)
            .count()
        <= one.size() / 20;
  }

  private List<Direction> sample(PositionColumns pair) {
    return new PositionReader(parts, pair, Optional.empty()).sample();
  }
}

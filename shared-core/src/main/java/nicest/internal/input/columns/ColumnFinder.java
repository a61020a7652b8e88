package nicest.internal.input.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Frame;
import uk.ac.starlink.table.StarTable;

/**
 * Recognises a table's columns by UCD and name. It never throws: what is absent or ambiguous is
 * empty.
 */
public final class ColumnFinder {
  private static final double NARROW = 0.02;
  private static final double USUAL_WIDTH = 0.2;

  /** Further out, few stars are seen, and the light is that of dust. */
  private static final double REDDEST_MICRONS = 9;

  private final StarTable table;
  private final List<ColumnLabel> labels;
  public final BandFinder photometry;
  public final PositionFinder positions;

  public ColumnFinder(StarTable table) {
    this.table = table;
    labels = ColumnLabel.of(table);
    photometry = new BandFinder(table, labels);
    positions = new PositionFinder(table, labels);
  }

  /**
   * Returns the bands that a run takes by itself: two or more of J, H and K, or failing that the
   * other known filters that suit a map, bluest first.
   */
  public List<Band> bands() {
    List<Band> jhk = jhk();
    if (jhk.size() >= 2) {
      return jhk;
    }
    List<Band> found = allBands().stream().filter(this::suitsAMap).collect(Collectors.toList());
    // Narrow filters sit on emission lines, and are shallow.
    List<Band> broad =
        found.stream().filter(band -> width(band) > NARROW).collect(Collectors.toList());
    return (broad.size() >= 2 ? broad : found)
        .stream()
            .sorted(Comparator.comparingDouble(band -> Math.abs(width(band) - USUAL_WIDTH)))
            .limit(Catalogue.MAX_BANDS)
            .sorted(Band.BLUEST_FIRST)
            .collect(Collectors.toList());
  }

  /** Returns those of J, H and K that the table has. Two magnitudes need no flux beside them. */
  public List<Band> jhk() {
    List<Band> found = present(Stream.of(Band.J, Band.H, Band.K));
    List<Band> magnitudes =
        found.stream()
            .filter(
                band ->
                    photometry.brightness(photometry.magnitudes(band).get(0)).kind
                        != Brightness.Kind.FLUX)
            .collect(Collectors.toList());
    return magnitudes.size() >= 2 ? magnitudes : found;
  }

  /** Returns every known filter that the table has, bluest first. */
  public List<Band> allBands() {
    return present(Band.known().stream());
  }

  private List<Band> present(Stream<Band> bands) {
    return bands
        .filter(band -> !photometry.magnitudes(band).isEmpty())
        .collect(Collectors.toList());
  }

  private static double width(Band band) {
    return band.relativeWidth().orElse(0);
  }

  private boolean suitsAMap(Band band) {
    List<Integer> columns = photometry.magnitudes(band);
    ColumnLabel label = labels.get(columns.get(0));
    // The z and y beside an i are those of an optical survey, and a lone z is a redshift.
    boolean optical =
        band.toString().matches("[ZY]")
            && label.survey() == null
            && ("z".equals(label.name) || !photometry.magnitudes(Band.named("I")).isEmpty());
    boolean empty =
        table.isRandom()
            && table.getRowCount() > 0
            && !label.info.isArray()
            && CellValues.sample(table, columns.get(0)).stream()
                .allMatch(cell -> !(CellValues.number(cell) > 0));
    return !optical && !empty && band.microns().orElse(0) < REDDEST_MICRONS;
  }

  /** Returns the stars' position columns; empty if they cannot be told. */
  public Optional<PositionColumns> position() {
    List<PositionColumns> best = positions.best();
    return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
  }

  /** Returns the frame of a longitude column; empty if it cannot be told. */
  public Optional<Frame> frameOf(int lon) {
    return positions.frameOf(lon);
  }

  /** Returns a band's magnitude column; empty if it cannot be told. */
  public OptionalInt magnitude(Band band) {
    return only(photometry.magnitudes(band));
  }

  /** Returns a band's error column; empty if it cannot be told. */
  public OptionalInt error(Band band) {
    OptionalInt magnitude = magnitude(band);
    return magnitude.isPresent() ? only(photometry.errors(band, magnitude.getAsInt())) : magnitude;
  }

  /** Returns the first column that a user named, by name or as $1, $2 and so on. */
  public OptionalInt named(String name) {
    return allNamed(name).stream().mapToInt(column -> column).findFirst();
  }

  /** Returns every column that a name could mean. Letter case counts only if some name fits it. */
  List<Integer> allNamed(String name) {
    if (name.matches("\\$[1-9]\\d{0,5}") && Integer.parseInt(name.substring(1)) <= labels.size()) {
      return Collections.singletonList(Integer.parseInt(name.substring(1)) - 1);
    }
    List<Integer> exact = where(label -> name.equals(label.info.getName()));
    return exact.isEmpty()
        ? where(label -> name.equalsIgnoreCase(CellValues.text(label.info.getName())))
        : exact;
  }

  /** Returns text that {@link #named} takes to this column, and that can stand in a list. */
  public String reference(int column) {
    String name = table.getColumnInfo(column).getName();
    boolean plain =
        name != null
            && name.matches("(?i)(?!auto$|none$)[^,\\s\\p{Cc}]([^,\\p{Cc}]*[^,\\s\\p{Cc}])?");
    return plain && allNamed(name).equals(Collections.singletonList(column))
        ? name
        : "$" + (column + 1);
  }

  /** Returns the columns whose {@link ColumnLabel#key} matches a regular expression. */
  public List<Integer> keyed(String keys) {
    Pattern pattern = Pattern.compile(keys);
    return where(label -> pattern.matcher(label.key).matches());
  }

  public List<Integer> parallaxes() {
    List<Integer> named = keyed("parallax|plx");
    return named.isEmpty()
        ? where(label -> label.ucd.matches("pos\\.parallax(\\.trig)?(;meta.main)?|pos_parlx_trig"))
        : named;
  }

  public List<Integer> parallaxErrors(int parallax) {
    ColumnLabel own = labels.get(parallax);
    String key = Pattern.quote(own.key);
    List<Integer> named =
        where(
            label ->
                label.tag.equals(own.tag)
                    && label.key.matches("(e|err|sig|sigma)" + key + "|" + key + "(e|err|error)"));
    return named.isEmpty()
        ? where(label -> label.ucd.startsWith("stat.error;pos.parallax"))
        : named;
  }

  public ColumnLabel label(int column) {
    return labels.get(column);
  }

  private List<Integer> where(Predicate<ColumnLabel> test) {
    return all()
        .filter(column -> test.test(labels.get(column)))
        .boxed()
        .collect(Collectors.toList());
  }

  private IntStream all() {
    return IntStream.range(0, labels.size());
  }

  private static OptionalInt only(List<Integer> columns) {
    return columns.size() == 1 ? OptionalInt.of(columns.get(0)) : OptionalInt.empty();
  }
}

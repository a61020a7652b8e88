package nicest.internal.input.columns;

import java.util.Arrays;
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
import nicest.internal.science.sky.Frame;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/**
 * Recognises a table's columns by UCD and name. It never throws: what is absent or ambiguous is
 * empty.
 */
public final class ColumnFinder {
  private final StarTable table;
  private final List<ColumnLabel> labels;
  private final BandFinder photometry;
  private final PositionFinder positions;

  public ColumnFinder(StarTable table) {
    this.table = table;
    labels =
        Arrays.stream(Tables.getColumnInfos(table))
            .map(ColumnLabel::new)
            .collect(Collectors.toList());
    photometry = new BandFinder(table, labels);
    positions = new PositionFinder(table, labels);
  }

  /** Returns those of J, H and K that the table has, in one column or in several. */
  public List<Band> bands() {
    return Stream.of(Band.J, Band.H, Band.K)
        .filter(band -> !photometry.magnitudes(band).isEmpty())
        .collect(Collectors.toList());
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

  /** Returns the column that a user named, by name or as $1, $2 and so on. */
  public OptionalInt named(String name) {
    OptionalInt exact =
        all()
            .filter(
                column ->
                    name.equals(table.getColumnInfo(column).getName())
                        || name.equals("$" + (column + 1)))
            .findFirst();
    return exact.isPresent()
        ? exact
        : all()
            .filter(
                column ->
                    name.equalsIgnoreCase(CellValues.text(table.getColumnInfo(column).getName())))
            .findFirst();
  }

  /** Returns text that {@link #named} takes to this column, and that can stand in a list. */
  public String reference(int column) {
    String name = table.getColumnInfo(column).getName();
    boolean plain =
        name != null
            && name.matches("(?i)(?!auto$|none$)[^,\\s\\p{Cc}]([^,\\p{Cc}]*[^,\\s\\p{Cc}])?");
    return plain && named(name).getAsInt() == column ? name : "$" + (column + 1);
  }

  /** Returns the columns whose {@link ColumnLabel#key} matches a regular expression. */
  public List<Integer> keyed(String keys) {
    return where(label -> label.key.matches(keys));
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

  public BandFinder photometry() {
    return photometry;
  }

  public PositionFinder positions() {
    return positions;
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

package nicest.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.core.catalogue.Band;
import nicest.core.sky.Frame;
import uk.ac.starlink.table.StarTable;

/** Recognises a table's columns by the names that VizieR and IRSA give to 2MASS. */
public final class ColumnFinder {
  private static final String[][] EQUATORIAL = {
    {"RAJ2000", "DEJ2000"}, {"ra", "dec"}, {"_RAJ2000", "_DEJ2000"}, {"RAdeg", "DEdeg"}
  };
  private static final String[][] GALACTIC = {{"GLON", "GLAT"}, {"_Glon", "_Glat"}, {"l", "b"}};

  private final StarTable table;

  public ColumnFinder(StarTable table) {
    this.table = table;
  }

  /** Returns those of J, H and K that the table has. */
  public List<Band> bands() {
    return Stream.of(Band.J, Band.H, Band.K)
        .filter(band -> magnitude(band).isPresent())
        .collect(Collectors.toList());
  }

  /** Returns the stars' position columns; empty if they cannot be told. */
  public Optional<PositionColumns> position() {
    for (Frame frame : Frame.values()) {
      for (String[] pair : names(frame)) {
        OptionalInt lon = first(pair[0]);
        OptionalInt lat = first(pair[1]);
        if (lon.isPresent() && lat.isPresent()) {
          return Optional.of(new PositionColumns(lon.getAsInt(), lat.getAsInt(), frame));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the frame of a longitude column; empty if it cannot be told. */
  public Optional<Frame> frameOf(int lon) {
    String name = table.getColumnInfo(lon).getName();
    return Arrays.stream(Frame.values())
        .filter(
            frame -> Arrays.stream(names(frame)).anyMatch(pair -> pair[0].equalsIgnoreCase(name)))
        .findFirst();
  }

  /** Returns a band's magnitude column; empty if it cannot be told. */
  public OptionalInt magnitude(Band band) {
    return first(band + "mag", band + "_m", band + "smag", band + "s_m");
  }

  /** Returns a band's error column; empty if it cannot be told. */
  public OptionalInt error(Band band) {
    return first("e_" + band + "mag", band + "_msigcom", "e_" + band + "smag", band + "s_msigcom");
  }

  /** Returns the 2MASS quality flag, which has a letter for each of J, H and K. */
  OptionalInt quality() {
    return first("ph_qual", "Qflg", "Qfl");
  }

  OptionalInt parallax() {
    return first("parallax", "plx");
  }

  OptionalInt parallaxError() {
    return first("parallax_error", "e_plx");
  }

  /** Returns the column that a user named, by name or as $1, $2 and so on. */
  public OptionalInt named(String name) {
    for (int column = 0; column < table.getColumnCount(); column++) {
      if (name.equals(table.getColumnInfo(column).getName()) || name.equals("$" + (column + 1))) {
        return OptionalInt.of(column);
      }
    }
    return first(name);
  }

  /** Returns text that {@link #named} takes to this column, and that can stand in a list. */
  public String reference(int column) {
    String name = table.getColumnInfo(column).getName();
    boolean plain = name != null && name.matches("(?i)(?!auto$|none$)[^,\\s]([^,\\n\\r]*[^,\\s])?");
    return plain && named(name).getAsInt() == column ? name : "$" + (column + 1);
  }

  private static String[][] names(Frame frame) {
    return frame == Frame.ICRS ? EQUATORIAL : GALACTIC;
  }

  private OptionalInt first(String... names) {
    for (String name : names) {
      for (int column = 0; column < table.getColumnCount(); column++) {
        if (name.equalsIgnoreCase(table.getColumnInfo(column).getName())) {
          return OptionalInt.of(column);
        }
      }
    }
    return OptionalInt.empty();
  }
}

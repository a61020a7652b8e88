package nicest.internal.input.cells;

import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.Verbatim;
import uk.ac.starlink.table.ColumnInfo;

/**
 * A column of a text table, which turns bytes into cells. Its class is the one that the header
 * declares, or else that of its cells; but it is text if any cell would not survive in that class.
 */
public final class TextColumn {
  private static final byte[] NONE = {};

  public final ColumnInfo info;

  /** Object until the cells have been seen, if the header declares nothing. */
  private final Class<?> type;

  private final byte[] blank;
  private final byte point;
  private final boolean verbatim;

  private TextColumn(ColumnInfo info, byte[] blank, byte point, boolean verbatim) {
    this.info = info;
    this.blank = blank;
    this.point = point;
    this.verbatim = verbatim;
    type = info.getContentClass();
  }

  /** Takes a description whose class is Object if it is to be told from the cells. */
  public TextColumn(ColumnInfo info) {
    this(info, NONE, (byte) '.', false);
  }

  /** Returns a column of any class, with its number from 0 in place of an empty name. */
  public static TextColumn named(String name, int index) {
    return new TextColumn(new ColumnInfo(nameOr(name, index), Object.class, null));
  }

  /** Returns a name, or one such as col1 in place of an empty one. */
  public static String nameOr(String name, int index) {
    return name == null || name.trim().isEmpty() ? "col" + (index + 1) : name.trim();
  }

  /** Returns the column with a text that stands for no value. */
  public TextColumn blankAs(String text) {
    return new TextColumn(info, text.getBytes(StandardCharsets.UTF_8), point, verbatim);
  }

  public TextColumn withDecimalCommas() {
    return new TextColumn(info, blank, (byte) ',', verbatim);
  }

  /** Returns bits that add up over a column, for {@link #holding}. */
  public int kind(byte[] bytes, int start, int end) {
    if (type == String.class) {
      return CellKinds.TEXT;
    }
    return isBlank(bytes, start, end) ? 0 : CellKinds.of(bytes, start, end, point);
  }

  /** Tells whether some {@link #kind}s make a column text, whatever its other cells are. */
  public static boolean isText(int kinds) {
    return (kinds & CellKinds.TEXT) != 0;
  }

  /** Returns a cell's kind, and stores its number, or NaN, in an array. */
  public int read(byte[] bytes, int start, int end, double[] into, int place) {
    if (isBlank(bytes, start, end)) {
      into[place] = Double.NaN;
      return 0;
    }
    return CellKinds.read(bytes, start, end, point, into, place);
  }

  /** Tells whether the cells are floats or doubles. */
  public boolean isReal() {
    return type == Double.class || isFloat();
  }

  public boolean isFloat() {
    return type == Float.class;
  }

  /** Returns the cell of a real column that has a number. */
  public Object real(double value) {
    if (Double.isNaN(value)) {
      return null;
    }
    return isFloat() ? (Object) (float) value : (Object) value;
  }

  /** Returns the column in the class that suits the kinds of its cells. */
  public TextColumn holding(int kinds) {
    ColumnInfo settled = new ColumnInfo(info);
    settled.setContentClass(type.isArray() ? type : classFor(kinds));
    return new TextColumn(settled, blank, point, false);
  }

  private Class<?> classFor(int kinds) {
    if (type == Boolean.class) {
      return (kinds & ~(CellKinds.TRUTH | CellKinds.MISSING)) == 0 ? type : String.class;
    }
    if ((kinds & (CellKinds.TEXT | CellKinds.TRUTH)) != 0) {
      return String.class;
    }
    if (type == Object.class && ((kinds & CellKinds.PADDED) != 0 || kinds == CellKinds.MISSING)) {
      return String.class;
    }
    if (type != Object.class
        && type != Short.class
        && type != Integer.class
        && type != Long.class) {
      return type;
    }
    if ((kinds & CellKinds.DECIMAL) != 0) {
      return (kinds & CellKinds.BEYOND_DOUBLE) != 0 ? String.class : Double.class;
    }
    if ((kinds & CellKinds.MINUS_ZERO) != 0) {
      return String.class;
    }
    if (type == Object.class || (kinds & CellKinds.BEYOND_INT) != 0) {
      return Long.class;
    }
    return type == Short.class && (kinds & CellKinds.BEYOND_SHORT) != 0 ? Integer.class : type;
  }

  /** Returns the column with its cells as they are spelled, but for a decimal comma. */
  public TextColumn verbatim() {
    return type == String.class || type.isArray()
        ? this
        : new TextColumn(Verbatim.describe(info), blank, point, true);
  }

  private boolean isBlank(byte[] bytes, int start, int end) {
    if (end - start != blank.length) {
      return start == end;
    }
    for (int i = 0; i < blank.length; i++) {
      if (bytes[start + i] != blank[i]) {
        return false;
      }
    }
    return true;
  }

  /** Returns what {@link CellValues#number} makes of the cell. */
  public double number(byte[] bytes, int start, int end) {
    if (isBlank(bytes, start, end)) {
      return Double.NaN;
    }
    if (isReal() || type == String.class) {
      double value = CellKinds.number(bytes, start, end);
      if (type != String.class || Double.isFinite(value)) {
        return type == Float.class ? (float) value : value;
      }
    } else if (isWhole()) {
      if (isWhole(bytes, start, end)) {
        return whole(bytes, start, end);
      }
    }
    return CellValues.number(cell(bytes, start, end));
  }

  private boolean isWhole() {
    return type == Long.class || type == Integer.class || type == Short.class;
  }

  public Object cell(byte[] bytes, int start, int end) {
    if (isBlank(bytes, start, end)) {
      return null;
    }
    if (isReal()) {
      return real(CellKinds.number(bytes, start, end));
    }
    if (isWhole()) {
      return isWhole(bytes, start, end)
          ? boxed(whole(bytes, start, end))
          : hexadecimal(bytes, start, end);
    }
    if (type == Boolean.class) {
      int first = bytes[start] | ' ';
      return first == 't' || first == '1'
          ? Boolean.TRUE
          : first == 'f' || first == '0' ? Boolean.FALSE : null;
    }
    String text = new String(bytes, start, end - start, StandardCharsets.UTF_8);
    if (type == String.class) {
      return verbatim ? text.replace((char) point, '.') : text;
    }
    return type == Character.class ? (Object) text.charAt(0) : array(text);
  }

  /** Tells whether a cell is an integer that the column's class can hold. */
  private boolean isWhole(byte[] bytes, int start, int end) {
    int beyond =
        type == Short.class
            ? CellKinds.BEYOND_SHORT
            : type == Integer.class ? CellKinds.BEYOND_INT : 0;
    return (CellKinds.of(bytes, start, end, point) & (CellKinds.INTEGER | beyond))
        == CellKinds.INTEGER;
  }

  private static long whole(byte[] bytes, int start, int end) {
    long value = 0;
    for (int at = bytes[start] < '0' ? start + 1 : start; at < end; at++) {
      value = 10 * value + bytes[at] - '0';
    }
    return bytes[start] == '-' ? -value : value;
  }

  /** VOTable allows integers such as 0x1F. Any other text is blank. */
  private Object hexadecimal(byte[] bytes, int start, int end) {
    if (end - start < 3 || bytes[start + 1] != 'x') {
      return null;
    }
    String text = new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
    return text.matches("0x\\p{XDigit}{1,16}")
        ? boxed(Long.parseUnsignedLong(text.substring(2), 16))
        : null;
  }

  private Object boxed(long value) {
    if (type == Long.class) {
      return value;
    }
    return type == Integer.class ? (Object) (int) value : (Object) (short) value;
  }

  /** Reads the numbers of a JSON array, however it is nested. A missing integer is 0. */
  private Object array(String text) {
    String[] items = text.replaceAll("[\\[\\]\\s]", "").split(",", -1);
    int count = items.length == 1 && items[0].isEmpty() ? 0 : items.length;
    Object array = Array.newInstance(type.getComponentType(), count);
    TextColumn whole = new TextColumn(new ColumnInfo("item", Long.class, null));
    for (int i = 0; i < count; i++) {
      byte[] item = items[i].getBytes(StandardCharsets.UTF_8);
      double value = item.length == 0 ? Double.NaN : CellKinds.number(item, 0, item.length);
      if (type == double[].class) {
        Array.setDouble(array, i, value);
      } else if (type == float[].class) {
        Array.setFloat(array, i, (float) value);
      } else {
        Object exact = whole.cell(item, 0, item.length);
        Array.set(array, i, exact == null ? (Object) 0L : exact);
      }
    }
    return array;
  }
}

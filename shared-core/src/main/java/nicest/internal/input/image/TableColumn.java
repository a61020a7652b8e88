package nicest.internal.input.image;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A column of a FITS binary table, with its place in a row. */
final class TableColumn {
  private static final Pattern FORM = Pattern.compile("(\\d*)([LXBIJKAEDCMPQ]).*");
  private static final String TYPES = "LXBIJKAEDCMPQ";
  private static final int[] BITS = {8, 1, 8, 16, 32, 64, 8, 32, 64, 64, 128, 64, 128};

  /** HEALPix's mark of a pixel with no value. */
  private static final double UNSEEN = -1.6375e30;

  final int number;
  final String name;
  final int repeat;
  private final char type;
  private final int offset;
  private final int bits;
  private final double scale;
  private final double zero;
  private final double blank;

  private TableColumn(Cards cards, int number, int offset) {
    this.number = number;
    this.offset = offset;
    name = cards.text("TTYPE" + number, String.valueOf(number));
    Matcher form = FORM.matcher(cards.text("TFORM" + number, ""));
    Cards.require(form.matches(), "its TFORM%d is not a FITS format", number);
    repeat = form.group(1).isEmpty() ? 1 : Integer.parseInt(form.group(1));
    type = form.group(2).charAt(0);
    bits = BITS[TYPES.indexOf(type)];
    scale = cards.number("TSCAL" + number, 1);
    zero = cards.number("TZERO" + number, 0);
    blank = Cards.parse(cards.text("TNULL" + number, cards.text("BAD_DATA", "")));
  }

  /** Returns the columns that hold plain numbers. */
  static List<TableColumn> numeric(Cards cards) {
    List<TableColumn> columns = new ArrayList<>();
    int offset = 0;
    for (int number = 1; number <= cards.number("TFIELDS"); number++) {
      TableColumn column = new TableColumn(cards, number, offset);
      offset += (int) (((long) column.repeat * column.bits + 7) / 8);
      if ("BIJKED".indexOf(column.type) >= 0 && column.repeat > 0) {
        columns.add(column);
      }
    }
    Cards.require(offset == cards.number("NAXIS1"), "its columns do not add up to its NAXIS1");
    return columns;
  }

  /** Returns an element of the row that starts at some byte; NaN if it is blank. */
  double value(ByteBuffer rows, int start, int element) {
    double raw = raw(rows, start + offset + element * (bits / 8));
    boolean unseen =
        Math.abs(raw / UNSEEN - 1) < 1e-5
            || raw == blank
            || type == 'E' && (float) raw == (float) blank;
    return unseen || Double.isInfinite(raw) ? Double.NaN : raw * scale + zero;
  }

  private double raw(ByteBuffer rows, int at) {
    switch (type) {
      case 'B':
        return rows.get(at) & 0xff;
      case 'I':
        return rows.getShort(at);
      case 'J':
        return rows.getInt(at);
      case 'K':
        return rows.getLong(at);
      case 'E':
        return rows.getFloat(at);
      default:
        return rows.getDouble(at);
    }
  }
}

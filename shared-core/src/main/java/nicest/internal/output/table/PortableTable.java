package nicest.internal.output.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.Remarks;
import nicest.internal.settings.Report;
import uk.ac.starlink.table.AbstractStarTable;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DefaultValueInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.table.ValueInfo;
import uk.ac.starlink.table.WrapperRowSequence;
import uk.ac.starlink.votable.VOStarTable;

/**
 * A table as every reader takes it: with names that differ and are not empty, with no arrays of
 * text, and in ASCII where the format holds nothing else.
 */
final class PortableTable extends AbstractStarTable implements Remarks {
  private static final int MOST_NAME = 64;

  private final StarTable base;
  private final boolean unicode;
  private final ColumnInfo[] columns;
  private final List<String> renamed = new ArrayList<>();
  private final Set<String> escaped = new LinkedHashSet<>();

  PortableTable(StarTable base, boolean unicode) {
    this.base = base;
    this.unicode = unicode;
    columns = new ColumnInfo[base.getColumnCount()];
    Set<String> original =
        Arrays.stream(Tables.getColumnInfos(base))
            .map(column -> String.valueOf(column.getName()))
            .collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < columns.length; i++) {
      ColumnInfo column = new ColumnInfo(base.getColumnInfo(i));
      String wanted = TextColumn.nameOr(inOneLine(Objects.toString(column.getName(), "")), i);
      wanted = unicode ? wanted : TextColumn.nameOr(forCard(ascii(wanted)), i);
      String name = wanted;
      for (int n = 2;
          taken.contains(name) || !name.equals(wanted) && original.contains(name);
          n++) {
        name = wanted + "_" + n;
      }
      if (!name.equals(column.getName())) {
        renamed.add(Text.format("column %d as %s", i + 1, Text.plain(name)));
      }
      taken.add(name);
      column.setName(name);
      if (column.getContentClass() == String[].class
          || !unicode && column.getContentClass() == Character.class) {
        column.setContentClass(String.class);
        column.setShape(null);
      }
      if (column.getContentClass() == String.class) {
        column.setElementSize(-1);
      }
      columns[i] = column;
    }
    setName(base.getName());
    setParameters(
        base.getParameters().stream().map(PortableTable::single).collect(Collectors.toList()));
  }

  /** Other readers end a header at any kind of line break, and trim any kind of space. */
  private static String inOneLine(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").replaceAll("^\\p{Z}+|\\p{Z}+$", "");
  }

  /**
   * Returns a name that fits one FITS card or an IPAC header. To astropy, a card such as 'Unnamed:
   * 0' is a record and no name.
   */
  private static String forCard(String name) {
    String plain = name.trim().replaceAll("[|']", "_").replaceAll(":\\s+(?=[-+.\\d])", "_");
    return plain.substring(0, Math.min(MOST_NAME, plain.length())).trim();
  }

  private static DescribedValue single(DescribedValue parameter) {
    if (!(parameter.getValue() instanceof String[])) {
      return parameter;
    }
    ValueInfo info = parameter.getInfo();
    return new DescribedValue(
        new DefaultValueInfo(info.getName(), String.class, info.getDescription()),
        joined((String[]) parameter.getValue(), "\n"));
  }

  private static String joined(String[] items, String separator) {
    return Arrays.stream(items)
        .map(item -> item == null ? "" : item)
        .collect(Collectors.joining(separator));
  }

  /**
   * Reads the text columns, to declare what STIL would not: the VOTable type unicodeChar, and a
   * width of 1 for a FITS column with nothing in it.
   */
  void describeText() throws IOException {
    int[] texts =
        IntStream.range(0, columns.length)
            .filter(
                i ->
                    columns[i].getContentClass() == String.class
                        || columns[i].getContentClass() == Character.class)
            .toArray();
    int[] widths = new int[columns.length];
    boolean[] foreign = new boolean[columns.length];
    try (RowSequence rows = getRowSequence()) {
      while (texts.length > 0 && rows.next()) {
        for (int column : texts) {
          String text = Objects.toString(rows.getCell(column), "");
          widths[column] = Math.max(widths[column], text.length());
          foreign[column] |= unicode && !isAscii(text);
        }
      }
    }
    for (int column : texts) {
      if (foreign[column]) {
        columns[column].setAuxDatum(new DescribedValue(VOStarTable.DATATYPE_INFO, "unicodeChar"));
      } else if (!unicode) {
        columns[column].setElementSize(Math.max(1, widths[column]));
      }
    }
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < ' ' || text.charAt(at) > '~') {
        return false;
      }
    }
    return true;
  }

  private static String ascii(String text) {
    return isAscii(text) ? text : Text.escaped(text);
  }

  private Object portable(Object cell, int column) {
    Object single = cell instanceof String[] ? joined((String[]) cell, ", ") : cell;
    if (unicode || !(single instanceof String || single instanceof Character)) {
      return single;
    }
    // A FITS column of single characters has a zero where it is blank.
    String text = single.equals('\0') ? "" : single.toString();
    String plain = ascii(text);
    if (plain.length() != text.length()) {
      escaped.add(columns[column].getName());
    }
    return plain;
  }

  @Override
  public void addTo(Report.Builder report, String name) {
    if (!renamed.isEmpty()) {
      report.fact("Renamed in " + name, Text.join(", ", renamed));
    }
    if (!escaped.isEmpty()) {
      report.warn(
          "%s can hold only plain ASCII, so other characters in %s were written as escapes, such as"
              + " \\u00e9. Write .vot, .ecsv or .csv to keep them.",
          name, Text.plain(Text.join(", ", escaped)));
    }
  }

  @Override
  public int getColumnCount() {
    return columns.length;
  }

  @Override
  public long getRowCount() {
    return base.getRowCount();
  }

  @Override
  public ColumnInfo getColumnInfo(int column) {
    return columns[column];
  }

  @Override
  public RowSequence getRowSequence() throws IOException {
    return new WrapperRowSequence(base.getRowSequence()) {
      @Override
      public Object getCell(int column) throws IOException {
        return portable(super.getCell(column), column);
      }

      @Override
      public Object[] getRow() throws IOException {
        Object[] row = super.getRow().clone();
        Arrays.setAll(row, column -> portable(row[column], column));
        return row;
      }
    };
  }
}

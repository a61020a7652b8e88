package nicest.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nicest.internal.input.cells.TextColumn;

/** A large VOTable, parted into the rows of each TABLEDATA and the small document round them. */
public final class XmlOutline {
  private static final String ROWS = "<TABLEDATA>";
  private static final int LARGEST = 1 << 24;

  private final TextBytes text;
  private final StringBuilder document = new StringBuilder();
  private final List<RowIndex> tables = new ArrayList<>();

  private XmlOutline(TextBytes text) {
    this.text = text;
  }

  /** Returns nothing for a small document, or one with anything unusual in it. */
  public static Optional<XmlOutline> of(TextBytes text) throws IOException {
    if (!text.reading.takesShortcuts || text.read(text.reading.pieceBytes, new byte[1], 1) == 0) {
      return Optional.empty();
    }
    try {
      XmlOutline outline = new XmlOutline(text);
      outline.findTables();
      return outline.tables.isEmpty() ? Optional.empty() : Optional.of(outline);
    } catch (XmlRowFinder.Unusual leftToTheWholeParser) {
      return Optional.empty();
    }
  }

  private void findTables() throws IOException {
    XmlRowFinder tags = new XmlRowFinder(text);
    long copied = 0;
    while (tags.find('<')) {
      if (tags.isAt("<STREAM") || tags.isAt("<!ENTITY") || tags.offset() - copied > LARGEST) {
        throw new XmlRowFinder.Unusual();
      }
      if (tags.isAt(ROWS)) {
        copy(copied, tags.offset());
        document.append("<TABLEDATA ID='").append(idOf(tables.size())).append("'>");
        RowIndex rows =
            new RowIndex(text, new Format(new boolean[0]), tags.offset() + ROWS.length());
        tables.add(rows);
        copied = rows.end();
        tags.seek(copied, 0);
      } else {
        tags.pass("<");
      }
    }
    copy(copied, tags.offset());
  }

  private void copy(long from, long to) throws IOException {
    if (document.length() + to - from > LARGEST) {
      throw new XmlRowFinder.Unusual();
    }
    byte[] bytes = new byte[(int) (to - from)];
    document.append(new String(bytes, 0, text.read(from, bytes, bytes.length), text.charset));
  }

  /** Returns the ID that a TABLEDATA, counted from 0, has in {@link #document}. */
  public static String idOf(int table) {
    return "nicest-rows-" + table;
  }

  /** Returns the document with no rows. */
  public String document() {
    return document.toString().replaceFirst("^[\\s\ufeff]+", "");
  }

  public int tableCount() {
    return tables.size();
  }

  /** Returns the rows of a TABLEDATA as a table of single values. */
  public TextTable table(int number, List<TextColumn> columns) {
    boolean[] trimmed = new boolean[columns.size()];
    for (int i = 0; i < trimmed.length; i++) {
      Class<?> type = columns.get(i).info.getContentClass();
      trimmed[i] = type != String.class && type != Character.class;
    }
    return new TextTable(
        text, new Format(trimmed), tables.get(number), columns.toArray(new TextColumn[0]));
  }

  private static final class Format extends RowFormat {
    private final boolean[] trimmed;

    Format(boolean[] trimmed) {
      this.trimmed = trimmed;
    }

    @Override
    RowCursor.Finder finder(TextBytes text) {
      return new XmlRowFinder(text);
    }

    @Override
    RowCursor reader(TextBytes text, RowIndex index, int[] columns) {
      return new XmlRowReader(text, index, columns, trimmed);
    }
  }
}

package nicest.internal.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nicest.internal.base.Text;
import nicest.internal.input.cells.TextColumn;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.text.BadRow;
import nicest.internal.input.text.FixedCells;
import nicest.internal.input.text.KnownNames;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextTable;

/**
 * Reads text with commas, semicolons, tabs, bars or spaces between cells, as people and
 * spreadsheets write it.
 */
final class DelimitedText {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)\\W*(deg|degrees?|rad|radians?|m?mag|h:m:s|hours?|mas|arcsec|[mu]?Jy)\\W*");
  private static final Pattern RDB_TYPE = Pattern.compile("\\d*[NS]");

  private final TextBytes text;
  private final FirstLines probe;

  /** The indices among the first lines of the header, or -1, and of the first row. */
  private final int header;

  private int first;
  private List<String> units = Collections.emptyList();
  private final List<String> unread = new ArrayList<>();

  private DelimitedText(TextBytes text) throws IOException {
    this.text = text;
    probe = new FirstLines(text);
    int start =
        probe.rows.entrySet().stream()
            .filter(row -> row.getValue().size() >= probe.width)
            .findFirst()
            .get()
            .getKey();
    header = header(start);
    first = header < 0 ? start : header + 1;
    // With no header, the rows start as far up as the lines look like them.
    while (header < 0 && first > 0 && isRow(first - 1, probe.width / 2 + 1)) {
      first--;
    }
    for (; first < start && !isRow(first, 0); first++) {
      noteHeading(first);
    }
  }

  static TextTable read(TextBytes text) throws IOException {
    DelimitedText reader = new DelimitedText(text);
    TextTable table = reader.table();
    if (!reader.unread.isEmpty()) {
      table.remark(
          (report, name) ->
              report.fact(
                  "Skipped under the header of " + name,
                  "%s with no number, from \"%.40s\"",
                  Text.count(reader.unread.size(), "line"),
                  Text.plain(reader.unread.get(0))));
    }
    return table;
  }

  /** Tells whether a line above the first full row is a row too, if of blanks and a name. */
  private boolean isRow(int line, int fewestCells) {
    String words = probe.lines.get(line);
    List<String> cells = probe.splitter.split(words);
    if (LineFormat.hasHash(words)) {
      return !words.startsWith("# ") && cells.size() == probe.width && FirstLines.isData(cells)
          || header >= 0
              && probe.heading(line).size() == probe.width
              && FirstLines.isData(probe.heading(line));
    }
    if (probe.rows.containsKey(line)) {
      return cells.size() >= fewestCells
          && (header >= 0
              || 2 * cells.stream().filter(CellValues::isNumberOrAngle).count() > cells.size());
    }
    return header >= 0
        && cells.size() == probe.width
        && !LineFormat.isRule(words)
        && !cells.stream().allMatch(cell -> cell.matches("-+"))
        && cells.stream().noneMatch(cell -> UNIT.matcher(cell).matches())
        && cells.stream().skip(1).allMatch(CellValues::isMissing);
  }

  private void noteHeading(int line) {
    List<String> cells = probe.heading(line);
    String words = probe.lines.get(line);
    if (cells.stream().anyMatch(unit -> UNIT.matcher(unit).matches())
        && cells.size() == probe.heading(header).size()) {
      units = cells;
    } else if (!LineFormat.hasHash(words)
        && !LineFormat.isRule(words)
        && !cells.stream().allMatch(cell -> RDB_TYPE.matcher(cell).matches())) {
      unread.add(words);
    }
  }

  /** Returns the line above the data that looks most like column names, or -1. */
  private int header(int start) {
    int best = -1;
    long most = 0;
    int widest = probe.rows.values().stream().mapToInt(List::size).max().getAsInt();
    for (int i = 0; i < start; i++) {
      String line = probe.lines.get(i);
      List<String> cells = probe.heading(i);
      long known = FirstLines.knownNames(cells);
      long different = cells.stream().filter(cell -> !cell.isEmpty()).distinct().count();
      boolean ruled =
          LineFormat.isRule(probe.lines.get(i + 1))
              && probe.heading(i + 1).size() == cells.size()
              && cells.size() > 1;
      boolean fits = cells.size() == probe.width || ruled;
      // Names that are known outrank a row of units that happens to have the rows' width.
      long score = 1000 * known + different + (fits && known > 0 ? 100_000 : fits ? 2000 : 0);
      boolean near = cells.size() == probe.width - 1 && i == start - 1 && different > 2;
      boolean overBlanks = known >= 2 && cells.size() == widest;
      if ((fits || overBlanks || (known >= 3 || near) && !LineFormat.hasHash(line))
          && score > most
          && !LineFormat.isRule(line)
          && !FirstLines.isData(cells)) {
        best = i;
        most = score;
      }
    }
    return best;
  }

  private TextTable table() throws IOException {
    List<String> names = header < 0 ? Collections.emptyList() : probe.heading(header);
    if (FirstLines.knownNames(names) == 0
        && probe.rows.values().stream().anyMatch(TwoMassBulk::isRow)) {
      return separated(TwoMassBulk.columns(), names);
    }
    if (header < 0
        || LineFormat.hasHash(probe.lines.get(header)) && FirstLines.knownNames(names) < 2) {
      List<TextColumn> numbered =
          NumberedHeader.columns(
              probe.lines.subList(0, first),
              probe.width,
              probe.rows.values().stream().flatMap(List::stream).anyMatch(DelimitedText::isWord));
      if (!numbered.isEmpty()) {
        List<String> given =
            numbered.stream().map(column -> column.info.getName()).collect(Collectors.toList());
        return TextTable.read(
            text,
            probe.offsets.get(first),
            LineFormat.numbered(probe.splitter, hash(), given),
            numbered);
      }
    }
    boolean regular =
        (header < 0 || names.size() == probe.width)
            && probe.rows.tailMap(first).values().stream()
                .allMatch(row -> row.size() == probe.width);
    Optional<TextTable> aligned = regular ? Optional.empty() : aligned();
    if (aligned.isPresent()) {
      return aligned.get();
    }
    if (hasRowNames(names)) {
      List<String> all = new ArrayList<>(names);
      all.add(0, "");
      TextTable table = separated(columns(all), names);
      table.remark(
          (report, name) ->
              report.fact(
                  "Row names in " + name, "the first column, which the header does not name"));
      return table;
    }
    // A title may happen to have one word fewer than the rows have cells.
    boolean named =
        header >= 0 && (names.size() == probe.width || FirstLines.knownNames(names) > 0);
    try {
      return separated(columns(named ? names : Collections.nCopies(probe.width, "")), names);
    } catch (BadRow uneven) {
      return (regular ? aligned() : aligned).orElseThrow(() -> uneven);
    }
  }

  private Optional<TextTable> aligned() throws IOException {
    if (probe.separator != ' ') {
      return Optional.empty();
    }
    long start = probe.offsets.get(first);
    Optional<AlignedColumns> found =
        AlignedColumns.find(
            text,
            start,
            header < 0 ? Collections.emptyList() : probe.lines.subList(header, first),
            probe.lines.subList(first, probe.lines.size()));
    if (!found.isPresent()) {
      return Optional.empty();
    }
    FixedCells cells = found.get().cells();
    List<TextColumn> columns = columns(found.get().names);
    for (int line = header + 1; header >= 0 && line < first; line++) {
      List<String> under = cells.attempt(probe.lines.get(line)).orElse(Collections.emptyList());
      if (under.stream().anyMatch(unit -> UNIT.matcher(unit).matches())) {
        setUnits(columns, under);
        unread.remove(probe.lines.get(line));
      }
    }
    TextTable table =
        TextTable.read(
            text,
            start,
            LineFormat.loose(cells, columns.size(), hash(), found.get().names),
            columns);
    cells.checkLastRow(table, true);
    table.remark(
        (report, name) ->
            report.fact(
                "Layout of " + name, "%s of fixed width", Text.count(columns.size(), "column")));
    return Optional.of(table);
  }

  /**
   * Tells whether each row starts with a name that the header has no cell for, as R writes them. A
   * header that lacks its last name looks the same, so there must be a sign of which it is.
   */
  private boolean hasRowNames(List<String> names) {
    Collection<List<String>> rows = probe.rows.tailMap(first).values();
    if (header < 0
        || names.size() != probe.width - 1
        || rows.stream().allMatch(row -> row.get(row.size() - 1).isEmpty())
        || rows.stream().map(row -> row.get(0)).distinct().count() < rows.size()) {
      return false;
    }
    List<String> row = rows.stream().filter(cells -> cells.size() == probe.width).findFirst().get();
    boolean counter = rows.stream().allMatch(cells -> cells.get(0).matches("\\d+"));
    if (!counter && CellValues.isNumberOrAngle(row.get(0))) {
      return false;
    }
    boolean needed = counter && KnownNames.has(names.get(0));
    for (int i = 0; i < names.size(); i++) {
      if (KnownNames.has(names.get(i))) {
        if (isWord(row.get(i + 1))) {
          return false;
        }
        needed |= isWord(row.get(i));
      }
    }
    return needed || counter && probe.lines.get(probe.rows.ceilingKey(first)).startsWith("\"");
  }

  private static boolean isWord(String cell) {
    return !CellValues.isNumberOrAngle(cell) && !CellValues.isMissing(cell);
  }

  private List<TextColumn> columns(List<String> names) {
    List<TextColumn> columns = new ArrayList<>();
    for (String name : names) {
      TextColumn column = TextColumn.named(name, columns.size());
      columns.add(probe.separator == ';' ? column.withDecimalCommas() : column);
    }
    if (units.size() == columns.size()) {
      setUnits(columns, units);
    }
    return columns;
  }

  private static void setUnits(List<TextColumn> columns, List<String> units) {
    for (int i = 0; i < units.size(); i++) {
      columns.get(i).info.setUnitString(units.get(i).isEmpty() ? null : units.get(i));
    }
  }

  /** A # in front of a column of numbers comments a row out. In a column of names it may be one. */
  private LineFormat.Hash hash() {
    return probe.rows.tailMap(first).values().stream().anyMatch(row -> isWord(row.get(0)))
        ? LineFormat.Hash.NAME_OR_COMMENT
        : LineFormat.Hash.COMMENT;
  }

  private TextTable separated(List<TextColumn> columns, List<String> names) throws IOException {
    return TextTable.read(
        text,
        probe.offsets.get(first),
        LineFormat.loose(probe.splitter, columns.size(), hash(), names),
        columns);
  }
}

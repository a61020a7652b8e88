package nicest.internal.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.text.FixedCells;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextLines;

/**
 * The columns of fixed-width text that does not describe them. They are those of a rule under the
 * header, or else what lies between the places that are empty in every row.
 */
final class AlignedColumns {
  private final List<int[]> spans;
  final List<String> names;

  private AlignedColumns(List<int[]> spans, List<String> names) {
    this.spans = spans;
    this.names = names;
  }

  /**
   * Takes the offset of the rows, the header with the lines under it if there is one, and the first
   * rows. Returns nothing unless the columns and their names are beyond doubt.
   */
  static Optional<AlignedColumns> find(
      TextBytes text, long start, List<String> heading, List<String> firstRows) throws IOException {
    String header = heading.isEmpty() ? "" : heading.get(0).replaceFirst("^(\\s*)#", "$1 ");
    for (String line : heading) {
      List<int[]> spans = runs(filled(line, new BitSet()));
      if (LineFormat.isRule(line) && spans.size() > 1) {
        Optional<List<String>> names = cells(spans).attempt(header);
        if (names.isPresent()) {
          return Optional.of(new AlignedColumns(spans, names.get()));
        }
      }
    }
    BitSet used = new BitSet();
    boolean padded = header.trim().contains("  ");
    TextLines lines = new TextLines(text);
    lines.seek(start, Long.MAX_VALUE);
    for (String line = lines.nextFilled(); line != null; line = lines.nextFilled()) {
      if (line.indexOf('\t') >= 0 || line.startsWith("\"") || line.contains(" \"")) {
        return Optional.empty();
      }
      if (isRow(line) && !line.equals(header)) {
        filled(line, used);
        // Rows with single spaces may line up by chance, and then a missing cell shifts the rest.
        padded = padded || line.contains("  ");
      }
    }
    List<int[]> spans = runs(used);
    if (!padded || spans.size() < 2 || joinsNumbers(spans, firstRows)) {
      return Optional.empty();
    }
    if (heading.isEmpty()) {
      return Optional.of(new AlignedColumns(spans, Collections.nCopies(spans.size(), "")));
    }
    Optional<AlignedColumns> under = underHeader(header, used, spans);
    List<String> names = Arrays.asList(header.trim().split(" +"));
    return under.isPresent() || names.size() != spans.size() || header.trim().contains("  ")
        ? under
        : Optional.of(new AlignedColumns(spans, names));
  }

  private static boolean isRow(String line) {
    return !LineFormat.isRule(line) && !LineFormat.hasHash(line);
  }

  /** Gives each name the one column under it, which may be empty. Only the first may have none. */
  private static Optional<AlignedColumns> underHeader(
      String header, BitSet used, List<int[]> data) {
    List<int[]> spans = runs(filled(header, (BitSet) used.clone()));
    List<String> names = cells(spans).attempt(header).orElseThrow(IllegalStateException::new);
    for (int i = 0; i < spans.size(); i++) {
      int[] span = spans.get(i);
      if (names.get(i).contains(" ")
          || names.get(i).isEmpty() && i > 0
          || data.stream().filter(run -> run[0] >= span[0] && run[1] <= span[1]).count() > 1) {
        return Optional.empty();
      }
    }
    return Optional.of(new AlignedColumns(spans, names));
  }

  /** Tells whether a column holds two numbers in a row, as where the rows do not line up. */
  private static boolean joinsNumbers(List<int[]> spans, List<String> rows) {
    FixedCells splitter = cells(spans);
    return rows.stream()
        .filter(AlignedColumns::isRow)
        .flatMap(row -> splitter.attempt(row).orElse(Collections.emptyList()).stream())
        .map(cell -> cell.split(" +"))
        .anyMatch(
            words ->
                words.length > 1
                    && Arrays.stream(words)
                        .allMatch(word -> CellValues.isNumber(word) || CellValues.isMissing(word)));
  }

  private static BitSet filled(String line, BitSet places) {
    int place = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c > ' ' && c != '\u00a0' && !Character.isLowSurrogate(c)) {
        places.set(place);
      }
      place += Character.isLowSurrogate(c) ? 0 : 1;
    }
    return places;
  }

  private static List<int[]> runs(BitSet places) {
    List<int[]> runs = new ArrayList<>();
    for (int from = places.nextSetBit(0);
        from >= 0;
        from = places.nextSetBit(places.nextClearBit(from))) {
      runs.add(new int[] {from, places.nextClearBit(from)});
    }
    return runs;
  }

  private static FixedCells cells(List<int[]> spans) {
    return FixedCells.spaced(
        spans.stream().mapToInt(span -> span[0]).toArray(),
        spans.stream().mapToInt(span -> span[1]).toArray());
  }

  FixedCells cells() {
    return cells(spans);
  }
}

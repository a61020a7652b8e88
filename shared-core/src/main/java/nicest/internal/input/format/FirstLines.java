package nicest.internal.input.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.text.KnownNames;
import nicest.internal.input.text.LineFormat;
import nicest.internal.input.text.SeparatedCells;
import nicest.internal.input.text.TextBytes;
import nicest.internal.input.text.TextLines;
import uk.ac.starlink.table.TableFormatException;

/** The first lines of delimited text, from which its separator and its header are told. */
final class FirstLines {
  private static final String SEPARATORS = "\t;|, ";
  private static final int FEWEST = 40;
  private static final int MOST = 400;
  private static final int MOST_WITH_COMMENTS = 5000;
  private static final int ENOUGH_CHARACTERS = 1 << 14;

  final List<String> lines = new ArrayList<>();

  /** Where each line starts, and where the last ends. */
  final List<Long> offsets = new ArrayList<>();

  final char separator;
  final SeparatedCells splitter;

  /** The lines that are rows of numbers, by their indices. */
  final TreeMap<Integer, List<String>> rows;

  /** The commonest number of cells in them. */
  final int width;

  FirstLines(TextBytes text) throws IOException {
    read(new TextLines(text));
    List<TreeMap<Integer, List<String>>> found = rowsBySeparator(false);
    if (found.stream().allMatch(Map::isEmpty)) {
      found = rowsBySeparator(true);
    }
    // The first separator that nearly all rows of numbers agree on, or else the one that most do.
    int[] agreeing = found.stream().mapToInt(each -> commonWidth(each).getValue()).toArray();
    int most = Arrays.stream(agreeing).max().getAsInt();
    int chosen =
        IntStream.range(0, agreeing.length)
            .filter(i -> agreeing[i] >= 0.6 * most)
            .findFirst()
            .getAsInt();
    separator = SEPARATORS.charAt(chosen);
    splitter = SeparatedCells.by(separator);
    rows = found.get(chosen);
    width = commonWidth(rows).getKey();
    if (rows.isEmpty()) {
      throw new TableFormatException(
          "it has no rows of numbers. Give a FITS, VOTable, CSV, ECSV, IPAC, VizieR or journal"
              + " table");
    }
  }

  private void read(TextLines in) throws IOException {
    int uncommented = 0;
    int characters = 0;
    long offset = 0;
    for (String line = in.next(); line != null; line = in.next()) {
      if (!TextLines.isBlank(line)) {
        boolean comment = LineFormat.hasHash(line);
        offsets.add(offset);
        lines.add(comment ? line : whole(line, in));
        uncommented += comment ? 0 : 1;
        characters += comment ? 0 : line.length();
      }
      offset = in.offset();
      if (uncommented >= (characters < ENOUGH_CHARACTERS ? MOST : FEWEST)
          || lines.size() >= MOST_WITH_COMMENTS) {
        break;
      }
    }
    offsets.add(offset);
  }

  /** Adds the lines that a quoted cell runs on to, before the separator is known. */
  private static String whole(String line, TextLines in) throws IOException {
    if (line.indexOf('"') >= 0 && line.chars().filter(c -> c == '"').count() % 2 == 1) {
      for (char each : "\t;|,".toCharArray()) {
        SeparatedCells cells = SeparatedCells.by(each);
        if (!cells.attempt(line).isPresent()) {
          return cells.whole(line, in);
        }
      }
    }
    return line;
  }

  private List<TreeMap<Integer, List<String>>> rowsBySeparator(boolean withHash) {
    List<TreeMap<Integer, List<String>>> found = new ArrayList<>();
    for (char each : SEPARATORS.toCharArray()) {
      SeparatedCells cutter = SeparatedCells.by(each);
      TreeMap<Integer, List<String>> data = new TreeMap<>();
      for (int i = 0; i < lines.size(); i++) {
        String line = lines.get(i);
        boolean comment = LineFormat.hasHash(line) && (!withHash || line.startsWith("# "));
        if (!comment && (each == ' ' || line.indexOf(each) >= 0)) {
          List<String> cells = cutter.split(line);
          if (isData(cells)) {
            data.put(i, cells);
          }
        }
      }
      found.add(data);
    }
    return found;
  }

  /** Returns the commonest number of cells, and how many rows have it. */
  private static Map.Entry<Integer, Integer> commonWidth(Map<Integer, List<String>> data) {
    TreeMap<Integer, Integer> counts = new TreeMap<>(Collections.singletonMap(2, 0));
    data.values().forEach(cells -> counts.merge(cells.size(), 1, Integer::sum));
    return Collections.max(counts.descendingMap().entrySet(), Map.Entry.comparingByValue());
  }

  /** Returns a line's cells, without the # that a header may start with. */
  List<String> heading(int line) {
    return splitter.split(lines.get(line).replaceFirst("^\\s*#+", "")).stream()
        .map(String::trim)
        .collect(Collectors.toList());
  }

  static int knownNames(List<String> cells) {
    return (int) cells.stream().filter(KnownNames::has).count();
  }

  static boolean isData(List<String> cells) {
    int numeric = 0;
    for (String cell : cells) {
      numeric += CellValues.isNumberOrAngle(cell) ? 1 : 0;
      if (2 * numeric >= cells.size()) {
        return cells.size() > 1;
      }
    }
    return numeric > 0 && numeric >= knownNames(cells);
  }
}

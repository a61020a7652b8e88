package nicest.internal.input.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.input.table.Remarks;

/** Counts the lines among a table's rows that are not ordinary rows. */
final class Oddities {
  /** A kind of line. */
  enum Kind {
    /** Any line that the shortcut did not take, and so also each of the kinds below. */
    UNUSUAL,
    COMMENT,
    COMMENTED_ROW,
    ROW_WITH_HASH,
    EMPTY_ROW,
    HEADER
  }

  private final long[] counts = new long[Kind.values().length];
  private final long[] firsts = new long[counts.length];

  void add(Kind kind, long offset) {
    if (counts[kind.ordinal()]++ == 0) {
      firsts[kind.ordinal()] = offset;
    }
  }

  /** Adds those of the text that follows. */
  void addAll(Oddities later) {
    for (int i = 0; i < counts.length; i++) {
      firsts[i] = counts[i] == 0 ? later.firsts[i] : firsts[i];
      counts[i] += later.counts[i];
    }
  }

  long count(Kind kind) {
    return counts[kind.ordinal()];
  }

  Remarks remarks(TextBytes text) throws IOException {
    long commented = line(Kind.COMMENTED_ROW, text);
    long hashed = line(Kind.ROW_WITH_HASH, text);
    List<String> skipped = new ArrayList<>();
    list(Kind.COMMENT, "comment", skipped);
    list(Kind.EMPTY_ROW, "empty row", skipped);
    list(Kind.HEADER, "repeated header", skipped);
    return (report, name) -> {
      if (!skipped.isEmpty()) {
        report.fact("Skipped in " + name, Text.join(", ", skipped));
      }
      if (commented > 0) {
        report.warn(
            "%s has %s commented out with #, from line %d, and left out. Remove the # from any"
                + " that is a star.",
            name, Text.count(count(Kind.COMMENTED_ROW), "row"), commented);
      }
      if (hashed > 0) {
        report.warn(
            "%s has %s starting with #, from line %d. The # was taken as part of a name; delete"
                + " any row that it was meant to comment out.",
            name, Text.count(count(Kind.ROW_WITH_HASH), "row"), hashed);
      }
    };
  }

  private long line(Kind kind, TextBytes text) throws IOException {
    return count(kind) == 0 ? 0 : text.lineAt(firsts[kind.ordinal()]);
  }

  private void list(Kind kind, String noun, List<String> into) {
    if (count(kind) > 0) {
      into.add(Text.count(count(kind), noun));
    }
  }
}

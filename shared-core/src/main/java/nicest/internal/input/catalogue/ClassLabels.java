package nicest.internal.input.catalogue;

import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.settings.ColumnSettings;

/**
 * Spells the cells of a column of classes so that two tables agree, whatever their formats: 1, 1.0
 * and "1" are one class, and so are "Star" and "STAR", or T and true.
 */
final class ClassLabels {
  /** More different values than this are measurements or names, not classes. */
  private static final int MOST = 100;

  private final Map<Object, String> labels = new ConcurrentHashMap<>();
  private final String column;
  private final String table;

  /** Takes the names of the column and its table, for a refusal. */
  ClassLabels(String column, String table) {
    this.column = column;
    this.table = table;
  }

  /** Returns a cell's class; empty for a blank. */
  String of(Object cell) {
    if (cell == null) {
      return "";
    }
    String label = labels.computeIfAbsent(cell, ClassLabels::spell);
    if (labels.size() > MOST) {
      throw NicestException.of(
          "Column %s of %s has over %d different values, so they are not classes. Give %s a column"
              + " with a few, such as star and galaxy.",
          column, table, MOST, ColumnSettings.SCIENCE.classes);
    }
    return label;
  }

  private static String spell(Object cell) {
    String text = Text.lower(CellValues.text(cell));
    if (CellValues.isNumber(text) && Double.isFinite(CellValues.number(text))) {
      return BigDecimal.valueOf(CellValues.number(text)).stripTrailingZeros().toPlainString();
    }
    if ("t".equals(text) || "f".equals(text)) {
      return String.valueOf("t".equals(text));
    }
    return CellValues.isMissing(cell) && !text.matches("\\*|none") ? "" : text;
  }
}

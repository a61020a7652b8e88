package nicest.internal.output.table;

import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.Remarks;
import nicest.internal.settings.Report;

/** Counts the text cells that a spreadsheet would run as formulas. */
final class Formulas implements Remarks {
  private long count;
  private String first;

  /** Takes a cell of a row from 1, or a name as row 0. */
  void see(String cell, String column, long row) {
    String text = cell.trim();
    boolean starts = text.length() > 1 && "=+-@".indexOf(text.charAt(0)) >= 0;
    if (starts
        && !CellValues.isNumberOrAngle(text)
        && !CellValues.isMissing(text)
        && count++ == 0) {
      first =
          Text.format(
              "\"%.40s\" in %s",
              Text.plain(text),
              row == 0 ? "the header" : "column " + Text.plain(column) + ", row " + row);
    }
  }

  @Override
  public void addTo(Report.Builder report, String name) {
    if (count > 0) {
      report.warn(
          "%s has %s that a spreadsheet would run as a formula. The first is %s. No cell was"
              + " changed, so import such columns as text.",
          name, Text.count(count, "cell"), first);
    }
  }
}

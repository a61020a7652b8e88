package nicest.internal.input.table;

import nicest.internal.settings.Report;

/** What a file's reader chose or left out, which a run must show. */
public interface Remarks {
  /** Adds them to a report, under the name that the user knows the table by. */
  void addTo(Report.Builder report, String name);
}

package nicest.topcat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.event.TableModelEvent;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.DefaultValueInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.ValueInfo;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.SyntheticColumn;
import uk.ac.starlink.topcat.TopcatEvent;
import uk.ac.starlink.topcat.TopcatModel;

/** One of TOPCAT's tables, watched for changes to its cells. */
final class LoadedTable {
  private static final ValueInfo NOTE =
      new DefaultValueInfo(
          "nicest_form", String.class, "The settings of the Extinction window for this table");

  private final TopcatModel model;

  /** Counts whatever may have changed a cell, so that no stale stars are ever reused. */
  private final AtomicInteger revision = new AtomicInteger();

  /**
   * Counts only what surely has: a new sort order or a new column leaves a map as true as it was.
   */
  private int edits;

  private final Map<Integer, String> expressions = new HashMap<>();
  private boolean noting;
  private final Map<RowSubset.Key, TableRows> sources = new HashMap<>();

  /** Takes a listener that hears when the table has changed. */
  LoadedTable(TopcatModel model, Runnable changed) {
    this.model = model;
    model
        .getViewModel()
        .addTableModelListener(
            event -> {
              revision.incrementAndGet();
              if (event.getType() == TableModelEvent.UPDATE
                  && event.getFirstRow() >= 0
                  && event.getFirstRow() == event.getLastRow()) {
                edits++;
                changed.run();
              }
            });
    model.addTopcatListener(
        event -> {
          if (!noting
              && event.getCode() != TopcatEvent.ROW
              && event.getCode() != TopcatEvent.ACTIVATOR) {
            revision.incrementAndGet();
            changed.run();
          }
        });
  }

  TopcatModel model() {
    return model;
  }

  int revision() {
    return revision.get();
  }

  /** Returns the count of edited cells and of columns whose expression has been changed. */
  int edits() {
    for (int i = 0; i < model.getDataModel().getColumnCount(); i++) {
      ColumnData column = model.getDataModel().getColumnData(i);
      if (column instanceof SyntheticColumn) {
        String expression = ((SyntheticColumn) column).getExpression();
        String before = expressions.put(i, expression);
        edits += before == null || before.equals(expression) ? 0 : 1;
      }
    }
    return edits;
  }

  /** Returns the form's state, from the table parameter that a saved session keeps. */
  String note() {
    DescribedValue kept = model.getDataModel().getParameterByName(NOTE.getName());
    return kept == null || kept.getValue() == null ? "" : kept.getValue().toString();
  }

  void keepNote(String text) {
    if (!text.equals(note())) {
      noting = true;
      try {
        Optional.ofNullable(model.getDataModel().getParameterByName(NOTE.getName()))
            .ifPresent(model::removeParameter);
        if (!text.isEmpty()) {
          model.addParameter(new DescribedValue(NOTE, text));
        }
      } finally {
        noting = false;
      }
    }
  }

  /** Returns the table's own parameters. Any thread may ask. */
  List<DescribedValue> parameters() {
    List<DescribedValue> all = new ArrayList<>(model.getDataModel().getParameters());
    all.removeIf(
        parameter -> parameter == null || NOTE.getName().equals(parameter.getInfo().getName()));
    return all;
  }

  /** Returns the source for a subset, or with null for whichever subset is current. */
  TableRows rows(RowSubset subset) {
    return sources.computeIfAbsent(
        subset == null ? null : subset.getKey(), key -> new TableRows(this, key));
  }
}

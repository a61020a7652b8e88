package nicest.topcat;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import uk.ac.starlink.topcat.RowSubset;
import uk.ac.starlink.topcat.TopcatEvent;
import uk.ac.starlink.topcat.TopcatModel;

/** One of TOPCAT's tables, watched for changes to its cells. */
final class LoadedTable {
  private final TopcatModel model;
  private final AtomicInteger revision = new AtomicInteger();
  private final Map<RowSubset.Key, TableRows> sources = new HashMap<>();

  LoadedTable(TopcatModel model) {
    this.model = model;
    model.getViewModel().addTableModelListener(event -> revision.incrementAndGet());
    model.addTopcatListener(
        event -> {
          if (event.getCode() != TopcatEvent.ROW && event.getCode() != TopcatEvent.ACTIVATOR) {
            revision.incrementAndGet();
          }
        });
  }

  /** Returns the source for a subset, or with null for whichever subset is current. */
  TableRows rows(RowSubset subset) {
    return sources.computeIfAbsent(
        subset == null ? null : subset.getKey(), key -> new TableRows(model, key, revision::get));
  }
}

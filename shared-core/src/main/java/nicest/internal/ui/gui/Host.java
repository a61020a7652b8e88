package nicest.internal.ui.gui;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.swing.JComponent;
import nicest.internal.product.MapProduct;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.source.Sources;
import uk.ac.starlink.table.StarTable;

/** What the window needs from the program that it runs in. It is called on the event thread. */
public interface Host extends Sources {

  /** Returns the host's own buttons and switches, for the row at the top of the window. */
  List<JComponent> controls(MapPanel panel);

  /** Hears of a finished map, or of an earlier one that the user has returned to. */
  void mapped(Run run);

  /** Hears that the user clicked on the map near a star of the run's science table. */
  void picked(Run run, int star);

  /** Loads a table of sky positions into the host, and tells the window's user so. */
  void load(MapPanel panel, String name, StarTable table);

  /** Hears that a saved map is on show. */
  default void opened(MapProduct map) {}

  /** Returns the host's own ways to a region, such as its drawing tools, by their captions. */
  default Map<String, Supplier<SkyRegion>> regions() {
    return Collections.emptyMap();
  }

  /** Returns the host's page of the manual. */
  default String manualPage() {
    return "docs/window.md";
  }
}

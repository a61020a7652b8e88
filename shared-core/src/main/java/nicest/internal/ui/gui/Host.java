package nicest.internal.ui.gui;

import java.util.List;
import javax.swing.JComponent;
import uk.ac.starlink.table.StarTable;

/** What the window needs from the program that it runs in. It is called on the event thread. */
public interface Host {
  /** Returns the tables that can be mapped. */
  List<Source> tables();

  /** Returns what can serve as the control field of a science table. */
  List<Source> controlFields(Source science);

  /** Returns the host's own buttons and switches, for the row under the map. */
  List<JComponent> controls(MapPanel panel);

  /** Hears of a finished map. */
  void mapped(Run run);

  /** Hears that the user clicked on the map near a star of the run's science table. */
  void picked(Run run, int star);

  /** Loads a table of sky positions into the host, and tells the window's user so. */
  void load(MapPanel panel, String name, StarTable table);
}

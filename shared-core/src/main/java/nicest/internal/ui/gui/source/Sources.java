package nicest.internal.ui.gui.source;

import java.util.List;

/** The stars that a host has loaded. It is called on the event thread. */
public interface Sources {
  /** Returns the tables that can be mapped. */
  List<Source> tables();

  /** Returns what can serve a science table as its control field, or as a list to exclude. */
  List<Source> companions(Source science);
}

package nicest.internal.ui.gui.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Vector;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.ui.gui.widget.Widgets;

/** The last few maps, as a list in which to choose the one on show. */
public final class History {
  private static final int MOST_MAPS = 6;
  private static final int BYTES_PER_STAR = 120;

  /** The newest first, each with the number by which the user knows it. */
  private final List<KeptMap> maps = new ArrayList<>();

  private final Map<KeptMap, Integer> numbers = new HashMap<>();
  private final JComboBox<KeptMap> box = Widgets.choice(maps, this::name);
  private int count;

  /** Takes a listener that hears when the user chooses a map. */
  public History(Consumer<KeptMap> chosen) {
    box.setName("maps");
    box.setEnabled(false);
    Widgets.tip(
        box, "The map on show and the table that it came from. The last few maps are kept here.");
    box.addActionListener(event -> chosen.accept((KeptMap) box.getSelectedItem()));
  }

  public JComponent component() {
    return box;
  }

  /** Returns the maps, the newest first. */
  public List<KeptMap> maps() {
    return new ArrayList<>(maps);
  }

  /** Returns how the user knows a map, as in "Map 3". */
  public String shortName(KeptMap map) {
    return "Map " + numbers.get(map);
  }

  /** Returns that with the map's table and its caption. */
  public String name(KeptMap map) {
    return shortName(map) + ", from " + map.origin() + " \u2013 " + map.product().caption();
  }

  /**
   * Adds a map and chooses it. The oldest go when there are too many, or they fill much of the
   * heap.
   */
  public void add(KeptMap map) {
    put(map, ++count);
  }

  /** Adds a map in the place of another, as each step of the slider does. */
  public void replace(KeptMap old, KeptMap map) {
    put(map, maps.remove(old) ? numbers.get(old) : ++count);
  }

  private void put(KeptMap map, int number) {
    maps.add(0, map);
    numbers.put(map, number);
    while (maps.size() > MOST_MAPS
        || maps.size() > 1 && bytesBeyondNewest() > Runtime.getRuntime().maxMemory() / 8) {
      maps.remove(maps.size() - 1);
    }
    numbers.keySet().retainAll(maps);
    box.setModel(new DefaultComboBoxModel<>(new Vector<>(maps)));
    box.setEnabled(true);
  }

  private long bytesBeyondNewest() {
    Set<StarResult> counted = new HashSet<>();
    maps.get(0).run().ifPresent(run -> counted.add(run.result().stars()));
    long bytes = 0;
    for (KeptMap kept : maps.subList(1, maps.size())) {
      ExtinctionMap map = kept.product().map();
      bytes += (long) Float.BYTES * map.grid().size() * map.storedPlanes().size();
      bytes +=
          kept.run()
              .map(run -> run.result().stars())
              .filter(counted::add)
              .map(stars -> (long) BYTES_PER_STAR * stars.extinctions().size())
              .orElse(0L);
    }
    return bytes;
  }
}

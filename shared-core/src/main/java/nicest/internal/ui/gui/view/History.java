package nicest.internal.ui.gui.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Vector;
import java.util.function.Consumer;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.settings.StarSettings;
import nicest.internal.ui.gui.source.Run;
import nicest.internal.ui.gui.widget.Widgets;

/** The last few maps, as a list in which to choose the one on show. */
public final class History {
  private static final int MOST_MAPS = 6;
  private static final int BYTES_PER_STAR = 120;

  /** The newest first, each with the number by which the user knows it. */
  private final List<MapProduct> maps = new ArrayList<>();

  private final Map<MapProduct, Integer> numbers = new HashMap<>();
  private final Map<MapProduct, Run> runs = new HashMap<>();
  private final JComboBox<MapProduct> box = Widgets.choice(maps, this::name);
  private int count;

  /** Takes a listener that hears when the user chooses a map. */
  public History(Consumer<MapProduct> chosen) {
    box.setName("maps");
    box.setEnabled(false);
    Widgets.tip(
        box, "The map on show and the table that it came from. The last few maps are kept here.");
    box.addActionListener(event -> chosen.accept((MapProduct) box.getSelectedItem()));
  }

  public JComponent component() {
    return box;
  }

  /** Returns the maps, the newest first. */
  public List<MapProduct> maps() {
    return new ArrayList<>(maps);
  }

  /** Returns the run of a map, if it was made in this host. */
  public Optional<Run> run(MapProduct map) {
    return Optional.ofNullable(runs.get(map));
  }

  /** Returns how the user knows a map, as in "Map 3". */
  public String shortName(MapProduct map) {
    return "Map " + numbers.get(map);
  }

  /** Returns that with the map's table and its caption. */
  public String name(MapProduct map) {
    return shortName(map)
        + (map.origin().isEmpty() ? "" : ", from " + map.origin())
        + " \u2013 "
        + map.caption()
        + control(map.recipe());
  }

  private static String control(Recipe recipe) {
    return recipe == Recipe.NONE
        ? ""
        : recipe
            .input(Input.Role.CONTROL)
            .map(input -> "; control " + input.name())
            .orElse(
                recipe.given().has(StarSettings.COLOURS)
                    ? "; typed colours"
                    : recipe.given().has(StarSettings.CONTROL_REGION)
                        ? "; drawn control"
                        : "; zero at its clearest part");
  }

  /**
   * Adds a map and chooses it. The oldest go when there are too many, or they fill much of the
   * heap.
   */
  public void add(MapProduct map) {
    put(map, ++count);
  }

  /**
   * Adds a run's map; in the place of an older one if that is given, as at each step of the slider.
   */
  public void add(Run run, Optional<MapProduct> old) {
    runs.put(run.result(), run);
    put(run.result(), old.isPresent() && maps.remove(old.get()) ? numbers.get(old.get()) : ++count);
  }

  private void put(MapProduct map, int number) {
    maps.add(0, map);
    numbers.put(map, number);
    while (maps.size() > MOST_MAPS
        || maps.size() > 1 && bytesBeyondNewest() > Runtime.getRuntime().maxMemory() / 8) {
      maps.remove(maps.size() - 1);
    }
    numbers.keySet().retainAll(maps);
    runs.keySet().retainAll(maps);
    box.setModel(new DefaultComboBoxModel<>(new Vector<>(maps)));
    box.setEnabled(true);
  }

  private long bytesBeyondNewest() {
    Set<StarResult> counted = new HashSet<>();
    run(maps.get(0)).ifPresent(run -> counted.add(run.result().stars()));
    long bytes = 0;
    for (MapProduct kept : maps.subList(1, maps.size())) {
      ExtinctionMap map = kept.map();
      bytes += (long) Float.BYTES * map.grid().size() * map.storedPlanes().size();
      bytes +=
          run(kept)
              .map(run -> run.result().stars())
              .filter(counted::add)
              .map(stars -> (long) BYTES_PER_STAR * stars.extinctions.size())
              .orElse(0L);
    }
    return bytes;
  }
}

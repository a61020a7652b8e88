package nicest.internal.science.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The unreddened colours of all sources together, and of each class that has its own. */
public final class Populations {
  private final List<Unreddened> all = new ArrayList<>();
  private final Map<String, Integer> indices = new LinkedHashMap<>();

  public Populations(Unreddened together, Map<String, Unreddened> classes) {
    all.add(together);
    classes.forEach(
        (label, colours) -> {
          indices.put(label, all.size());
          all.add(colours);
        });
  }

  public Unreddened together() {
    return all.get(0);
  }

  /** Returns the sources together, and then each class. */
  public List<Unreddened> all() {
    return Collections.unmodifiableList(all);
  }

  /** Returns the classes that have colours of their own. */
  public List<String> classes() {
    return new ArrayList<>(indices.keySet());
  }

  /** Returns the place in {@link #all} of a class: 0 if it has no colours of its own. */
  public int indexOf(String label) {
    return indices.getOrDefault(label, 0);
  }

  /** Tells whether every star has the same unreddened colours, whatever its class and place. */
  public boolean isUniform() {
    return indices.isEmpty() && !together().gradient.isPresent();
  }
}

package nicest.internal.ui.gui.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Vector;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import nicest.internal.ui.gui.source.MissingSource;
import nicest.internal.ui.gui.source.Source;
import nicest.internal.ui.gui.widget.Widgets;

/**
 * A list of a few fixed choices followed by the host's sources. A chosen source that leaves the
 * host stays chosen, as not loaded, until it returns or the user chooses again.
 */
final class SourceChoice {
  private final List<String> fixed;
  private final JComboBox<Object> box =
      Widgets.choice(
          Collections.emptyList(),
          item -> item instanceof Source ? ((Source) item).label() : item.toString());

  private boolean offering;

  SourceChoice(String name, String tip, String... fixed) {
    this.fixed = Arrays.asList(fixed);
    box.setName(name);
    Widgets.tip(box, tip);
    offer(Collections.emptyList(), fixed[0]);
    box.addActionListener(event -> source().filter(source -> !offering).ifPresent(Source::chosen));
  }

  JComboBox<Object> component() {
    return box;
  }

  /** Returns the choice that a new table starts with. */
  Object first() {
    return fixed.get(0);
  }

  /** Returns one of the fixed choices, or a source. */
  Object chosen() {
    return box.getSelectedItem();
  }

  Optional<Source> source() {
    return Optional.of(chosen()).filter(Source.class::isInstance).map(Source.class::cast);
  }

  /** Lists these sources, and chooses one of them or a fixed choice. */
  void offer(List<Source> sources, Object wanted) {
    Object choice =
        wanted instanceof Source && !sources.contains(wanted)
            ? standIn((Source) wanted, sources)
            : wanted;
    List<Object> items = new ArrayList<>(fixed);
    items.addAll(sources);
    if (!items.contains(choice)) {
      items.add(choice);
    }
    if (!items.equals(Widgets.items(box))) {
      box.setModel(new DefaultComboBoxModel<>(new Vector<>(items)));
    }
    if (!choice.equals(chosen())) {
      offering = true;
      box.setSelectedItem(choice);
      offering = false;
    }
    box.repaint();
  }

  private static Source standIn(Source absent, List<Source> sources) {
    return absent instanceof MissingSource
        ? MissingSource.resolve(((MissingSource) absent).name(), sources)
        : new MissingSource(absent.label());
  }
}

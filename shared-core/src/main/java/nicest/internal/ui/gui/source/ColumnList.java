package nicest.internal.ui.gui.source;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.ui.gui.widget.Widgets;
import uk.ac.starlink.table.StarTable;

/** A plain list of a table's columns. */
public final class ColumnList implements ColumnSelector {
  private final JComboBox<String> box;
  private final ColumnFinder finder;

  ColumnList(StarTable table) {
    finder = new ColumnFinder(table);
    box =
        Widgets.choice(
            Stream.concat(
                    Stream.of(""),
                    IntStream.range(0, table.getColumnCount()).mapToObj(finder::reference))
                .collect(Collectors.toList()),
            name -> name);
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public String text() {
    return (String) box.getSelectedItem();
  }

  /** A name that the table lacks is shown too, so that the run can say what is wrong with it. */
  @Override
  public void setText(String text) {
    OptionalInt column = text.isEmpty() ? OptionalInt.empty() : finder.named(text);
    box.getModel().setSelectedItem(column.isPresent() ? finder.reference(column.getAsInt()) : text);
  }
}

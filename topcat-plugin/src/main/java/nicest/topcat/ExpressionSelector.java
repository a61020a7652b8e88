package nicest.topcat;

import java.awt.Font;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.text.JTextComponent;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.ui.gui.source.ColumnSelector;
import nicest.internal.ui.gui.widget.Widgets;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.topcat.ColumnDataComboBox;
import uk.ac.starlink.topcat.ColumnDataComboBoxModel;
import uk.ac.starlink.topcat.TopcatModel;

/**
 * TOPCAT's own column selector, which takes expressions too. Settings separate their columns by
 * commas, so there an expression's commas are written as semicolons.
 */
final class ExpressionSelector implements ColumnSelector {
  private final StarTable table;
  private final ColumnDataComboBox box = new ColumnDataComboBox();

  ExpressionSelector(TopcatModel model) {
    table = model.getDataModel();
    box.setModel(
        new ColumnDataComboBoxModel(
            model,
            info ->
                Number.class.isAssignableFrom(info.getContentClass())
                    || info.getContentClass() == String.class,
            true,
            false));
    box.addActionListener(
        event -> ((JTextComponent) box.getEditor().getEditorComponent()).setCaretPosition(0));
    box.setFont(box.getFont().deriveFont(Font.PLAIN));
    box.setRenderer(Widgets.renderer(ColumnData::toString));
  }

  static String toExpression(String text) {
    return text.replace(';', ',');
  }

  @Override
  public JComponent component() {
    return box;
  }

  /** Reads the editor's text, so that what is typed counts even before Enter is pressed. */
  @Override
  public String text() {
    String typed = ((JTextComponent) box.getEditor().getEditorComponent()).getText().trim();
    ColumnFinder finder = new ColumnFinder(table);
    Object item = box.getSelectedItem();
    OptionalInt column =
        IntStream.range(0, table.getColumnCount())
            .filter(
                i ->
                    item instanceof ColumnData
                        && item.toString().equals(typed)
                        && table.getColumnInfo(i) == ((ColumnData) item).getColumnInfo())
            .findFirst();
    if (!column.isPresent() && !typed.isEmpty()) {
      column = finder.named(typed);
    }
    return column.isPresent() ? finder.reference(column.getAsInt()) : typed.replace(',', ';');
  }

  @Override
  public void setText(String text) {
    OptionalInt column = text.isEmpty() ? OptionalInt.empty() : new ColumnFinder(table).named(text);
    Optional<ColumnData> listed =
        IntStream.range(0, box.getItemCount())
            .mapToObj(box::getItemAt)
            .filter(
                data ->
                    data != null
                        && column.isPresent()
                        && data.getColumnInfo() == table.getColumnInfo(column.getAsInt()))
            .findFirst();
    box.setSelectedItem(listed.orElse(null));
    if (!listed.isPresent()) {
      // Set as plain text: the selector would answer a name it cannot compile with a dialog.
      ((JTextComponent) box.getEditor().getEditorComponent())
          .setText(column.isPresent() ? text : toExpression(text));
    }
    // Names such as JAPERMAG3 differ at their starts.
    ((JTextComponent) box.getEditor().getEditorComponent()).setCaretPosition(0);
  }
}

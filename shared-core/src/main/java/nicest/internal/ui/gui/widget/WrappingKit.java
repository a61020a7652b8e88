package nicest.internal.ui.gui.widget;

import javax.swing.text.AbstractDocument;
import javax.swing.text.LabelView;
import javax.swing.text.StyledEditorKit;
import javax.swing.text.ViewFactory;

/**
 * Styled text in which a long word, such as a path or a polygon, breaks rather than widen its pane.
 */
final class WrappingKit extends StyledEditorKit {
  private static final long serialVersionUID = 1L;

  @Override
  public ViewFactory getViewFactory() {
    ViewFactory usual = super.getViewFactory();
    return element ->
        !AbstractDocument.ContentElementName.equals(element.getName())
            ? usual.create(element)
            : new LabelView(element) {
              @Override
              public float getMinimumSpan(int axis) {
                return axis == X_AXIS ? 0 : super.getMinimumSpan(axis);
              }
            };
  }
}

package nicest.internal.ui.gui.help;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.StyleSheet;
import nicest.internal.base.Version;
import nicest.internal.ui.gui.widget.NicestIcon;
import nicest.internal.ui.gui.widget.Widgets;

/** A window that shows the manual, and needs no network. */
public final class HelpWindow {
  private static final String STYLE =
      "body { font-family: sans-serif; font-size: 13pt; margin: 12px } th { text-align: left;"
          + " background-color: #e8e8e8 } td { border-bottom: 1px solid #dddddd } code { font-size:"
          + " 13pt } pre { background-color: #f3f3f3; padding: 6px }";

  private final JFrame frame = new JFrame("NICEST " + Version.current() + " manual");
  private final JEditorPane text =
      new JEditorPane() {
        private static final long serialVersionUID = 1L;

        @Override
        protected void paintComponent(Graphics graphics) {
          ((Graphics2D) graphics)
              .setRenderingHint(
                  RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
          super.paintComponent(graphics);
        }
      };
  private final JLabel remark = Widgets.label("");
  private final Deque<String> visited = new ArrayDeque<>();
  private final JButton back = Widgets.button("Back", "Return to the page before.", this::back);

  public HelpWindow() {
    // The kit's own style sheet is shared with every other HTML component of the host.
    StyleSheet style = new StyleSheet();
    style.addStyleSheet(new HTMLEditorKit().getStyleSheet());
    style.addRule(STYLE);
    text.setEditorKit(
        new HTMLEditorKit() {
          private static final long serialVersionUID = 1L;

          @Override
          public StyleSheet getStyleSheet() {
            return style;
          }
        });
    text.setName("manual");
    text.setEditable(false);
    text.setBackground(Color.WHITE);
    text.addHyperlinkListener(
        event -> {
          if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) {
            follow(event.getDescription());
          }
        });
    JScrollPane scroller = new JScrollPane(text);
    scroller.setPreferredSize(new Dimension(780, 700));
    frame.add(
        Widgets.row(
            Arrays.asList(
                back,
                Widgets.button(
                    "Contents", "The front page, which lists the others.", this::showContents),
                remark)),
        BorderLayout.NORTH);
    frame.add(scroller);
    frame.setIconImage(NicestIcon.image(64));
    Widgets.fitToScreen(frame);
  }

  /** Shows the front page. */
  public void showContents() {
    show(Manual.FRONT_PAGE);
  }

  /** Shows a page, such as "docs/window.md", perhaps with "#" and a heading's anchor. */
  public void show(String place) {
    String[] parts = place.split("#", 2);
    text.setText(Manual.html(parts[0]));
    text.setCaretPosition(0);
    visited.push(place);
    back.setEnabled(visited.size() > 1);
    remark.setText("");
    frame.setVisible(true);
    frame.toFront();
    if (parts.length > 1) {
      SwingUtilities.invokeLater(() -> text.scrollToReference(parts[1]));
    }
  }

  private void back() {
    visited.pop();
    show(visited.pop());
  }

  private void follow(String link) {
    String target = Manual.resolve(visited.getFirst().split("#")[0], link);
    String page = target.split("#")[0];
    if (page.endsWith(".md") && Manual.find(page).isPresent()) {
      show(target);
    } else {
      remark.setText("Outside this manual: " + target);
    }
  }
}

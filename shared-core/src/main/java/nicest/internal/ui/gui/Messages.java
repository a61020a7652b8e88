package nicest.internal.ui.gui;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Insets;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.TabSet;
import javax.swing.text.TabStop;
import nicest.internal.base.Failures;
import nicest.internal.output.picture.Ink;
import nicest.internal.settings.Report;

/** The text under the map: what went wrong, the warnings, and the summary of the run. */
final class Messages {
  private static final Color ERROR = new Color(0xb00020);
  private static final Color WARNING = new Color(0x9a4d00);
  private static final Color NEWS = new Color(0x1b5e20);

  private final JTextPane text = new JTextPane();
  private final JScrollPane scroller = new JScrollPane(text);
  private Report report = new Report.Builder().build();

  Messages() {
    text.setName("messages");
    text.setEditable(false);
    text.setBackground(Color.WHITE);
    text.setFont(Ink.FONT);
    text.setMargin(new Insets(4, 6, 4, 6));
    SimpleAttributeSet tabs = new SimpleAttributeSet();
    StyleConstants.setTabSet(tabs, new TabSet(new TabStop[] {new TabStop(125)}));
    text.setParagraphAttributes(tabs, false);
    scroller.setMinimumSize(new Dimension(100, 110));
    scroller.setPreferredSize(new Dimension(100, 170));
  }

  JComponent component() {
    return scroller;
  }

  void show(Report newReport) {
    report = newReport;
    redraw("", NEWS);
  }

  void tell(String news) {
    redraw(news, NEWS);
  }

  void fail(Throwable failure) {
    redraw(Failures.describe(failure), ERROR);
  }

  private void redraw(String headline, Color colour) {
    text.setText("");
    if (!headline.isEmpty()) {
      append(headline + "\n", colour, true);
    }
    report
        .warnings()
        .forEach(
            warning -> {
              append("Warning: ", WARNING, true);
              append(warning + "\n", WARNING, false);
            });
    report
        .facts()
        .forEach(
            (heading, fact) -> {
              append(heading + "\t", Ink.DARK, true);
              append(fact + "\n", Ink.DARK, false);
            });
    text.setCaretPosition(0);
  }

  private void append(String words, Color colour, boolean bold) {
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setForeground(style, colour);
    StyleConstants.setBold(style, bold);
    try {
      text.getDocument().insertString(text.getDocument().getLength(), words, style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}

package nicest.internal.ui.gui.widget;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.AttributeSet;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.TabSet;
import javax.swing.text.TabStop;
import nicest.internal.base.Failures;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.output.picture.Ink;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Report;

/**
 * A report in the window's words: news or a failure, the answer, the warnings, the other results,
 * and on request how the work was done. A click on the name of a field points at that field.
 */
public final class Messages {
  public static final Color ERROR = new Color(0xb00020);
  public static final Color WARNING = new Color(0x9a4d00);
  private static final Color NEWS = new Color(0x1b5e20);

  private static final int LEAD_SIZE = 16;
  private static final int HEADING_WIDTH = 125;
  private static final int LEAST_WIDTH_FOR_COLUMNS = 560;

  private final JTextPane text = new JTextPane();
  private final JScrollPane scroller = new JScrollPane(text);
  private final FieldHighlighter highlighter;
  private final Consumer<Choice> cure;
  private Report report = Report.NONE;
  private Message headline = Message.plain("");
  private Color headlineColour = NEWS;
  private String lead = "";
  private boolean detailed;
  private boolean inColumns = true;

  /** Takes what to do when the user presses the button that answers a warning. */
  public Messages(String name, FieldHighlighter highlighter, Consumer<Choice> cure) {
    this.highlighter = highlighter;
    this.cure = cure;
    text.setName(name);
    text.setEditorKit(new WrappingKit());
    text.setEditable(false);
    text.setBackground(Color.WHITE);
    text.setFont(Ink.FONT);
    text.setMargin(new Insets(3, 6, 3, 6));
    MouseAdapter links =
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            subjectAt(event.getPoint())
                .ifPresent(subject -> highlighter.pointAt(Collections.singletonList(subject)));
          }

          @Override
          public void mouseMoved(MouseEvent event) {
            text.setCursor(
                Cursor.getPredefinedCursor(
                    subjectAt(event.getPoint()).isPresent()
                        ? Cursor.HAND_CURSOR
                        : Cursor.TEXT_CURSOR));
          }
        };
    text.addMouseListener(links);
    text.addMouseMotionListener(links);
    scroller.setMinimumSize(new Dimension(100, 60));
    scroller.setPreferredSize(new Dimension(100, 140));
    Widgets.onResize(
        scroller,
        () -> {
          if (inColumns != scroller.getWidth() >= LEAST_WIDTH_FOR_COLUMNS) {
            inColumns = !inColumns;
            redraw();
          }
        });
  }

  private Optional<Message.Subject> subjectAt(Point point) {
    return Optional.ofNullable(
        (Message.Subject)
            text.getStyledDocument()
                .getCharacterElement(text.viewToModel(point))
                .getAttributes()
                .getAttribute(Message.Subject.class));
  }

  public JComponent component() {
    return scroller;
  }

  /** Shows a report in place of everything else. */
  public void show(Report newReport) {
    show("", newReport);
  }

  /** Shows a report under its answer, which stands out. */
  public void show(String answer, Report newReport) {
    lead = answer;
    report = newReport;
    tell("");
  }

  /** Shows a line of advice alone. */
  public void clear(String advice) {
    lead = "";
    report = Report.NONE;
    tell(advice);
  }

  /** Shows a line of news above the report. */
  public void tell(String news) {
    headline = Message.plain(news);
    headlineColour = NEWS;
    redraw();
  }

  /** Shows a failure above the report, and points at the fields that it names. */
  public void fail(Throwable failure) {
    headline =
        failure instanceof NicestException
            ? ((NicestException) failure).words()
            : Message.plain(Failures.describe(failure));
    headlineColour = ERROR;
    redraw();
    highlighter.pointAt(headline.subjects());
  }

  private void redraw() {
    text.setText("");
    if (!headline.toString().isEmpty()) {
      append(headline, headlineColour, true);
      endParagraph(0, false);
    }
    int warnings = report.findings().size();
    int first = text.getDocument().getLength();
    SimpleAttributeSet large = new SimpleAttributeSet(style(Ink.DARK, true));
    StyleConstants.setFontSize(large, LEAD_SIZE);
    append(lead, large);
    append(lead.isEmpty() || warnings == 0 ? "" : inColumns ? "   " : "\n", large);
    append(warnings == 0 ? "" : Text.count(warnings, "warning"), style(WARNING, true));
    if (text.getDocument().getLength() > first) {
      endParagraph(first, false);
    }
    for (Message finding : report.findings()) {
      int start = text.getDocument().getLength();
      append("Warning: ", style(WARNING, true));
      report.cure(finding).ifPresent(this::appendButton);
      append(finding, WARNING, false);
      endParagraph(start, false);
    }
    appendFacts(true);
    if (!report.facts().keySet().stream().allMatch(report::isResult)) {
      int start = text.getDocument().getLength();
      JButton fold =
          Widgets.button(
              (detailed ? "\u25be" : "\u25b8") + " Details",
              "How the work was done, and what was chosen for you.",
              () -> {
                detailed = !detailed;
                redraw();
                SwingUtilities.invokeLater(() -> scrollToDetails(start));
              });
      fold.setName(text.getName() + (detailed ? ".fold" : ".unfold"));
      fold.setContentAreaFilled(false);
      fold.setBorder(BorderFactory.createEmptyBorder(1, 0, 1, 0));
      embed(fold);
      endParagraph(start, false);
    }
    if (detailed) {
      appendFacts(false);
    }
    text.setCaretPosition(0);
  }

  /** The details would otherwise unfold below the edge of a low pane, out of sight. */
  private void scrollToDetails(int start) {
    try {
      Rectangle line = detailed ? text.modelToView(start) : null;
      if (line != null) {
        text.scrollRectToVisible(new Rectangle(0, line.y, 1, scroller.getViewport().getHeight()));
      }
    } catch (BadLocationException replaced) {
      text.setCaretPosition(0);
    }
  }

  private void appendFacts(boolean results) {
    report
        .facts(Message.Wording.FORM)
        .forEach(
            (heading, fact) -> {
              if (report.isResult(heading) == results) {
                int start = text.getDocument().getLength();
                append(heading + (inColumns ? "\t" : ":\t"), style(Ink.DARK, true));
                append(fact, style(Ink.DARK, false));
                endParagraph(start, inColumns);
              }
            });
  }

  /** The button leads its warning, so that it is in sight however long the warning is. */
  private void appendButton(Choice choice) {
    JButton button =
        Widgets.button(
            "Use " + choice.words(Message.Wording.FORM),
            "Change this setting, and make the map again.",
            () -> cure.accept(choice));
    button.setName("cure " + choice.setting.name());
    button.setMargin(new Insets(0, 5, 0, 5));
    embed(button);
    append(" ", style(WARNING, false));
  }

  private void embed(JButton button) {
    button.setAlignmentY(0.78f);
    button.setCursor(Cursor.getDefaultCursor());
    SimpleAttributeSet holder = new SimpleAttributeSet();
    StyleConstants.setComponent(holder, button);
    append(" ", holder);
  }

  private void append(Message message, Color colour, boolean bold) {
    String words = message.text(Message.Wording.FORM);
    int start = text.getDocument().getLength();
    append(words, style(colour, bold));
    for (Message.Subject subject : message.subjects()) {
      String name = subject.words(Message.Wording.FORM);
      if (highlighter.knows(subject) && words.contains(name)) {
        SimpleAttributeSet link = new SimpleAttributeSet();
        StyleConstants.setUnderline(link, true);
        link.addAttribute(Message.Subject.class, subject);
        text.getStyledDocument()
            .setCharacterAttributes(start + words.indexOf(name), name.length(), link, false);
      }
    }
  }

  private void endParagraph(int start, boolean hanging) {
    append("\n", style(Ink.DARK, false));
    SimpleAttributeSet paragraph = new SimpleAttributeSet();
    StyleConstants.setLeftIndent(paragraph, hanging ? HEADING_WIDTH : 0);
    StyleConstants.setFirstLineIndent(paragraph, hanging ? -HEADING_WIDTH : 0);
    // Tab stops count from the indent.
    StyleConstants.setTabSet(paragraph, new TabSet(new TabStop[] {new TabStop(0)}));
    text.getStyledDocument()
        .setParagraphAttributes(start, text.getDocument().getLength() - start - 1, paragraph, true);
  }

  private static AttributeSet style(Color colour, boolean bold) {
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setFontFamily(style, Ink.FONT.getFamily());
    StyleConstants.setFontSize(style, Ink.FONT.getSize());
    StyleConstants.setForeground(style, colour);
    StyleConstants.setBold(style, bold);
    return style;
  }

  private void append(String words, AttributeSet style) {
    try {
      text.getDocument().insertString(text.getDocument().getLength(), words, style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }
}

package nicest.internal.ui.gui.widget;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import javax.swing.JViewport;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import nicest.internal.base.Text;

/** Rows of a caption and controls that share the remaining width. */
public final class Form {
  private static final int CAPTION_WIDTH = 128;

  private static final String SEARCH = "nicest.search";
  private static final String HEADING = "nicest.heading";

  public final JPanel panel = new JPanel(new GridBagLayout());

  /** For each row and fold, what shows it if it holds some words, and tells whether it does. */
  private final List<Predicate<String>> searches = new ArrayList<>();

  private final int captionWidth;
  private int rows;

  public Form() {
    this(CAPTION_WIDTH);
  }

  /** Takes the least width of the captions. */
  public Form(int captionWidth) {
    this.captionWidth = captionWidth;
  }

  public void add(String caption, JComponent... controls) {
    JLabel label = Widgets.label(caption);
    label.setToolTipText(controls[0].getToolTipText());
    label.setLabelFor(controls[0]);
    add(label, controls);
  }

  public void add(JComponent caption, JComponent... controls) {
    JPanel line = new JPanel(new GridLayout(1, 0, 4, 0));
    Arrays.stream(controls).forEach(line::add);
    // Long names must not widen the form.
    line.setPreferredSize(new Dimension(1, line.getPreferredSize().height));
    caption.setPreferredSize(
        new Dimension(
            Math.max(captionWidth, caption.getPreferredSize().width),
            caption.getPreferredSize().height));
    caption.setMinimumSize(caption.getPreferredSize());
    panel.add(caption, place(0, 1, 0));
    panel.add(line, place(1, 1, 1));
    rows++;
    searches.add(
        query -> {
          String words =
              Text.lower(
                  (caption instanceof JLabel ? ((JLabel) caption).getText() : "")
                      + " "
                      + tips(line));
          line.setVisible(Arrays.stream(query.split("\\s+")).allMatch(words::contains));
          caption.setVisible(line.isVisible());
          return line.isVisible();
        });
  }

  /** Adds a row that spans the form. */
  public void addWide(JComponent component) {
    panel.add(component, place(0, 2, 1));
    rows++;
  }

  /** Adds a heading that unfolds its content when clicked, and returns that heading. */
  public JToggleButton addFolded(String title, JComponent content) {
    JToggleButton heading = new JToggleButton("\u25b8 " + title);
    heading.setName(title);
    heading.setHorizontalAlignment(SwingConstants.LEFT);
    heading.setContentAreaFilled(false);
    heading.setBorder(BorderFactory.createEmptyBorder(3, 0, 1, 0));
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    content.setVisible(false);
    content.putClientProperty(HEADING, heading);
    heading.addItemListener(
        event -> {
          heading.setText((heading.isSelected() ? "\u25be " : "\u25b8 ") + title);
          content.setVisible(heading.isSelected());
        });
    addWide(heading);
    addWide(content);
    return heading;
  }

  /** Adds another form under such a heading, which a search looks into. */
  public void addFolded(String title, Form content) {
    JToggleButton heading = addFolded(title, content.panel);
    boolean[] searching = {false};
    boolean[] wasOpen = {false};
    searches.add(
        query -> {
          // The end of a search leaves the heading as the search found it.
          wasOpen[0] = searching[0] ? wasOpen[0] : heading.isSelected();
          searching[0] = !query.isEmpty();
          heading.setVisible(content.search(query));
          heading.setSelected(searching[0] ? heading.isVisible() : wasOpen[0]);
          return heading.isVisible();
        });
  }

  /** Adds a field that hides the rows whose captions and help lack what is typed in it. */
  public void addSearch() {
    JTextField field = new JTextField();
    field.setName("search");
    Widgets.tip(field, "Show only the settings whose names or help hold these words.");
    JLabel none = Widgets.label("No advanced setting has those words.");
    none.setVisible(false);
    add("Search", field);
    searches.clear();
    addWide(none);
    Widgets.onEdit(field, () -> none.setVisible(!search(Text.lower(field.getText()).trim())));
    panel.putClientProperty(SEARCH, field);
  }

  private boolean search(String query) {
    boolean found = false;
    for (Predicate<String> row : searches) {
      found |= row.test(query);
    }
    return found;
  }

  private static String tips(Component part) {
    return part instanceof JComponent
        ? Objects.toString(((JComponent) part).getToolTipText(), "").replaceAll("<\\w+>", " ")
            + Arrays.stream(((JComponent) part).getComponents())
                .map(Form::tips)
                .collect(Collectors.joining(" "))
        : "";
  }

  public void clear() {
    searches.clear();
    panel.removeAll();
    rows = 0;
    panel.revalidate();
    panel.repaint();
  }

  private GridBagConstraints place(int column, int span, double weight) {
    return new GridBagConstraints(
        column,
        rows,
        span,
        1,
        weight,
        0,
        GridBagConstraints.WEST,
        GridBagConstraints.HORIZONTAL,
        new Insets(2, 0, 2, span == 1 && column == 0 ? 6 : 0),
        0,
        0);
  }

  /** Unfolds whichever headings hide a control, and ends a search that hides it. */
  public static void unfold(Component control) {
    boolean hidden = false;
    for (Component part = control; part instanceof JComponent; part = part.getParent()) {
      Object search = ((JComponent) part).getClientProperty(SEARCH);
      if (hidden && search != null && !((JTextField) search).getText().isEmpty()) {
        ((JTextField) search).setText("");
      }
      hidden |= !part.isVisible();
    }
    for (Component part = control; part != null; part = part.getParent()) {
      Object heading =
          part instanceof JComponent ? ((JComponent) part).getClientProperty(HEADING) : null;
      if (heading != null) {
        ((JToggleButton) heading).setSelected(true);
      }
    }
  }

  /** Returns the rows at the top of a pane that scrolls up and down only. */
  public JComponent scrolling() {
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(BorderFactory.createEmptyBorder(3, 5, 3, 5));
    top.add(panel, BorderLayout.NORTH);
    JViewport port =
        new JViewport() {
          private static final long serialVersionUID = 1L;

          @Override
          public void doLayout() {
            int height = Math.max(getHeight(), top.getPreferredSize().height);
            setViewSize(new Dimension(getWidth(), height));
            setViewPosition(new Point(0, Math.min(getViewPosition().y, height - getHeight())));
          }
        };
    JScrollPane scroller =
        new JScrollPane(
            ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED,
            ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    port.setView(top);
    scroller.setViewport(port);
    scroller.setBorder(null);
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    return scroller;
  }
}

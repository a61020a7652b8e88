package nicest.aladin.inner;

import cds.aladin.Aladin;
import java.awt.Color;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.BorderFactory;
import javax.swing.JLayeredPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/**
 * A script's error or warnings, across the top of Aladin's main window until it is clicked or the
 * next command runs. A dialog would stall the script, and the console is usually closed. Any thread
 * may call it.
 */
final class Notice {
  private static final int MOST_WIDTH = 620;
  private static final int TOP = 90;

  private final Aladin aladin;
  private JTextArea text;

  Notice(Aladin aladin) {
    this.aladin = aladin;
  }

  void show(String words, Color colour) {
    SwingUtilities.invokeLater(
        () -> {
          if (aladin.isShowing()) {
            place(words);
            text.setBackground(colour);
          }
        });
  }

  void hide() {
    SwingUtilities.invokeLater(
        () -> {
          if (text != null) {
            text.setVisible(false);
          }
        });
  }

  private void place(String words) {
    JLayeredPane pane = aladin.getRootPane().getLayeredPane();
    if (text == null) {
      text = new JTextArea();
      text.setName("nicest error");
      text.setEditable(false);
      text.setFocusable(false);
      text.setLineWrap(true);
      text.setWrapStyleWord(true);

      text.setForeground(Color.WHITE);
      text.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
      text.addMouseListener(
          new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
              hide();
            }
          });
      pane.add(text, JLayeredPane.POPUP_LAYER);
    }
    int width = Math.min(MOST_WIDTH, pane.getWidth());
    text.setText(words + " (Click to close.)");
    text.setSize(width, Short.MAX_VALUE);
    text.setBounds((pane.getWidth() - width) / 2, TOP, width, text.getPreferredSize().height);
    text.setVisible(true);
  }
}

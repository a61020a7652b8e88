package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Window;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** The NICEST window, in either host. */
public final class MapWindow {
  private MapWindow() {}

  public static String messages() {
    JTextPane pane = Screen.named(JTextPane.class, "messages");
    return Screen.get(pane::getText);
  }

  /** Waits until no work is under way, and returns the messages. */
  public static String settle() {
    AbstractButton cancel =
        Screen.find(
            "Cancel",
            AbstractButton.class,
            button -> "Cancel".equals(button.getText()) && button.getRootPane() == root());
    Screen.await("the work to end", () -> !Screen.get(cancel::isEnabled));
    return messages();
  }

  /** Presses a button, waits for its work, and insists on a phrase in the messages. */
  public static String press(String caption, String phrase) {
    Screen.click(caption);
    return expect(phrase);
  }

  /** Waits for the work to end, and insists on a phrase in the messages. */
  public static String expect(String phrase) {
    String messages = settle();
    assertTrue(messages.contains(phrase), "\"" + phrase + "\" is not in: " + messages);
    return messages;
  }

  /** Presses a button that asks for a file, and waits until the messages name that file. */
  public static Path withFile(String caption, Path file) {
    Screen.click(caption);
    Screen.chooseFile(file);
    Screen.await(caption, () -> messages().contains(file.toString()));
    return file;
  }

  public static JRootPane root() {
    return Screen.named(JTextPane.class, "messages").getRootPane();
  }

  /** Returns the text of a label, such as "status" or "readout". */
  public static String label(String name) {
    return Screen.get(Screen.named(JLabel.class, name)::getText);
  }

  /** Returns the text of a field, or of some messages such as "measure.messages". */
  public static String text(String name) {
    return Screen.get(Screen.named(JTextComponent.class, name)::getText);
  }

  /** Returns the mass that a measurement states, in the window or on the command line. */
  public static double mass(String report) {
    Matcher mass = Pattern.compile("(?m)^Mass:?\\s+(-?[\\d.,]+)").matcher(report);
    assertTrue(mass.find(), report);
    return Double.parseDouble(mass.group(1).replace(",", ""));
  }

  /** Brings a tab of the "forms" or the "views" into sight. */
  public static void tab(String tabs, String title) {
    JTabbedPane pane = Screen.named(JTabbedPane.class, tabs);
    Screen.run(() -> pane.setSelectedIndex(pane.indexOfTab(title)));
    assertEquals(title, Screen.get(() -> pane.getTitleAt(pane.getSelectedIndex())));
  }

  /** Gives the window a size, and waits for its parts to find their places. */
  public static void resize(int width, int height) {
    Window window = SwingUtilities.getWindowAncestor(root());
    Screen.run(() -> window.setBounds(0, 0, width, height));
    Screen.idle();
    Screen.await("the new size", () -> Screen.get(() -> Math.abs(root().getWidth() - width) < 20));
    Screen.idle();
  }
}

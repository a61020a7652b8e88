package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Window;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JRootPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;

/** The NICEST window, in either host. */
public final class MapWindow {
  private MapWindow() {}

  /** Returns the messages under the map, with their details. */
  public static String messages() {
    return text("messages");
  }

  /** Returns a field's text. Of messages it unfolds the details, and then folds them again. */
  public static String read(JTextComponent field) {
    return Screen.get(
        () -> {
          Optional<AbstractButton> unfold = embedded(field, ".unfold");
          unfold.ifPresent(button -> button.doClick(0));
          String text = field.getText();
          unfold.flatMap(was -> embedded(field, ".fold")).ifPresent(button -> button.doClick(0));
          return text;
        });
  }

  /** Returns the button among some messages whose name ends so. Use it on the event thread. */
  public static Optional<AbstractButton> embedded(JTextComponent messages, String ending) {
    return messages.getDocument() instanceof StyledDocument document
        ? IntStream.range(0, document.getLength())
            .mapToObj(at -> document.getCharacterElement(at).getAttributes())
            .map(StyleConstants::getComponent)
            .filter(part -> part != null && part.getName().endsWith(ending))
            .map(AbstractButton.class::cast)
            .findFirst()
        : Optional.empty();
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
    return read(Screen.named(JTextComponent.class, name));
  }

  /** Returns the mass that a report states, not the rounder one that heads it in the window. */
  public static double mass(String report) {
    Matcher mass = Pattern.compile("(?m)^Mass[:\\t]\\s*(-?[\\d.,]+)").matcher(report);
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

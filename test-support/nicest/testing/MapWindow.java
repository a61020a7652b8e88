package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import javax.swing.AbstractButton;
import javax.swing.JRootPane;
import javax.swing.JTextPane;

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
}

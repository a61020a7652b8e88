package nicest.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JTabbedPane;
import javax.swing.JTextPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;

/** Works a running Swing program as its user would, by the names and captions of its controls. */
public final class Screen {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(Long.getLong("patience", 90));
  private static final boolean SCREENSHOTS = Boolean.getBoolean("screenshots");
  private static final long STILL_MILLIS = 700;

  private Screen() {}

  /** Computes a value on the event thread. */
  public static <T> T get(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    if (SwingUtilities.isEventDispatchThread()) {
      task.run();
    } else {
      SwingUtilities.invokeLater(task);
    }
    try {
      return task.get(PATIENCE_NANOS, TimeUnit.NANOSECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      throw new AssertionError(e.getCause() == null ? e : e.getCause());
    }
  }

  /** Runs an action on the event thread. */
  public static void run(Runnable action) {
    get(Executors.callable(action));
  }

  /** Waits until a condition holds; it is tested on the calling thread. */
  public static void await(String what, BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertTrue(
          System.nanoTime() - start < PATIENCE_NANOS,
          () ->
              "Gave up waiting for "
                  + what
                  + ". Messages: "
                  + all(JTextPane.class, pane -> true).stream().map(JTextPane::getText).toList());
      pause(25);
    }
  }

  /** Waits for a fixed time, for things that give no sign of being done. */
  public static void pause(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns the matching components of all windows on show, menu items included. */
  public static <T> List<T> all(Class<T> type, Predicate<T> wanted) {
    return get(
        () ->
            Arrays.stream(Window.getWindows())
                .filter(Window::isShowing)
                .flatMap(Screen::tree)
                .distinct()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(wanted)
                .toList());
  }

  /** Returns a component and all that it holds. */
  public static Stream<Component> tree(Component root) {
    Component[] children =
        root instanceof JMenu menu
            ? menu.getMenuComponents()
            : root instanceof Container container ? container.getComponents() : new Component[0];
    return Stream.concat(Stream.of(root), Arrays.stream(children).flatMap(Screen::tree));
  }

  /** Waits for a matching component. */
  public static <T> T find(String what, Class<T> type, Predicate<T> wanted) {
    await(what, () -> !all(type, wanted).isEmpty());
    return all(type, wanted).get(0);
  }

  public static <T extends Component> T named(Class<T> type, String name) {
    return find(name, type, component -> name.equals(component.getName()));
  }

  /** Returns the button or menu item with a caption, less any arrow, or with a name. */
  public static AbstractButton button(String caption) {
    return find(
        caption,
        AbstractButton.class,
        button ->
            caption.equals(button.getName())
                || caption.equals(String.valueOf(button.getText()).replace(" \u25be", "")));
  }

  /** Presses a button once it is enabled. It returns even if that opens a modal dialog. */
  public static void click(String caption) {
    AbstractButton button = button(caption);
    await(caption + " to be enabled", () -> get(button::isEnabled));
    SwingUtilities.invokeLater(
        () -> {
          MenuSelectionManager.defaultManager().clearSelectedPath();
          // A menu drops down only from a button that is in sight.
          if (String.valueOf(button.getText()).endsWith("\u25be")) {
            selectTabs(button);
          }
          button.doClick(0);
        });
    run(() -> {});
  }

  private static void selectTabs(Component control) {
    for (Component part = control; part != null; part = part.getParent()) {
      if (part.getParent() instanceof JTabbedPane tabs) {
        tabs.setSelectedComponent(part);
      }
    }
  }

  /** Types into a field or an editable list. */
  public static void type(String name, String text) {
    JComponent control = named(JComponent.class, name);
    run(
        () ->
            ((JTextComponent)
                    (control instanceof JComboBox<?> box
                        ? box.getEditor().getEditorComponent()
                        : control))
                .setText(text));
  }

  /** Returns the text that a list shows for its chosen item. */
  public static String shown(String name) {
    return shown(named(JComboBox.class, name));
  }

  public static String shown(JComboBox<?> box) {
    return get(
        () ->
            box.isEditable()
                ? ((JTextComponent) box.getEditor().getEditorComponent()).getText()
                : caption(box, box.getSelectedIndex()));
  }

  /** Returns the caption that the closed list has for an item. */
  private static <T> String caption(JComboBox<T> box, int index) {
    return ((JLabel)
            box.getRenderer()
                .getListCellRendererComponent(
                    new JList<>(), box.getItemAt(index), -1, false, false))
        .getText();
  }

  /** Chooses the first item of a list whose caption holds some text, once there is one. */
  public static void choose(String name, String text) {
    choose(named(JComboBox.class, name), text);
  }

  public static void choose(JComboBox<?> box, String text) {
    await(
        text + " in " + box.getName(),
        () ->
            get(
                () -> {
                  OptionalInt index =
                      IntStream.range(0, box.getItemCount())
                          .filter(i -> caption(box, i).contains(text))
                          .findFirst();
                  index.ifPresent(box::setSelectedIndex);
                  return index.isPresent();
                }));
  }

  /** Answers the file dialog. */
  public static void chooseFile(Path file) {
    JFileChooser chooser = find("a file dialog", JFileChooser.class, any -> true);
    run(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    await("the file dialog to close", () -> !get(chooser::isShowing));
  }

  /** Sends a mouse event, such as {@link MouseEvent#MOUSE_MOVED}, to a component. */
  public static void mouse(Component target, int kind, int x, int y) {
    mouse(target, kind, x, y, 1);
  }

  /** Sends one that is part of a double click, or a single one. */
  public static void mouse(Component target, int kind, int x, int y, int clicks) {
    run(
        () ->
            target.dispatchEvent(
                new MouseEvent(target, kind, System.currentTimeMillis(), 0, x, y, clicks, false)));
  }

  /** Turns the mouse's wheel over a component; negative turns are away from the user. */
  public static void wheel(Component target, int x, int y, int turns) {
    run(
        () ->
            target.dispatchEvent(
                new MouseWheelEvent(
                    target,
                    MouseEvent.MOUSE_WHEEL,
                    0,
                    0,
                    x,
                    y,
                    0,
                    false,
                    MouseWheelEvent.WHEEL_UNIT_SCROLL,
                    1,
                    turns)));
  }

  /** Returns a component as it paints itself. */
  public static BufferedImage painted(Component component) {
    return get(
        () -> {
          BufferedImage image =
              new BufferedImage(
                  component.getWidth(), component.getHeight(), BufferedImage.TYPE_INT_RGB);
          Graphics2D graphics = image.createGraphics();
          graphics.setColor(component.getParent().getBackground());
          graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
          component.paint(graphics);
          graphics.dispose();
          return image;
        });
  }

  /** Waits until the display has answered all requests, and the events that follow are handled. */
  public static void idle() {
    robot().waitForIdle();
  }

  private static Robot robot() {
    try {
      return new Robot();
    } catch (AWTException e) {
      throw new AssertionError(e);
    }
  }

  private static void raise(Component component) {
    run(() -> SwingUtilities.getWindowAncestor(component).toFront());
    idle();
  }

  /**
   * Returns a component as the display shows it, once that has stopped changing. A part that blinks
   * never does, so the number of looks is limited.
   */
  public static BufferedImage capture(Component component) {
    raise(component);
    BufferedImage image = grab(component);
    for (int look = 0; look < 10; look++) {
      int[] before = pixels(image);
      pause(STILL_MILLIS);
      image = grab(component);
      if (Arrays.equals(before, pixels(image))) {
        break;
      }
    }
    return image;
  }

  /** Waits until the display shows a component in a way that passes a check, and returns that. */
  public static BufferedImage shows(Component component, Consumer<BufferedImage> check) {
    raise(component);
    long start = System.nanoTime();
    while (true) {
      BufferedImage image = grab(component);
      try {
        check.accept(image);
        return image;
      } catch (AssertionError notYet) {
        if (System.nanoTime() - start > PATIENCE_NANOS) {
          throw notYet;
        }
      }
      pause(100);
    }
  }

  private static BufferedImage grab(Component component) {
    return robot()
        .createScreenCapture(
            get(() -> new Rectangle(component.getLocationOnScreen(), component.getSize())));
  }

  /** Returns the colours of a picture, row by row. */
  public static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  /** Raises a component, and with -Dscreenshots saves its picture in target/screenshots. */
  public static void screenshot(Component component, String name) {
    if (SCREENSHOTS) {
      save(capture(component), name);
    } else {
      raise(component);
    }
  }

  /** With -Dscreenshots, saves a picture of the whole display, under a name with its width. */
  public static void desktop(String name) {
    if (SCREENSHOTS) {
      idle();
      pause(STILL_MILLIS);
      Rectangle all = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
      save(robot().createScreenCapture(all), name + "-" + all.width);
    }
  }

  /**
   * Has a component paint itself, which must not fail, and with -Dscreenshots saves that. With no
   * window manager, its place on the screen can be stale.
   */
  public static void portrait(Component component, String name) {
    if (SCREENSHOTS) {
      pause(STILL_MILLIS);
      save(painted(component), name);
    } else {
      painted(component);
    }
  }

  private static void save(BufferedImage image, String name) {
    try {
      ImageIO.write(
          image,
          "png",
          Files.createDirectories(Path.of("target", "screenshots"))
              .resolve(name + ".png")
              .toFile());
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}

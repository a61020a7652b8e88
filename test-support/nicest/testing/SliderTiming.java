package nicest.testing;

import java.awt.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;

/** For scripts/benchmark-redraw: times the resolution slider of a window that shows a map. */
public final class SliderTiming {
  private static final int[] POSITIONS = {-16, -8, -4, 0, 4, 8, 16};
  private static final int ROUNDS = 6;

  private final JSlider slider = Screen.named(JSlider.class, "resolution");
  private final JTextField fwhm = Screen.named(JTextField.class, "fwhm");
  private final JTextPane messages = Screen.named(JTextPane.class, "messages");
  private CompletableFuture<Long> painted = new CompletableFuture<>();

  private SliderTiming() {
    // The summary is written in the same event that hands the map to the viewer.
    Screen.run(
        () -> messages.addCaretListener(event -> SwingUtilities.invokeLater(this::notePaint)));
  }

  /** Returns the table that the script names as "in" or "control". */
  public static Path table(String which) {
    return Path.of(System.getProperty("redraw." + which));
  }

  /** Returns the method that the script names. */
  public static String method() {
    return System.getProperty("redraw.method");
  }

  /** Drags the slider to and fro, and adds the times to the script's report. */
  public static void measure(String host) throws IOException {
    MapWindow.resize(1388, 751);
    List<String> lines = new SliderTiming().lines(host);
    Files.write(Path.of(System.getProperty("redraw.report")), lines, StandardOpenOption.APPEND);
  }

  private List<String> lines(String host) {
    double[][] dragged = new double[POSITIONS.length][ROUNDS];
    double[][] released = new double[POSITIONS.length][ROUNDS];
    String[] widths = new String[POSITIONS.length];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < POSITIONS.length; i++) {
        dragged[i][round] = dragTo(POSITIONS[i]);
        widths[i] = Screen.get(fwhm::getText);
        released[i][round] = release();
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add("== " + host + ", " + method() + ": " + fact("Stars"));
    lines.add("FWHM         first  median  slowest  after release");
    for (int i = 0; i < POSITIONS.length; i++) {
      double[] later = Arrays.stream(dragged[i]).skip(1).sorted().toArray();
      lines.add(
          String.format(
              Locale.ROOT,
              "%-11s %6.3f %7.3f %8.3f %14.3f",
              widths[i],
              dragged[i][0],
              later[later.length / 2],
              later[later.length - 1],
              Arrays.stream(released[i]).skip(1).sorted().toArray()[later.length / 2]));
    }
    return lines;
  }

  /** Returns the seconds from a move of the knob until the display has the new map. */
  private double dragTo(int position) {
    CompletableFuture<Long> end = new CompletableFuture<>();
    long start = System.nanoTime();
    Screen.run(
        () -> {
          painted = end;
          slider
              .getModel()
              .setRangeProperties(position, 0, slider.getMinimum(), slider.getMaximum(), true);
        });
    return (end.orTimeout(1, TimeUnit.MINUTES).join() - start) * 1e-9;
  }

  private void notePaint() {
    if (!painted.isDone() && fact("Resolution").contains("FWHM " + fwhm.getText())) {
      RepaintManager manager = RepaintManager.currentManager(messages);
      manager.validateInvalidComponents();
      manager.paintDirtyRegions();
      Toolkit.getDefaultToolkit().sync();
      painted.complete(System.nanoTime());
    }
  }

  /** Returns the seconds until the host has taken the map: in Aladin, as an overlay. */
  private double release() {
    long start = System.nanoTime();
    Screen.run(() -> slider.setValueIsAdjusting(false));
    MapWindow.settle();
    long end = System.nanoTime();
    // The host repaints by itself, which must not run into the next timing.
    Screen.pause(300);
    return (end - start) * 1e-9;
  }

  private String fact(String heading) {
    return Screen.get(messages::getText)
        .lines()
        .filter(line -> line.startsWith(heading + "\t"))
        .map(line -> line.substring(heading.length() + 1))
        .findFirst()
        .orElse("");
  }
}

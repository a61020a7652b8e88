package nicest.internal.output.picture.page;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import nicest.internal.base.Text;

/** A line of text, in which A_K, A_V, x_{low} and x^{high} are set as in print. */
public final class Lettering {
  /** The height of a line at the usual size. */
  public static final double LINE = 15;

  private static final Pattern SCRIPT =
      Pattern.compile("(?<=(?<![A-Za-z0-9_])A)_([KV])\\b|([_^])\\{([^{}]*)}");
  private static final double SCRIPT_SIZE = 0.72;
  private static final double HALF_DIGIT = 0.35 * Typeface.SIZE;

  private final List<String> runs = new ArrayList<>();
  private final List<Double> drops = new ArrayList<>();
  private final double size;

  public Lettering(String text) {
    this(text, 1);
  }

  /** Takes the size as a share of the usual one. */
  public Lettering(String text, double size) {
    this.size = size;
    String plain = Text.plain(text);
    Matcher script = SCRIPT.matcher(plain);
    int from = 0;
    while (script.find()) {
      add(plain.substring(from, script.start()), 0);
      add(
          script.group(1) == null ? script.group(3) : script.group(1),
          "^".equals(script.group(2)) ? -4 : 2.4);
      from = script.end();
    }
    add(plain.substring(from), 0);
  }

  /** Returns text at up to the given size that fits a width, made smaller or else cut short. */
  public static Lettering fitted(String text, double size, double width) {
    Lettering line =
        new Lettering(
            text,
            Math.max(Math.min(size, 0.8), Math.min(size, width / new Lettering(text).width())));
    for (int end = Math.min(400, text.length() - 1);
        end > 0 && line.width() > width + 0.01;
        end--) {
      line = new Lettering(text.substring(0, end).trim() + "\u2026", line.size);
    }
    return line;
  }

  /** Breaks text at spaces into lines that fit a width. */
  public static List<Lettering> wrapped(String text, double width) {
    List<Lettering> lines = new ArrayList<>();
    String line = "";
    for (String word : text.trim().split(" +")) {
      if (!line.isEmpty() && new Lettering(line + " " + word).width() > width) {
        lines.add(fitted(line, 1, width));
        line = "";
      }
      line = (line + " " + word).trim();
    }
    if (!line.isEmpty()) {
      lines.add(fitted(line, 1, width));
    }
    return lines;
  }

  private void add(String run, double drop) {
    if (!run.isEmpty()) {
      runs.add(run);
      drops.add(drop);
    }
  }

  private double sizeOf(int run) {
    return drops.get(run) == 0 ? size : size * SCRIPT_SIZE;
  }

  public double width() {
    return IntStream.range(0, runs.size())
        .mapToDouble(i -> sizeOf(i) * Typeface.width(runs.get(i)))
        .sum();
  }

  /**
   * Draws it centred on y; {@code anchor} is 0 to start at x, 0.5 to centre on it, 1 to end there.
   */
  public void draw(Surface surface, Color colour, double x, double y, double anchor) {
    double left = x - anchor * width();
    for (int i = 0; i < runs.size(); i++) {
      String run = runs.get(i);
      surface.moved(
          new AffineTransform(
              sizeOf(i), 0, 0, sizeOf(i), left, y + size * (HALF_DIGIT + drops.get(i))),
          () -> surface.letters(run, colour));
      left += sizeOf(i) * Typeface.width(run);
    }
  }

  /** Draws it reading upwards, centred on a point. */
  public void drawUpwards(Surface surface, Color colour, double x, double y) {
    surface.moved(new AffineTransform(0, -1, 1, 0, x, y), () -> draw(surface, colour, 0, 0, 0.5));
  }
}

package nicest.internal.experiment.validate;

import java.awt.Graphics;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import nicest.internal.base.Text;
import nicest.internal.output.picture.Ink;

/** Where the experiments put their results: lines of text, and pictures in a folder. */
public final class Findings {
  private static final int PANEL_WIDTH = 400;
  private static final int PANEL_HEIGHT = 290;

  /** One part of a picture. */
  interface Panel {
    void paint(Graphics graphics, int width, int height);
  }

  private final Path folder;
  private final Consumer<String> lines;
  private final Consumer<Path> files;

  /** Takes an existing folder, and who hears of each line and of each file written. */
  public Findings(Path folder, Consumer<String> lines, Consumer<Path> files) {
    this.folder = folder;
    this.lines = lines;
    this.files = files;
  }

  void heading(String text) {
    lines.accept("");
    lines.accept(text);
  }

  /** Prints a formatted line, with a dash for each number that is not known. */
  void row(String pattern, Object... values) {
    lines.accept("  " + Text.format(pattern, values).replace("NaN", "  -"));
  }

  /** Writes panels row by row, two to a row. */
  void picture(String name, List<Panel> panels) {
    int columns = Math.min(2, panels.size());
    Path file = folder.resolve(name + ".png");
    Ink.writePng(
        file,
        columns * PANEL_WIDTH,
        (panels.size() + columns - 1) / columns * PANEL_HEIGHT,
        g -> {
          for (int i = 0; i < panels.size(); i++) {
            Graphics part =
                g.create(
                    i % columns * PANEL_WIDTH,
                    i / columns * PANEL_HEIGHT,
                    PANEL_WIDTH,
                    PANEL_HEIGHT);
            panels.get(i).paint(part, PANEL_WIDTH, PANEL_HEIGHT);
            part.dispose();
          }
        });
    files.accept(file);
  }
}

package nicest.internal.output.picture;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import nicest.internal.output.picture.page.Lettering;
import nicest.internal.output.picture.page.Surface;

/** The key to what is drawn over a map: a sample and a few words for each, in centred rows. */
final class MapKey {
  private static final double SAMPLE = 16;
  private static final double GAP = 14;
  private static final double SIZE = 0.92;

  private final List<String> words = new ArrayList<>();
  private final List<BiConsumer<Surface, Rectangle2D>> samples = new ArrayList<>();

  void add(String text, BiConsumer<Surface, Rectangle2D> sample) {
    words.add(text);
    samples.add(sample);
  }

  private Lettering label(int entry, double width) {
    return Lettering.fitted(words.get(entry), SIZE, width - SAMPLE - 4);
  }

  private double widthOf(List<Integer> row, double width) {
    return row.stream().mapToDouble(entry -> SAMPLE + 4 + label(entry, width).width() + GAP).sum()
        - GAP;
  }

  private List<List<Integer>> rows(double width) {
    List<List<Integer>> rows = new ArrayList<>();
    for (int entry = 0; entry < words.size(); entry++) {
      if (rows.isEmpty()
          || widthOf(rows.get(rows.size() - 1), width)
                  + GAP
                  + widthOf(Collections.singletonList(entry), width)
              > width) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(entry);
    }
    return rows;
  }

  double height(double width) {
    return Lettering.LINE * rows(width).size();
  }

  /** Paints the rows on a pale ground, downwards from a top. */
  void paint(Surface surface, double middle, double top, double width) {
    double y = top;
    for (List<Integer> row : rows(width)) {
      double x = middle - widthOf(row, width) / 2;
      surface.fill(
          new Rectangle2D.Double(x - 3, y, widthOf(row, width) + 6, Lettering.LINE), Ink.PLATE);
      for (int entry : row) {
        samples
            .get(entry)
            .accept(surface, new Rectangle2D.Double(x, y + 2.5, SAMPLE, Lettering.LINE - 5));
        label(entry, width).draw(surface, Ink.DARK, x + SAMPLE + 4, y + Lettering.LINE / 2, 0);
        x += widthOf(Collections.singletonList(entry), width) + GAP;
      }
      y += Lettering.LINE;
    }
  }
}

package nicest.internal.output.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static final int SIZE = 400;

  /** Returns the mean row of the pixels that have a colour, or NaN if none has. */
  private static double row(Chart chart, Color colour) {
    BufferedImage image = new BufferedImage(SIZE, SIZE, BufferedImage.TYPE_INT_RGB);
    chart.paint(image.getGraphics(), SIZE, SIZE);
    return IntStream.range(0, SIZE * SIZE)
        .filter(i -> image.getRGB(i % SIZE, i / SIZE) == colour.getRGB())
        .mapToDouble(i -> i / SIZE)
        .average()
        .orElse(Double.NaN);
  }

  @Test
  void decadesAreEvenlySpacedOnALogarithmicAxis() {
    double[] x = {1, 2};
    Chart chart =
        new Chart("title", "x", "y")
            .logY()
            .markers("", x, new double[] {1, 0}, Chart.BLUE)
            .markers("", x, new double[] {10, Double.NaN}, Chart.GREEN)
            .markers("", x, new double[] {100, -1}, Chart.ORANGE);
    assertTrue(row(chart, Chart.BLUE) > row(chart, Chart.ORANGE) + SIZE / 2.0);
    assertEquals(
        (row(chart, Chart.BLUE) + row(chart, Chart.ORANGE)) / 2, row(chart, Chart.GREEN), 1);
  }

  @Test
  void aLineIsBrokenAtNaNAndAnEmptyChartStillDraws() {
    Chart chart = new Chart("", "", "");
    assertTrue(row(chart, Ink.DARK) > 0);
    chart.line("", new double[] {0, 1, 2}, new double[] {0, Double.NaN, 2}, Chart.BLUE);
    assertEquals(Double.NaN, row(chart, Chart.BLUE));
  }
}

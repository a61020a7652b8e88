package nicest.internal.output.picture;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Text;
import nicest.internal.science.control.Completeness;
import nicest.internal.science.stars.ReddenedControl;
import nicest.internal.science.stars.Response;

/** What was learnt by reddening the control field. */
public final class ResponseCharts {
  private static final int POINTS = 200;
  private static final Color[] COLOURS = {
    Chart.BLUE, Chart.GREEN, Chart.ORANGE, Chart.PURPLE, Chart.GREY
  };

  private ResponseCharts() {}

  /** Plots how the control stars and their summed weight fade with extinction, with the fit. */
  public static Chart fading(Response response) {
    int knots = response.knots();
    double[] tried = IntStream.range(0, knots).mapToDouble(k -> k * response.stepMag()).toArray();
    double[] stars = IntStream.range(0, knots).mapToDouble(response::starsLeft).toArray();
    double[] weights = IntStream.range(0, knots).mapToDouble(response::weightLeft).toArray();
    double[] x = steps(0, response.reachMag() + response.stepMag());
    return new Chart("Reddened control field", "A_K (mag)", "share left")
        .logY()
        .line(
            "fit: 1 / boost",
            x,
            Arrays.stream(x).map(a -> 1 / response.boost(a)).toArray(),
            Chart.ORANGE)
        .markers("stars", tried, stars, Chart.GREY)
        .markers("summed weight", tried, weights, Chart.BLUE);
  }

  /** Plots the completeness of each band against magnitude. */
  public static Chart completeness(ReddenedControl control) {
    List<Completeness> curves =
        IntStream.range(0, control.bands().size())
            .mapToObj(control::completeness)
            .collect(Collectors.toList());
    double[] x =
        steps(
            curves.stream().mapToDouble(c -> c.limitMag - 3 * c.widthMag).min().getAsDouble() - 1.5,
            curves.stream().mapToDouble(c -> c.limitMag + 3 * c.widthMag).max().getAsDouble()
                + 0.2);
    Chart chart = new Chart("Completeness", "magnitude", "share measured");
    for (int band = 0; band < curves.size(); band++) {
      chart.line(
          Text.format("%s: half at %.2f", control.bands().get(band), curves.get(band).limitMag),
          x,
          Arrays.stream(x).map(curves.get(band)::at).toArray(),
          COLOURS[band % COLOURS.length]);
    }
    return chart;
  }

  private static double[] steps(double from, double to) {
    return IntStream.rangeClosed(0, POINTS)
        .mapToDouble(i -> from + (to - from) * i / POINTS)
        .toArray();
  }
}

package nicest.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleBinaryOperator;

/**
 * A whole sky for {@link LoopbackVizier}: some clear stars, scattered over each cone that is asked
 * for and seen through dust. The same cone always has the same stars.
 */
public final class DustySky implements HttpHandler {
  /** J, H and K: the extinction for each magnitude of A_K, and where half of the stars are lost. */
  private static final double[] LAW = {2.5, 1.55, 1};

  private static final double[] LIMITS = {16.8, 16.1, 15.5};

  private final List<double[]> clear;
  private final double starsPerDeg2;
  private final DoubleBinaryOperator dust;
  private final AtomicInteger open = new AtomicInteger();
  private final AtomicInteger mostOpen = new AtomicInteger();

  /** Takes stars as a magnitude and an error in J, H and K, and the A_K at an RA and a Dec. */
  public DustySky(List<double[]> clear, double starsPerDeg2, DoubleBinaryOperator dust) {
    this.clear = clear;
    this.starsPerDeg2 = starsPerDeg2;
    this.dust = dust;
  }

  /** Returns the most requests that have been waiting at one time. */
  public int mostAtOnce() {
    return mostOpen.get();
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    mostOpen.accumulateAndGet(open.incrementAndGet(), Math::max);
    Map<String, String> query = LoopbackVizier.query(exchange);
    String text = LoopbackVizier.table(cone(query), query, Integer.MAX_VALUE);
    open.decrementAndGet();
    LoopbackVizier.reply(exchange, text);
  }

  private List<double[]> cone(Map<String, String> query) {
    double[] centre =
        Arrays.stream(query.get("-c").split("(?=[-+])")).mapToDouble(Double::parseDouble).toArray();
    double radius = Double.parseDouble(query.get("-c.r"));
    double sin = Math.sin(Math.toRadians(centre[1]));
    double cos = Math.cos(Math.toRadians(centre[1]));
    Random random = new Random(query.get("-c").hashCode());
    List<double[]> stars = new ArrayList<>();
    while (stars.size() < starsPerDeg2 * Math.PI * radius * radius) {
      double away = Math.toRadians(radius) * Math.sqrt(random.nextDouble());
      double turn = 2 * Math.PI * random.nextDouble();
      double north = Math.sin(away) * Math.cos(turn);
      double east = Math.atan2(Math.sin(away) * Math.sin(turn), cos * Math.cos(away) - sin * north);
      stars.add(
          observe(
              (centre[0] + Math.toDegrees(east) + 360) % 360,
              Math.toDegrees(Math.asin(sin * Math.cos(away) + cos * north)),
              random));
    }
    stars.removeIf(star -> Double.isNaN(star[2]) && Double.isNaN(star[4]) && Double.isNaN(star[6]));
    return stars;
  }

  private double[] observe(double ra, double dec, Random random) {
    double[] own = clear.get(random.nextInt(clear.size()));
    double[] star = {ra, dec, 0, 0, 0, 0, 0, 0};
    double ak = dust.applyAsDouble(ra, dec);
    double luck = random.nextDouble();
    for (int band = 0; band < LAW.length; band++) {
      double before = own[2 * band];
      double after = before + LAW[band] * ak;
      double added = Math.sqrt(Math.max(0, variance(band, after) - variance(band, before)));
      double error = Math.hypot(own[2 * band + 1], added);
      boolean seen = error > 0 && luck < seen(band, after) / seen(band, before);
      star[2 + 2 * band] = seen ? rounded(after + added * random.nextGaussian()) : Double.NaN;
      star[3 + 2 * band] = seen ? rounded(error) : Double.NaN;
    }
    return star;
  }

  private static double variance(int band, double magnitude) {
    return Math.pow(0.18 * Math.pow(10, 0.4 * Math.min(0.5, magnitude - LIMITS[band])), 2);
  }

  private static double seen(int band, double magnitude) {
    return 1 / (1 + Math.exp((magnitude - LIMITS[band]) / 0.2));
  }

  private static double rounded(double magnitude) {
    return Math.rint(1000 * magnitude) / 1000;
  }
}

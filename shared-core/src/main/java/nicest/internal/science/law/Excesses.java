package nicest.internal.science.law;

import java.util.Arrays;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Patches;
import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Unreddened;
import nicest.internal.science.sky.SkyPositions;

/** A sample of stars, less the unreddened colours of each one's class and place. */
final class Excesses {
  private static final int STARS_PER_PATCH = 12;
  private static final int LEAST_NEIGHBOURS = 2;

  private final Catalogue stars;
  private final int[] rows;
  private final int[] populations;

  /** For each star and band, a magnitude such that differences are colour excesses. */
  private final double[][] magnitudes;

  Excesses(Catalogue stars, int[] rows, Populations unreddened) {
    this.stars = stars;
    this.rows = rows;
    populations = new int[rows.length];
    magnitudes = new double[rows.length][stars.bands().size()];
    for (int i = 0; i < rows.length; i++) {
      populations[i] = unreddened.indexOf(stars.classOf(rows[i]));
      fill(magnitudes[i], rows[i], unreddened.all().get(populations[i]));
    }
  }

  private void fill(double[] excess, int star, Unreddened own) {
    double colour = 0;
    for (int band = 0; band < excess.length; band++) {
      colour += band == 0 ? 0 : own.field.mean(band - 1);
      excess[band] = stars.magnitude(band, star) + colour;
    }
    if (own.gradient.isPresent() && stars.positions().has(star)) {
      own.gradient.get().remove(stars.positions().get(star), excess);
    }
  }

  int size() {
    return rows.length;
  }

  int population(int star) {
    return populations[star];
  }

  /** Returns E(blue - red), or NaN. */
  double excess(int star, int blue, int red) {
    return magnitudes[star][blue] - magnitudes[star][red];
  }

  double error(int star, int band) {
    return stars.error(band, rows[star]);
  }

  /**
   * Returns for each star the rough A_K of its neighbours, itself left out; 0 if it has none, or
   * has under a share of that itself.
   */
  double[] surroundings(double[] ratios, double leastShare) {
    SkyPositions from = stars.positions();
    SkyPositions.Builder places = new SkyPositions.Builder(from.frame(), size());
    double[][] own = new double[size()][];
    for (int i = 0; i < size(); i++) {
      places.setFixed(i, from.x(rows[i]), from.y(rows[i]), from.z(rows[i]));
      own[i] = sums(magnitudes[i], ratios);
    }
    Patches patches = new Patches(places.build(), star -> own[star][1] > 0, STARS_PER_PATCH);
    double[][] totals = new double[3][patches.size()];
    int[] cells = new int[size()];
    Arrays.setAll(cells, star -> patches.holds(star) && own[star][1] > 0 ? patches.of(star) : -1);
    for (int star = 0; star < size(); star++) {
      if (cells[star] >= 0) {
        totals[0][cells[star]] += own[star][0];
        totals[1][cells[star]] += own[star][1];
        totals[2][cells[star]]++;
      }
    }
    double[] around = new double[size()];
    for (int star = 0; star < size(); star++) {
      int cell = cells[star];
      if (cell >= 0 && totals[2][cell] > LEAST_NEIGHBOURS) {
        around[star] = (totals[0][cell] - own[star][0]) / (totals[1][cell] - own[star][1]);
        if (own[star][0] / own[star][1] < leastShare * Math.abs(around[star])) {
          around[star] = 0;
        }
      }
    }
    return around;
  }

  /** Returns the two sums whose ratio is the slope of a star's magnitudes against the ratios. */
  private static double[] sums(double[] excess, double[] ratios) {
    double[] sums = new double[2];
    for (int a = 0; a < ratios.length; a++) {
      for (int b = 0; b < a; b++) {
        if (!Double.isNaN(excess[a] + excess[b])) {
          sums[0] += (excess[a] - excess[b]) * (ratios[a] - ratios[b]);
          sums[1] += (ratios[a] - ratios[b]) * (ratios[a] - ratios[b]);
        }
      }
    }
    return sums;
  }
}

package nicest.internal.science.law;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.Populations;
import nicest.internal.science.control.Samples;

/**
 * Finds the slope s at which the residuals r = up - s across of reddened stars are centred where
 * those of the control stars are: sum(z w r) = 0.
 *
 * <p>z is the extinction of a star's neighbours. It knows nothing of the star's own errors and
 * intrinsic colours, so neither can tilt the line: it is an instrumental variable. w is Tukey's
 * biweight over the variance of r, and falls to 0 sooner on the side where discs lie.
 */
final class SlopeFit {
  private static final double CLEAN_SIGMAS = 4.685;
  private static final double DISC_SIGMAS = 3;

  /** Where that lopsided weight centres a Gaussian, in sigma away from the discs. */
  private static final double LEAN = lean();

  private static final double LEAST_SCATTER_MAG = 0.02;
  private static final int LEAST_STARS = 30;
  private static final int LEAST_CONTROL_STARS = 10;

  /** The weight begins this much wider, so that a poor first slope loses no good star. */
  private static final double FIRST_WIDTH = 8;

  private static final double NARROWING = 0.6;
  private static final int MOST_ROUNDS = 40;
  private static final double SETTLED = 1e-4;

  private final Triplet bands;
  private final Excesses field;
  private final double[] surroundings;
  private final int[] reddened;
  private final Reference[] references;
  private double slope;
  private double width = FIRST_WIDTH;

  /** Takes the stars of the field whose surroundings are above 0. */
  SlopeFit(
      Triplet bands,
      Excesses field,
      double[] surroundings,
      Optional<Excesses> control,
      Populations unreddened) {
    this.bands = bands;
    this.field = field;
    this.surroundings = surroundings;
    reddened = measured(field, star -> surroundings[star] > 0);
    references = new Reference[unreddened.all().size()];
    Arrays.setAll(references, i -> new Reference(control, i, unreddened.all().get(i).field));
  }

  private int[] measured(Excesses stars, IntPredicate accepted) {
    return IntStream.range(0, stars.size())
        .filter(star -> accepted.test(star) && !Double.isNaN(up(stars, star) + across(stars, star)))
        .toArray();
  }

  private double up(Excesses stars, int star) {
    return stars.excess(star, bands.upBlue, bands.upRed);
  }

  private double across(Excesses stars, int star) {
    return stars.excess(star, bands.blue, bands.red);
  }

  private double noise2(Excesses stars, int star) {
    double own = stars.error(star, bands.band);
    double blue = stars.error(star, bands.blue) * bands.share(bands.blue, slope);
    double red = stars.error(star, bands.red) * bands.share(bands.red, slope);
    return own * own + blue * blue + red * red;
  }

  /** Returns 1 - (u / c)^2, or 0, for a residual u in sigma that is negative towards discs. */
  private static double closeness(double sigmas) {
    double part = sigmas / (sigmas < 0 ? DISC_SIGMAS : CLEAN_SIGMAS);
    return Math.max(0, 1 - part * part);
  }

  private static double lean() {
    double centre = 0;
    for (int round = 0; round < 12; round++) {
      double sum = 0;
      double moment = 0;
      for (int step = -100; step <= 100; step++) {
        double u = step / 20.0;
        double weight = Math.exp(-u * u / 2) * Math.pow(closeness(u - centre), 2);
        sum += weight;
        moment += weight * u;
      }
      centre = moment / sum;
    }
    return centre;
  }

  /** Returns empty if too few stars are reddened, or no slope settles. */
  Optional<ExcessSlope> solve(String upName, String acrossName) {
    if (reddened.length < LEAST_STARS) {
      return Optional.empty();
    }
    slope =
        Arrays.stream(reddened).mapToDouble(star -> surroundings[star] * up(field, star)).sum()
            / Arrays.stream(reddened)
                .mapToDouble(star -> surroundings[star] * across(field, star))
                .sum();
    for (int round = 0; round < MOST_ROUNDS && Double.isFinite(slope); round++) {
      Sums all = new Sums();
      double[] pulls = new double[references.length];
      Arrays.stream(references).forEach(Reference::centre);
      for (int star : reddened) {
        int population = field.population(star);
        pulls[population] += all.add(field, star, references[population], surroundings[star]);
      }
      double step = all.residual / all.across;
      slope += step;
      if (width == 1 && Math.abs(step) < SETTLED) {
        double variance = all.residual2;
        for (int i = 0; i < pulls.length; i++) {
          variance += pulls[i] * pulls[i] * references[i].variance;
        }
        return Optional.of(
            new ExcessSlope(
                bands,
                upName,
                acrossName,
                new double[] {slope, Math.sqrt(variance) / Math.abs(all.stiffAcross)},
                all.across / all.weight,
                new int[] {all.kept, reddened.length - all.kept},
                !references[0].control.isPresent()));
      }
      width = Math.max(1, width * NARROWING);
    }
    return Optional.empty();
  }

  /** The weighted sums of one round. The stiff ones use the derivative of w r in place of w. */
  private final class Sums {
    double weight;
    double across;
    double residual;
    double residual2;
    double stiffness;
    double stiffAcross;
    int kept;

    /** Adds a star, and returns its stiffness. */
    double add(Excesses stars, int star, Reference reference, double instrument) {
      double sigma = Math.sqrt(reference.scatter2 + noise2(stars, star));
      double x = across(stars, star) - reference.across;
      double r = up(stars, star) - reference.up - slope * x + bands.discSide() * LEAN * sigma;
      double near = closeness(-bands.discSide() * r / (width * sigma));
      double scale = instrument * near / (sigma * sigma);
      double w = scale * near;
      double stiff = scale * (5 * near - 4);
      weight += w;
      across += w * x;
      residual += w * r;
      residual2 += w * r * w * r;
      stiffness += stiff;
      stiffAcross += stiff * x;
      kept += near > 0 ? 1 : 0;
      return stiff;
    }
  }

  /** Where the unreddened stars of one population lie, when they are weighted in the same way. */
  private final class Reference {
    private final Optional<Excesses> control;
    private final int[] rows;
    private final ControlField colours;
    double up;
    double across;
    double scatter2;

    /** The variance of the centre's residual. */
    double variance;

    Reference(Optional<Excesses> control, int population, ControlField colours) {
      this.control = control;
      this.colours = colours;
      rows =
          control
              .map(stars -> measured(stars, star -> stars.population(star) == population))
              .orElse(new int[0]);
    }

    void centre() {
      double least = LEAST_SCATTER_MAG * LEAST_SCATTER_MAG;
      if (rows.length < LEAST_CONTROL_STARS) {
        scatter2 = Math.max(least, stated());
        return;
      }
      Excesses stars = control.get();
      if (width > 1 || scatter2 == 0) {
        double core =
            Samples.coreScatter(rows, star -> up(stars, star) - slope * across(stars, star));
        scatter2 =
            Math.max(least, core * core - Samples.quantile(rows, star -> noise2(stars, star), 0.5));
      }
      Sums sums = new Sums();
      for (int star : rows) {
        sums.add(stars, star, this, 1);
      }
      if (sums.weight > 0) {
        across += sums.across / sums.weight;
        up += (sums.residual + slope * sums.across) / sums.weight;
        variance = sums.residual2 / (sums.stiffness * sums.stiffness);
      }
    }

    /** Returns the variance of the residual that the covariance of adjacent colours implies. */
    private double stated() {
      double[] shares = new double[colours.colours()];
      Arrays.setAll(shares, i -> (i == 0 ? 0 : shares[i - 1]) + bands.share(i, slope));
      double sum = 0;
      for (int i = 0; i < shares.length; i++) {
        for (int j = 0; j < shares.length; j++) {
          sum += shares[i] * shares[j] * colours.covariance(i, j);
        }
      }
      return sum;
    }
  }
}

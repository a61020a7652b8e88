package nicest.internal.experiment.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Completeness;
import nicest.internal.science.control.ErrorCurve;

/**
 * Draws the stars of a real JHK control field, and dims them by that field's own limits and errors.
 */
final class RealInstrument implements Instrument {
  private final Catalogue real;
  private final List<Completeness> limits = new ArrayList<>();
  private final List<ErrorCurve> errors = new ArrayList<>();

  RealInstrument(Catalogue control) {
    real = control.select(star -> Integer.bitCount(control.measuredBands(star)) >= 2);
    for (int band = 0; band < Survey.BANDS.size(); band++) {
      limits.add(Completeness.fit(control, band));
      errors.add(new ErrorCurve(control, band));
    }
  }

  @Override
  public double drawsPerStar() {
    return 1;
  }

  @Override
  public void fieldStar(
      Catalogue.Builder builder, int star, double dust, boolean inFront, Random random) {
    double extinction = inFront ? 0 : dust;
    int drawn = random.nextInt(real.size());
    for (int band = 0; band < limits.size(); band++) {
      double before = real.magnitude(band, drawn);
      if (!Double.isNaN(before)) {
        double after = before + Survey.RATIOS[band] * extinction;
        double added =
            Math.max(
                0,
                Math.pow(errors.get(band).at(after), 2) - Math.pow(errors.get(band).at(before), 2));
        // A thousandth of a magnitude keeps the copies of one star apart, as real stars are.
        after += Math.sqrt(added + 1e-6) * random.nextGaussian();
        if (extinction == 0
            || random.nextDouble() * limits.get(band).at(before) < limits.get(band).at(after)) {
          builder.set(band, star, after, Math.sqrt(Math.pow(real.error(band, drawn), 2) + added));
        }
      }
    }
  }

  @Override
  public void measure(
      Catalogue.Builder builder, int band, int star, double magnitude, Random random) {
    double error = errors.get(band).at(magnitude);
    double seen = magnitude + error * random.nextGaussian();
    if (random.nextDouble() < limits.get(band).at(seen)) {
      builder.set(band, star, seen, error);
    }
  }
}

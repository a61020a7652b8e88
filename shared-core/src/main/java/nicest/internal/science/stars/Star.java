package nicest.internal.science.stars;

import java.util.Arrays;
import java.util.Optional;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ColourGradient;
import nicest.internal.science.control.Populations;

/** One star's photometry and place, as a {@link StarEstimator} is given them. It is reused. */
public final class Star {
  final double[] magnitudes;
  final double[] errors;
  private Catalogue catalogue;
  private int row;

  /** Makes a star that has no place until it is loaded from a catalogue. */
  public Star(int bands) {
    magnitudes = new double[bands];
    errors = new double[bands];
  }

  /** Becomes a catalogue's star. */
  public Star load(Catalogue stars, int star) {
    catalogue = stars;
    row = star;
    for (int band = 0; band < magnitudes.length; band++) {
      set(band, stars.magnitude(band, star), stars.error(band, star));
    }
    return this;
  }

  /** Sets one band; the magnitude is NaN if it is not measured. */
  public void set(int band, double magnitude, double error) {
    magnitudes[band] = magnitude;
    errors[band] = error;
  }

  /** Returns a band's magnitude; NaN if it is not measured. */
  public double magnitude(int band) {
    return magnitudes[band];
  }

  public double error(int band) {
    return errors[band];
  }

  /** Becomes a copy of another star. */
  public Star copy(Star other) {
    catalogue = other.catalogue;
    row = other.row;
    System.arraycopy(other.magnitudes, 0, magnitudes, 0, magnitudes.length);
    System.arraycopy(other.errors, 0, errors, 0, errors.length);
    return this;
  }

  /**
   * Takes the gradient of its population out of the star's colours, and returns that population.
   * Under a gradient, a star that has no position loses its magnitudes.
   */
  public int localise(Populations populations) {
    if (populations.isUniform()) {
      return 0;
    }
    int population = populations.indexOf(catalogue == null ? "" : catalogue.classOf(row));
    Optional<ColourGradient> gradient = populations.all().get(population).gradient;
    if (gradient.isPresent() && catalogue != null && catalogue.positions().has(row)) {
      gradient.get().remove(catalogue.positions().get(row), magnitudes);
    } else if (gradient.isPresent()) {
      Arrays.fill(magnitudes, Double.NaN);
    }
    return population;
  }

  public int bands() {
    return magnitudes.length;
  }
}

package nicest.internal.science.stars;

import java.util.Optional;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Direction;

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

  /** Returns the star's class; empty if it has none. */
  String label() {
    return catalogue == null ? "" : catalogue.classOf(row);
  }

  /** Returns where the star is; empty if that is not known. */
  public Optional<Direction> position() {
    return catalogue != null && catalogue.positions().has(row)
        ? Optional.of(catalogue.positions().get(row))
        : Optional.empty();
  }
}

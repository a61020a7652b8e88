package nicest.internal.experiment.simulate;

import java.util.Random;
import nicest.internal.science.catalogue.Catalogue;

/** How a simulated survey draws its field stars, and measures any star. */
interface Instrument {
  /** Returns how many field stars must be drawn for each that the survey's density counts. */
  double drawsPerStar();

  /**
   * Draws a field star, puts it behind dust unless it is in front, and sets the bands that are
   * measured.
   */
  void fieldStar(
      Catalogue.Builder builder, int star, double extinction, boolean inFront, Random random);

  /** Measures one true magnitude, and sets it if it is seen. */
  void measure(Catalogue.Builder builder, int band, int star, double magnitude, Random random);
}

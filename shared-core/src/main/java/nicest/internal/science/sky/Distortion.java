package nicest.internal.science.sky;

/** How another program's grid departs from a plain raster of its projection. */
public interface Distortion {
  Distortion NONE =
      new Distortion() {
        @Override
        public double[] apply(double a, double b) {
          return new double[] {a, b};
        }

        @Override
        public double[] undo(double a, double b) {
          return new double[] {a, b};
        }
      };

  /**
   * Tells whether it acts on pixels counted from the reference point, before the grid's matrix. If
   * not, it acts on the degrees that the matrix gives.
   */
  default boolean actsOnPixels() {
    return false;
  }

  /** Takes a pair of coordinates from the image's side to the sky's. */
  double[] apply(double a, double b);

  /** Takes them back; NaN where the image has no such place. */
  double[] undo(double a, double b);
}

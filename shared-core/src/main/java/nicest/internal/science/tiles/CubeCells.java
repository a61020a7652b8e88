package nicest.internal.science.tiles;

import nicest.internal.science.sky.Direction;

/** The sky in cells of at most 0.9 degrees: the squares on the faces of a cube, row by row. */
final class CubeCells {
  private static final int ACROSS = 128;

  static final int COUNT = 6 * ACROSS * ACROSS;

  /** No point is farther than this from the centre of its cell. */
  static final double RADIUS_RAD = 1.001 * Math.sqrt(2) / ACROSS;

  private CubeCells() {}

  /** Returns the cell of a vector that is not zero. */
  static int of(double x, double y, double z) {
    if (Math.abs(x) >= Math.abs(y) && Math.abs(x) >= Math.abs(z)) {
      return onFace(0, x, y, z);
    }
    return Math.abs(y) >= Math.abs(z) ? onFace(1, y, z, x) : onFace(2, z, x, y);
  }

  private static int onFace(int axis, double out, double across, double up) {
    double scale = ACROSS / 2 / Math.abs(out);
    int column = Math.min(ACROSS - 1, (int) (across * scale + ACROSS / 2));
    int row = Math.min(ACROSS - 1, (int) (up * scale + ACROSS / 2));
    return ((out < 0 ? axis + 3 : axis) * ACROSS + row) * ACROSS + column;
  }

  /** Returns the square of 16 by 16 cells that holds a cell. */
  static int block(int cell) {
    return cell / ACROSS / 16 * ACROSS + cell % ACROSS / 16;
  }

  static Direction centre(int cell) {
    int face = cell / (ACROSS * ACROSS);
    double[] vector = new double[3];
    vector[face % 3] = face < 3 ? 1 : -1;
    vector[(face + 1) % 3] = (2 * (cell % ACROSS) + 1.0) / ACROSS - 1;
    vector[(face + 2) % 3] = (2 * (cell / ACROSS % ACROSS) + 1.0) / ACROSS - 1;
    return Direction.of(vector[0], vector[1], vector[2]);
  }

  /** Returns the area, in steradians, of the cell with a given centre. */
  static double area(Direction centre) {
    double out =
        Math.max(Math.abs(centre.x()), Math.max(Math.abs(centre.y()), Math.abs(centre.z())));
    return out * out * out * 4 / (ACROSS * ACROSS);
  }
}

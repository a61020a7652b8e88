package nicest.internal.science.sky;

/** A raster of a {@link FieldPlane}, symmetric about its origin. Cells are numbered row by row. */
public final class Cells {
  public final double width;
  public final double height;
  private final double perU;
  private final double perV;
  private final int halfColumns;
  private final int halfRows;

  Cells(double halfU, double halfV, double width, double height, int margin) {
    this.width = width;
    this.height = height;
    perU = 1 / width;
    perV = 1 / height;
    halfColumns = (int) (halfU * perU) + 1 + margin;
    halfRows = (int) (halfV * perV) + 1 + margin;
  }

  public int columns() {
    return 2 * halfColumns;
  }

  public int rows() {
    return 2 * halfRows;
  }

  public int size() {
    return columns() * rows();
  }

  /** Returns the column that holds u, or the nearest one. */
  public int column(double u) {
    return Math.max(0, Math.min(columns() - 1, (int) (u * perU + halfColumns)));
  }

  /** Returns the row that holds v, or the nearest one. */
  public int row(double v) {
    return Math.max(0, Math.min(rows() - 1, (int) (v * perV + halfRows)));
  }

  public int index(double u, double v) {
    return row(v) * columns() + column(u);
  }

  /** Stores {@link #index} for the first so many pairs. */
  void indices(double[] us, double[] vs, int count, int[] into) {
    int columns = columns();
    int rows = rows();
    for (int i = 0; i < count; i++) {
      int column = (int) (us[i] * perU + halfColumns);
      int row = (int) (vs[i] * perV + halfRows);
      boolean inside = (column | row | columns - 1 - column | rows - 1 - row) >= 0;
      into[i] = inside ? row * columns + column : index(us[i], vs[i]);
    }
  }

  /** Returns the least v of a row. */
  public double rowStart(int row) {
    return (row - halfRows) * height;
  }
}

package nicest.internal.input.image;

import java.util.stream.IntStream;
import nicest.internal.base.Text;

/** Reads the scale and rotation of an image's pixels from CD, PC or CROTA keywords. */
final class WcsMatrix {
  /** Two descriptions agree if they place every pixel within this fraction of one. */
  private static final double AGREEMENT = 0.1;

  private final Cards cards;

  private WcsMatrix(Cards cards) {
    this.cards = cards;
  }

  /** Returns the CD matrix in the units of the axes, row by row. */
  static double[] read(Cards cards, boolean latitudeFirst) {
    for (String key : cards.keys("(PC|CD)[12]_([3-9]|\\d\\d+)")) {
      Cards.support(cards.number(key) == 0, "its %s ties the sky to a third axis", key);
    }
    return new WcsMatrix(cards).read(latitudeFirst);
  }

  private double[] read(boolean latitudeFirst) {
    boolean hasCd = !cards.keys("CD[12]_[12]").isEmpty();
    boolean hasPc = !cards.keys("PC[12]_[12]").isEmpty();
    if (hasCd) {
      // The standard lets CDELT and CROTA stand beside CD for old programs, and has them ignored.
      double[] cd = regular(elements("CD", new double[] {1, 1}, 0));
      if (!hasPc) {
        return cd;
      }
      double[] pc = regular(elements("PC", scale(), 1));
      Cards.require(
          agree(cd, pc),
          "its CD and PC keywords give different grids, and programs differ on which counts");
      return pc;
    }
    Cards.require(hasPc || cards.has("CDELT1"), "it has no pixel scale (CDELT, CD or PC)");
    double[] matrix =
        regular(hasPc ? elements("PC", scale(), 1) : turned(cards.number("CROTA2", 0)));
    for (String key : cards.keys("CROTA[12]?")) {
      double turnDeg = cards.number(key);
      Cards.support(turnDeg == 0 || !latitudeFirst, "it has %s, and the latitude first", key);
      Cards.require(
          turnDeg == 0 || agree(matrix, turned(turnDeg)),
          "its %s of %s disagrees with its %s",
          key,
          Text.number(turnDeg, 9),
          hasPc ? "PC keywords" : "CROTA2");
    }
    return matrix;
  }

  private double[] scale() {
    return cards.has("CDELT1") || cards.has("CDELT2")
        ? new double[] {cards.number("CDELT1"), cards.number("CDELT2")}
        : new double[] {1, 1};
  }

  private double[] elements(String prefix, double[] scale, double diagonal) {
    return IntStream.range(0, 4)
        .mapToDouble(
            i -> scale[i / 2] * cards.number(prefix + element(i), i % 3 == 0 ? diagonal : 0))
        .toArray();
  }

  private double[] turned(double turnDeg) {
    double[] scale = scale();
    double cos = Math.cos(Math.toRadians(turnDeg));
    double sin = Math.sin(Math.toRadians(turnDeg));
    return new double[] {scale[0] * cos, -scale[1] * sin, scale[0] * sin, scale[1] * cos};
  }

  private static double[] regular(double[] matrix) {
    Cards.require(determinant(matrix) != 0, "its pixel scale is zero along one axis");
    return matrix;
  }

  private boolean agree(double[] a, double[] b) {
    double x = reach(1);
    double y = reach(2);
    double miss =
        Math.hypot(
            Math.abs(a[0] - b[0]) * x + Math.abs(a[1] - b[1]) * y,
            Math.abs(a[2] - b[2]) * x + Math.abs(a[3] - b[3]) * y);
    return miss <= AGREEMENT * Math.sqrt(Math.abs(determinant(a)));
  }

  private double reach(int axis) {
    double reference = cards.number("CRPIX" + axis);
    return Math.max(
        Math.abs(reference - 0.5), Math.abs(cards.number("NAXIS" + axis) + 0.5 - reference));
  }

  static double determinant(double[] matrix) {
    return matrix[0] * matrix[3] - matrix[1] * matrix[2];
  }

  /** Names the i-th element: 1_1, 1_2, 2_1, 2_2. */
  static String element(int i) {
    return (i / 2 + 1) + "_" + (i % 2 + 1);
  }
}

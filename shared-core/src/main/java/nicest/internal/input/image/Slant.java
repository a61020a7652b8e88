package nicest.internal.input.image;

import java.util.Map;
import java.util.TreeMap;
import nicest.internal.science.sky.Projection;

/**
 * The slant of a SIN projection, as radio images have it; NCP is the case of 0 and cot(CRVAL2). A
 * point that lies z below the plane is drawn displaced by z times the two slant terms.
 */
final class Slant extends HeaderDistortion {
  private final double alongXi;
  private final double alongEta;

  Slant(double alongXi, double alongEta) {
    super(keywords(alongXi, alongEta));
    this.alongXi = alongXi;
    this.alongEta = alongEta;
  }

  private static Map<String, Double> keywords(double alongXi, double alongEta) {
    Map<String, Double> keywords = new TreeMap<>();
    keywords.put("PV2_1", alongXi);
    keywords.put("PV2_2", alongEta);
    return keywords;
  }

  @Override
  String code(Projection projection) {
    return projection.name();
  }

  @Override
  public double[] apply(double a, double b) {
    double x = Math.toRadians(a);
    double y = Math.toRadians(b);
    // The lesser root of (x - z alongXi)^2 + (y - z alongEta)^2 + (1 - z)^2 = 1.
    double half = 1 + x * alongXi + y * alongEta;
    double square = x * x + y * y;
    double z =
        square
            / (half
                + Math.sqrt(half * half - square * (1 + alongXi * alongXi + alongEta * alongEta)));
    if (!(z >= 0 && z <= 1)) {
      double beyondTheRim = 2 / Math.sqrt(square);
      return new double[] {a * beyondTheRim, b * beyondTheRim};
    }
    return new double[] {Math.toDegrees(x - z * alongXi), Math.toDegrees(y - z * alongEta)};
  }

  @Override
  public double[] undo(double a, double b) {
    double east = Math.toRadians(a);
    double north = Math.toRadians(b);
    double depth = Math.sqrt(1 - east * east - north * north);
    boolean facing = depth + east * alongXi + north * alongEta >= 0;
    double z = facing ? Math.toDegrees((east * east + north * north) / (1 + depth)) : Double.NaN;
    return new double[] {a + z * alongXi, b + z * alongEta};
  }
}

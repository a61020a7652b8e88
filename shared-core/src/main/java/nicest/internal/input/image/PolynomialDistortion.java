package nicest.internal.input.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import nicest.internal.science.sky.Projection;

/**
 * The distortion of a camera as two polynomials: SIP, which acts on pixels, or TPV, which SCAMP
 * writes and which acts on degrees. They are inverted by Newton's method.
 */
final class PolynomialDistortion extends HeaderDistortion {
  static final String SIP_KEYS = "[AB]P?_(ORDER|\\d+_\\d+)";

  private static final int MOST_STEPS = 30;
  private static final int MOST_TPV_ORDER = 7;

  private final boolean sip;
  private final List<Term> terms;

  private PolynomialDistortion(boolean sip, Map<String, Double> keywords, List<Term> terms) {
    super(keywords);
    this.sip = sip;
    this.terms = terms;
  }

  /** Reads A_p_q and B_p_q. AP and BP, which only approximate the way back, are handed on. */
  static PolynomialDistortion sip(Cards cards) {
    Map<String, Double> keywords = new TreeMap<>();
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(0, 1, 0, 1));
    terms.add(new Term(1, 0, 1, 1));
    for (String key : cards.keys(SIP_KEYS)) {
      keywords.put(key, cards.number(key));
      if (key.matches("[AB]_\\d+_\\d+") && cards.number(key) != 0) {
        String[] parts = key.split("_");
        int p = Integer.parseInt(parts[1]);
        int q = Integer.parseInt(parts[2]);
        double order = Math.min(cards.number("A_ORDER"), cards.number("B_ORDER"));
        Cards.require(
            order > 1 && p + q <= cards.number(parts[0] + "_ORDER"),
            "its %s does not fit its A_ORDER and B_ORDER",
            key);
        terms.add(new Term("A".equals(parts[0]) ? 0 : 1, p, q, cards.number(key)));
      }
    }
    return new PolynomialDistortion(true, keywords, terms);
  }

  /**
   * Reads PV1_m and PV2_m. They count through the terms of each order, from the axis' own
   * coordinate to the other; each odd order is followed by a power of the radius.
   */
  static PolynomialDistortion tpv(Cards cards) {
    Map<String, Double> keywords = new TreeMap<>();
    List<Term> terms = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      String prefix = "PV" + (axis + 1) + "_";
      Cards.require(cards.number(prefix + 1, 0) != 0, "it has PV terms, but no %s1", prefix);
      int m = 0;
      for (int order = 0; order <= MOST_TPV_ORDER; order++) {
        for (int other = 0; other <= order; other++) {
          String key = prefix + m++;
          if (cards.has(key)) {
            int own = order - other;
            keywords.put(key, cards.number(key));
            terms.add(
                new Term(
                    axis, axis == 0 ? own : other, axis == 0 ? other : own, cards.number(key)));
          }
        }
        m += order % 2;
      }
    }
    for (String key : cards.keys("PV[12]_\\d+")) {
      Cards.support(
          keywords.containsKey(key) || cards.number(key) == 0,
          "it has the distortion term %s",
          key);
    }
    return new PolynomialDistortion(false, keywords, terms);
  }

  @Override
  String code(Projection projection) {
    return sip ? projection + "-SIP" : "TPV";
  }

  @Override
  public boolean actsOnPixels() {
    return sip;
  }

  @Override
  public double[] apply(double a, double b) {
    double[] sums = new double[2];
    for (Term term : terms) {
      sums[term.axis] += term.factor * power(a, term.p) * power(b, term.q);
    }
    return sums;
  }

  @Override
  public double[] undo(double a, double b) {
    double u = a;
    double v = b;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] at = apply(u, v);
      double[] slopes = new double[4];
      for (Term term : terms) {
        slopes[2 * term.axis] += term.factor * term.p * power(u, term.p - 1) * power(v, term.q);
        slopes[2 * term.axis + 1] += term.factor * term.q * power(u, term.p) * power(v, term.q - 1);
      }
      double determinant = WcsMatrix.determinant(slopes);
      double du = (slopes[3] * (a - at[0]) - slopes[1] * (b - at[1])) / determinant;
      double dv = (slopes[0] * (b - at[1]) - slopes[2] * (a - at[0])) / determinant;
      u += du;
      v += dv;
      if (Math.abs(du) + Math.abs(dv) < 1e-11 * (1 + Math.abs(u) + Math.abs(v))) {
        return new double[] {u, v};
      }
    }
    return new double[] {Double.NaN, Double.NaN};
  }

  private static double power(double base, int exponent) {
    double product = 1;
    for (int i = 0; i < exponent; i++) {
      product *= base;
    }
    return product;
  }

  /** A factor times a^p b^q, in the polynomial of one axis. */
  private static final class Term {
    private final int axis;
    private final int p;
    private final int q;
    private final double factor;

    Term(int axis, int p, int q, double factor) {
      this.axis = axis;
      this.p = p;
      this.q = q;
      this.factor = factor;
    }
  }
}

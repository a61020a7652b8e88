package nicest.internal.science.average;

import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;

/**
 * The sums over a beam's stars from which {@link BeamAverage} makes its planes. One per thread.
 *
 * <p>Each is named for its terms. With s the spatial weight, a is a star's extinction and v its
 * variance, w is s times its weight, and u is w times its boost.
 */
final class BeamSums {
  double sumS;
  double sumW;
  double sumWa;
  double sumWaa;
  double sumWv;
  double sumWw;
  double sumWwv;
  double sumU;
  double sumUa;
  double sumUaa;
  double sumUv;
  double sumUu;
  double sumUua;
  double sumUuaa;
  double sumUuv;
  double sumUuva;
  double sumUuvaa;

  private final WeightedStars stars;

  /** Each star's u, a and v, which the first loop gathers for the second. */
  private double[] us = {};

  private double[] as = {};
  private double[] vs = {};

  BeamSums(WeightedStars stars) {
    this.stars = stars;
  }

  /** Replaces only the sums that have no boost in them. */
  void fillPlain(Beam beam) {
    if (us.length < beam.size()) {
      us = new double[2 * beam.size()];
      as = new double[us.length];
      vs = new double[us.length];
    }
    StarIndex index = stars.index();
    double s = 0;
    double w = 0;
    double wa = 0;
    double waa = 0;
    double wv = 0;
    double wwv = 0;
    double ww = 0;
    for (int i = 0; i < beam.size(); i++) {
      int slot = beam.slot(i);
      double weight = beam.weight(i) * stars.weight(slot);
      double a = index.extinction(slot);
      double v = index.variance(slot);
      us[i] = weight * stars.boost(slot);
      as[i] = a;
      vs[i] = v;
      if (weight > 0) {
        double plainV = weight * v;
        s += beam.weight(i);
        w += weight;
        wa += weight * a;
        waa += weight * a * a;
        wv += plainV;
        wwv += weight * plainV;
        ww += weight * weight;
      }
    }
    sumS = s;
    sumW = w;
    sumWa = wa;
    sumWaa = waa;
    sumWv = wv;
    sumWwv = wwv;
    sumWw = ww;
  }

  /** Sets the planes that those sums give, given the rate at which dust thins out the stars. */
  void setPlain(Average average, Beam beam, double fading) {
    double perW = 1 / sumW;
    double nicer = sumWa * perW;
    double delta2 = (sumWaa + sumWwv * perW - sumWv) * perW - nicer * nicer;
    average.set(Plane.NICER, nicer);
    average.set(Plane.DELTA2, delta2);
    average.set(Plane.DENSITY, sumS / beam.areaArcmin2());
    average.set(Plane.NICERBIAS, -fading * delta2);
  }

  /**
   * Replaces all the sums with those of a beam. In two loops, each keeps its sums in the
   * processor's registers.
   */
  void fill(Beam beam) {
    fillPlain(beam);
    fillBoosted(beam.size());
  }

  private void fillBoosted(int size) {
    double u = 0;
    double ua = 0;
    double uaa = 0;
    double uv = 0;
    double uu = 0;
    double uua = 0;
    double uuaa = 0;
    double uuv = 0;
    double uuva = 0;
    double uuvaa = 0;
    for (int i = 0; i < size; i++) {
      double a = as[i];
      double boosted = us[i];
      double boostedA = boosted * a;
      double boostedV = boosted * vs[i];
      double crossed = boostedV * boostedA;
      u += boosted;
      ua += boostedA;
      uaa += boostedA * a;
      uv += boostedV;
      uu += boosted * boosted;
      uua += boosted * boostedA;
      uuaa += boostedA * boostedA;
      uuv += boosted * boostedV;
      uuva += crossed;
      uuvaa += crossed * a;
    }
    sumU = u;
    sumUa = ua;
    sumUaa = uaa;
    sumUv = uv;
    sumUu = uu;
    sumUua = uua;
    sumUuaa = uuaa;
    sumUuv = uuv;
    sumUuva = uuva;
    sumUuvaa = uuvaa;
  }
}

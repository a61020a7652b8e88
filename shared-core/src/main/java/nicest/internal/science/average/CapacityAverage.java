package nicest.internal.science.average;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;
import nicest.internal.science.members.BeamCapacity;
import nicest.internal.science.members.BeamShares;

/**
 * A mean of stars that are held to their beam's capacity. With u from {@link BeamShares}, x a
 * star's value, p = u / sum(u) and M = sum(p x), it is M, raised for any area that no star claims.
 *
 * <p>Its error is the sum over the stars of the squared change that each one makes. One more star
 * takes a share p of the beam from what held it before, and so moves the map by p (x - B). B is the
 * extinction of the area that is given up: the unclaimed area, or else what the other stars yield
 * as lambda rises.
 */
abstract class CapacityAverage extends Average {
  static final List<Plane> PLANES =
      Stream.concat(
              BeamAverage.PLANES.stream(), Stream.of(Plane.EXCESS, Plane.LIMIT, Plane.BACKGROUND))
          .collect(Collectors.toList());

  /** Where members are half of a beam's stars, the gas behind them is hardly seen. */
  private static final double CROWDED = 2;

  /** Fewer stars than this could be too many by chance. */
  private static final double LEAST_SURPLUS = 10;

  final BeamShares shares;
  final float[] values;

  /** The rate at which dust thins out the stars' weight. */
  final double beta;

  private final BeamCapacity capacities;
  private final BeamSums plain;

  /** Takes x for each slot. */
  CapacityAverage(
      WeightedStars stars,
      float[] values,
      BeamShares shares,
      BeamCapacity capacities,
      double beta) {
    this.shares = shares;
    this.values = values;
    this.capacities = capacities;
    this.beta = beta;
    plain = new BeamSums(stars);
  }

  /** Returns how much denser than the rest the area is that no star claims. */
  abstract double denser(double mean);

  /** Sets the extinction, its errors and the weight number, given 1 / sum(u) and B. */
  abstract void finish(Beam beam, double extinction, double perU, double pivot);

  /** Returns by how much of its offset a star with the share p moves the mean of the others. */
  static double leftOut(double p) {
    return p / (p < CalibratedAverage.LEAST_REST ? 1 - p : CalibratedAverage.LEAST_REST);
  }

  @Override
  public final boolean compute(Beam beam) {
    plain.fillPlain(beam);
    if (plain.sumW == 0) {
      return false;
    }
    plain.setPlain(this, beam, beta);
    double background = capacities.starsPerArcmin2(beam.centre());
    double capacity = capacities.of(beam, background);
    shares.solve(beam, capacity);
    average(beam, capacity);
    set(Plane.EXCESS, shares.excess());
    set(Plane.LIMIT, value(Plane.EXCESS) > CROWDED && shares.surplus() > LEAST_SURPLUS ? 1 : 0);
    set(Plane.BACKGROUND, background);
    return true;
  }

  private void average(Beam beam, double capacity) {
    double sumU = 0;
    double sumUx = 0;
    double given = 0;
    double givenX = 0;
    for (int i = 0; i < beam.size(); i++) {
      double u = shares.share(i);
      double ux = u * values[beam.slot(i)];
      sumU += u;
      sumUx += ux;
      given += u * shares.give(i);
      givenX += ux * shares.give(i);
    }
    double mean = sumUx / sumU;
    double claimed = shares.isMet() ? 1 : Math.min(1, sumU / capacity);
    double denser = denser(mean);

    finish(
        beam,
        mean + (1 - claimed) * denser,
        1 / sumU,
        shares.isMet() ? givenX / given : mean + claimed * denser);
  }

  /** A flag cannot be interpolated, so only beams far from raising it are smooth. */
  @Override
  public final boolean isSmooth() {
    return value(Plane.NEFF) >= BeamAverage.LEAST_SMOOTH_NUMBER
        && value(Plane.EXCESS) < 0.8 * CROWDED;
  }
}

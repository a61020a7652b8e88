package nicest.internal.science.members;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import nicest.internal.base.Job;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.tiles.StarSource;

/** The chance that each star is one of the cloud's own, from a beam around the star itself. */
public final class Membership {
  /** A young star can be found far from any other, so the members' share is never quite 0. */
  private static final double LEAST_SHARE = 0.01;

  /** The weight number of the beam: about the smallest group that stands out from the field. */
  private static final double STARS_PER_BEAM = 50;

  private Membership() {}

  /** Returns a value for each row of the field; NaN for a star that is not usable. */
  public static float[] of(
      StarSource field, int rows, BeamCapacity capacity, DoubleUnaryOperator boost, Job job) {
    float[] chances = new float[rows];
    Arrays.fill(chances, Float.NaN);
    Angle fwhm = KernelShape.GAUSSIAN.fwhmFor(STARS_PER_BEAM, field.density());
    Kernel kernel =
        new Kernel(
            KernelShape.GAUSSIAN, fwhm.deg() < Kernel.MAX_FWHM.deg() ? fwhm : Kernel.MAX_FWHM);
    field.forEachTile(
        kernel.reachRad,
        (tile, own) -> {
          StarIndex index = tile.index();
          WeightedStars stars =
              new WeightedStars(
                  index, index::weight, slot -> boost.applyAsDouble(index.extinction(slot)), job);
          float[] odds = BeamShares.odds(index, job);
          job.forRanges(
              "Looking for young stars",
              index.size(),
              1 << 10,
              (start, end) -> {
                Beam beam = new Beam(index);
                BeamShares shares = new BeamShares(stars, odds);
                for (int slot = start; slot < end; slot++) {
                  if (own.test(index.row(slot))) {
                    beam.gatherAround(slot, kernel);
                    shares.solve(beam, capacity.of(beam, capacity.starsPerArcmin2(beam.centre())));
                    chances[tile.fieldRow(index.row(slot))] =
                        (float) shares.membership(beam, beam.placeOf(slot), LEAST_SHARE);
                  }
                }
              });
        },
        job);
    return chances;
  }
}

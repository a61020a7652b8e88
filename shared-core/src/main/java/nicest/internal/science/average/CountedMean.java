package nicest.internal.science.average;

import java.util.List;
import java.util.function.Supplier;
import nicest.internal.base.Job;
import nicest.internal.science.beam.WeightedStars;
import nicest.internal.science.map.Plane;
import nicest.internal.science.members.BeamCapacity;
import nicest.internal.science.members.BeamShares;
import nicest.internal.science.stars.Response;

/** The counted method: the calibrated weights, held to the {@link BeamCapacity} of each beam. */
public final class CountedMean implements Estimator {

  final Response response;
  final BeamCapacity capacity;
  final double foreground;

  public CountedMean(Response response, BeamCapacity capacity, double foreground) {
    this.response = response;
    this.capacity = capacity;
    this.foreground = foreground;
  }

  @Override
  public List<Plane> planes() {
    return CapacityAverage.PLANES;
  }

  @Override
  public double boost(double extinction) {
    return response.boost(extinction);
  }

  @Override
  public Supplier<Average> averages(WeightedStars stars, Job job) {
    float[] odds = BeamShares.odds(stars.index(), job);
    float[] values = new float[odds.length];
    job.forRanges(
        "Weighting the stars",
        values.length,
        1 << 14,
        (start, end) -> {
          for (int slot = start; slot < end; slot++) {
            values[slot] = (float) response.value(stars.index().extinction(slot));
          }
        });
    return () -> new CountedAverage(stars, values, new BeamShares(stars, odds), this);
  }
}

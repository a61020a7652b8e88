package nicest.internal.science.map;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Direction;

/** All that is decided once for a whole map, and then applied to all its stars or to a tile's. */
public final class Recipe {
  private final Window window;
  private final Estimator estimator;
  private final Kernel neighbourhood;
  private final Optional<Double> clip;
  private final Predicate<Direction> footprint;
  private final double perAk;

  /**
   * Collects the choices.
   *
   * @param neighbourhood the Gaussian by which outliers are judged
   * @param clip their threshold; empty to keep every star
   * @param perAk the factor from A_K to the extinction reported
   */
  public Recipe(
      Window window,
      Estimator estimator,
      Kernel neighbourhood,
      Optional<Double> clip,
      Predicate<Direction> footprint,
      double perAk) {
    this.window = window;
    this.estimator = estimator;
    this.neighbourhood = neighbourhood;
    this.clip = clip;
    this.footprint = footprint;
    this.perAk = perAk;
  }

  public Window window() {
    return window;
  }

  public double perAk() {
    return perAk;
  }

  /** Returns the planes of the map, the extinction first. */
  public List<Plane> planes() {
    return Smoother.planes(window, estimator);
  }

  /** Tells whether a point is to be mapped. */
  public boolean covers(Direction point) {
    return footprint.test(point);
  }

  /** Returns how far from a star the stars lie that decide whether it is an outlier. */
  public double outlierReachRad() {
    return clip.isPresent() ? neighbourhood.reachRad() : 0;
  }

  /** Returns the outliers among the rows to be judged. */
  public BitSet outliers(StarIndex index, IntPredicate judged, Job job) {
    return clip.map(sigmas -> Outliers.find(index, neighbourhood, sigmas, judged, job))
        .orElseGet(BitSet::new);
  }

  public Smoother smoother(StarIndex index, BitSet rejected, Job job) {
    return new Smoother(index, window, estimator, rejected, job);
  }
}

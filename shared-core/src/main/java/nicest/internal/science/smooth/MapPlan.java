package nicest.internal.science.smooth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.Window;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;

/** All that is decided once for a whole map, and then applied to each tile of its stars. */
public final class MapPlan {
  final Window window;
  final Estimator estimator;
  final Kernel neighbourhood;
  final Optional<Double> clip;
  final Optional<Double> pixelClip;
  final double perAk;
  final Optional<ToDoubleFunction<Direction>> zero;
  private final Predicate<Direction> footprint;

  /**
   * Collects the choices.
   *
   * @param neighbourhood the Gaussian by which outliers are judged
   * @param clip their threshold, in sigma; empty to keep every star
   * @param pixelClip the threshold of {@link PixelClip}; empty for none
   * @param perAk the factor from A_K to the extinction reported
   * @param zero what a gradient of the unreddened colours took off the stars; empty for none
   */
  public MapPlan(
      Window window,
      Estimator estimator,
      Kernel neighbourhood,
      Optional<Double> clip,
      Optional<Double> pixelClip,
      Predicate<Direction> footprint,
      double perAk,
      Optional<ToDoubleFunction<Direction>> zero) {
    this.zero = zero;
    this.window = window;
    this.estimator = estimator;
    this.neighbourhood = neighbourhood;
    this.clip = clip;
    this.pixelClip = pixelClip;
    this.footprint = footprint;
    this.perAk = perAk;
  }

  /** Returns the planes of the map, the extinction first. */
  public List<Plane> planes() {
    List<Plane> planes = new ArrayList<>(estimator.planes());
    zero.ifPresent(correction -> planes.add(Plane.ZERO));
    if (window.varies()) {
      planes.add(Plane.FWHM);
    }
    Collections.sort(planes);
    return planes;
  }

  /** Tells whether a pixel's centre, which is null off the sky, is to be mapped. */
  boolean covers(Direction centre) {
    return centre != null && footprint.test(centre);
  }
}

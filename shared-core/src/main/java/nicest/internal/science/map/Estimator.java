package nicest.internal.science.map;

import java.util.List;
import java.util.Optional;
import nicest.internal.science.stars.Response;

/** A method with its parameters. NICER is Eq. 34 with beta = 0 and no foreground. */
public final class Estimator {
  private final Method method;
  private final double fading;
  private final double foreground;
  private final double pixelClip;
  private final Response response;
  private final TotalError errors;

  /**
   * Sets up a method.
   *
   * @param fading alpha klambda ln 10: the density of stars falls as exp(-fading A)
   * @param foreground the fraction of stars in front of the cloud where there is no extinction
   * @param pixelClip the threshold of {@link PixelClip} in standard deviations; infinite for none
   */
  public Estimator(
      Method method, double fading, double foreground, double pixelClip, TotalError errors) {
    this(method, fading, foreground, pixelClip, null, errors);
  }

  /** Sets up the calibrated method. */
  public Estimator(Response response, double foreground, double pixelClip, TotalError errors) {
    this(Method.CALIBRATED, response.weightFading(), foreground, pixelClip, response, errors);
  }

  private Estimator(
      Method method,
      double fading,
      double foreground,
      double pixelClip,
      Response response,
      TotalError errors) {
    if (method == Method.CALIBRATED && response == null) {
      throw new IllegalArgumentException("the calibrated method needs a response");
    }
    this.response = response;
    this.errors = errors;
    this.method = method;
    this.fading = fading;
    this.foreground = foreground;
    this.pixelClip = pixelClip;
  }

  TotalError errors() {
    return errors;
  }

  /** Returns the fading that the method corrects for; 0 if it does not. */
  double correctedFading() {
    return method.boosts() ? fading : 0;
  }

  /** Returns the beta of the weights: the fading for NICEST, and 0 for the other methods. */
  public double beta() {
    return method == Method.NICEST ? fading : 0;
  }

  double fading() {
    return fading;
  }

  public double foreground() {
    return foreground;
  }

  /** Returns what the calibrated method learnt; empty for the others. */
  public Optional<Response> response() {
    return Optional.ofNullable(response);
  }

  /** Returns exp(beta A) or its calibrated form, kept within the range of a float. */
  float boost(double extinction) {
    return (float) (response == null ? boost(beta(), extinction) : response.boost(extinction));
  }

  static double boost(double beta, double extinction) {
    return Math.exp(Math.max(-80, Math.min(80, beta * extinction)));
  }

  /** Clips a beam, if that was asked for. */
  void clip(Beam beam, StarIndex index, float[] boosts) {
    if (pixelClip < Double.POSITIVE_INFINITY) {
      beam.dropRejected(boosts);
      PixelClip.apply(beam, index, pixelClip, method.takesNeighbours());
    }
  }

  /** Returns the planes that {@link #newAverage} fills. */
  List<Plane> planes() {
    return method.takesNeighbours() ? NeighbourAverage.PLANES : BeamAverage.PLANES;
  }

  Average newAverage(StarIndex index, float[] boosts) {
    if (response != null) {
      return new CalibratedAverage(index, boosts, this, response);
    }
    return method.takesNeighbours()
        ? new NeighbourAverage(index, method == Method.MEDIAN)
        : new BeamAverage(index, boosts, this);
  }
}

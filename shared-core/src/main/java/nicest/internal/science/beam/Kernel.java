package nicest.internal.science.beam;

import nicest.internal.base.Text;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;

/** A spatial weight s of fixed width, as a function of great-circle distance. */
public final class Kernel extends Window {
  /** The widest kernel. Its reach keeps the series for the distance good to 1e-7. */
  public static final Angle MAX_FWHM = Angle.ofDeg(5);

  public final KernelShape shape;
  private final Angle fwhm;

  /** The distance beyond which the weight is zero. */
  public final double reachRad;

  public Kernel(KernelShape shape, Angle fwhm) {
    this.shape = shape;
    this.fwhm = fwhm;
    reachRad = fwhm.rad() * shape.reachPerFwhm;
  }

  public Angle fwhm() {
    return fwhm;
  }

  /** Returns the Gaussian that has the same weight number. */
  public Kernel asGaussian() {
    KernelShape gaussian = KernelShape.GAUSSIAN;
    return new Kernel(
        gaussian, fwhm.times(gaussian.fwhmFor(1, 1).rad() / shape.fwhmFor(1, 1).rad()));
  }

  @Override
  public void fill(Beam beam, Direction point, WeightedStars stars) {
    beam.collect(point, reachRad);
    beam.weigh(shape);
  }

  @Override
  public double mostReachRad() {
    return reachRad;
  }

  @Override
  public boolean varies() {
    return false;
  }

  /** Describes the kernel, as in "top-hat FWHM 5 arcmin". */
  public String words() {
    String size =
        fwhm.deg() >= 1
            ? Text.number(fwhm.deg(), 4) + " deg"
            : fwhm.arcmin() >= 1
                ? Text.number(fwhm.arcmin(), 4) + " arcmin"
                : Text.number(60 * fwhm.arcmin(), 4) + " arcsec";
    return shape.adjective() + "FWHM " + size;
  }
}

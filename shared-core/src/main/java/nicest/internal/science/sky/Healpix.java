package nicest.internal.science.sky;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiPredicate;
import nicest.internal.base.NicestException;

/**
 * The nested HEALPix pixels of one order, from the CDS HEALPix library.
 *
 * <p>That library is not on Maven Central. It is looked up when it is needed, so that NICEST builds
 * without it and makes every other kind of map. The release has it beside {@code nicest.jar}, and
 * both hosts have their own.
 */
public final class Healpix {
  /** Pixels of 3.2 arcsec. */
  public static final int MOST_ORDER = 16;

  /** No point of a pixel is farther from its centre than 1.07 radians / nside. */
  private static final double RADIUS_TIMES_NSIDE = 1.1;

  public final Frame frame;
  public final int order;

  /** The library's means to find a centre, for each order. They cannot be shared by threads. */
  private final ThreadLocal<MethodHandle[]> centres =
      ThreadLocal.withInitial(() -> new MethodHandle[MOST_ORDER + 1]);

  public Healpix(Frame frame, int order) {
    this.frame = frame;
    this.order = order;
  }

  /** Refuses if the library is missing, so that a run can fail before its long work. */
  public static void checkLibrary() {
    lookUp(0);
  }

  private static MethodHandle lookUp(int order) {
    try {
      Object nested =
          Class.forName("cds.healpix.Healpix")
              .getMethod("getNested", int.class)
              .invoke(null, order);
      Object computer = nested.getClass().getMethod("newVerticesAndPathComputer").invoke(nested);
      return MethodHandles.publicLookup()
          .findVirtual(
              Class.forName("cds.healpix.VerticesAndPathComputer"),
              "center",
              MethodType.methodType(double[].class, long.class))
          .bindTo(computer);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw NicestException.of(
          e,
          "HEALPix output needs the CDS HEALPix library, which could not be loaded (%s). Keep the"
              + " release's cdshealpix.jar beside nicest.jar; in a checkout, install Debian's"
              + " libcds-healpix-java or name a jar that has it in HEALPIX_JAR.",
          e);
    }
  }

  /** Returns the order whose pixels are nearest in size to an angle. */
  public static int orderFor(Angle pixel) {
    long order = Math.round(Math.log(pixel(0).rad() / pixel.rad()) / Math.log(2));
    return (int) Math.max(0, Math.min(MOST_ORDER, order));
  }

  /** Returns the side of a square with the area of a pixel. */
  public static Angle pixel(int order) {
    return Angle.ofRad(Math.sqrt(Math.PI / 3) / (1 << order));
  }

  /** Returns the number of pixels on the whole sky. */
  public long size() {
    return 12L << 2 * order;
  }

  /** Returns the centre of a pixel. Any thread may ask. */
  public Direction centre(long pixel) {
    return centre(order, pixel);
  }

  private Direction centre(int ofOrder, long pixel) {
    MethodHandle[] own = centres.get();
    if (own[ofOrder] == null) {
      own[ofOrder] = lookUp(ofOrder);
    }
    double[] lonLatRad;
    try {
      lonLatRad = (double[]) own[ofOrder].invokeExact(pixel);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new IllegalStateException(undeclared);
    }
    return frame.direction(Math.toDegrees(lonLatRad[0]), Math.toDegrees(lonLatRad[1]));
  }

  /**
   * Tells whether a square of 4^level pixels may hold a wanted one.
   *
   * @param wanted tells whether a disc, given by its centre and radius in radians, may hold one
   */
  public boolean mayMatter(long first, int level, BiPredicate<Direction, Double> wanted) {
    return wanted.test(
        centre(order - level, first >> 2 * level), RADIUS_TIMES_NSIDE / (1 << order - level));
  }
}

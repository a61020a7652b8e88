package nicest.internal.science.sky;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.BiPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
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

  private static final String NESTED = "HealpixNested";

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
    return lookUp(
        order,
        "VerticesAndPathComputer",
        "center",
        MethodType.methodType(double[].class, long.class));
  }

  /**
   * Finds a method of the library's object for an order, or of a kind of computer that this makes.
   */
  private static MethodHandle lookUp(int order, String kind, String method, MethodType type) {
    try {
      Object nested =
          Class.forName("cds.healpix.Healpix")
              .getMethod("getNested", int.class)
              .invoke(null, order);
      Object owner =
          NESTED.equals(kind) ? nested : nested.getClass().getMethod("new" + kind).invoke(nested);
      return MethodHandles.publicLookup()
          .findVirtual(Class.forName("cds.healpix." + kind), method, type)
          .bindTo(owner);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw NicestException.of(
          e,
          "HEALPix maps need the CDS HEALPix library, which could not be loaded (%s). Keep the"
              + " release's cdshealpix.jar beside nicest.jar; in a checkout, install Debian's"
              + " libcds-healpix-java or name a jar that has it in HEALPIX_JAR.",
          e);
    }
  }

  /** Returns what finds the pixel at a point, for one thread. */
  public ToLongFunction<Direction> finder() {
    MethodHandle hash =
        lookUp(
            order,
            "HashComputer",
            "hash",
            MethodType.methodType(long.class, double.class, double.class));
    return point ->
        call(
            () ->
                (long)
                    hash.invokeExact(
                        Math.toRadians(frame.lonDeg(point)), Math.toRadians(frame.latDeg(point))));
  }

  /** Returns what turns a nested number into that of the ring scheme, or back. */
  public LongUnaryOperator renumbering(boolean toRing) {
    MethodHandle turn =
        lookUp(
            order,
            NESTED,
            toRing ? "toRing" : "toNested",
            MethodType.methodType(long.class, long.class));
    return pixel -> call(() -> (long) turn.invokeExact(pixel));
  }

  /** A call of a method handle, which declares any failure. */
  private interface Call<T> {
    T run() throws Throwable;
  }

  private static <T> T call(Call<T> call) {
    try {
      return call.run();
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable undeclared) {
      throw new IllegalStateException(undeclared);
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
    double[] lonLatRad = call(() -> (double[]) own[ofOrder].invokeExact(pixel));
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

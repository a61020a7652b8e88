package nicest.internal.science.control;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.science.catalogue.Catalogue;

/**
 * The few control stars whose colours are so far off that they set the scatter of all.
 *
 * <p>Real colours have long tails, which belong in the covariance. So stars are wild only if they
 * are few, far out, and together raise the scatter of a colour by a fifth. Each class is judged
 * alone.
 */
public final class WildStars {
  private static final int FEW = 5;
  private static final double FEW_SHARE = 0.01;
  private static final int LEAST_STARS_PER_WILD = 5;
  private static final int LEAST_STARS = 15;
  private static final double HARMFUL = 1.2;
  private static final int LEAST_FOR_SHAPE = 50;
  private static final int SAMPLE = 20_000;

  private final BitSet wild = new BitSet();
  private double inflation = 1;

  /** Looks for stars more than {@code clip} standard deviations from the others. */
  public WildStars(Catalogue control, double clip) {
    IntStream complete = IntStream.range(0, control.size()).filter(control::isComplete);
    if (control.hasClasses()) {
      complete
          .boxed()
          .collect(Collectors.groupingBy(control::classOf))
          .values()
          .forEach(rows -> judge(control, rows.stream().mapToInt(row -> row).toArray(), clip));
    } else {
      judge(control, complete.toArray(), clip);
    }
  }

  private void judge(Catalogue control, int[] rows, double clip) {
    for (int i = 0; rows.length >= LEAST_STARS && i + 1 < control.bands().size(); i++) {
      int colour = i;
      judge(rows, star -> control.colour(colour, star), clip);
    }
  }

  private void judge(int[] rows, IntToDoubleFunction colour, double clip) {
    double few =
        Math.min(rows.length / LEAST_STARS_PER_WILD, Math.max(FEW, FEW_SHARE * rows.length));
    double median = Samples.quantile(rows, colour, 0.5);
    IntToDoubleFunction distance = star -> Math.abs(colour.applyAsDouble(star) - median);
    double edge = Samples.quantile(rows, distance, 1 - (few + 0.5) / rows.length);
    // Without its tails the scatter comes out too small, so it is taken again with a wider edge.
    double wider = Math.max(edge, clip * Samples.scatter(within(rows, distance, edge), colour));
    double limit = Math.max(edge, clip * Samples.scatter(within(rows, distance, wider), colour));
    double tame = Samples.scatter(within(rows, distance, limit), colour);
    double ratio = Samples.scatter(rows, colour) / tame;
    if (tame > 0 && ratio > HARMFUL) {
      inflation = Math.max(inflation, ratio);
      Arrays.stream(rows).filter(star -> distance.applyAsDouble(star) > limit).forEach(wild::set);
    }
  }

  private static int[] within(int[] rows, IntToDoubleFunction distance, double limit) {
    return Arrays.stream(rows).filter(star -> distance.applyAsDouble(star) <= limit).toArray();
  }

  public int count() {
    return wild.cardinality();
  }

  public boolean has(int star) {
    return wild.get(star);
  }

  /** Returns the greatest factor by which they raise the scatter of a colour. */
  public double inflation() {
    return inflation;
  }

  /**
   * Returns the greatest ratio of a colour's scatter to that of its core: 1 for a Gaussian, and far
   * more where a second kind of source is too common to be left out.
   */
  public static double tailRatio(Catalogue control) {
    int[] rows = Arrays.stream(Samples.of(control, SAMPLE)).filter(control::isComplete).toArray();
    double most = 1;
    for (int i = 0; rows.length >= LEAST_FOR_SHAPE && i + 1 < control.bands().size(); i++) {
      int index = i;
      IntToDoubleFunction colour = star -> control.colour(index, star);
      double core = Samples.coreScatter(rows, colour);
      most = core > 0 ? Math.max(most, Samples.scatter(rows, colour) / core) : most;
    }
    return most;
  }
}

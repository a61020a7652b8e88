package nicest.internal.science.smooth;

import java.util.AbstractList;
import java.util.function.IntFunction;
import nicest.internal.science.sky.Direction;

/** A list of points that are computed when they are asked for, and so take no memory. */
final class Points extends AbstractList<Direction> {
  private final int size;
  private final IntFunction<Direction> point;

  Points(int size, IntFunction<Direction> point) {
    this.size = size;
    this.point = point;
  }

  @Override
  public Direction get(int i) {
    return point.apply(i);
  }

  @Override
  public int size() {
    return size;
  }
}

package nicest.internal.science.tiles;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.Strays;
import nicest.internal.science.stars.StarExtinctions;

/** A growing list of stars, each as seven integers: the form in which they are stored. */
final class Records {
  /**
   * The position's x, y and z, the bits of the extinction and its variance, the row, and the bits
   * of its likeness to a member.
   */
  static final int INTS = 7;

  static final int BYTES = INTS * Integer.BYTES;

  private int[] ints;
  private int size;

  Records(int capacity) {
    ints = new int[capacity * INTS];
  }

  int size() {
    return size;
  }

  /** Returns the array, of which the first {@link #size} records are in use. */
  int[] ints() {
    return ints;
  }

  /** Sets the size, keeping the records that are there. */
  void resize(int newSize) {
    if ((long) newSize * INTS > ints.length) {
      long wanted = Math.max(newSize, size + size / 2L) * INTS;
      if (wanted > Integer.MAX_VALUE - 8) {
        throw new OutOfMemoryError();
      }
      ints = Arrays.copyOf(ints, (int) wanted);
    }
    size = newSize;
  }

  void add(StarExtinctions stars, int star, int row, double likeness) {
    SkyPositions positions = stars.catalogue().positions();
    int at = size * INTS;
    resize(size + 1);
    ints[at] = positions.x(star);
    ints[at + 1] = positions.y(star);
    ints[at + 2] = positions.z(star);
    ints[at + 3] = Float.floatToRawIntBits(stars.extinction(star));
    ints[at + 4] = Float.floatToRawIntBits(stars.variance(star));
    ints[at + 5] = row;
    ints[at + 6] = Float.floatToRawIntBits((float) likeness);
  }

  /** Copies a record over one of another list, or of this one. */
  void copy(int star, Records target, int place) {
    for (int i = 0; i < INTS; i++) {
      target.ints[place * INTS + i] = ints[star * INTS + i];
    }
  }

  int cell(int star) {
    return CubeCells.of(ints[star * INTS], ints[star * INTS + 1], ints[star * INTS + 2]);
  }

  boolean isIn(Octagon.Region region, int star) {
    return region.contains(ints[star * INTS], ints[star * INTS + 1], ints[star * INTS + 2]);
  }

  float extinction(int star) {
    return Float.intBitsToFloat(ints[star * INTS + 3]);
  }

  /** Returns a value, such as {@link #extinction}, of every star. */
  float[] column(IntToDoubleFunction value) {
    float[] values = new float[size];
    for (int star = 0; star < size; star++) {
      values[star] = (float) value.applyAsDouble(star);
    }
    return values;
  }

  boolean isUsable(int star) {
    return !Float.isNaN(extinction(star));
  }

  float variance(int star) {
    return Float.intBitsToFloat(ints[star * INTS + 4]);
  }

  float likeness(int star) {
    return Float.intBitsToFloat(ints[star * INTS + 6]);
  }

  int row(int star) {
    return ints[star * INTS + 5];
  }

  /** Shows the usable stars to a visitor. */
  void show(StarSource.Visitor visitor, Strays strays) {
    for (int star = 0; star < size; star++) {
      int at = star * INTS;
      if (isUsable(star) && !strays.includes(ints[at], ints[at + 1], ints[at + 2])) {
        visitor.see(ints[at], ints[at + 1], ints[at + 2], extinction(star), variance(star));
      }
    }
  }

  SkyPositions positions() {
    SkyPositions.Builder builder = new SkyPositions.Builder(Frame.ICRS, size);
    for (int star = 0; star < size; star++) {
      builder.setFixed(star, ints[star * INTS], ints[star * INTS + 1], ints[star * INTS + 2]);
    }
    return builder.build();
  }
}

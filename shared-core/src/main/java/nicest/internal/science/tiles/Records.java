package nicest.internal.science.tiles;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.Strays;
import nicest.internal.science.stars.StarExtinctions;

/** A growing list of stars, each as a few integers: the form in which they are stored. */
final class Records {
  /** The position's x, y and z, the bits of the extinction and its variance, and the row. */
  static final int PLAIN = 6;

  /** The integers in each record. Any beyond the plain ones hold the bits of its traits. */
  final int width;

  private int[] ints;
  private int size;

  Records(int width, int capacity) {
    this.width = width;
    ints = new int[capacity * width];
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
    if ((long) newSize * width > ints.length) {
      long wanted = Math.max(newSize, size + size / 2L) * width;
      if (wanted > Integer.MAX_VALUE - 8) {
        throw new OutOfMemoryError();
      }
      ints = Arrays.copyOf(ints, (int) wanted);
    }
    size = newSize;
  }

  void add(StarExtinctions stars, int star, int row) {
    SkyPositions positions = stars.catalogue().positions();
    int at = size * width;
    resize(size + 1);
    ints[at] = positions.x(star);
    ints[at + 1] = positions.y(star);
    ints[at + 2] = positions.z(star);
    ints[at + 3] = Float.floatToRawIntBits(stars.extinction(star));
    ints[at + 4] = Float.floatToRawIntBits(stars.variance(star));
    ints[at + 5] = row;
  }

  /** Copies a record over one of another list, or of this one. */
  void copy(int star, Records target, int place) {
    for (int i = 0; i < width; i++) {
      target.ints[place * width + i] = ints[star * width + i];
    }
  }

  int cell(int star) {
    return CubeCells.of(ints[star * width], ints[star * width + 1], ints[star * width + 2]);
  }

  boolean isIn(Octagon.Region region, int star) {
    return region.contains(ints[star * width], ints[star * width + 1], ints[star * width + 2]);
  }

  float extinction(int star) {
    return Float.intBitsToFloat(ints[star * width + 3]);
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
    return Float.intBitsToFloat(ints[star * width + 4]);
  }

  float trait(int star, int trait) {
    return Float.intBitsToFloat(ints[star * width + PLAIN + trait]);
  }

  /** Sets a trait of the last star. */
  void setTrait(int trait, double value) {
    ints[(size - 1) * width + PLAIN + trait] = Float.floatToRawIntBits((float) value);
  }

  int row(int star) {
    return ints[star * width + 5];
  }

  /** Shows the usable stars to a visitor. */
  void show(StarSource.Visitor visitor, Strays strays) {
    for (int star = 0; star < size; star++) {
      int at = star * width;
      if (isUsable(star) && !strays.includes(ints[at], ints[at + 1], ints[at + 2])) {
        visitor.see(ints[at], ints[at + 1], ints[at + 2], extinction(star), variance(star));
      }
    }
  }

  SkyPositions positions() {
    SkyPositions.Builder builder = new SkyPositions.Builder(Frame.ICRS, size);
    for (int star = 0; star < size; star++) {
      builder.setFixed(star, ints[star * width], ints[star * width + 1], ints[star * width + 2]);
    }
    return builder.build();
  }
}

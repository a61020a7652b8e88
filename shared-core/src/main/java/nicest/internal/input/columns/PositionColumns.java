package nicest.internal.input.columns;

import java.util.stream.IntStream;
import nicest.internal.science.sky.Frame;

/** The columns that hold a sky position, counted from 0. */
public final class PositionColumns {
  public final Coordinate longitude;
  public final Coordinate latitude;
  public final Frame frame;

  public PositionColumns(Coordinate longitude, Coordinate latitude, Frame frame) {
    this.longitude = longitude;
    this.latitude = latitude;
    this.frame = frame;
  }

  /** Returns the column of the longitude, or of its hours or degrees. */
  public int lon() {
    return longitude.parts[0];
  }

  /** Returns the column of the latitude, or of its degrees. */
  public int lat() {
    return latitude.parts[0];
  }

  /** Returns every column, with those of signs, minutes and seconds. */
  public IntStream all() {
    return IntStream.concat(longitude.columns(), latitude.columns());
  }
}

package nicest.internal.input.columns;

import nicest.internal.science.sky.Frame;

/** Two columns that hold a sky position, counted from 0. */
public final class PositionColumns {
  private final int lon;
  private final int lat;
  private final Frame frame;

  public PositionColumns(int lon, int lat, Frame frame) {
    this.lon = lon;
    this.lat = lat;
    this.frame = frame;
  }

  public int lon() {
    return lon;
  }

  public int lat() {
    return lat;
  }

  public Frame frame() {
    return frame;
  }
}

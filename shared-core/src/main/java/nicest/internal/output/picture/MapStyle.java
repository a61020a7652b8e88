package nicest.internal.output.picture;

import nicest.internal.science.map.Plane;

/** How a map is shown. */
public final class MapStyle {
  public static final MapStyle DEFAULT =
      new MapStyle(Plane.EXTINCTION, ColourMap.EMBER, Stretch.ASINH, false);

  private final Plane plane;
  private final ColourMap colours;
  private final Stretch stretch;
  private final boolean contours;

  public MapStyle(Plane plane, ColourMap colours, Stretch stretch, boolean contours) {
    this.plane = plane;
    this.colours = colours;
    this.stretch = stretch;
    this.contours = contours;
  }

  public Plane plane() {
    return plane;
  }

  public ColourMap colours() {
    return colours;
  }

  public Stretch stretch() {
    return stretch;
  }

  /** Tells whether contours of the extinction are drawn, whichever plane is shown. */
  public boolean contours() {
    return contours;
  }
}

package nicest.internal.science.law;

/**
 * A band whose ratio is to be measured, and the two anchors whose ratios are kept. The colour
 * "across" is that of the anchors, and the colour "up" is the band's with the nearer anchor.
 */
final class Triplet {
  final int band;
  final int blue;
  final int red;
  final int upBlue;
  final int upRed;
  private final double[] ratios;

  Triplet(int band, int blue, int red, double[] ratios) {
    this.band = band;
    this.blue = blue;
    this.red = red;
    this.ratios = ratios;
    upBlue = ratios[band] > ratios[blue] ? band : ratios[band] > ratios[red] ? blue : red;
    upRed = upBlue == band ? blue : band;
  }

  /** Returns the excess across for A_K = 1. */
  double acrossPerAk() {
    return ratios[blue] - ratios[red];
  }

  /** Returns the slope that the ratios foretell. */
  double expected() {
    return (ratios[upBlue] - ratios[upRed]) / acrossPerAk();
  }

  /** Returns the band's A_band / A_K for a slope. */
  double ratio(double slope) {
    return upBlue == band
        ? ratios[upRed] + slope * acrossPerAk()
        : ratios[upBlue] - slope * acrossPerAk();
  }

  /** Returns what a band's magnitude adds to the residual, up - slope * across. */
  double share(int which, double slope) {
    return (which == upBlue ? 1 : which == upRed ? -1 : 0)
        - slope * (which == blue ? 1 : which == red ? -1 : 0);
  }

  /** Returns the sign of the residual of a star that is too bright in the reddest band. */
  int discSide() {
    return upBlue == red ? 1 : -1;
  }
}

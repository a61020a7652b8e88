package nicest.internal.science.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.base.Text;

/** Says where one ratio A_band / A_K does not describe a band. */
final class RatioCautions {
  private static final double NOTABLE_LOSS = 0.1;
  private static final double ICY_AK = 1;

  /** The features of water, carbon dioxide and carbon monoxide ice, in microns. */
  private static final double[][] ICES = {{2.9, 3.3}, {4.2, 4.35}, {4.6, 4.7}};

  private RatioCautions() {}

  /**
   * Returns the fraction by which a band's ratio falls behind dust, which leaves only the red side
   * of the passband. It is 1 + 2.5 log10(mean of 10^(-0.4 A)) / (mean of A), for a flat passband
   * and spectrum, and A proportional to lambda^-2.
   */
  static double loss(double relativeWidth, double bandExtinction) {
    int steps = 50;
    double passed = 0;
    double mean = 0;
    for (int i = 0; i < steps; i++) {
      double a = bandExtinction * Math.pow(1 + relativeWidth * ((i + 0.5) / steps - 0.5), -2);
      passed += Math.pow(10, -0.4 * a) / steps;
      mean += a / steps;
    }
    return 1 + 2.5 * Math.log10(passed) / mean;
  }

  static Optional<String> wide(List<Band> bands, ReddeningLaw law, double deepestAk) {
    List<String> losses = new ArrayList<>();
    for (Band band : bands) {
      double loss = loss(band.relativeWidth().orElse(0), law.ratio(band) * deepestAk);
      if (deepestAk > 0 && loss > NOTABLE_LOSS) {
        losses.add(Text.format("%.0f%% in %s", 100 * loss, band));
      }
    }
    return sentence(
        losses,
        "Dust leaves only the red side of a wide filter, so at A_K = "
            + Text.number(deepestAk, 2)
            + " the ratio A_band/A_K has fallen by about %s. The deepest parts read low. Leave out"
            + " the widest bands if others remain.");
  }

  static Optional<String> icy(List<Band> bands, double deepestAk) {
    List<Band> icy = new ArrayList<>();
    for (Band band : bands) {
      double microns = band.microns().orElse(0);
      if (deepestAk > ICY_AK
          && band.relativeWidth().orElse(0) < 0.15
          && Arrays.stream(ICES).anyMatch(ice -> microns >= ice[0] && microns <= ice[1])) {
        icy.add(band);
      }
    }
    return sentence(
        icy,
        "In a cloud this deep, ices absorb in %s, and the law is for dust without ice. Use other"
            + " bands, or fit the law.");
  }

  static Optional<String> beyondPowerLaw(List<Band> bands) {
    return sentence(
        bands.stream()
            .filter(band -> band.microns().orElse(0) > 3 || band.microns().orElse(1) < 0.8)
            .collect(Collectors.toList()),
        "Extinction follows a power law only from about 0.8 to 3 microns, so the ratio is poor for"
            + " %s. The law of Gordon et al. holds there.");
  }

  private static Optional<String> sentence(List<?> items, String pattern) {
    return items.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.format(pattern, Text.join(", ", items)));
  }
}

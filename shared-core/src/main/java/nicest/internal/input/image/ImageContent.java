package nicest.internal.input.image;

import nicest.internal.base.Text;

/** What an image holds, as far as the words of its header tell. */
public enum ImageContent {
  /** No unit, or magnitudes in no named band. */
  UNSTATED,
  A_K,
  A_V,
  E_B_V,
  /** Anything else, such as a column density or an optical depth. */
  OTHER;

  /** Reads a unit such as "mag", "A_V [mag]" or "mag E(B-V)". */
  static ImageContent of(String unit) {
    String text = Text.lower(unit);
    String rest =
        text.replaceAll("(?<![a-z])(mag(nitude)?s?|extinction|reddening|band|of|in)(?![a-z])", "")
            .replaceAll("[\\s_()\\[\\]{}$,:.-]", "");
    // A bare K is a temperature, and a bare V a voltage.
    boolean magnitudes = text.contains("mag") || text.contains("extinction");
    if (rest.matches("|none|unknown|undefined")) {
      return UNSTATED;
    }
    if (rest.matches("av(mag)?|magav") || magnitudes && rest.matches("v|visual")) {
      return A_V;
    }
    if (rest.matches("aks?(mag)?|magaks?") || magnitudes && rest.matches("ks?")) {
      return A_K;
    }
    return rest.matches("(mag)?ebv(mag)?") ? E_B_V : OTHER;
  }
}

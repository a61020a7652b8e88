package nicest.internal.input.image;

import java.util.Map;
import nicest.internal.science.sky.Distortion;
import nicest.internal.science.sky.Projection;
import nom.tam.fits.Header;

/** A distortion that keeps its keywords, so that a map on its grid can have them too. */
abstract class HeaderDistortion implements Distortion {
  private final Map<String, Double> keywords;

  HeaderDistortion(Map<String, Double> keywords) {
    this.keywords = keywords;
  }

  /** Returns what follows the name of the axis in CTYPE. */
  abstract String code(Projection projection);

  final void write(Header header) {
    keywords.forEach(
        (key, value) -> {
          if (key.endsWith("_ORDER")) {
            header.addValue(key, value.intValue(), null);
          } else {
            header.addValue(key, value, null);
          }
        });
  }
}

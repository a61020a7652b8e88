package nicest.internal.input.catalogue;

import java.util.Collections;
import java.util.List;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.catalogue.MagnitudeRange;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Settings;

/** The cuts of {@code maxerror=} and {@code magrange=}, which blank single magnitudes. */
public final class PhotometryCuts {
  private final List<Band> bands;
  public final float maxError;
  private final MagnitudeRange[] ranges;

  public PhotometryCuts(List<Band> bands, Settings settings) {
    this.bands = bands;
    maxError = settings.find(QualitySettings.MAX_ERROR).orElse(1.0).floatValue();
    ranges =
        settings
            .find(QualitySettings.RANGE)
            .orElse(Collections.emptyList())
            .toArray(new MagnitudeRange[0]);
  }

  public boolean isInRange(int band, float magnitude) {
    for (MagnitudeRange range : ranges) {
      if (range.rejects(bands.get(band), magnitude)) {
        return false;
      }
    }
    return true;
  }

  /** Cuts a star whose magnitudes have all been set. */
  public void apply(Catalogue.Builder stars, int star) {
    for (int band = 0; band < bands.size(); band++) {
      if (stars.error(band, star) > maxError) {
        stars.drop(band, star, Cut.LARGE_ERROR);
      } else if (!isInRange(band, stars.magnitude(band, star))) {
        stars.drop(band, star, Cut.MAGNITUDE);
      }
    }
  }
}

package nicest.internal.pipeline.review;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.field.Footprint;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Healpix;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.TileSettings;

/** What is remembered of a HEALPix map as its tiles go by: its peak, its holes, and a sample. */
public final class HealpixSummary {
  private static final int MOST_SAMPLED = 1 << 16;

  private final Healpix pixels;
  private final List<Plane> planes;
  private final Footprint footprint;
  private final float[][] sample;
  private final Map<Plane, float[]> peak = new EnumMap<>(Plane.class);
  private Direction peakPlace;
  private Direction firstBlank;
  private long filled;
  private long blank;
  private int sampled;
  private long step = 1;

  /** Takes the planes, the extinction first. */
  public HealpixSummary(Healpix pixels, List<Plane> planes, Footprint footprint) {
    this.pixels = pixels;
    this.planes = planes;
    this.footprint = footprint;
    sample = new float[planes.size()][MOST_SAMPLED];
  }

  public void add(List<Direction> centres, Map<Plane, float[]> values) {
    float[] extinctions = values.get(Plane.EXTINCTION);
    float highest = peakPlace == null ? Float.NEGATIVE_INFINITY : peak.get(Plane.EXTINCTION)[0];
    for (int i = 0; i < extinctions.length; i++) {
      if (extinctions[i] > highest) {
        highest = extinctions[i];
        peakPlace = centres.get(i);
        for (Plane plane : planes) {
          peak.put(plane, new float[] {values.get(plane)[i]});
        }
      }
      if (!Float.isNaN(extinctions[i])) {
        if ((filled++ & step - 1) == 0) {
          take(values, i);
        }
      } else if (centres.get(i) != null && footprint.test(centres.get(i)) && blank++ == 0) {
        firstBlank = centres.get(i);
      }
    }
  }

  /** Keeps a pixel. A full sample loses every other one, and is added to half as often. */
  private void take(Map<Plane, float[]> values, int pixel) {
    if (sampled == MOST_SAMPLED) {
      sampled /= 2;
      step *= 2;
      for (float[] column : sample) {
        for (int i = 0; i < sampled; i++) {
          column[i] = column[2 * i];
        }
      }
    }
    for (int p = 0; p < sample.length; p++) {
      sample[p][sampled] = values.get(planes.get(p))[pixel];
    }
    sampled++;
  }

  public long filled() {
    return filled;
  }

  /** Sums up the map and warns as for any other. */
  public void review(boolean full, Quantity quantity, MapReview review, Report.Builder report) {
    if (filled == 0) {
      throw NicestException.of(
          "No usable star lies within reach of a HEALPix pixel's centre. Give a higher %s, or a"
              + " larger %s.",
          TileSettings.ORDER, MapSettings.FWHM);
    }
    Frame frame = pixels.frame;
    Angle pixel = Healpix.pixel(pixels.order);
    report.fact(
        "Grid",
        "HEALPix order %d, pixels of %s arcmin; %,d of %,d filled, written as a %s sky",
        pixels.order,
        Text.number(pixel.arcmin(), 3),
        filled,
        pixels.size(),
        full ? "full" : "partial");
    ExtinctionMap top =
        new ExtinctionMap(
            SkyGrid.centred(frame, frame.lonDeg(peakPlace), frame.latDeg(peakPlace), pixel, 1, 1),
            quantity,
            peak);
    review.reviewValues(top, this::quantile, Message.of("higher %s", TileSettings.ORDER));
    if (blank > 0) {
      report.warn(
          "No star is in reach of %s inside the field, the first at %s. Blank there means"
              + " unmeasured: a gap in the catalogue, or a dense core. A wider kernel fills it"
              + " with a lower limit.",
          Text.count(blank, "pixel"), frame.describe(firstBlank));
    }
  }

  private double quantile(Plane plane, double fraction) {
    float[] sorted = Arrays.copyOf(sample[planes.indexOf(plane)], sampled);
    Arrays.sort(sorted);
    return sorted[(int) Math.round(fraction * (sampled - 1))];
  }
}

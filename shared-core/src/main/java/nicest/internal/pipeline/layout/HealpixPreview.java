package nicest.internal.pipeline.layout;

import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Healpix;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.settings.Choices;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** The extinction of a HEALPix map averaged into a small grid, to be drawn. */
public final class HealpixPreview {
  private static final int MOST_ACROSS = 820;

  /** Smaller pixels, counted in HEALPix pixels, might hold the centre of none. */
  private static final double LEAST_PIXEL = 2.2;

  private final SkyGrid grid;
  private final double[] sums;
  private final int[] counts;

  public HealpixPreview(Healpix pixels, SkyPlane plane, StarBatches stars, Job job) {
    double widthDeg = Math.min(325, 2 * plane.radius().deg());
    double pixelDeg =
        Math.max(LEAST_PIXEL * Healpix.pixel(pixels.order).deg(), widthDeg / MOST_ACROSS);
    Settings settings = Settings.NONE.with(GridSettings.PROJECTION, plane.isWide() ? "ait" : "sin");
    grid =
        new GridChoice(settings)
            .choose(
                plane,
                stars,
                pixels.frame,
                Angle.ofDeg(2 * Math.min(10, pixelDeg)),
                new Choices(settings),
                new Report.Builder(),
                job);
    sums = new double[grid.size()];
    counts = new int[grid.size()];
  }

  public void add(List<Direction> centres, float[] extinctions) {
    for (int i = 0; i < extinctions.length; i++) {
      int pixel = Float.isNaN(extinctions[i]) ? -1 : grid.index(centres.get(i));
      if (pixel >= 0) {
        sums[pixel] += extinctions[i];
        counts[pixel]++;
      }
    }
  }

  public ExtinctionMap map(Quantity quantity) {
    float[] means = new float[sums.length];
    for (int pixel = 0; pixel < means.length; pixel++) {
      means[pixel] = (float) (sums[pixel] / counts[pixel]);
    }
    return new ExtinctionMap(grid, quantity, means);
  }

  /** Returns words to end the caption. */
  public String note() {
    return "; averaged over " + Text.number(grid.pixel().arcmin(), 2) + " arcmin";
  }
}

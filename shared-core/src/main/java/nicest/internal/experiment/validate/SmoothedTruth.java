package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.method.Methods;
import nicest.internal.science.beam.Smoothing;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;

/**
 * What a map should read: the true cloud smoothed as the map's settings would smooth it, if dust
 * hid no star (Eq. 7, or Eq. 9 for the nearest stars). Values are worked out when first asked for.
 */
final class SmoothedTruth {
  /** An adaptive kernel's truth is interpolated between widths that differ by this factor. */
  private static final double RUNG = 1.15;

  private static final double SAMPLES_PER_REACH = 8;

  private final MapCloud cloud;
  private final SkyGrid grid;
  private final Settings settings;
  private final double starsPerSteradian;
  private final boolean adaptive;
  private final Map<Integer, Layer> layers = new ConcurrentHashMap<>();

  /** Takes settings that include the derived ones, and the density of usable stars without dust. */
  SmoothedTruth(MapCloud cloud, SkyGrid grid, Settings settings, double starsPerSteradian) {
    this.cloud = cloud;
    this.grid = grid;
    this.settings = settings;
    this.starsPerSteradian = starsPerSteradian;
    adaptive =
        settings.get(Methods.METHOD).reads(MapSettings.SMOOTHING)
            && settings.get(MapSettings.SMOOTHING) == Smoothing.ADAPTIVE;
  }

  /** Returns the truth, in A_K, for a pixel of a map on this grid; NaN off the cloud. */
  double at(ExtinctionMap map, int pixel) {
    if (!adaptive) {
      return layers.computeIfAbsent(0, Layer::new).at(pixel);
    }
    double place = Math.log(map.value(Plane.FWHM, pixel)) / Math.log(RUNG);
    if (Double.isNaN(place)) {
      return Double.NaN;
    }
    int rung = (int) Math.floor(place);
    return (rung + 1 - place) * layers.computeIfAbsent(rung, Layer::new).at(pixel)
        + (place - rung) * layers.computeIfAbsent(rung + 1, Layer::new).at(pixel);
  }

  /** The truth for one width. Threads that race for a pixel store the same value. */
  private final class Layer {
    private final Profile profile;
    private final float[] values = new float[grid.size()];

    Layer(int rung) {
      Arrays.fill(values, -1);
      if (settings.get(Methods.METHOD).reads(MapSettings.NEIGHBOURS)) {
        profile = Profile.ofNeighbours(settings.get(MapSettings.NEIGHBOURS), starsPerSteradian);
      } else {
        Angle fwhm =
            adaptive ? Angle.ofArcmin(Math.pow(RUNG, rung)) : settings.get(MapSettings.FWHM);
        profile = Profile.of(settings.get(MapSettings.KERNEL), fwhm.rad());
      }
    }

    double at(int pixel) {
      float value = values[pixel];
      if (value < 0) {
        value = (float) smooth(grid.direction(pixel), profile);
        values[pixel] = value;
      }
      return value;
    }
  }

  private double smooth(Direction centre, Profile profile) {
    if (Double.isNaN(cloud.extinction(centre))) {
      return Double.NaN;
    }
    SkyGrid raster = cloud.grid();
    Direction tangent = raster.frame.direction(raster.tangentLonDeg(), raster.tangentLatDeg());
    double x = raster.x(centre);
    double y = raster.y(centre);
    double side =
        Math.min(
            centre.distanceRad(raster.direction(x + 1, y)),
            centre.distanceRad(raster.direction(x, y + 1)));
    double half = 1.2 * profile.reach / side;
    int parts = (int) Math.ceil(SAMPLES_PER_REACH / half);
    double sum = 0;
    double weights = 0;
    int lastRow = (int) Math.min(raster.height * (double) parts - 1, (y + 0.5 + half) * parts);
    int lastColumn = (int) Math.min(raster.width * (double) parts - 1, (x + 0.5 + half) * parts);
    for (int row = (int) Math.max(0, (y + 0.5 - half) * parts); row <= lastRow; row++) {
      for (int column = (int) Math.max(0, (x + 0.5 - half) * parts);
          column <= lastColumn;
          column++) {
        double value =
            cloud.map().value(Plane.EXTINCTION, row / parts * raster.width + column / parts);
        if (!Double.isNaN(value)) {
          Direction point =
              raster.direction((column + 0.5) / parts - 0.5, (row + 0.5) / parts - 0.5);
          double cos = point.dot(tangent);
          double weight = profile.weight(point.distanceRad(centre)) * cos * cos * cos;
          sum += weight * value;
          weights += weight;
        }
      }
    }
    return sum / weights;
  }
}

package nicest.core.pipeline;

import nicest.core.base.Job;
import nicest.core.base.NicestException;
import nicest.core.base.Scratch;
import nicest.core.base.Text;
import nicest.core.fits.HealpixWriter;
import nicest.core.fits.MapWriter;
import nicest.core.map.ExtinctionMap;
import nicest.core.map.Method;
import nicest.core.map.Plane;
import nicest.core.map.Recipe;
import nicest.core.map.StarIndex;
import nicest.core.settings.FileSettings;
import nicest.core.settings.GridSettings;
import nicest.core.settings.MapSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Settings;
import nicest.core.settings.TileSettings;
import nicest.core.sky.Angle;
import nicest.core.sky.FieldPlane;
import nicest.core.sky.Frame;
import nicest.core.sky.SkyGrid;
import nicest.core.sky.SkyPlane;
import nicest.core.sky.SkyPositions;
import nicest.core.sky.StarBatches;
import nicest.core.tiles.GridPixels;
import nicest.core.tiles.Healpix;
import nicest.core.tiles.NestedPixels;
import nicest.core.tiles.StarStore;
import nicest.core.tiles.TileMapper;

/** From a store of stars to a map, tile by tile. */
final class TileStage {
  /** A tile's star as fetched, with room to grow, and in the index; times four. */
  private static final int HEAP_BYTES_PER_STAR = 400;

  private final StarStore store;
  private final Frame frame;
  private final Calibration calibration;
  private final Report.Builder report;
  private final Job job;
  private final StarBatches stars;
  private final SkyPlane plane;
  private final MapChoices choices;
  private final int starsPerTile;
  private Recipe recipe;
  private TileMapper mapper;

  /** Takes the frame that the positions were given in. */
  TileStage(
      StarStore store,
      Frame frame,
      Calibration calibration,
      boolean foregroundRemoved,
      Settings given,
      Report.Builder report,
      Job job) {
    this.store = store;
    this.frame = frame;
    this.calibration = calibration;
    this.report = report;
    this.job = job;
    stars = store.batches("Surveying the field", job);
    plane = new SkyPlane(stars);
    choices = new MapChoices(plane.density(stars), calibration, foregroundRemoved, given, report);
    check(choices.settings);
    starsPerTile =
        given
            .find(TileSettings.TILE_STARS)
            .orElse(
                (int) Math.min(1 << 23, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_STAR));
  }

  /** Tiles stars that are in memory. */
  static TileStage of(StarResult stars, Settings given, Job job) {
    job.report("Sorting the stars", Double.NaN);
    StarStore store = new StarStore(null);
    store.add(stars.extinctions());
    store.finish();
    return new TileStage(
        store,
        stars.extinctions().catalogue().positions().frame(),
        stars.calibration(),
        stars.foregroundRemoved(),
        given,
        stars.report().extend(),
        job);
  }

  /** Refuses the settings that need all the stars in one index. */
  static void check(Settings settings) {
    if (settings.find(GridSettings.INTERPOLATE).orElse(false)) {
      throw new NicestException(
          "A map made in tiles computes every pixel. Leave out interpolate=on, and give a larger"
              + " pixel= to save time.");
    }
    if (!settings.get(MapSettings.FOREGROUND).isPresent()) {
      throw new NicestException(
          "foreground=auto looks at one cloud as a whole, and cannot be used for a field wider than"
              + " 120 degrees, for HEALPix, or for stars spilled to disk. Measure the fraction on a"
              + " cut-out, and give foreground= as a number.");
    }
  }

  private void prepare() {
    StarIndex none =
        new StarIndex(
            FieldPlane.of(new SkyPositions.Builder(frame, 0).build()), star -> 0, star -> 0, job);
    recipe = choices.recipe(plane, store.batches("Tracing the footprint", job), none, job);
    if (choices.settings.get(MapSettings.METHOD) == Method.CALIBRATED) {
      report.warn(
          "A map made in tiles is not checked for young stars inside the cloud, which make"
              + " method=calibrated read high. Map a cut-out to check it.");
    }
    mapper = new TileMapper(store, recipe, starsPerTile);
  }

  private void mapTiles(NestedPixels pixels, TileMapper.Sink sink) {
    mapper.map(pixels, sink, job);
    choices.reportRejected(mapper.rejected());
    report.fact("Tiles", mapper.describe());
  }

  private void reviewCeiling(ExtinctionMap withPeak) {
    // Without control stars the depth would come from the first stars read.
    if (calibration.controlStars().isPresent()
        || choices.settings.has(MapSettings.MAGNITUDE_LIMIT)) {
      ExtinctionCeiling.review(withPeak, calibration, choices.settings, report);
    }
  }

  ExtinctionMap grid(GridChoice gridChoice) {
    SkyGrid grid = gridChoice.choose(plane, stars, frame, choices.resolution.typicalFwhm(), report);
    prepare();
    GridPixels pixels = new GridPixels(grid, recipe.planes());
    mapTiles(pixels, pixels);
    ExtinctionMap map = new ExtinctionMap(grid, choices.quantity, pixels.planes());
    MapReview.review(map, choices, report);
    reviewCeiling(map);
    return map;
  }

  MapResult result(StarResult from, GridChoice gridChoice, Settings given) {
    ExtinctionMap map = grid(gridChoice);
    return choices.result(from, map, mapper.rejected(), given);
  }

  /** Maps a grid, and writes it where {@code out=} and {@code png=} say. */
  Report writeGrid(GridChoice gridChoice) {
    ExtinctionMap map = grid(gridChoice);
    job.report(Outputs.STAGE, Double.NaN);
    new MapWriter(map, choices.settings, report.build())
        .write(choices.settings.get(FileSettings.OUT));
    Outputs.writePicture(map, choices.caption(), choices.settings);
    return report.build();
  }

  /** Maps HEALPix pixels through an empty scratch file, and writes them likewise. */
  Report writeHealpix(Scratch scratch) {
    Settings settings = choices.settings;
    Angle fwhm = choices.resolution.typicalFwhm();
    Healpix pixels =
        new Healpix(
            report.choose(settings, GridSettings.FRAME, () -> Text.lower(frame.name())),
            report.choose(
                settings,
                TileSettings.ORDER,
                () -> String.valueOf(Healpix.orderFor(fwhm.times(0.5)))));
    prepare();
    HealpixWriter writer = new HealpixWriter(pixels, recipe.planes(), scratch);
    HealpixSummary summary = new HealpixSummary(pixels, recipe.planes(), choices.footprint());
    HealpixPreview preview =
        settings.has(FileSettings.PNG) ? new HealpixPreview(pixels, plane, stars) : null;
    mapTiles(
        pixels,
        (first, centres, values) -> {
          writer.add(first, values);
          summary.add(centres, values);
          if (preview != null) {
            preview.add(centres, values.get(Plane.EXTINCTION));
          }
        });
    TileSettings.Coverage asked = settings.get(TileSettings.HEALPIX);
    int columns = recipe.planes().size();
    boolean full =
        asked == TileSettings.Coverage.FULL
            || asked == TileSettings.Coverage.ON
                && summary.filled() * (columns + 1) > pixels.size() * columns;
    reviewCeiling(summary.review(full, choices, report));
    job.report(Outputs.STAGE, Double.NaN);
    writer.write(settings.get(FileSettings.OUT), full, choices.quantity, settings, report.build());
    if (preview != null) {
      Outputs.writePicture(
          preview.map(choices.quantity), choices.caption() + preview.note(), settings);
    }
    return report.build();
  }
}

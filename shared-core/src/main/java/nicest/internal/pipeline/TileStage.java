package nicest.internal.pipeline;

import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Scratch;
import nicest.internal.base.Text;
import nicest.internal.output.fits.HealpixWriter;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Method;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Recipe;
import nicest.internal.science.map.StarIndex;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.sky.SkyPlane;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.science.tiles.GridPixels;
import nicest.internal.science.tiles.Healpix;
import nicest.internal.science.tiles.NestedPixels;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.science.tiles.TileMapper;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;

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

package nicest.internal.pipeline;

import java.util.BitSet;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.Scratch;
import nicest.internal.base.Text;
import nicest.internal.method.FieldMemory;
import nicest.internal.method.IdleSettings;
import nicest.internal.method.Method;
import nicest.internal.method.MethodInputs;
import nicest.internal.method.Methods;
import nicest.internal.method.Resolution;
import nicest.internal.output.Outputs;
import nicest.internal.output.fits.HealpixWriter;
import nicest.internal.pipeline.layout.GridChoice;
import nicest.internal.pipeline.layout.HealpixPreview;
import nicest.internal.pipeline.review.ExtinctionCeiling;
import nicest.internal.pipeline.review.HealpixSummary;
import nicest.internal.pipeline.review.MapReview;
import nicest.internal.pipeline.stars.StarField;
import nicest.internal.product.Legend;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.beam.Window;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Healpix;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.smooth.GridFiller;
import nicest.internal.science.smooth.HealpixFiller;
import nicest.internal.science.smooth.Lattice;
import nicest.internal.science.smooth.MapPlan;
import nicest.internal.science.smooth.TileMapper;
import nicest.internal.science.tiles.StarSource;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.Choices;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.internal.settings.TileSettings;

/**
 * From a field's stars to a map: the one route, for any layout of pixels and any number of tiles.
 */
final class MapStage {
  /** Up to this many pairs of a pixel and a star take only a few seconds. */
  private static final double FEW_PAIRS = 3e8;

  private static final String GRID_STAGE = "Choosing the grid";

  private final StarField stars;
  private final StarSource field;
  private final Report.Builder report;
  private final Job job;

  private final Choices choices;

  /** The settings that take effect. */
  private final Settings settings;

  private final Method method;
  private final Resolution resolution;
  private final Quantity quantity;
  final MethodInputs methodInputs;

  private MapPlan plan;
  private TileMapper mapper;

  MapStage(StarField stars, Settings given, Job job) {
    FieldMemory memory = stars.field(given, job);
    this.stars = stars;
    this.job = job;
    field = memory.field;
    report = stars.report().extend();
    if (field.strays().count > 0) {
      report.warn(
          "%s far from the rest, over %s degrees from the middle of the field, and left out of the"
              + " map. Check the positions, or give %s.",
          Text.count(field.strays().count, "row") + (field.strays().count == 1 ? " is" : " are"),
          Text.number(field.strays().beyond().deg(), 2),
          MapSettings.STRAYS.is("on"));
    }
    choices = stars.recipe().continued(given.only(setting -> !setting.group().affectsStars));
    IdleSettings.dropFromMap(choices, report);
    if (stars.foregroundRemoved()) {
      choices.drop(
          MapSettings.FOREGROUND,
          Message.of(
              "the foreground stars were already removed by parallax, and the map would be"
                  + " corrected twice. Leave out %s or %s",
              MapSettings.FOREGROUND, StarSettings.DISTANCE),
          report);
    }
    if (!given.has(ArchiveSettings.FETCH)) {
      IdleSettings.dropWithout(ArchiveSettings.FETCH, ArchiveSettings.ALL, choices, report);
    }
    Method asked = choices.given().get(Methods.METHOD);
    resolution = asked.resolution(field.density(), choices, report);
    method = asked.concrete(inputs(memory));
    if (method != asked) {
      choices.replace(Methods.METHOD, method.name());
      IdleSettings.dropFromMap(choices, report);
    }
    settings = choices.given();
    quantity = settings.get(MapSettings.QUANTITY);
    methodInputs = inputs(memory);
  }

  private MethodInputs inputs(FieldMemory memory) {
    return new MethodInputs(
        memory, stars.control(), stars.hasControlTable(), resolution, choices, report, job);
  }

  /** Maps the pixels of a grid. */
  MapProduct grid(GridChoice choice) {
    job.report(GRID_STAGE, Double.NaN);
    SkyGrid grid =
        choice.choose(
            field.plane(),
            field.positions(),
            stars.frame(),
            resolution.typicalFwhm,
            choices,
            report,
            job.part(GRID_STAGE, Double.NaN));
    prepare();
    Optional<Lattice> lattice = lattice(grid);
    ExtinctionMap map =
        new ExtinctionMap(grid, quantity, new GridFiller(grid, plan, lattice).fill(mapper, job));
    reportTiles();
    if (lattice.isPresent()) {
      choices.record(GridSettings.INTERPOLATE, "on");
      report.fact(
          "Interpolated",
          "%s, from 5 points per FWHM; %s computes each",
          Text.count(lattice.get().interpolated(), "pixel"),
          GridSettings.INTERPOLATE.is("off"));
    }
    review().grid(map, methodInputs.footprint());
    return new MapProduct(map, recipe(), report.build());
  }

  /** Maps HEALPix pixels through an empty scratch file, and writes them and their picture. */
  Report writeHealpix(Scratch scratch) {
    Healpix pixels =
        new Healpix(
            choices.choose(GridSettings.FRAME, () -> Text.lower(stars.frame().name())),
            choices.choose(
                TileSettings.ORDER,
                () -> String.valueOf(Healpix.orderFor(resolution.typicalFwhm.times(0.5)))));
    prepare();
    HealpixWriter writer = new HealpixWriter(pixels, plan.planes(), scratch);
    HealpixSummary summary = new HealpixSummary(pixels, plan.planes(), methodInputs.footprint());
    Optional<HealpixPreview> preview =
        settings
            .find(FileSettings.PNG)
            .map(
                file ->
                    new HealpixPreview(
                        pixels,
                        field.plane(),
                        field.positions(),
                        job.part(GRID_STAGE, Double.NaN)));
    HealpixFiller.Sink sink =
        (first, centres, values) -> {
          writer.add(first, values);
          summary.add(centres, values);
          preview.ifPresent(picture -> picture.add(centres, values.get(Plane.EXTINCTION)));
        };
    new HealpixFiller(pixels, plan, sink).fill(mapper, job);
    reportTiles();
    TileSettings.Coverage asked = settings.get(TileSettings.HEALPIX);
    int columns = plan.planes().size();
    boolean full =
        asked == TileSettings.Coverage.FULL
            || asked == TileSettings.Coverage.ON
                && summary.filled() * (columns + 1) > pixels.size() * columns;
    summary.review(full, quantity, review(), report);
    job.report(Outputs.STAGE, Double.NaN);
    writer.write(settings.get(FileSettings.OUT), full, quantity, recipe(), report.build());
    preview.ifPresent(
        picture ->
            Outputs.writePicture(
                MapProduct.captioned(
                    picture.map(quantity),
                    Legend.of(Plane.EXTINCTION, quantity, recipe()).caption + picture.note()),
                settings));
    return report.build();
  }

  /** Returns the rows that were left out as outliers. */
  BitSet rejected() {
    return mapper.rejected;
  }

  private void prepare() {
    if (method.needs() != StarStore.Kept.PHOTOMETRY) {
      methodInputs.warnOfTails();
    }
    Estimator estimator = method.estimator(methodInputs);
    Optional<Double> pixelClip = settings.get(MapSettings.PIXEL_CLIP);
    pixelClip.ifPresent(
        sigmas -> report.fact("Clipping", "at %s sigma in each pixel", Text.number(sigmas, 6)));

    plan =
        new MapPlan(
            resolution.window,
            estimator,
            resolution.neighbourhood,
            settings.get(MapSettings.CLIP),
            pixelClip,
            settings.get(GridSettings.FOOTPRINT) ? methodInputs.footprint() : point -> true,
            quantity.perAk(stars.control().law()),
            stars.control().zeroCorrection());
    mapper = new TileMapper(field, plan);
  }

  /** Returns the lattice to interpolate from; empty to compute every pixel. */
  private Optional<Lattice> lattice(SkyGrid grid) {
    Window window = resolution.window;
    double pairs = grid.size() * field.density() * Math.PI * Math.pow(window.mostReachRad(), 2);
    if (!settings.find(GridSettings.INTERPOLATE).orElse(pairs > FEW_PAIRS)) {
      return Optional.empty();
    }
    boolean smooth =
        !window.varies()
            && method.shape(settings) == KernelShape.GAUSSIAN
            && !settings.get(MapSettings.PIXEL_CLIP).isPresent();
    Optional<Lattice> lattice =
        Optional.of(new Lattice(grid, resolution.typicalFwhm))
            .filter(nodes -> smooth && nodes.saves());
    if (!lattice.isPresent() && settings.has(GridSettings.INTERPOLATE)) {
      choices.drop(
          GridSettings.INTERPOLATE,
          Message.of(
              "it needs a fixed Gaussian over 5 pixels wide, and no %s", MapSettings.PIXEL_CLIP),
          report);
    }
    return lattice;
  }

  private void reportTiles() {
    report.fact(
        "Rejected",
        "%s",
        settings
            .get(MapSettings.CLIP)
            .map(
                sigmas ->
                    Message.of(
                        "%s beyond %s sigma",
                        Text.count(rejected().cardinality(), "outlier"), Text.number(sigmas, 6)))
            .orElse(Message.of("none (%s)", MapSettings.CLIP.is("off"))));
    if (mapper.tiles() > 1) {
      report.fact(
          "Tiles", "%,d, of up to %s", mapper.tiles(), Text.count(mapper.mostStars(), "star"));
    }
    job.report("Reviewing the map", Double.NaN);
  }

  private MapReview review() {
    return new MapReview(
        resolution,
        new ExtinctionCeiling(stars.control(), methodInputs.klambda(), choices),
        choices,
        report);
  }

  private Recipe recipe() {
    return new Recipe(choices, stars.recipe().inputs());
  }
}

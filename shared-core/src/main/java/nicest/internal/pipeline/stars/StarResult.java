package nicest.internal.pipeline.stars;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.input.Inputs;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.method.FieldMemory;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.distance.DistanceFit;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.SkyPositions;
import nicest.internal.science.sky.StarBatches;
import nicest.internal.science.sky.Strays;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;
import nicest.internal.science.tiles.ManyTiles;
import nicest.internal.science.tiles.OneTile;
import nicest.internal.science.tiles.StarSource;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;

/** The per-star work on a catalogue that is kept in memory. */
public final class StarResult extends StarField {
  public final Inputs inputs;

  /** The estimates, one for each row of the science table. */
  public final StarExtinctions extinctions;

  public final Optional<DistanceFit> distance;
  private final StarTraits traits;
  private final Latest<FieldMemory> field = new Latest<>();

  private StarResult(
      StarStage stage, Inputs inputs, StarExtinctions extinctions, Optional<DistanceFit> distance) {
    super(stage);
    this.distance = distance;
    this.inputs = inputs;
    this.extinctions = extinctions;
    traits = stage.members.of(extinctions);
  }

  /** Reads the tables and estimates every star. */
  public static StarResult of(Inputs inputs, Settings settings, Job job) {
    return of(inputs, new Choices(settings), new Report.Builder(), Optional.empty(), job);
  }

  /** Does so once the distance has been fitted. */
  public static StarResult of(
      Inputs inputs,
      Choices choices,
      Report.Builder report,
      Optional<DistanceFit> distance,
      Job job) {
    Settings settings = choices.given();
    if (!inputs
        .science()
        .location()
        .map(Path::toString)
        .equals(Optional.of(inputs.science().name()))) {
      report.fact("Catalogue", inputs.science().name());
    }
    ColumnChoice columns =
        ColumnChoice.forScience(inputs.science(), inputs.loaded(), choices, report);
    Catalogue science = CatalogueReader.read(columns, report, job);
    Slices slices = Slices.of(columns, science, settings, job);
    CatalogueReview.science(columns, science, slices.sample(), report);
    List<StarExtinctions> found = new ArrayList<>();
    StarStage stage =
        new StarStage(
            slices,
            inputs.controls(),
            choices,
            report,
            (stars, traits) -> found.add(stars.unfiltered()),
            job);
    return new StarResult(stage, inputs, found.get(0), distance);
  }

  private StarExtinctions mapped() {
    return control().bandContrast().apply(extinctions);
  }

  @Override
  public FieldMemory field(Settings settings, Job job) {
    FieldMemory memory =
        field.get(
            settings.find(TileSettings.TILE_STARS), () -> new FieldMemory(source(settings, job)));
    if (memory.field instanceof ManyTiles) {
      // Tiles report to the job that made them, and are a second copy of the stars.
      field.forget();
    }
    return memory;
  }

  /** A narrow field is one tile. */
  private StarSource source(Settings settings, Job job) {
    if (!settings.has(TileSettings.TILE_STARS)) {
      job.report("Surveying the field", Double.NaN);
      SkyPositions positions = extinctions.catalogue().positions();
      FieldPlane all = FieldPlane.of(positions);
      Strays strays =
          settings.get(MapSettings.STRAYS)
              ? Strays.NONE
              : Strays.find(all, StarBatches.of(positions, star -> true));
      FieldPlane plane = strays.count == 0 ? all : FieldPlane.of(strays.removeFrom(positions));
      if (!plane.isWide()) {
        return new OneTile(mapped(), traits, plane, strays, job);
      }
    }
    job.report("Sorting the stars", Double.NaN);
    StarStore store = new StarStore(Optional.empty(), StarStore.Kept.NOTHING, 0);
    store.add(mapped(), traits);
    return tiles(store, settings, job);
  }
}

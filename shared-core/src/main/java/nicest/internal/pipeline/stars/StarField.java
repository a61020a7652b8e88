package nicest.internal.pipeline.stars;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.Scratch;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.FieldMemory;
import nicest.internal.method.Methods;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.tiles.ManyTiles;
import nicest.internal.science.tiles.StarSource;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;

/** What the per-star work hands to a map, whether its stars are in memory or on disk. */
public abstract class StarField {
  /** A tile's star as fetched, with room to grow, and in the index; times four. */
  private static final int HEAP_BYTES_PER_STAR = 400;

  /** The field's sample stays in the heap, and the collector needs room to move it. */
  private static final int SAMPLE_BYTES = 48 << 20;

  private final StarStage stage;

  StarField(StarStage stage) {
    this.stage = stage;
  }

  /**
   * Returns the stars, ready to be taken tile by tile, with what earlier maps have learnt of them.
   */
  public abstract FieldMemory field(Settings settings, Job job);

  static StarSource tiles(StarStore store, Settings settings, Job job) {
    store.finish();
    long heap = Runtime.getRuntime().maxMemory();
    int room =
        (int) Math.min(1 << 23, Math.max(heap / 4, heap - SAMPLE_BYTES) / HEAP_BYTES_PER_STAR);
    return new ManyTiles(
        store,
        settings.find(TileSettings.TILE_STARS).orElse(room),
        settings.get(MapSettings.STRAYS),
        job);
  }

  public final ControlModel control() {
    return stage.control;
  }

  public final boolean hasControlTable() {
    return stage.hasControlTable;
  }

  /** Returns the frame that the positions were given in. */
  public final Frame frame() {
    return stage.columns.frame();
  }

  /** Tells whether the stars in front of the cloud were removed by their parallaxes. */
  public final boolean foregroundRemoved() {
    return stage.columns.removesForeground();
  }

  /** Returns the per-star part of every map's recipe. */
  public final Recipe recipe() {
    return stage.recipe;
  }

  public final Report report() {
    return stage.report.build();
  }

  /** Reads files a part at a time, and sorts their stars into an empty scratch file. */
  public static StarField spill(List<Path> files, Scratch scratch, Settings given, Job job) {
    Report.Builder report = new Report.Builder();
    Choices choices = new Choices(given);
    FileSlices slices = new FileSlices(files, choices, report, job);
    StarStore store =
        new StarStore(
            Optional.of(scratch),
            given.get(Methods.METHOD).needs(),
            slices.columns().bands().size());
    scratch.checkRoom(store.bytesPerStar() * slices.expectedRows);
    List<NamedTable> controls = Inputs.openControls(given, job);

    StarStage stage;
    try {
      stage = new StarStage(slices, controls, choices, report, store::add, job);
    } finally {
      controls.forEach(TableFiles::close);
    }
    FieldMemory field = new FieldMemory(tiles(store, given, job));
    report.fact(
        "Spilled",
        "%s, %,d MB to %s",
        Text.count(files.size(), "file"),
        scratch.size() >> 20,
        scratch.folder);
    return new StarField(stage) {
      @Override
      public FieldMemory field(Settings settings, Job later) {
        return field;
      }
    };
  }
}

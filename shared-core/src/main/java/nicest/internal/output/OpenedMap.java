package nicest.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.Message;
import nicest.internal.base.Text;
import nicest.internal.input.image.ImageContent;
import nicest.internal.input.image.SavedMap;
import nicest.internal.method.Methods;
import nicest.internal.output.measure.Measurement;
import nicest.internal.output.picture.Pictured;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** A map from a file, ours or another program's, with the words that its header allows. */
public final class OpenedMap implements Pictured {
  /** What the user says that another program's map holds. */
  public static final Setting<Quantity> QUANTITY =
      Setting.of(Group.FILES, "extinction", "The map holds", MapSettings.QUANTITY.syntax())
          .whenAbsent("what its header says")
          .help("Whether a map from another program is in A_K or A_V.");

  private final SavedMap saved;
  private final String name;
  private final ExtinctionMap map;
  private final boolean inMagnitudes;
  private final List<Message> notices;

  private OpenedMap(
      Path file, SavedMap saved, ExtinctionMap map, boolean inMagnitudes, List<Message> notices) {
    this.saved = saved;
    this.map = map;
    this.inMagnitudes = inMagnitudes;
    this.notices = notices;
    name = String.valueOf(file.getFileName());
  }

  /** Reads a map in whatever unit it has. It follows {@link SkyImage#FILL}. */
  public static OpenedMap read(Path file, Settings settings) {
    SavedMap saved = SavedMap.read(file, settings);
    boolean stated = saved.content() == ImageContent.A_K || saved.content() == ImageContent.A_V;
    return new OpenedMap(
        file, saved, saved.map(), stated || saved.isOurs(), saved.image().notices());
  }

  /** Reads a map as A_K or A_V, or refuses it. It also follows {@link #QUANTITY}. */
  public static OpenedMap readExtinction(Path file, Settings settings) {
    SavedMap saved = SavedMap.read(file, settings);
    Report.Builder notices = new Report.Builder();
    ExtinctionMap map = saved.extinction(settings, QUANTITY, notices);
    return new OpenedMap(file, saved, map, true, notices.build().findings());
  }

  /** Returns the file's name, without its folder. */
  public String name() {
    return name;
  }

  /** Tells whether the header says what the values are. */
  public boolean isLabelled() {
    return inMagnitudes || saved.content() != ImageContent.UNSTATED;
  }

  /** Returns what was assumed in reading the file. */
  public List<Message> notices() {
    return notices;
  }

  /** Returns the warnings of the run that made the map. */
  public List<String> warningsOfItsRun() {
    return saved.report().warnings();
  }

  @Override
  public ExtinctionMap map() {
    return map;
  }

  /** A NICER plane that is read by itself is a NICER map, whatever it was saved with. */
  @Override
  public Settings recipe() {
    if (!hasRecipe()) {
      return Settings.NONE;
    }
    return saved.plane() == Plane.NICER
        ? saved.recipe().with(Methods.METHOD, "nicer")
        : saved.recipe();
  }

  /** The file's first image is read as the main plane, but may have been saved as another. */
  private Plane savedAs(Plane plane) {
    return plane == Plane.EXTINCTION ? saved.plane() : plane;
  }

  /** One of our planes that is read alone, and is no extinction, is a plain image. */
  private boolean hasRecipe() {
    return saved.isOurs() && Measurement.canMeasure(saved.plane());
  }

  @Override
  public String caption(Plane plane) {
    return saved.isOurs() ? Pictured.super.caption(savedAs(plane)) : name;
  }

  @Override
  public String symbol(Plane plane) {
    return inMagnitudes ? Pictured.super.symbol(savedAs(plane)) : "";
  }

  @Override
  public String unit(Plane plane) {
    return inMagnitudes ? savedAs(plane).unit() : Text.plain(saved.image().unit());
  }

  @Override
  public Optional<Kernel> beam() {
    return hasRecipe()
        ? Pictured.super.beam()
        : saved.image().beam().map(fwhm -> new Kernel(KernelShape.GAUSSIAN, fwhm));
  }
}

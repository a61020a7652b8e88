package nicest.internal.input.image;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.method.Methods;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nom.tam.fits.Header;

/**
 * A map read back from its file, with what the header records of its making. Another program's
 * image reads as a map of one plane that records nothing.
 */
public final class SavedMap {
  /** A_V / E(B-V) in the diffuse medium. */
  private static final double R_V = 3.1;

  private final SkyImage image;
  private final Map<Plane, float[]> planes = new EnumMap<>(Plane.class);
  private final boolean ours;
  private final Header recorded;
  private final String type;

  private SavedMap(ImageFile file, Settings settings) {
    image = new SkyImage(file, settings);
    recorded = file.recorded();
    ours = recorded.containsKey("NICESTFV");
    type = file.chosen().header().getStringValue("BTYPE", "");
    planes.put(Plane.EXTINCTION, image.values());
    for (ImageFile.Part part : file.companions()) {
      for (Plane plane : Plane.values()) {
        if (plane != Plane.DIFFERENCE
            && plane.name().equals(part.name())
            && part.hasShapeOf(image.grid())) {
          planes.computeIfAbsent(plane, absent -> part.pixels());
        }
      }
    }
  }

  public static SavedMap read(Path location) {
    return read(location, Settings.NONE);
  }

  /** Reads a map, and follows {@link SkyImage#FILL} if it is given. */
  public static SavedMap read(Path location, Settings settings) {
    return ImageFile.open(location, file -> new SavedMap(file, settings));
  }

  /** Tells whether NICEST wrote the file. */
  public boolean isOurs() {
    return ours;
  }

  /** Returns the first image, or the one that was asked for. */
  public SkyImage image() {
    return image;
  }

  /** Returns the planes as they are stored, and as A_K unless the header says A_V. */
  public ExtinctionMap map() {
    return new ExtinctionMap(
        image.grid(), content() == ImageContent.A_V ? Quantity.AV : Quantity.AK, planes);
  }

  /**
   * Returns the map as extinction, and adds the notices of its reading to a report. A map in A_V
   * that was taken for A_K would weigh nine times too much, so nothing is assumed.
   *
   * @param stated the setting by which the user says what another program's map holds
   */
  public ExtinctionMap extinction(
      Settings settings, Setting<Quantity> stated, Report.Builder report) {
    image.notices().forEach(notice -> report.warn(notice, Optional.empty()));
    ImageContent content = content();
    refuseOtherPlane();
    if (content == ImageContent.OTHER) {
      throw NicestException.of(
          "The BUNIT of %s is '%s', which is not A_K, A_V or E(B-V) in magnitudes. Convert the"
              + " image to one of those, and set its BUNIT to match.",
          image.name(), Text.plain(image.unit()));
    }
    if (content == ImageContent.UNSTATED && !settings.has(stated)) {
      throw NicestException.of(
          "The header of %s does not say what the map holds. Give %s or %s.",
          image.name(), stated.is("ak"), stated.is("av"));
    }
    Quantity quantity =
        content == ImageContent.UNSTATED
            ? settings.get(stated)
            : content == ImageContent.A_K ? Quantity.AK : Quantity.AV;
    if (settings.has(stated) && settings.get(stated) != quantity) {
      throw NicestException.of(
          "The map's header says that it holds %s%s. Leave out %s.",
          content == ImageContent.E_B_V ? "E(B-V)" : quantity.symbol(),
          ours ? "" : " (BUNIT is '" + Text.plain(image.unit()) + "')",
          stated);
    }
    if (ours) {
      return map();
    }
    float[] values = image.values().clone();
    if (content == ImageContent.E_B_V) {
      report.warn(
          "%s holds E(B-V) (BUNIT is '%s'), which was multiplied by %s to give A_V.",
          image.name(), Text.plain(image.unit()), R_V);
      for (int i = 0; i < values.length; i++) {
        values[i] = (float) (values[i] * R_V);
      }
    }
    return new ExtinctionMap(
        image.grid(), quantity, Collections.singletonMap(Plane.EXTINCTION, values));
  }

  private void refuseOtherPlane() {
    if (plane() != Plane.EXTINCTION && plane() != Plane.NICER) {
      throw NicestException.of(
          "Cannot use %s: its image is the plane \"%s\". Give the file of the map itself.",
          image.name(), Text.plain(type));
    }
  }

  /** Returns which of our planes the image is; the extinction, for another program's. */
  public Plane plane() {
    return Arrays.stream(Plane.values())
        .filter(plane -> ours && plane.title().equals(type))
        .findFirst()
        .orElse(Plane.EXTINCTION);
  }

  /** Returns what the header says that the image holds; for ours, what its planes in mag do. */
  public ImageContent content() {
    ImageContent unit = ImageContent.of(image.unit());
    if (unit != ImageContent.UNSTATED && !ours) {
      return unit;
    }
    ImageContent named = ImageContent.of(ours ? recorded.getStringValue("QUANTITY", type) : type);
    return named == ImageContent.OTHER ? unit : named;
  }

  /** Returns the recorded settings that were not chosen from the data. */
  public Settings applied() {
    refuseOtherPlane();
    return new MapRecipe(recorded, image.name()).applied();
  }

  /** Returns the facts, the warnings and the chosen settings of the run that made the map. */
  public Report report() {
    return new MapRecipe(recorded, image.name()).report();
  }

  /** Returns the catalogue's file, or else what its host called it. */
  public Optional<String> catalogueName() {
    return new MapRecipe(recorded, image.name()).tableName(FileSettings.IN, "CATALOG");
  }

  /** Does the same for the control field; empty if that was found in the field, or typed. */
  public Optional<String> controlName() {
    return new MapRecipe(recorded, image.name()).tableName(FileSettings.CONTROL, "CONTROL");
  }

  /** Returns every recorded setting. */
  public Settings recipe() {
    return applied().with(report().derived());
  }

  /** Returns one line that says how the map was made; for another program's, its name. */
  public String caption() {
    if (!ours) {
      return image.name();
    }
    Settings recipe = recipe();
    return (plane() == Plane.EXTINCTION
            ? recipe.get(Methods.METHOD).name().toUpperCase(Locale.ROOT)
            : plane().name())
        + (recipe.has(MapSettings.FWHM) ? ", FWHM " + recipe.get(MapSettings.FWHM) : "");
  }
}

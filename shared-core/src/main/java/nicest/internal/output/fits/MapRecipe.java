package nicest.internal.output.fits;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import nicest.internal.base.Failures;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nom.tam.fits.BasicHDU;
import nom.tam.fits.Fits;
import nom.tam.fits.FitsException;
import nom.tam.fits.Header;
import nom.tam.fits.ImageHDU;

/** Reads from a saved map's header what is needed to measure it. */
public final class MapRecipe {
  private static final List<Setting<?>> RECORDED =
      Arrays.asList(
          StarSettings.LAW, StarSettings.DISTANCE, MapSettings.METHOD, MapSettings.KERNEL);

  private MapRecipe() {}

  /**
   * Returns the law, distance, method, kernel, FWHM and quantity, as far as the header has them.
   */
  public static Settings read(Path file) {
    return fromHeader(file, MapRecipe::read);
  }

  /** Returns the warnings of the run that made a map. */
  public static List<String> warnings(Path file) {
    return fromHeader(file, MapRecipe::warnings);
  }

  /** The comments end with the warnings, each wrapped over cards, and then the references. */
  private static List<String> warnings(Header header) {
    StringBuilder comments = new StringBuilder();
    header
        .iterator()
        .forEachRemaining(
            card -> {
              if ("COMMENT".equals(card.getKey()) && card.getComment() != null) {
                comments.append('\n').append(card.getComment().trim());
              }
            });
    return Arrays.stream(comments.toString().split("\nMethods: ")[0].split("\nWarning: "))
        .skip(1)
        .map(text -> text.replace('\n', ' '))
        .collect(Collectors.toList());
  }

  private static <T> T fromHeader(Path file, Function<Header, T> reading) {
    try (Fits fits = new Fits(file.toFile())) {
      for (BasicHDU<?> part = fits.readHDU(); part != null; part = fits.readHDU()) {
        if (part instanceof ImageHDU && part.getHeader().getIntValue("NAXIS") >= 2) {
          return reading.apply(part.getHeader());
        }
      }
      return reading.apply(new Header());
    } catch (NicestException e) {
      throw new NicestException("Cannot use the header of " + file + ": " + e.getMessage(), e);
    } catch (IOException | FitsException e) {
      throw new NicestException(
          "Cannot read the header of " + file + ": " + Failures.reason(e) + ".", e);
    }
  }

  private static Settings read(Header header) {
    Settings recipe = Settings.NONE;
    for (Setting<?> setting : RECORDED) {
      String text =
          header.getStringValue("HIERARCH.NICEST." + setting.name().toUpperCase(Locale.ROOT));
      recipe = recipe.with(setting, text == null ? "" : text);
    }
    double fwhmDeg = header.getDoubleValue("BMAJ", 0);
    if (fwhmDeg > 0 && header.containsKey("NICESTFV")) {
      recipe = recipe.with(MapSettings.FWHM, Text.number(fwhmDeg * 3600, 9) + "arcsec");
    }
    for (Quantity quantity : Quantity.values()) {
      if (quantity.symbol().equals(header.getStringValue("QUANTITY"))) {
        recipe = recipe.with(MapSettings.QUANTITY, quantity.name());
        String plane = header.getStringValue("BTYPE");
        if (plane != null && !plane.equals(quantity.symbol())) {
          throw new NicestException(
              "its image is the plane \"" + plane + "\". Give the file of the map itself.");
        }
      }
    }
    return recipe;
  }
}

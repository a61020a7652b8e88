package nicest.internal.input.image;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.method.Methods;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nom.tam.fits.Header;

/** Reads from a saved map's header what is needed to measure it. */
public final class MapRecipe {
  private static final List<Setting<?>> RECORDED =
      Arrays.asList(StarSettings.LAW, StarSettings.DISTANCE, Methods.METHOD, MapSettings.KERNEL);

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

  private static List<String> warnings(Header header) {
    return header.containsKey("NWARN")
        ? IntStream.rangeClosed(1, header.getIntValue("NWARN"))
            .mapToObj(i -> header.getStringValue("WARN" + i, ""))
            .collect(Collectors.toList())
        : warningsOfFirstRelease(header);
  }

  /** Release 0.1.0 kept them only as comments, each wrapped over cards, before the references. */
  private static List<String> warningsOfFirstRelease(Header header) {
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
    return MapReader.open(file, images -> reading.apply(images.get(0).getHeader()));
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
          throw NicestException.of(
              "its image is the plane \"%s\". Give the file of the map itself.", plane);
        }
      }
    }
    return recipe;
  }
}

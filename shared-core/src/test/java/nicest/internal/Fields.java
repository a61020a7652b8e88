package nicest.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.AllSettings;
import nicest.internal.recipe.Recipe;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.stars.Star;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Simulated fields and short ways to map them. */
public final class Fields {
  public static final ReddeningLaw LAW = ReddeningLaw.parse("indebetouw");

  private Fields() {}

  /** Returns a square area of the given side. */
  public static SkyGrid area(Frame frame, double lonDeg, double latDeg, double sideDeg) {
    return SkyGrid.centred(frame, lonDeg, latDeg, Angle.ofDeg(sideDeg), 1, 1);
  }

  /** Returns a Gaussian clump. */
  public static Cloud clump(Direction centre, double peak, double sigmaDeg) {
    return point ->
        peak * Math.exp(-Math.pow(Math.toDegrees(point.distanceRad(centre)) / sigmaDeg, 2) / 2);
  }

  /** Observes about the given number of stars, less those that the cloud hides. */
  public static Catalogue observe(Cloud cloud, SkyGrid area, int stars, long seed) {
    return new Survey(stars / Math.pow(area.pixel().deg(), 2) / area.size(), 0)
        .observe(cloud, area, new Random(seed));
  }

  public static Catalogue control() {
    return observe(Cloud.CLEAR, area(Frame.GALACTIC, 20, 5, 1), 20_000, 1);
  }

  public static NamedTable table(Catalogue catalogue) {
    return new NamedTable("simulated", CatalogueTable.of("simulated", catalogue));
  }

  public static Inputs inputs(Catalogue science) {
    return new Inputs(table(science), table(control()));
  }

  /** Reads settings separated by spaces. */
  public static Settings settings(String words) {
    return Settings.parse(
        words.isEmpty() ? List.of() : List.of(words.split(" ")), AllSettings.SCIENCE);
  }

  public static MapResult map(Inputs inputs, String words) {
    return new Pipeline().map(inputs, settings(words), Job.silent());
  }

  /** Maps a field against the simulated control field. */
  public static MapResult map(Catalogue science, String words) {
    return map(inputs(science), words);
  }

  public static float[] values(ExtinctionMap map, Plane plane) {
    float[] values = new float[map.grid().size()];
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = map.value(plane, pixel);
    }
    return values;
  }

  /** Returns the mean of a plane's filled pixels. */
  public static double mean(ExtinctionMap map, Plane plane) {
    return IntStream.range(0, map.grid().size())
        .mapToDouble(pixel -> map.value(plane, pixel))
        .filter(Double::isFinite)
        .average()
        .orElseThrow();
  }

  public static boolean warns(MapResult result, String phrase) {
    return result.report().warnings().stream().anyMatch(warning -> warning.contains(phrase));
  }

  /** Insists that an action is refused with a message that holds every phrase. */
  public static void assertRefused(Runnable action, String... phrases) {
    String message = assertThrows(NicestException.class, action::run).getMessage();
    for (String phrase : phrases) {
      assertTrue(message.contains(phrase), "\"" + phrase + "\" is not in: " + message);
    }
  }

  /** Returns a star with the given photometry and no position. */
  public static Star star(double[] magnitudes, double[] errors) {
    Star star = new Star(magnitudes.length);
    IntStream.range(0, magnitudes.length)
        .forEach(band -> star.set(band, magnitudes[band], errors[band]));
    return star;
  }

  public static SkyGrid grid(Path image) {
    return MapReader.readGrid(image, notice -> {});
  }

  public static MapProduct open(Path map) {
    return MapReader.open(map, Settings.NONE).product();
  }

  /** Returns a map as if NICEST had made it with some settings. */
  public static MapProduct product(ExtinctionMap map, String words) {
    return new MapProduct(map, Recipe.of(settings(words)), Report.NONE);
  }
}

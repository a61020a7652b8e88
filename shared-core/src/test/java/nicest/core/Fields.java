package nicest.core;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nicest.core.base.Job;
import nicest.core.base.NicestException;
import nicest.core.catalogue.Catalogue;
import nicest.core.catalogue.ReddeningLaw;
import nicest.core.map.ExtinctionMap;
import nicest.core.map.Plane;
import nicest.core.pipeline.Inputs;
import nicest.core.pipeline.MapResult;
import nicest.core.pipeline.Pipeline;
import nicest.core.settings.AllSettings;
import nicest.core.settings.Settings;
import nicest.core.simulate.Cloud;
import nicest.core.simulate.Survey;
import nicest.core.sky.Angle;
import nicest.core.sky.Direction;
import nicest.core.sky.Frame;
import nicest.core.sky.SkyGrid;
import nicest.core.table.CatalogueTable;
import nicest.core.table.NamedTable;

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
    return observe(Cloud.CLEAR, area(Frame.GALACTIC, 20, 20, 1), 20_000, 1);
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
}

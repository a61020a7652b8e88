package nicest.internal.science.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.DemoCloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForegroundFractionTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 0, 5, 1);

  private static MapResult map(
      Cloud cloud, SkyGrid area, double density, double foreground, String words) {
    return Fields.map(new Survey(density, foreground).observe(cloud, area, new Random(31)), words);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.2})
  void theFractionComesBackFromAClumpyCloud(double truth) {
    MapResult result =
        map(
            new DemoCloud(new Random(30)),
            DemoCloud.FIELD,
            30_000,
            truth,
            "foreground=auto pixel=10arcmin");
    ForegroundFraction found = result.foreground().orElseThrow();
    assertEquals(truth, found.fraction(), truth > 0.1 ? 3 * found.error() : 0.015);
    assertTrue(found.error() < 0.015);
    assertEquals(
        found.fraction(),
        result.recipe().chosen().get(MapSettings.FOREGROUND).orElseThrow(),
        0.0005);
    assertEquals(truth > 0.15, Fields.warns(result, "is high"));
  }

  /** Clear sky beside a sharp edge, or between two, must not pass for foreground. */
  @Test
  void sharpEdgesAreNotMistakenForForeground() {
    Cloud bars = point -> Math.floor(8 * AREA.x(point) + 5 * AREA.y(point)) % 2 == 0 ? 1.2 : 0;
    ForegroundFraction found =
        map(bars, AREA, 100_000, 0.05, "foreground=auto pixel=5arcmin").foreground().orElseThrow();
    assertTrue(found.error() < 0.002);
    assertEquals(0.05, found.fraction(), 0.006);
  }

  @Test
  void theFractionFoundIsTheOneApplied() {
    Cloud cloud = Fields.clump(AREA.centre(), 1.5, 0.15);
    MapResult auto = map(cloud, AREA, 40_000, 0.1, "foreground=auto");
    MapResult none = map(cloud, AREA, 40_000, 0.1, "");
    int peak = none.map().peak();
    assertEquals(
        1 - auto.foreground().orElseThrow().fraction(),
        none.map().value(Plane.EXTINCTION, peak) / auto.map().value(Plane.EXTINCTION, peak),
        0.0006);
    assertTrue(auto.report().facts().get("Foreground").contains("+-"));
  }

  @Test
  void aThinCloudIsSaidToBeTooThin() {
    MapResult result =
        map(Fields.clump(AREA.centre(), 0.3, 0.2), AREA, 50_000, 0.05, "foreground=auto");
    assertTrue(Fields.warns(result, "too thin"));
    assertEquals("0", result.recipe().chosen().text(MapSettings.FOREGROUND).orElseThrow());
  }
}

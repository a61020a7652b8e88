package nicest.internal.pipeline.stars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ColourGradient;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.ControlModel;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uk.ac.starlink.table.ColumnPermutedStarTable;

class GradientTest {
  private static final double[] FIELD = {10, 14, 17, 23};
  private static final String GRID = "fwhm=40arcmin pixel=20arcmin";
  private static final String GRADIENT = GRID + " zero=gradient";
  private static final String EXTRAPOLATED = "gradient is extrapolated";
  private static final String FAR = "change colour with latitude";

  @TempDir Path folder;

  private static KnownSky drifting(long seed) {
    KnownSky sky = new KnownSky(seed);
    sky.drift = point -> 0.02 * (Frame.GALACTIC.latDeg(point) - 20);
    return sky;
  }

  private static Catalogue patch(KnownSky sky, double lon, double lat) {
    return sky.observe(Cloud.CLEAR, 8000, lon - 0.5, lon + 0.5, lat - 0.5, lat + 0.5);
  }

  private static Catalogue[] corners(KnownSky sky) {
    return new Catalogue[] {
      patch(sky, 9.5, 16.5), patch(sky, 14.5, 16.5), patch(sky, 9.5, 23.5), patch(sky, 14.5, 23.5)
    };
  }

  /** Returns the rise, over the field's six degrees, of a straight line through the residuals. */
  private static double tilt(ExtinctionMap map, Cloud truth) {
    double n = 0;
    double sumB = 0;
    double sumBb = 0;
    double sumA = 0;
    double sumAb = 0;
    for (int pixel = 0; pixel < map.grid().size(); pixel++) {
      Direction point = map.grid().direction(pixel);
      double a = map.value(Plane.EXTINCTION, pixel) - truth.extinction(point);
      double b = Frame.GALACTIC.latDeg(point) - 20;
      if (Double.isFinite(a) && Math.abs(b) < 2.7) {
        n++;
        sumB += b;
        sumBb += b * b;
        sumA += a;
        sumAb += a * b;
      }
    }
    return 6 * (n * sumAb - sumA * sumB) / (n * sumBb - sumB * sumB);
  }

  @Test
  void patchesAroundTheFieldFlattenEveryMethodsMap() {
    KnownSky sky = drifting(1);
    Inputs inputs = KnownSky.inputs(sky.observe(Cloud.CLEAR, 60_000, FIELD), corners(sky));
    double before = tilt(Fields.map(inputs, GRID).map(), Cloud.CLEAR);
    assertTrue(before > 0.1, before + " mag");
    Pipeline pipeline = new Pipeline();
    for (Method method : Methods.ALL) {
      String words = "zero=gradient pixel=10arcmin method=" + method;
      MapResult result = pipeline.map(inputs, Fields.settings(words), Job.silent());
      assertEquals(0, tilt(result.map(), Cloud.CLEAR), 0.01, method.name());
      assertEquals(0, Fields.mean(result.map(), Plane.EXTINCTION), 0.01, method.name());
      assertFalse(Fields.warns(result, EXTRAPOLATED));
      assertEquals(
          before / 6 * 4,
          result.map().valueAt(Plane.ZERO, Frame.GALACTIC.direction(12, 22))
              - result.map().valueAt(Plane.ZERO, Frame.GALACTIC.direction(12, 18)),
          0.01,
          method.name());
    }
  }

  @Test
  void theFieldsClearPartsFlattenItAndLeaveItsCloud() {
    Cloud clump = Fields.clump(Frame.GALACTIC.direction(12, 21.5), 1, 0.4);
    for (Cloud cloud : List.of(Cloud.CLEAR, clump)) {
      KnownSky sky = drifting(2);
      MapResult result =
          Fields.map(
              KnownSky.inputs(sky.observe(cloud, 60_000, FIELD)), GRADIENT + " method=nicer");
      // The same stars with no drift, against a clear field, show what the beam does to the cloud.
      KnownSky level = new KnownSky(2);
      ExtinctionMap truth =
          Fields.map(
                  KnownSky.inputs(level.observe(cloud, 60_000, FIELD), corners(level)),
                  GRID + " method=nicer")
              .map();
      assertEquals(0, tilt(result.map(), point -> truth.valueAt(Plane.EXTINCTION, point)), 0.01);
      assertEquals(
          Fields.mean(truth, Plane.EXTINCTION), Fields.mean(result.map(), Plane.EXTINCTION), 0.01);
    }
  }

  @Test
  void regionsOfTheFieldServeAsPatches() {
    Inputs inputs = KnownSky.inputs(drifting(3).observe(Cloud.CLEAR, 60_000, FIELD));
    MapResult result =
        Fields.map(
            inputs, GRADIENT + " controlregion=galactic;box(12,17.5,4,1,0);box(12,22.5,4,1,0)");
    assertEquals(0, tilt(result.map(), Cloud.CLEAR), 0.01);
    assertEquals(List.of(), result.report().warnings());
    Fields.assertRefused(
        () -> KnownSky.stars(inputs, "controlregion=circle:100,0,1deg"), "No star", "galactic");
  }

  @Test
  void severalFilesGiveOneMapInMemoryInTilesAndSpilled() throws IOException {
    KnownSky sky = drifting(4);
    sky.galaxyShare = 0.2;
    Catalogue field = sky.observe(Cloud.CLEAR, 20_000, FIELD);
    Catalogue[] patches = corners(sky);
    List<String> names = new ArrayList<>();
    for (Catalogue patch : patches) {
      names.add(KnownSky.write(patch, folder.resolve("clear" + names.size() + ".fits")));
    }
    String in = "in=" + KnownSky.write(field, folder.resolve("field.fits"));
    String list = "@" + Files.write(folder.resolve("list.txt"), names);
    float[] joined =
        Fields.values(
            Fields.map(KnownSky.inputs(field, patches), GRADIENT + " classes=kind").map(),
            Plane.EXTINCTION);
    Path out = folder.resolve("map.fits");
    for (String way : List.of("spill=off", "tilestars=5000", "spill=on")) {
      String control = way.startsWith("tile") ? list : folder + "/clear*.fits";
      List<String> words = new ArrayList<>(List.of("map", in, "control=" + control, "out=" + out));
      words.addAll(List.of((GRADIENT + " classes=kind " + way).split(" ")));
      Program run = Cli.run(words.toArray(String[]::new));
      assertEquals(0, run.status(), run.err());
      assertArrayEquals(joined, Fields.values(MapReader.read(out), Plane.EXTINCTION), 1e-5f);
    }
  }

  @Test
  void aCurvedDriftIsFollowedAcrossTheGalacticPlaneAndLongitudeZero() {
    KnownSky sky = new KnownSky(5);
    sky.drift = point -> 0.15 - 0.0004 * Math.pow(Frame.GALACTIC.latDeg(point), 2);
    double[] box = {-20, 20, -20, 20};
    ControlModel model =
        KnownSky.stars(
                KnownSky.inputs(
                    sky.observe(Cloud.CLEAR, 2000, box), sky.observe(Cloud.CLEAR, 40_000, box)),
                "zero=gradient")
            .control();
    ColourGradient gradient = model.populations().together().gradient.orElseThrow();
    double middle = gradient.offsets(Frame.GALACTIC.direction(0, 0))[0];
    for (double lat : new double[] {-18, -9, 9, 18}) {
      assertEquals(
          -0.0004 * lat * lat,
          gradient.offsets(Frame.GALACTIC.direction(-lat, lat))[0] - middle,
          0.01);
    }
  }

  @Test
  void controlStarsThatLieBadlyAreWarnedOfOrRefused() {
    KnownSky sky = drifting(6);
    Catalogue field = sky.observe(Cloud.CLEAR, 3000, FIELD);
    Inputs south = KnownSky.inputs(field, patch(sky, 10, 15), patch(sky, 14, 18));
    assertTrue(KnownSky.warns(KnownSky.stars(south, "zero=gradient"), EXTRAPOLATED));
    Inputs far = KnownSky.inputs(field, patch(sky, 40, 32));
    assertTrue(KnownSky.warns(KnownSky.stars(far, ""), FAR));
    assertFalse(
        KnownSky.warns(KnownSky.stars(KnownSky.inputs(field, patch(sky, 40, 21)), ""), FAR));
    Fields.assertRefused(() -> KnownSky.stars(far, "zero=gradient"), "too little sky");
    Fields.assertRefused(
        () ->
            KnownSky.stars(KnownSky.inputs(field), "zero=gradient colours=0.5,0.1 scatter=0.1,0.1"),
        "typed colours");
    Inputs unplaced = KnownSky.inputs(field).withControls(List.of(withoutPositions(field)));
    Fields.assertRefused(() -> KnownSky.stars(unplaced, "zero=gradient"), "controllon=");
  }

  private static NamedTable withoutPositions(Catalogue stars) {
    return new NamedTable(
        "unplaced",
        new ColumnPermutedStarTable(KnownSky.table(stars).table(), new int[] {2, 3, 4, 5, 6, 7}));
  }

  @NeedsSharedData
  @Test
  void orionsControlFieldIsTooFarAwayForAGradientInLongitude() {
    StarResult stars = KnownSky.stars(KnownSky.orion(), "zero=gradient");
    assertTrue(KnownSky.warns(stars, "too little longitude"));
  }
}

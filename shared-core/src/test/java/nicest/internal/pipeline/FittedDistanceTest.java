package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.validate.DistanceTrial;
import nicest.internal.input.Inputs;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.distance.DistanceFit;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Distance;
import nicest.internal.settings.StarSettings;
import nicest.testing.MapWindow;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.Screen;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** distance=fit, on clouds whose distances are known. */
class FittedDistanceTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 10, 5, 1);
  private static final Cloud EAST = Fields.clump(Frame.GALACTIC.direction(10.25, 5), 1, 0.11);
  private static final Cloud WEST = Fields.clump(Frame.GALACTIC.direction(9.75, 5), 1, 0.11);
  private static final double ERROR_MAS = 0.03;
  private static final int SLAB_PC = 100;

  private static final Catalogue CONTROL =
      Fields.observe(Cloud.CLEAR, Fields.area(Frame.GALACTIC, 12, 5, 1), 4000, 99);

  @TempDir Path folder;

  /** Observes stars spread evenly from 100 to 1,300 pc, given the dust in front of a distance. */
  private static Inputs observe(DoubleFunction<Cloud> inFront, DoublePredicate hasParallax) {
    Random random = new Random(1);
    List<Catalogue> slabs = new ArrayList<>();
    for (int near = SLAB_PC; near < 1300; near += SLAB_PC) {
      Catalogue stars = Fields.observe(inFront.apply(near + 1), AREA, 500, near);
      Catalogue.Builder slab =
          new Catalogue.Builder(stars.bands(), Frame.GALACTIC, stars.size()).withParallaxes();
      for (int star = 0; star < stars.size(); star++) {
        slab.positions().set(star, stars.positions().get(star));
        for (int band = 0; band < 3; band++) {
          slab.set(band, star, stars.magnitude(band, star), stars.error(band, star));
        }
        double parsecs = near + SLAB_PC * random.nextDouble();
        if (hasParallax.test(parsecs)) {
          slab.setParallax(star, 1000 / parsecs + ERROR_MAS * random.nextGaussian(), ERROR_MAS);
        }
      }
      slabs.add(slab.build());
    }
    return new Inputs(Fields.table(Catalogue.join(slabs)), Fields.table(CONTROL));
  }

  private static MapResult fit(Inputs inputs, String words) {
    return Fields.map(inputs, ("distance=fit fwhm=6arcmin " + words).trim());
  }

  private static double parsecs(MapResult result) {
    return result.recipe().find(StarSettings.DISTANCE).orElseThrow().parsecs;
  }

  @ParameterizedTest
  @ValueSource(doubles = {150, 400, 1500})
  void aRidgeWithMembersIsFoundWithinFivePerCent(double parsecs) {
    DistanceFit fit =
        new Pipeline()
            .stars(
                new DistanceTrial(Optional.empty()).observe(parsecs, new Random(1)),
                Fields.settings("distance=fit"),
                Job.silent())
            .distance
            .orElseThrow();
    assertEquals(parsecs, fit.parsecs(), 0.05 * parsecs);
    assertFalse(fit.secondCloud().isPresent());
  }

  @Test
  void starsOnOneSideGiveOnlyALimitAndNoDistance() {
    DoubleFunction<Cloud> dust = parsecs -> parsecs > 600 ? EAST : Cloud.CLEAR;
    MapResult near = fit(observe(dust, parsecs -> parsecs < 400), "");
    MapResult far = fit(observe(dust, parsecs -> parsecs > 800), "");
    assertTrue(Fields.warns(near, "only a lower limit"), near.report().warnings().toString());
    assertTrue(Fields.warns(far, "only an upper limit"), far.report().warnings().toString());
    assertTrue(near.stars().distance.orElseThrow().nearPc < 600);
    assertTrue(far.stars().distance.orElseThrow().farPc > 600);
    for (MapResult result : List.of(near, far)) {
      assertFalse(result.recipe().find(StarSettings.DISTANCE).isPresent());
    }
  }

  @Test
  void twoCloudsOnOneSightlineAreWarnedOf() {
    MapResult result =
        fit(
            observe(
                parsecs ->
                    point ->
                        EAST.extinction(point) * (parsecs > 800 ? 1.2 : parsecs > 300 ? 0.6 : 0),
                parsecs -> true),
            "");
    assertTrue(Fields.warns(result, "two clouds"), result.report().warnings().toString());
  }

  @Test
  void aRegionPicksOneOfTwoCloudsSideBySide() {
    Inputs inputs =
        observe(
            parsecs ->
                point ->
                    (parsecs > 300 ? EAST.extinction(point) : 0)
                        + (parsecs > 800 ? WEST.extinction(point) : 0),
            parsecs -> true);
    MapResult east = fit(inputs, "distanceregion=circle:10.25,5,0.22deg");
    MapResult west = fit(inputs, "distanceregion=circle:9.75,5,0.22deg");
    assertEquals(300, parsecs(east), 15);
    assertEquals(800, parsecs(west), 40);
    assertFalse(Fields.warns(east, "two clouds") || Fields.warns(west, "two clouds"));
    assertTrue(Fields.warns(fit(inputs, ""), "two clouds"));
    Fields.assertRefused(
        () -> fit(inputs, "distanceregion=circle:10,5.45,0.03deg"), "needs 15 stars");
  }

  @Test
  void theDistanceReachesTheHeaderTheMassAndTheScaleBar() throws IOException {
    Inputs inputs = observe(parsecs -> parsecs > 500 ? EAST : Cloud.CLEAR, parsecs -> true);
    TableOutput.write(inputs.science().table(), folder.resolve("cloud.fits"));
    TableOutput.write(Fields.table(CONTROL).table(), folder.resolve("clear.fits"));
    Path map = folder.resolve("map.fits");
    Path chart = folder.resolve("chart.svg");
    Cli.run(
            "map",
            "in=" + folder.resolve("cloud.fits"),
            "control=" + folder.resolve("clear.fits"),
            "out=" + map,
            "distancechart=" + chart,
            "fwhm=6arcmin",
            "distance=fit")
        .succeeded();
    assertTrue(Files.size(chart) > 0);
    String stated =
        Program.python(
                "import sys; from astropy.io import fits;"
                    + " print(fits.getheader(sys.argv[1])['NICEST DISTANCE'])",
                map)
            .trim();
    Matcher card = Pattern.compile("([\\d.]+)\\+-([\\d.]+)pc").matcher(stated);
    assertTrue(card.matches(), stated);
    double parsecs = Double.parseDouble(card.group(1));
    assertEquals(500, parsecs, 25);

    String own = Cli.run("measure", "in=" + map).succeeded().out();
    assertTrue(own.contains("as fitted for the map"), own);
    double atOneKpc = MapWindow.mass(Cli.run("measure", "in=" + map, "distance=1kpc").out());
    assertEquals(Math.pow(parsecs / 1000, 2), MapWindow.mass(own) / atOneKpc, 0.005);

    int[] plain = plot(map, "distance=");
    assertArrayEquals(plot(map, "distance=" + parsecs + "pc"), plain);
    assertFalse(Arrays.equals(plot(map, "distance=700pc"), plain));
  }

  private int[] plot(Path map, String word) throws IOException {
    Path picture = folder.resolve("map.png");
    Cli.run("plot", "in=" + map, "out=" + picture, word).succeeded();
    return Screen.pixels(ImageIO.read(picture.toFile()));
  }

  /** Zucker et al. 2020 (A&amp;A 633, A51) have 394 to 445 pc on four sightlines there. */
  @NeedsSharedData
  @Test
  void orionAIsNearFourHundredParsecs() {
    Path map = folder.resolve("orion.fits");
    Cli.run(
            "map",
            "in=" + SharedData.orion(),
            "control=" + SharedData.orionControl(),
            "parallaxtable=" + SharedData.file("data/gaia-dr3-orion-trapezium.ecsv"),
            "parallaxradius=3arcsec",
            "distance=fit",
            "out=" + map)
        .succeeded();
    Distance distance = Fields.open(map).recipe().find(StarSettings.DISTANCE).orElseThrow();
    assertEquals(400, distance.parsecs, 20);
  }
}

package nicest.internal.pipeline.stars;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.Completeness;
import nicest.internal.science.control.ErrorCurve;
import nicest.internal.science.law.ExcessSlope;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Report;
import nicest.internal.settings.StarSettings;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FittedLawTest {
  private static final double[] BOX = {10, 11, 20, 21};
  private static final Cloud CLUMP = Fields.clump(Frame.GALACTIC.direction(10.5, 20.5), 1.5, 0.2);
  private static final String CONTRADICT = "contradict the law";

  @TempDir Path folder;

  private static Inputs observe(KnownSky sky, Cloud cloud, int stars) {
    return KnownSky.inputs(
        sky.observe(cloud, stars, BOX), sky.observe(Cloud.CLEAR, stars / 2, BOX));
  }

  private static KnownSky steep(long seed) {
    KnownSky sky = new KnownSky(seed);
    sky.ratios[0] = 2.85;
    return sky;
  }

  @Test
  void everyMethodGivesTheMapOfTheTrueLaw() {
    Inputs inputs = observe(steep(1), CLUMP, 30_000);
    Pipeline fitted = new Pipeline();
    Pipeline known = new Pipeline();
    for (Method method : Methods.ALL) {
      String words = "pixel=5arcmin method=" + method;
      MapResult fit = fitted.map(inputs, Fields.settings(words + " law=fit"), Job.silent());
      MapResult truth =
          known.map(inputs, Fields.settings(words + " law=J:2.85,H:1.55"), Job.silent());
      double ratio =
          Fields.mean(fit.map(), Plane.EXTINCTION) / Fields.mean(truth.map(), Plane.EXTINCTION);
      assertEquals(1, ratio, 0.02, method.name());
      assertEquals(1.55, fit.stars().control().law().ratio(Band.H));
      assertFalse(Fields.warns(fit, CONTRADICT) || Fields.warns(truth, CONTRADICT));
    }
  }

  @Tag("monte-carlo")
  @ParameterizedTest
  @CsvSource({"0.04, 0", "0.12, 0", "0.04, 0.2"})
  void theSlopeIsUnbiasedAndItsErrorIsHonest(double errorMag, double discShare) {
    int trials = 20;
    double sum = 0;
    double squares = 0;
    double errors = 0;
    for (int trial = 0; trial < trials; trial++) {
      KnownSky sky = steep(100 + trial);
      sky.errorMag = errorMag;
      sky.discShare = discShare;
      ExcessSlope slope =
          KnownSky.stars(observe(sky, CLUMP, 8000), "law=fit").control().slopes().get(0);
      double miss = slope.value() - 1.3 / 0.55;
      sum += miss;
      squares += miss * miss;
      errors += slope.error;
    }
    double bias = sum / trials;
    double scatter = Math.sqrt(squares / trials - bias * bias);
    // A slope that is off by 0.08 moves the map by 2%.
    assertEquals(0, bias, 0.08);
    assertEquals(1, scatter / (errors / trials), 0.5);
  }

  @Test
  void eachFurtherBandGetsItsOwnRatio() {
    KnownSky sky = steep(2);
    sky.bands = 5;
    sky.ratios[3] = 0.66;
    sky.ratios[4] = 0.3;
    sky.iracShare = 0.5;
    ReddeningLaw law =
        KnownSky.stars(observe(sky, CLUMP, 40_000), "law=fit bands=J,H,K,I1,I2").control().law();
    assertEquals(2.85, law.ratio(Band.J), 0.04);
    assertEquals(0.66, law.ratio(Band.named("I1")), 0.02);
    assertEquals(0.3, law.ratio(Band.named("I2")), 0.02);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "colours=0.53,0.15 scatter=0.13,0.075"})
  void aWrongLawIsWarnedOfWithoutAControlTableToo(String words) {
    Catalogue field = steep(3).observe(CLUMP, 20_000, BOX);
    assertTrue(KnownSky.warns(KnownSky.stars(KnownSky.inputs(field), words), CONTRADICT));
    Catalogue usual = new KnownSky(3).observe(CLUMP, 20_000, BOX);
    assertFalse(KnownSky.warns(KnownSky.stars(KnownSky.inputs(usual), words), CONTRADICT));
  }

  @Test
  void theWarningOffersItsCure() {
    Report report = KnownSky.stars(observe(steep(4), CLUMP, 20_000), "law=rieke").report();
    assertEquals(1, report.findings().size(), report.warnings().toString());
    assertEquals(
        "law=fit:rieke",
        report.cure(report.findings().get(0)).orElseThrow().words(Message.Wording.COMMAND));
  }

  @Test
  void galaxiesAndDiscsDoNotPassForAnotherLaw() {
    for (int seed = 0; seed < 6; seed++) {
      KnownSky sky = new KnownSky(seed);
      sky.galaxyShare = 0.4;
      sky.discShare = seed % 2 * 0.2;
      Cloud cloud = seed < 2 ? Cloud.CLEAR : CLUMP;
      StarResult stars = KnownSky.stars(observe(sky, cloud, 20_000), "");
      assertFalse(KnownSky.warns(stars, CONTRADICT), stars.report().warnings().toString());
    }
  }

  @Test
  void theRecordedRatiosRepeatTheRunAndASpillGivesTheSame() {
    KnownSky sky = steep(5);
    String in = "in=" + KnownSky.write(sky.observe(CLUMP, 10_000, BOX), folder.resolve("a.fits"));
    String control =
        "control=" + KnownSky.write(sky.observe(Cloud.CLEAR, 5000, BOX), folder.resolve("b.fits"));
    Path first = folder.resolve("first.fits");
    Path other = folder.resolve("other.fits");
    assertEquals(0, Cli.run("map", in, control, "law=fit", "out=" + first).status());
    String law =
        "law=" + Fields.open(first).recipe().settings().text(StarSettings.LAW).orElseThrow();
    assertTrue(law.matches("law=J:2\\.[789]\\d*,H:1.55,K:1,V:8.9\\d+"), law);
    for (List<String> words : List.of(List.of(law, "spill=off"), List.of("law=fit", "spill=on"))) {
      Program run = Cli.run("map", in, control, words.get(0), words.get(1), "out=" + other);
      assertEquals(0, run.status(), run.err());
      assertArrayEquals(
          Fields.values(MapReader.read(first), Plane.EXTINCTION),
          Fields.values(MapReader.read(other), Plane.EXTINCTION),
          1e-6f);
    }
  }

  @Test
  void whatCannotBeFittedIsRefused() {
    Inputs clear = observe(new KnownSky(6), Cloud.CLEAR, 5000);
    Fields.assertRefused(() -> KnownSky.stars(clear, "law=fit"), "too few reddened stars");
    Fields.assertRefused(() -> KnownSky.stars(clear, "law=fit bands=H,K"), "three bands=");
  }

  /** Half of the 2MASS control field is dimmed by a known law, and cut at the survey's limits. */
  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({"2.5, 0.6", "2.85, 0.6", "2.85, 1.2"})
  void realStarsBehindAKnownLawGiveItsSlope(double ratio, double extinction) {
    Catalogue real = KnownSky.stars(KnownSky.orion(), "").control().controlStars().orElseThrow();
    Catalogue half = real.select(star -> star % 2 == 0);
    double[] ratios = {ratio, 1.55, 1};
    Catalogue.Builder dimmed = new Catalogue.Builder(half.bands(), Frame.GALACTIC, half.size());
    Random random = new Random(7);
    for (int band = 0; band < 3; band++) {
      Completeness completeness = Completeness.fit(real, band);
      ErrorCurve errors = new ErrorCurve(real, band);
      for (int star = 0; star < half.size(); star++) {
        double before = half.magnitude(band, star);
        double after = before + ratios[band] * extinction;
        double added = Math.sqrt(Math.pow(errors.at(after), 2) - Math.pow(errors.at(before), 2));
        after += added * random.nextGaussian();
        dimmed.positions().set(star, half.positions().get(star));
        if (random.nextDouble() * completeness.at(before) < completeness.at(after)) {
          dimmed.set(band, star, after, Math.hypot(half.error(band, star), added));
        }
      }
    }
    Inputs inputs = KnownSky.inputs(dimmed.build(), real.select(star -> star % 2 == 1));
    ExcessSlope slope = KnownSky.stars(inputs, "law=fit").control().slopes().get(0);
    assertEquals((ratio - 1.55) / 0.55, slope.value(), 2 * slope.error + slope.doubt());
  }

  @NeedsSharedData
  @Test
  void orionsSlopeLiesBetweenThoseOfThePublishedLaws() {
    Inputs orion = KnownSky.orion();
    StarResult fit = KnownSky.stars(orion, "law=fit");
    ExcessSlope slope = fit.control().slopes().get(0);
    assertTrue(slope.value() > 0.96 / 0.56 && slope.value() < 1.44 / 0.68, "" + slope.value());
    assertFalse(KnownSky.warns(KnownSky.stars(orion, ""), CONTRADICT));
    assertTrue(KnownSky.warns(KnownSky.stars(orion, "law=J:2.85,H:1.55"), CONTRADICT));
  }
}

package nicest.internal.science.likelihood;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.experiment.simulate.Survey;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What method=best reads of known clouds, what it falls back to, and what it warns of. */
class BestTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 10, 5, 1);
  private static final Cloud CLUMP = Fields.clump(AREA.centre(), 1.5, 0.15);

  private static Inputs deep(Cloud cloud, Cloud overControl, double foreground) {
    Survey survey = new Survey(Survey.DEEP_PER_DEG2, foreground).deep();
    Random random = new Random(1);
    return new Inputs(
        Fields.table(survey.observe(cloud, AREA, random)),
        Fields.table(survey.observe(overControl, Fields.area(Frame.GALACTIC, 20, 5, 1), random)));
  }

  @ParameterizedTest
  @CsvSource({"0, false", "0.3, false", "1.5, false", "0, true", "0.3, true", "1.5, true"})
  void aUniformScreenIsReadRight(double screen, boolean isDeep) {
    Inputs inputs =
        isDeep
            ? deep(point -> screen, Cloud.CLEAR, 0)
            : Fields.inputs(Fields.observe(point -> screen, AREA, 20_000, 2));
    MapResult result = Fields.map(inputs, "method=best fwhm=6arcmin");
    assertEquals("likelihood", result.recipe().method().name());
    assertEquals(screen, Fields.mean(result.map(), Plane.EXTINCTION), 0.01 + 0.02 * screen);
  }

  private static void assertFallsBack(Inputs inputs, String words, String method, String cause) {
    MapResult result = Fields.map(inputs, words + " method=best");
    assertEquals(method, result.recipe().method().name());
    assertTrue(
        result.report().warnings().stream()
            .anyMatch(warning -> warning.contains("allow is " + method) && warning.contains(cause)),
        result.report().warnings().toString());
    assertArrayEquals(
        Fields.values(Fields.map(inputs, words + " method=" + method).map(), Plane.EXTINCTION),
        Fields.values(result.map(), Plane.EXTINCTION));
  }

  @Test
  void typedColoursFallBackToNicest() {
    assertFallsBack(
        new Inputs(Fields.table(Fields.observe(CLUMP, AREA, 5000, 3)), null),
        "colours=0.5,0.15 scatter=0.17,0.1",
        "nicest",
        "typed colours");
  }

  @Test
  void aTinyControlFieldFallsBackToNicest() {
    Catalogue few = Fields.observe(Cloud.CLEAR, Fields.area(Frame.GALACTIC, 20, 5, 0.1), 60, 4);
    assertFallsBack(
        new Inputs(Fields.table(Fields.observe(CLUMP, AREA, 5000, 3)), Fields.table(few)),
        "fwhm=6arcmin",
        "nicest",
        "control field is too small");
  }

  @Test
  void galaxiesDoNotPassForDustInTheControlField() {
    Inputs clean = deep(CLUMP, Cloud.CLEAR, 0);
    MapResult best = Fields.map(clean, "method=best");
    assertFalse(Fields.warns(best, "looks reddened"), best.report().warnings().toString());
    assertFalse(Fields.warns(best, "as much as their core"));
    assertFalse(Fields.warns(Fields.map(clean, ""), "looks reddened"));
  }

  @Test
  void aControlFieldBehindDustIsWarnedOf() {
    assertTrue(Fields.warns(Fields.map(deep(CLUMP, point -> 0.3, 0), ""), "looks reddened"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "method=best"})
  void foregroundStarsDoNotContradictTheLaw(String words) {
    MapResult result = Fields.map(deep(CLUMP, Cloud.CLEAR, 0.2), words);
    assertFalse(Fields.warns(result, "contradict the law"), result.report().warnings().toString());
  }

  @Test
  void aWrongLawIsStillContradictedThroughForegroundStars() {
    assertTrue(
        Fields.warns(
            Fields.map(deep(CLUMP, Cloud.CLEAR, 0.2), "law=indebetouw,J:3.2"),
            "contradict the law"));
  }
}

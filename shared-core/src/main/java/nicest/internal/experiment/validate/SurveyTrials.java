package nicest.internal.experiment.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.MapCloud;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Catalogue;

/** The experiment of Sect. 4 with surveys that are less ideal than the paper's. */
public final class SurveyTrials {
  private static final String BEAM = "pixel=0.15deg fwhm=" + CloudFigures.FWHM;

  /** Usable stars per square degree that give NICER a weight number of about 26 on Perseus. */
  private static final double DENSITY = 100;

  private static final double[] EVEN = {15.5, 15, 14.5};
  private static final double SOFT_MAG = 0.12;

  private SurveyTrials() {}

  /** Returns surveys that strain the assumptions of the calibrated method, by name. */
  static Map<String, Observatory> strained(Optional<Catalogue> real) {
    Map<String, Observatory> surveys = new LinkedHashMap<>();
    surveys.put("gradual limits", new GradualSurvey(Population.stars(16), EVEN, SOFT_MAG, 0));
    surveys.put("very gradual limits", new GradualSurvey(Population.stars(16.8), EVEN, 0.3, 0));
    surveys.put(
        "shallow J",
        new GradualSurvey(Population.stars(16), new double[] {14, 15, 15}, SOFT_MAG, 0));
    surveys.put(
        "shallow K",
        new GradualSurvey(Population.stars(16.5), new double[] {16.5, 15.5, 13.5}, SOFT_MAG, 0));
    surveys.put("bent counts", new GradualSurvey(Population.bentCounts(16), EVEN, SOFT_MAG, 0));
    surveys.put(
        "all bands required", new GradualSurvey(Population.stars(16), EVEN, SOFT_MAG, 0b111));
    surveys.put(
        "K required, deep J",
        new GradualSurvey(Population.stars(16), new double[] {17.5, 16.5, 14.5}, SOFT_MAG, 0b100));
    real.ifPresent(
        stars ->
            surveys.put(
                "real stars",
                new GradualSurvey(
                    Population.of(stars), new double[] {15.8, 15.1, 14.6}, SOFT_MAG, 0)));
    return surveys;
  }

  static Observatory deepField() {
    return new GradualSurvey(
        Population.starsAndGalaxies(20), new double[] {20.5, 19.7, 19}, SOFT_MAG, 0);
  }

  /** Scores each recipe, given as words, in the experiment's own beam. */
  static List<Score> score(
      MapCloud cloud, Observatory survey, List<String> recipes, int draws, long seed, Job job) {
    return new CloudExperiment(cloud, survey, DENSITY, seed)
        .run(
            recipes.stream()
                .map(words -> Draws.settings(BEAM + " " + words))
                .collect(Collectors.toList()),
            draws,
            job);
  }

  /**
   * Compares the methods on the strained surveys.
   *
   * @param real a JHK control field of 2MASS depth, whose stars make one more population
   */
  public static void strain(
      MapCloud cloud, Optional<NamedTable> real, int draws, long seed, Findings findings, Job job) {
    findings.heading("Bias in dense regions for other surveys, " + Text.count(draws, "draw") + ".");
    findings.row(
        "%-20s %5s %8s %8s %19s %8s %8s %8s",
        "survey", "NEFF", "NICER", "NICEST", "calibrated", "in thin", "counted", "best");
    List<String> recipes =
        Arrays.asList(
            "method=nicer", "method=nicest", "method=calibrated", "method=counted", "method=best");
    strained(real.map(table -> HeldOut.read(table, Draws.settings("bands=J,H,K"), job)))
        .forEach(
            (name, survey) -> {
              List<Score> scores = score(cloud, survey, recipes, draws, seed, job);
              findings.row(
                  "%-20s %5.1f %8.3f %8.3f %10.3f +- %5.3f %8.3f %8.3f %8.3f",
                  name,
                  scores.get(0).weightNumber(Region.DENSE),
                  scores.get(0).bias(Region.DENSE),
                  scores.get(1).bias(Region.DENSE),
                  scores.get(2).bias(Region.DENSE),
                  scores.get(2).biasError(Region.DENSE),
                  scores.get(2).bias(Region.THIN),
                  scores.get(3).bias(Region.DENSE),
                  scores.get(4).bias(Region.DENSE));
            });
  }

  /** Compares one Gaussian with the mixture on a deep field with galaxies. */
  public static void mixture(MapCloud cloud, int draws, long seed, Findings findings, Job job) {
    findings.heading("A deep field with galaxies, " + Text.count(draws, "draw") + ".");
    findings.row("%-38s %10s %10s %10s %10s", "", "thin: rms", "bias", "dense: rms", "bias");
    List<String> recipes = new ArrayList<>();
    for (String intrinsic : Arrays.asList("gaussian", "mixture")) {
      Stream.of("nicer", "nicest", "calibrated")
          .forEach(method -> recipes.add("intrinsic=" + intrinsic + " method=" + method));
    }
    List<Score> scores = score(cloud, deepField(), recipes, draws, seed, job);
    for (int i = 0; i < scores.size(); i++) {
      Score score = scores.get(i);
      findings.row(
          "%-38s %10.3f %10.3f %10.3f %10.3f",
          recipes.get(i),
          Math.sqrt(score.meanSquareError(Region.THIN)),
          score.bias(Region.THIN),
          Math.sqrt(score.meanSquareError(Region.DENSE)),
          score.bias(Region.DENSE));
    }
  }
}

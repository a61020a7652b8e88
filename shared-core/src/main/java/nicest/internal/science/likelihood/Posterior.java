package nicest.internal.science.likelihood;

import java.util.List;
import nicest.internal.science.members.BeamShares;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.Thinning;

/**
 * What one star says of its extinction, given a {@link Prior}. An instance is for one thread.
 *
 * <p>The prior h(A) is two Gaussians, and the likelihood L(A) is a Gaussian for each kind of
 * source, so every integral is closed. They are taken over h L / N, with N(A) the share of the
 * stars that dust leaves: a star then stands for those lost beside it.
 */
final class Posterior {
  /** A star that is surely no background star keeps this much weight, so that no beam has none. */
  private static final double LEAST_CHANCE = 1e-6;

  /** Young stars are found anywhere in a cloud, as at least this share of its stars. */
  private static final double STRAY_MEMBERS = 0.02;

  /** How many stars it stands for in a sky with no dust, wherever it lies. */
  double stars;

  /** How much it counts, and how many such stars it stands for. */
  double weight;

  double boost;

  /** Its mean extinction, and the slope of its log-likelihood by the prior's mean. */
  double mean;

  double score;

  private final Components[] populations;
  private final Thinning thinning;

  private Components star;
  private double[] inFront;
  private double foreground;

  /** The density of stars like this one: at its place, and among the cloud's own. */
  private double density;

  private double asMember;

  Posterior(List<SourceModel> models, double[] ratios, Thinning thinning) {
    populations =
        models.stream().map(model -> new Components(model, ratios)).toArray(Components[]::new);
    this.thinning = thinning;
  }

  /** Takes a star; returns false if it has no estimate. */
  boolean load(Star photometry, int population, Foreground front) {
    star = populations[population];
    inFront = front.shares[population];
    foreground = front.fraction;
    if (!star.load(photometry)) {
      return false;
    }
    double any = 0;
    for (int k = 0; k < star.size; k++) {
      double a = star.extinctions[k];
      any += star.density(k, a, 1) * star.share(k, a) * BeamShares.memberDensity(a);
    }
    asMember = Math.sqrt(2 * Math.PI) * any;
    return true;
  }

  /**
   * Sets the fields for the star that is loaded.
   *
   * @param likeness how much more it looks like a member than like a field star
   * @param variance that of its plain estimate
   */
  void update(Prior prior, double likeness, double variance) {
    double boosted = 0;
    double seen = 0;
    double sumMean = 0;
    double sumScore = 0;
    double left = foreground;
    for (int j = 0; j < Prior.PARTS; j++) {
      double centre = prior.centre(j);
      double width2 = prior.variance(j) + prior.widening;
      left += (1 - foreground) * prior.share(j) * thinning.mean(centre, prior.variance(j));
      for (int k = 0; k < star.size; k++) {
        double per = 1 / (width2 + star.variances[k]);
        double pull = (star.extinctions[k] - centre) * per;
        double likeliest = centre + pull * width2;
        double p =
            prior.share(j)
                * star.density(k, centre, per)
                * star.share(k, likeliest)
                * (1 - inFront[k]);
        boosted += p;
        seen += p * thinning.mean(likeliest, width2 * star.variances[k] * per);
        sumMean += p * likeliest;
        sumScore += p * pull;
      }
    }
    density = seen + (Components.ODD + STRAY_MEMBERS * likeness * asMember) * left;
    for (int k = 0; foreground > 0 && k < star.size; k++) {
      density += inFront[k] * star.clear(k);
    }
    boolean known = seen > LEAST_CHANCE * density;
    double behind = known ? seen / density : LEAST_CHANCE;
    boost = known ? boosted / seen : 1 / thinning.at(prior.mean);
    stars = 1 - behind + behind * boost;
    mean = known ? sumMean / boosted : prior.mean;
    score = known ? sumScore / boosted : 0;
    // Under a narrow prior a sure star already counts for more. Under a wide one it needs its 1 /
    // V.
    double dense = StarReader.denseness(prior.mean);
    weight = behind * (1 - dense + dense * thinning.precision(variance));
    boost /= 1 - dense + dense * thinning.precision(thinning.variance(mean));
  }

  /** Returns the chance that the star is of a component, and lies in front of the cloud. */
  double inFront(int k) {
    return inFront[k] * star.clear(k) / density;
  }

  /** Returns the chance that a star like the loaded one, where there is no dust, is in front. */
  double inFrontIfClear() {
    double front = 0;
    double all = Double.MIN_NORMAL;
    for (int k = 0; k < star.size; k++) {
      front += inFront[k] * star.clear(k);
      all += star.clear(k);
    }
    return front / all;
  }
}

package nicest.internal.science.control;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Catalogue;

/**
 * Unreddened colours as a sum of Gaussians, with the photometric errors taken out: the model of
 * XNICER (Lombardi 2018), fitted by extreme deconvolution.
 *
 * <p>Components are added one at a time, by splitting the one that holds the most scatter, for as
 * long as the Bayesian information criterion improves. Nothing in the fit is random.
 */
public final class ColourMixture {
  /** The most components in a mixture. */
  public static final int MOST_COMPONENTS = 8;

  /** The components are found with about this many stars, and then refined with more. */
  private static final double SEARCH_STARS = 5000;

  private static final double FINAL_STARS = 30_000;
  private static final int SEARCH_ROUNDS = 60;
  private static final int FINAL_ROUNDS = 15;
  private static final int LEAST_STARS_PER_PARAMETER = 5;
  private static final int AMPLE_STARS_PER_PARAMETER = 30;

  private final List<MixtureComponent> components;

  private ColourMixture(List<MixtureComponent> components) {
    this.components = components;
  }

  /**
   * Fits the stars that have every band.
   *
   * @param wanted the number of components; empty to choose it from the data
   */
  public static ColourMixture fit(Catalogue control, Optional<Integer> wanted, Job job) {
    return fit(control, ControlField.measure(control), wanted, job);
  }

  /** Fits so many components, or as many as the stars fix well. */
  public static ColourMixture fitUpTo(Catalogue control, int most, Job job) {
    ControlField plain = ControlField.measure(control);
    int affordable = plain.stars / (AMPLE_STARS_PER_PARAMETER * parameters(plain.colours()));
    return fit(control, plain, Optional.of(Math.max(1, Math.min(most, affordable))), job);
  }

  private static int parameters(int colours) {
    return 1 + colours + colours * (colours + 1) / 2;
  }

  private static ColourMixture fit(
      Catalogue control, ControlField plain, Optional<Integer> wanted, Job job) {
    int parameters = parameters(plain.colours());
    int affordable = Math.max(1, plain.stars / (LEAST_STARS_PER_PARAMETER * parameters));
    if (wanted.orElse(1) > affordable) {
      throw NicestException.of(
          "The control field has %s with every band, enough for %s at most.",
          Text.count(plain.stars, "star"), Text.count(affordable, "component"));
    }
    Deconvolution search = new Deconvolution(control, SEARCH_STARS / plain.stars, job);
    List<MixtureComponent> best = Collections.singletonList(new MixtureComponent(plain));
    double likelihood = search.improve(best, SEARCH_ROUNDS);
    while (best.size() < wanted.orElse(Math.min(affordable, MOST_COMPONENTS))) {
      List<MixtureComponent> next = split(best);
      double reached = search.improve(next, SEARCH_ROUNDS);
      if (!wanted.isPresent()
          && !(2 * (reached - likelihood) > parameters * Math.log(search.stars()))) {
        break;
      }
      best = next;
      likelihood = reached;
    }
    new Deconvolution(control, FINAL_STARS / plain.stars, job).improve(best, FINAL_ROUNDS);
    List<MixtureComponent> sorted = new ArrayList<>(best);
    sorted.sort(Comparator.comparingDouble(component -> -component.share()));
    return new ColourMixture(sorted);
  }

  private static List<MixtureComponent> split(List<MixtureComponent> components) {
    List<MixtureComponent> next =
        components.stream().map(MixtureComponent::new).collect(Collectors.toList());
    next.add(
        Collections.max(next, Comparator.comparingDouble(MixtureComponent::scatterHeld)).split());
    return next;
  }

  public int size() {
    return components.size();
  }

  /** Returns the share of the stars in a component. The largest comes first. */
  public double share(int component) {
    return components.get(component).share();
  }

  /** Returns a component's mean and its covariance without photometric errors. */
  public ControlField component(int component) {
    return components.get(component).asField();
  }
}

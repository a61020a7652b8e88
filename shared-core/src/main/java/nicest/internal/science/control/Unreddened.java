package nicest.internal.science.control;

import java.util.Optional;
import java.util.function.Function;
import nicest.internal.science.catalogue.Catalogue;

/** The colours that one kind of source has where there is no dust. */
public final class Unreddened {

  /** The mean over all places, and the scatter about the local mean. */
  public final ControlField field;

  public final Optional<ColourMixture> mixture;
  public final Optional<ColourGradient> gradient;

  private Unreddened(
      ControlField field, Optional<ColourMixture> mixture, Optional<ColourGradient> gradient) {
    this.field = field;
    this.mixture = mixture;
    this.gradient = gradient;
  }

  /** Takes one Gaussian that holds everywhere. */
  public static Unreddened of(ControlField field) {
    return new Unreddened(field, Optional.empty(), Optional.empty());
  }

  /** Describes control stars once any gradient has been taken out of their colours. */
  public static Unreddened of(
      Catalogue stars,
      Optional<ColourGradient> gradient,
      Function<Catalogue, ControlField> measure,
      Function<Catalogue, Optional<ColourMixture>> mix) {
    Catalogue flat = gradient.map(drift -> drift.flatten(stars)).orElse(stars);
    return new Unreddened(measure.apply(flat), mix.apply(flat), gradient);
  }
}

package nicest.core.pipeline;

import java.util.Optional;
import nicest.core.catalogue.Band;
import nicest.core.catalogue.Catalogue;
import nicest.core.catalogue.ReddeningLaw;
import nicest.core.control.ControlField;
import nicest.core.control.CountSlope;

/** What the stars are measured against: the reddening law and the control field. */
public final class Calibration {
  private final ReddeningLaw law;
  private final ControlField field;
  private final Catalogue controlStars;
  private final Catalogue counted;
  private final Band limitingBand;
  private final CountSlope slope;

  /** Takes the control stars, or null where the colours were typed. */
  Calibration(ReddeningLaw law, ControlField field, Catalogue controlStars, Catalogue science) {
    this.law = law;
    this.field = field;
    this.controlStars = controlStars;
    // Extinction shifts power-law counts without changing their slope, so the science stars can
    // serve.
    counted = controlStars == null ? science : controlStars;
    limitingBand = law.limitingBand(science.bands());
    slope = CountSlope.fit(counted, science.bands().indexOf(limitingBand)).orElse(null);
  }

  public ReddeningLaw law() {
    return law;
  }

  public ControlField field() {
    return field;
  }

  /** Returns the control stars; empty if the colours were typed. */
  public Optional<Catalogue> controlStars() {
    return Optional.ofNullable(controlStars);
  }

  /** Returns the stars whose number counts were fitted. */
  public Catalogue counted() {
    return counted;
  }

  /** Returns the band that limits detection, in which the counts were fitted. */
  public Band limitingBand() {
    return limitingBand;
  }

  /** Returns the fit to the counts; empty if there were too few stars. */
  public Optional<CountSlope> slope() {
    return Optional.ofNullable(slope);
  }
}

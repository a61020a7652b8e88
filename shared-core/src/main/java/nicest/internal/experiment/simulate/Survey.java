package nicest.internal.experiment.simulate;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import nicest.internal.base.NicestException;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;

/** A JHK survey of a known cloud: by default that of Sect. 4 of Lombardi 2009. */
public final class Survey {
  public static final List<Band> BANDS =
      Collections.unmodifiableList(Arrays.asList(Band.J, Band.H, Band.K));
  public static final ReddeningLaw LAW = ReddeningLaw.parse("indebetouw");
  public static final double ALPHA = 0.34;
  public static final double LIMIT_MAG = 15;
  public static final double ERROR_MAG = 0.05;

  /** The usual density of a {@link #deep} survey. */
  public static final double DEEP_PER_DEG2 = DeepInstrument.STARS + DeepInstrument.GALAXIES;

  static final double[] RATIOS = LAW.ratios(BANDS);

  private static final long MOST_DRAWS = 500_000_000;

  private final double starsPerDeg2;
  private final double foreground;
  private final Instrument instrument;
  private final double gradient;

  /**
   * Sets up a survey.
   *
   * @param starsPerDeg2 the density of stars with K brighter than the limit, where there is no dust
   * @param foreground the fraction of them in front of the cloud
   */
  public Survey(double starsPerDeg2, double foreground) {
    this(starsPerDeg2, foreground, new PaperInstrument(), 1);
  }

  private Survey(double starsPerDeg2, double foreground, Instrument instrument, double gradient) {
    this.starsPerDeg2 = starsPerDeg2;
    this.foreground = foreground;
    this.instrument = instrument;
    this.gradient = gradient;
  }

  /**
   * Returns a survey of the stars of a real JHK control field. Its density is of the usable ones.
   */
  public Survey drawnFrom(Catalogue control) {
    return new Survey(starsPerDeg2, foreground, new RealInstrument(control), gradient);
  }

  /** Returns a deep survey of stars and galaxies. Its density is of those brighter than K = 19. */
  public Survey deep() {
    return new Survey(starsPerDeg2, foreground, new DeepInstrument(), gradient);
  }

  /**
   * Returns a survey whose density grows by a factor, of 1 or more, from an area's left to its
   * right.
   */
  public Survey withGradient(double factor) {
    return new Survey(starsPerDeg2, foreground, instrument, factor);
  }

  /** Observes so many young stars inside a cloud, and returns those that are seen. */
  public Catalogue observeMembers(int count, MapCloud cloud, Random random) {
    return YoungStars.observe(count, cloud, instrument, random);
  }

  /** Observes the area of a TAN or AIT grid, and returns the stars seen in at least one band. */
  public Catalogue observe(Cloud cloud, SkyGrid area, Random random) {
    double pixelDeg = area.pixel().deg();
    long draws =
        Math.round(
            starsPerDeg2
                * instrument.drawsPerStar()
                * Math.sqrt(gradient)
                * area.size()
                * pixelDeg
                * pixelDeg);
    if (draws > MOST_DRAWS) {
      throw NicestException.of(
          "That would take %,d stars, and one simulation holds %,d at most. Give a lower density="
              + " or a smaller field, or more parts=.",
          draws, MOST_DRAWS);
    }
    Catalogue.Builder builder = new Catalogue.Builder(BANDS, area.frame, (int) draws);

    for (int star = 0; star < draws; star++) {
      double x = random.nextDouble() * area.width - 0.5;
      double y = random.nextDouble() * area.height - 0.5;
      if (random.nextDouble()
          < area.areaFactor(x, y) * Math.pow(gradient, (x + 0.5) / area.width - 1)) {
        Direction point = area.direction(x, y);
        boolean inFront = random.nextDouble() < foreground;
        double extinction = cloud.extinction(point);
        if (!Double.isNaN(extinction)) {
          builder.positions().set(star, point);
          instrument.fieldStar(builder, star, extinction, inFront, random);
        }
      }
    }
    Catalogue all = builder.build();
    return all.select(star -> all.measuredBands(star) != 0);
  }
}

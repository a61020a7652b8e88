package nicest.internal.science.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyPositions;

/** The positions and photometry of a table's rows, all of them and in order. */
public final class Catalogue {
  /** The most bands in a catalogue. */
  public static final int MAX_BANDS = 12;

  private static final double FAINTEST = 30;
  private static final double FAINTEST_DEEP = 35;
  private static final Cut[] CUTS = Cut.values();

  private final List<Band> bands;
  private final SkyPositions positions;
  private final float[][] magnitudes;
  private final float[][] errors;
  private final byte[] cuts;

  /** Each of these three is empty where the catalogue does not have it. */
  private final float[] parallaxes;

  private final float[] parallaxErrors;
  private final String[] classes;
  private final ListMatches listMatches;

  private Catalogue(Builder builder) {
    parallaxes = builder.parallaxes;
    parallaxErrors = builder.parallaxErrors;
    classes = builder.classes;
    listMatches = builder.listMatches;
    cuts = builder.cuts;
    bands = builder.bands;
    positions = builder.positions.build();
    magnitudes = builder.magnitudes;
    errors = builder.errors;
  }

  public int size() {
    return positions.size();
  }

  public List<Band> bands() {
    return bands;
  }

  public SkyPositions positions() {
    return positions;
  }

  /** Returns a magnitude, or NaN where the band is not measured. */
  public float magnitude(int band, int star) {
    return magnitudes[band][star];
  }

  /** Returns the error of a measured magnitude; 0 if the table gives no errors. */
  public float error(int band, int star) {
    return errors[band][star];
  }

  /** Returns a bit for each band that a star is measured in. */
  public int measuredBands(int star) {
    int mask = 0;
    for (int band = 0; band < magnitudes.length; band++) {
      mask |= Float.isNaN(magnitudes[band][star]) ? 0 : 1 << band;
    }
    return mask;
  }

  /** Tells whether a star is measured in every band. */
  public boolean isComplete(int star) {
    return measuredBands(star) == (1 << magnitudes.length) - 1;
  }

  /** Returns why a star was left out, or null. Such a star is measured in no band. */
  public Cut cut(int star) {
    return cuts[star] == 0 ? null : CUTS[cuts[star] - 1];
  }

  /** Tells whether the table's parallaxes were read. */
  public boolean hasParallaxes() {
    return parallaxes.length > 0;
  }

  /** Returns a star's parallax, or NaN. */
  public float parallaxMas(int star) {
    return hasParallaxes() ? parallaxes[star] : Float.NaN;
  }

  /** Returns the error of a star's parallax, which is positive; NaN if it has no parallax. */
  public float parallaxErrorMas(int star) {
    return hasParallaxes() ? parallaxErrors[star] : Float.NaN;
  }

  /** Tells whether a column of classes was read. */
  public boolean hasClasses() {
    return classes.length > 0;
  }

  /** Returns a star's class, which is equal for the same class of any table; empty for none. */
  public String classOf(int star) {
    return hasClasses() ? classes[star] : "";
  }

  /** Returns how the stars lay beside the list of excluded positions, when they were read. */
  public ListMatches listMatches() {
    return listMatches;
  }

  /** Returns band {@code colour} minus the next band, or NaN. */
  public double colour(int colour, int star) {
    return (double) magnitudes[colour][star] - magnitudes[colour + 1][star];
  }

  /** Returns the name of a colour, such as "J-H". */
  public String colourName(int colour) {
    return bands.get(colour) + "-" + bands.get(colour + 1);
  }

  /** Returns a catalogue of the accepted stars. */
  public Catalogue select(IntPredicate accepted) {
    return select(IntStream.range(0, size()).filter(accepted).toArray());
  }

  /** Returns a catalogue of some rows. */
  public Catalogue select(int[] stars) {
    Builder builder = new Builder(bands, positions.frame(), stars.length);
    makeRoom(builder);
    for (int i = 0; i < stars.length; i++) {
      copy(stars[i], builder, i);
    }
    return builder.build();
  }

  /** Returns the stars of one or more catalogues that have the same bands. */
  public static Catalogue join(List<Catalogue> parts) {
    Builder builder =
        new Builder(
            parts.get(0).bands,
            parts.get(0).positions.frame(),
            parts.stream().mapToInt(Catalogue::size).sum());
    int place = 0;
    for (Catalogue part : parts) {
      part.makeRoom(builder);
      for (int star = 0; star < part.size(); star++) {
        part.copy(star, builder, place++);
      }
    }
    return builder.build();
  }

  private void makeRoom(Builder builder) {
    if (hasParallaxes()) {
      builder.withParallaxes();
    }
    if (hasClasses()) {
      builder.withClasses();
    }
  }

  private void copy(int star, Builder builder, int place) {
    if (hasParallaxes()) {
      builder.setParallax(place, parallaxes[star], parallaxErrors[star]);
    }
    if (hasClasses()) {
      builder.setClass(place, classes[star]);
    }
    builder.positions.setFixed(place, positions.x(star), positions.y(star), positions.z(star));
    for (int band = 0; band < bands.size(); band++) {
      builder.magnitudes[band][place] = magnitudes[band][star];
      builder.errors[band][place] = errors[band][star];
    }
  }

  /**
   * Collects stars, keeping only photometry that counts as measured: -5 &lt; magnitude &lt; 30 and
   * 0 &lt; error &lt; 1. Threads may set different stars at once; do not use it after building.
   */
  public static final class Builder {
    private final List<Band> bands;
    private final SkyPositions.Builder positions;
    private final float[][] magnitudes;
    private final float[][] errors;
    private final byte[] cuts;
    private float[] parallaxes = {};
    private float[] parallaxErrors = {};
    private String[] classes = {};
    private ListMatches listMatches = ListMatches.NONE;
    private double faintest = FAINTEST;

    public Builder(List<Band> bands, Frame frame, int size) {
      this(bands, frame, size, Job.serial());
    }

    public Builder(List<Band> bands, Frame frame, int size, Job job) {
      this.bands = Collections.unmodifiableList(new ArrayList<>(bands));
      positions = new SkyPositions.Builder(frame, size, job);
      float[][] photometry = job.newFloats(2 * bands.size(), size);
      magnitudes = Arrays.copyOf(photometry, bands.size());
      errors = Arrays.copyOfRange(photometry, bands.size(), photometry.length);
      cuts = new byte[size];
      if (bands.stream().anyMatch(Band::isOfSpaceCamera)) {
        deep();
      }
      for (float[] band : magnitudes) {
        Arrays.fill(band, Float.NaN);
      }
    }

    public SkyPositions.Builder positions() {
      return positions;
    }

    /** Lets magnitudes reach 35, as AB magnitudes and those of the space cameras may. */
    public Builder deep() {
      faintest = FAINTEST_DEEP;
      return this;
    }

    public void setListMatches(ListMatches matches) {
      listMatches = matches;
    }

    /** Makes room for parallaxes. Call it before any thread sets one. */
    public Builder withParallaxes() {
      if (parallaxes.length == 0) {
        parallaxes = new float[cuts.length];
        Arrays.fill(parallaxes, Float.NaN);
        parallaxErrors = parallaxes.clone();
      }
      return this;
    }

    /** Makes room for classes. Call it before any thread sets one. */
    public Builder withClasses() {
      if (classes.length == 0) {
        classes = new String[cuts.length];
        Arrays.fill(classes, "");
      }
      return this;
    }

    /** Sets a parallax. One that has no positive error stays missing. */
    public void setParallax(int star, double mas, double errorMas) {
      if (Double.isFinite(mas) && errorMas > 0) {
        parallaxes[star] = (float) mas;
        parallaxErrors[star] = (float) errorMas;
      }
    }

    public void setClass(int star, String label) {
      classes[star] = label;
    }

    /** Sets a magnitude and its error. A blank error marks an upper limit, which does not count. */
    public void set(int band, int star, double magnitude, double error) {
      if (error > 0 && error < 1) {
        setWithoutError(band, star, magnitude);
        errors[band][star] = (float) error;
      }
    }

    /** Sets a magnitude from a table that has no error column for its band. */
    public void setWithoutError(int band, int star, double magnitude) {
      if (magnitude > -5 && magnitude < faintest) {
        magnitudes[band][star] = (float) magnitude;
      }
    }

    /** Leaves a star out, after its magnitudes were set. The reason is kept if it had two bands. */
    public void cut(int star, Cut reason) {
      if (measured(star) >= 2) {
        cuts[star] = (byte) (reason.ordinal() + 1);
      }
      for (float[] band : magnitudes) {
        band[star] = Float.NaN;
      }
    }

    /** Blanks one magnitude. The reason is kept if that leaves the star with a single band. */
    public void drop(int band, int star, Cut reason) {
      if (!Float.isNaN(magnitudes[band][star]) && measured(star) == 2) {
        cut(star, reason);
      }
      magnitudes[band][star] = Float.NaN;
    }

    public float magnitude(int band, int star) {
      return magnitudes[band][star];
    }

    public float error(int band, int star) {
      return errors[band][star];
    }

    /** Returns the number of bands that a star has so far. */
    public int measured(int star) {
      int count = 0;
      for (float[] band : magnitudes) {
        count += Float.isNaN(band[star]) ? 0 : 1;
      }
      return count;
    }

    public Catalogue build() {
      return new Catalogue(this);
    }
  }
}

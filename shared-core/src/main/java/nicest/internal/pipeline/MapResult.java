package nicest.internal.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.method.MethodInputs;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.product.MapProduct;
import nicest.internal.science.field.ForegroundFraction;
import nicest.internal.science.stars.Response;
import nicest.internal.science.stars.Thinning;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** A map made in memory, with the stars and the choices behind it. */
public final class MapResult extends MapProduct {
  private final StarResult stars;
  private final BitSet rejected;
  private final Settings settings;
  private final MethodInputs methodInputs;
  private float[] membership;
  private Optional<Message> whyNoMembers = Optional.empty();

  MapResult(MapProduct product, StarResult stars, Settings settings, MapStage stage) {
    super(product);
    this.stars = stars;
    this.settings = settings;
    rejected = stage.rejected();
    methodInputs = stage.methodInputs;
  }

  public StarResult stars() {
    return stars;
  }

  /** Tells whether a row of the science table was left out as an outlier. */
  public boolean isRejected(int star) {
    return rejected.get(star);
  }

  /**
   * Works out {@link #membership} for every star now, which otherwise its first call does.
   *
   * @return a warning if no star can be given a value
   */
  public synchronized Optional<Message> findMembers(Job job) {
    if (membership == null) {
      try {
        membership = methodInputs.membership(stars.extinctions.size(), job);
      } catch (NicestException uncounted) {
        membership = new float[stars.extinctions.size()];
        Arrays.fill(membership, Float.NaN);
        whyNoMembers =
            Optional.of(Message.of("The column nicest_member is blank. %s", uncounted.words()));
      }
    }
    return whyNoMembers;
  }

  /** Does so, and adds that warning to a report. */
  public void findMembers(Report.Builder report, Job job) {
    findMembers(job).ifPresent(blank -> report.warn(blank));
  }

  /** Returns the chance that a row is one of the cloud's own stars; NaN if that cannot be told. */
  public float membership(int star) {
    findMembers(Job.silent());
    return membership[star];
  }

  /** Returns the settings as they were given. */
  public Settings settings() {
    return settings;
  }

  /** Returns the foreground fraction that was measured; empty if it was given. */
  public Optional<ForegroundFraction> foreground() {
    return methodInputs.measuredForeground();
  }

  /** Returns what was learnt by reddening the control field; empty if the method does not. */
  public Optional<Response> response() {
    return methodInputs.learntResponse();
  }

  /** Returns how dust thins out the stars; empty if the method does not learn that. */
  public Optional<Thinning> thinning() {
    return methodInputs.learntThinning();
  }
}

package nicest.internal.science.likelihood;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.validate.HeldOut;
import nicest.internal.experiment.validate.Region;
import nicest.internal.experiment.validate.RidgeTrial;
import nicest.internal.input.file.TableFiles;
import nicest.internal.science.catalogue.Catalogue;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The best method against the truth of simulated ridges, and against the counted method. */
@Tag("monte-carlo")
class BestAccuracyTest {
  private static final long SEED = 1;
  private static final int CLOUDS = 4;

  /** The totals of these clouds scatter by over 1%, and their mean lies near the bound. */
  private static final int MEMBER_CLOUDS = 8;

  private static final List<String> METHODS = List.of("best", "counted");

  private static void assertRms(List<RidgeTrial.Outcome> outcomes, Region region, double most) {
    double ratio = outcomes.get(0).rms(region) / outcomes.get(1).rms(region);
    assertTrue(ratio <= most, region + " has " + ratio + " of counted's rms");
  }

  @Test
  void aDeepFieldHasItsTotalAndLessNoise() {
    List<RidgeTrial.Outcome> outcomes =
        RidgeTrial.deep(0, SEED).run(0, METHODS, CLOUDS, Job.silent());
    assertAll(
        () -> assertEquals(1, outcomes.get(0).total(), 0.03),
        () -> assertRms(outcomes, Region.THIN, 0.574),
        () -> assertRms(outcomes, Region.DENSE, 0.926));
  }

  @Test
  void aMeasuredForegroundLeavesTheTotalRight() {
    List<RidgeTrial.Outcome> outcomes =
        RidgeTrial.deep(0.2, SEED).run(0, List.of("best foreground=auto"), CLOUDS, Job.silent());
    assertEquals(1, outcomes.get(0).total(), 0.05);
  }

  @NeedsSharedData
  @Test
  void amongMembersTheTotalTheNoiseAndTheErrorsHold() {
    Catalogue real =
        HeldOut.read(
            TableFiles.read(SharedData.orionControl()),
            Fields.settings("bands=J,H,K"),
            Job.silent());
    List<RidgeTrial.Outcome> outcomes =
        RidgeTrial.ofMembers(Optional.of(real), SEED)
            .run(4000, METHODS, MEMBER_CLOUDS, Job.silent());
    RidgeTrial.Outcome best = outcomes.get(0);
    assertAll(
        () -> assertEquals(1, best.total(), 0.03),
        () -> assertRms(outcomes, Region.THIN, 0.57),
        () -> assertRms(outcomes, Region.DENSE, 1.087),
        () -> assertEquals(0.68, best.coverage(Region.THIN), 0.1),
        () -> assertTrue(best.coverage(Region.DENSE) >= 0.55, "" + best.coverage(Region.DENSE)));
  }
}

package nicest.internal.input.archive;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.Latest;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/**
 * Finds and fetches a control field for a download of 2MASS: the clearest of some small patches at
 * about the cloud's galactic latitude. It makes one request at a time, and never the same one
 * twice.
 */
public final class NearbyControl {
  /**
   * The value of {@code control=} that asks for it. With {@code @L,B,RADIUS} after it, it names the
   * cone.
   */
  public static final String WORD = "nearby";

  private static final Pattern CONE =
      Pattern.compile("(?i)" + WORD + "@([\\d.]+),(-?[\\d.]+),([\\d.]+)");

  private static final double NEAREST_DEG = 4;
  private static final double STEP_DEG = 5;
  private static final int STEPS = 5;

  /** So many of the clearest are tried again, this much farther from the plane. */
  private static final int RETRIED = 3;

  private static final double POLEWARD_DEG = 2;
  private static final double PROBE_STARS = 800;
  private static final double CONTROL_STARS = 15_000;
  private static final double WIDEST_PROBE_DEG = 0.6;
  private static final double WIDEST_CONTROL_DEG = 1.5;

  /**
   * A patch's dust is weighed against this much A_K for each degree away, and for each factor of e
   * in its counts.
   */
  private static final double MAG_PER_DEG = 0.0005;

  private static final double MAG_PER_E = 0.02;

  private static final double DUSTY_MAG = 0.1;
  private static final double UNLIKE_COUNTS = 2;
  private static final double LOW_LATITUDE_DEG = 10;

  private final Map<URI, NamedTable> replies = new HashMap<>();
  private final Latest<NamedTable> last = new Latest<>();

  /** Tells whether the settings ask for it. A file of that name is still a file. */
  public static boolean isAsked(Settings settings) {
    return settings
        .find(FileSettings.CONTROL)
        .filter(file -> isWord(file.toString()) && !Files.exists(file))
        .isPresent();
  }

  public static boolean isWord(String text) {
    return WORD.equalsIgnoreCase(text) || CONE.matcher(text).matches();
  }

  /** Returns the control field of a download, whose location repeats it. */
  public synchronized NamedTable fetch(String word, TwoMass field, NamedTable stars, Job job) {
    return last.get(
        Arrays.asList(word, field.request()),
        () -> {
          Probe cloud = new Probe(field, stars, job);
          return CONE.matcher(word).matches()
              ? control(word, field, cloud, new Report.Builder(), job)
              : search(field, cloud, job);
        });
  }

  private NamedTable reply(TwoMass cone, Job job) {
    if (!replies.containsKey(cone.request())) {
      replies.put(cone.request(), cone.fetch(job));
    }
    return replies.get(cone.request());
  }

  private static Angle radius(double stars, double starsPerDeg2, double mostDeg) {
    return Angle.ofDeg(
        Math.rint(
                1000
                    * Math.max(
                        0.02, Math.min(mostDeg, Math.sqrt(stars / (Math.PI * starsPerDeg2)))))
            / 1000);
  }

  private NamedTable search(TwoMass field, Probe cloud, Job job) {
    double lon = Frame.GALACTIC.lonDeg(field.centre);
    double lat = Frame.GALACTIC.latDeg(field.centre);
    List<Direction> places = new ArrayList<>();
    for (int i = 0; i < 2 * STEPS; i++) {
      double away =
          Math.max(NEAREST_DEG, field.radius.deg() + WIDEST_CONTROL_DEG) + i / 2 * STEP_DEG;
      places.add(
          Frame.GALACTIC.direction(
              lon + (i % 2 * 2 - 1) * Math.min(170, away / Math.cos(Math.toRadians(lat))), lat));
    }
    Comparator<Probe> clearestFirst =
        Comparator.comparingDouble(
            probe ->
                probe.redness
                    + MAG_PER_DEG * Math.toDegrees(probe.centre.distanceRad(cloud.centre))
                    + MAG_PER_E * Math.abs(Math.log(probe.densityOver(cloud))));
    Angle radius =
        radius(
            Math.min(PROBE_STARS, field.mostRows() / 20.0), cloud.starsPerDeg2, WIDEST_PROBE_DEG);
    List<Probe> probes = new ArrayList<>();
    for (int i = 0; i < 2 * STEPS + RETRIED; i++) {
      if (i == 2 * STEPS) {
        double farther = Math.signum(lat) * Math.min(89, Math.abs(lat) + POLEWARD_DEG);
        probes.stream()
            .sorted(clearestFirst)
            .limit(RETRIED)
            .forEach(
                probe ->
                    places.add(
                        Frame.GALACTIC.direction(Frame.GALACTIC.lonDeg(probe.centre), farther)));
      }
      Job part = job.part("Looking for clear sky", i / (2.0 * STEPS + RETRIED));
      TwoMass cone = new TwoMass(field, places.get(i), radius);
      probes.add(new Probe(cone, reply(cone, part), part));
    }
    Probe best = Collections.min(probes, clearestFirst);
    Report.Builder account = new Report.Builder();
    list(probes, best, account);
    Angle wide =
        radius(
            Math.min(CONTROL_STARS, field.mostRows() / 2.0), best.starsPerDeg2, WIDEST_CONTROL_DEG);
    return control(
        Text.format(
            "%s@%.3f,%.3f,%.3f",
            WORD,
            Frame.GALACTIC.lonDeg(best.centre),
            Frame.GALACTIC.latDeg(best.centre),
            wide.deg()),
        field,
        cloud,
        account,
        job);
  }

  private NamedTable control(
      String word, TwoMass field, Probe cloud, Report.Builder account, Job job) {
    Matcher cone = CONE.matcher(word);
    double[] values =
        IntStream.rangeClosed(1, 3)
            .mapToDouble(i -> cone.matches() ? CellValues.number(cone.group(i)) : Double.NaN)
            .toArray();
    if (!(values[0] <= 360 && Math.abs(values[1]) <= 90 && values[2] > 0 && values[2] <= 10)) {
      throw NicestException.of(
          "%s is not valid: give a galactic longitude and latitude, and a radius of up to 10, all"
              + " in degrees.",
          FileSettings.CONTROL.is(word));
    }
    Direction centre = Frame.GALACTIC.direction(values[0], values[1]);
    account.fact(
        "Control place",
        "%.1f degrees from the cloud; %s fetches it again",
        Math.toDegrees(centre.distanceRad(field.centre)),
        FileSettings.CONTROL.is(word).words(Message.Wording.COMMAND));
    TwoMass patch = new TwoMass(field, centre, Angle.ofDeg(values[2]));
    NamedTable stars = reply(patch, job);
    review(new Probe(patch, stars, job), cloud, account);
    return new NamedTable(
            Text.format("2MASS around l = %.1f, b = %.1f", values[0], values[1]), stars.table())
        .heldIn(Optional.of(Paths.get(word)))
        .withAccount(account.build());
  }

  private static void list(List<Probe> probes, Probe best, Report.Builder account) {
    account.fact(
        "Looked at",
        "l,b and A_K above the one chosen: %s",
        probes.stream()
            .map(
                probe ->
                    probe.place()
                        + (probe == best
                            ? " chosen"
                            : Text.format(" %+.2f", probe.redness - best.redness)))
            .collect(Collectors.joining("; ")));
  }

  private static void review(Probe control, Probe cloud, Report.Builder account) {
    if (control.dust > DUSTY_MAG) {
      account.warn(
          "Nothing nearby is clear: by its bluest stars even the control field lies behind A_K ="
              + " %.1f or so, and the map reads low by about that. Give a %s that you know to be"
              + " clear.",
          control.dust, FileSettings.CONTROL);
    }
    if (Math.abs(Frame.GALACTIC.latDeg(cloud.centre)) < LOW_LATITUDE_DEG) {
      account.warn(
          "The cloud lies within %.0f degrees of the galactic plane. There no sky is clear, and the"
              + " stars' own colours change from place to place, above all towards the bulge, so"
              + " the map's zero may be off by 0.1 mag or more.",
          LOW_LATITUDE_DEG);
    }
    double ratio = control.densityOver(cloud);
    if (Math.abs(Math.log(ratio)) > Math.log(UNLIKE_COUNTS)) {
      account.warn(
          "The control field has %s times as many stars as the cloud's field would have without its"
              + " dust, so their stars may differ in colour too. Give a %s nearer to the cloud.",
          Text.number(ratio, 2), FileSettings.CONTROL);
    }
  }
}

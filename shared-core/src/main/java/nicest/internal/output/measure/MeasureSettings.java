package nicest.internal.output.measure;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.science.map.Plane;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.settings.Distance;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Syntax;

/** The settings of the measurements. */
public final class MeasureSettings {
  public static final Setting<Distance> DISTANCE =
      Setting.of(Group.MEASURE, "distance", "Distance", Distance.KNOWN)
          .whenAbsent("the map's, if it was given one")
          .help(
              "The distance of the cloud, as in 414pc, or with its error 414+-10pc. Masses and"
                  + " areas grow as its square.");
  public static final Setting<Double> THRESHOLD =
      Setting.of(Group.MEASURE, "threshold", "Threshold", Syntax.number(-10, 1000).withUnit("mag"))
          .help(
              "Count only the pixels above this extinction, in the map's own quantity, A_K or"
                  + " A_V.");
  public static final Setting<SkyRegion> REGION =
      Setting.of(Group.MEASURE, "region", "Region", Syntax.region())
          .whenAbsent("the whole map")
          .help(
              "A DS9 region file, or a shape in degrees: circle:LON,LAT,RADIUS with a unit on the"
                  + " radius; box:LON1,LON2,LAT1,LAT2, eastwards from LON1; or"
                  + " polygon:LON,LAT,LON,LAT,... A shape is in the map's frame, unless icrs: or"
                  + " galactic: comes before it. Join several with +.");

  public static final Setting<Boolean> LOWER_LIMITS =
      Setting.of(Group.MEASURE, "lowerlimits", "Count lower limits", Syntax.onOff())
          .byDefault("on")
          .help("Count the pixels that young stars crowd, whose values are only lower limits.");

  /** Not in {@link #ALL}, because the window measures the plane on show. */
  public static final Setting<Plane> PLANE =
      Setting.of(
              Group.MEASURE,
              "plane",
              "Plane",
              Syntax.choice(
                  Arrays.asList(Plane.EXTINCTION, Plane.NICER), plane -> Text.lower(plane.name())))
          .byDefault("extinction")
          .help("The plane to measure: the map itself, or the NICER map that is saved with it.");

  public static final Setting<Double> PEAK_SIGMA =
      Setting.of(
              Group.MEASURE,
              "peaksigma",
              "Peaks stand out by",
              Syntax.number(0, 100).withUnit("sigma"))
          .byDefault("3")
          .help(
              "A peak must rise by this many times its NOISE above zero, and above the pass that"
                  + " leads to a higher one.");
  static final Setting<Double> HYDROGEN =
      Setting.of(
              Group.MEASURE,
              "nh",
              "N_H / A_V",
              Syntax.anyNumber()
                  .where(
                      x -> x >= 1e20 && x <= 1e24,
                      "give a number from 1e20 to 1e24, such as 1.87e21")
                  .withUnit("per cm^2 per mag"))
          .byDefault("1.87e21")
          .help("Hydrogen nuclei, atomic and molecular, for each magnitude of A_V.");
  static final Setting<Double> MASS_PER_HYDROGEN =
      Setting.of(
              Group.MEASURE,
              "mu",
              "Mass per H nucleus",
              Syntax.number(1, 2).withUnit("proton masses"))
          .byDefault("1.37")
          .help("The mass of gas, helium included, for each hydrogen nucleus (not each molecule).");
  static final Setting<Double> AK_PER_AV =
      Setting.of(Group.MEASURE, "akav", "A_K / A_V", Syntax.number(0.01, 1))
          .whenAbsent("that of the map's law")
          .help("The ratio that turns a map of A_K into A_V.");

  public static final List<Setting<?>> ALL =
      Collections.unmodifiableList(
          Arrays.asList(
              DISTANCE,
              THRESHOLD,
              REGION,
              LOWER_LIMITS,
              PEAK_SIGMA,
              HYDROGEN,
              MASS_PER_HYDROGEN,
              AK_PER_AV));

  private MeasureSettings() {}
}

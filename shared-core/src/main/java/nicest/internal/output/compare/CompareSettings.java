package nicest.internal.output.compare;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nicest.internal.output.measure.MeasureSettings;
import nicest.internal.output.picture.FigureSettings;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Syntax;

/** The settings of a comparison. */
public final class CompareSettings {
  /** One of the two maps. */
  public enum Side {
    IN,
    WITH
  }

  private static final Syntax<Angle> BEAM = FigureSettings.BEAM.syntax();
  private static final Syntax<Double> ANY = Syntax.anyNumber();

  public static final Setting<Angle> WITH_BEAM =
      Setting.of(Group.COMPARE, "withbeam", "Beam of the other map", BEAM)
          .whenAbsent("its BMAJ; required if it has none")
          .help("The FWHM that the other map has now.");
  public static final Setting<Angle> IN_BEAM =
      Setting.of(Group.COMPARE, "inbeam", "Beam of this map", BEAM)
          .whenAbsent("its kernel or BMAJ; required if it has neither")
          .help("The FWHM that the first map has now.");
  public static final Setting<Angle> FWHM =
      Setting.of(Group.COMPARE, "fwhm", "Common beam", BEAM)
          .whenAbsent("the wider of the two beams")
          .help("The FWHM of the Gaussian beam to which both maps are smoothed.");
  public static final Setting<Side> GRID =
      Setting.of(Group.COMPARE, "grid", "Common grid", Syntax.choice(Side.class))
          .whenAbsent("the one with the larger pixels")
          .help("Whose pixels are used: those of the first map (in), or of the other (with).");
  public static final Setting<Double> SCALE =
      Setting.of(
              Group.COMPARE,
              "scale",
              "Multiply the other by",
              ANY.where(x -> x > 0, "give a number above zero"))
          .byDefault("1")
          .help(
              "A factor for the other map's values. The slope and the two limits below refer to the"
                  + " scaled values.");
  public static final Setting<Optional<Double>> FIT_BELOW =
      Setting.of(Group.COMPARE, "fitbelow", "Fit the line below", ANY.or("all"))
          .whenAbsent("the value that 70% of the pixels lie below")
          .help(
              "The line is fitted where the other map is below this value, since both maps are most"
                  + " reliable in thin gas.");
  public static final Setting<Double> DENSE =
      Setting.of(Group.COMPARE, "dense", "Dense above", ANY)
          .whenAbsent("the value that 90% of the pixels lie below")
          .help("The linearity is measured where the other map is above this value.");
  public static final Setting<SkyRegion> REGION =
      Setting.of(Group.COMPARE, "region", "Region", MeasureSettings.REGION.syntax())
          .whenAbsent("all that both maps cover")
          .help(
              "The part to compare, as for a mass. A shape with no frame is in that of the first"
                  + " map.");

  public static final List<Setting<?>> ALL =
      Collections.unmodifiableList(
          Arrays.asList(WITH_BEAM, IN_BEAM, FWHM, GRID, SCALE, FIT_BELOW, DENSE, REGION));

  private CompareSettings() {}
}

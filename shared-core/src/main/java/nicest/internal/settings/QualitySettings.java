package nicest.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.MagnitudeRange;
import nicest.internal.science.sky.Angle;

/** The cuts on the stars. The control table gets the same ones, to stay the same population. */
public final class QualitySettings {
  /** Which of a survey's flags are obeyed. */
  public enum Preset {
    BASIC,
    STRICT
  }

  public static final Setting<Preset> PRESET =
      Setting.of(Group.QUALITY, "quality", "Survey flags", Syntax.choice(Preset.class))
          .byDefault("basic")
          .help(
              "basic drops upper limits only. strict also drops 2MASS sources flagged as"
                  + " contaminated, extended or minor planets, and UKIDSS and VISTA noise,"
                  + " saturated sources and duplicates.");
  public static final Setting<Double> MAX_ERROR =
      Setting.of(
              Group.QUALITY, "maxerror", "Largest error", Syntax.number(0.0001, 1).withUnit("mag"))
          .whenAbsent("any below 1")
          .help("A magnitude with a larger error counts as not measured.");
  public static final Setting<List<MagnitudeRange>> RANGE =
      Setting.of(
              Group.QUALITY,
              "magrange",
              "Magnitude range",
              Syntax.of("[BAND:]BRIGHT:FAINT", MagnitudeRange::parse)
                  .withUnit("mag")
                  .list(1, Catalogue.MAX_BANDS))
          .whenAbsent("-5 to 30; to 35 for AB magnitudes and space cameras")
          .help(
              "A magnitude outside the range counts as not measured: 8:15 for every band, or"
                  + " J:9:15.8,K:8:14.3.");
  public static final Setting<String> EXCLUDE =
      Setting.of(Group.QUALITY, "exclude", "Exclude by column", Syntax.text("COLUMN[:VALUE,...]"))
          .help(
              "Leave out the stars, such as known young ones, whose cell in this column is anything"
                  + " but blank, 0, false or no; or, as in Class:I,II, one of the values listed.");
  public static final Setting<Path> EXCLUDE_TABLE =
      Setting.of(Group.QUALITY, "excludetable", "Exclude by position", Syntax.file())
          .help(
              "A table of positions, such as those of known young stars. Science stars there are"
                  + " left out.");
  public static final Setting<Angle> EXCLUDE_RADIUS =
      Setting.of(
              Group.QUALITY,
              "excluderadius",
              "Match radius",
              Syntax.angle(Angle.ofArcsec(0.01), Angle.ofDeg(1)))
          .byDefault("1arcsec")
          .help("How near to a position in excludetable a star must be.");

  public static final List<Setting<?>> ALL =
      Collections.unmodifiableList(
          Arrays.asList(PRESET, MAX_ERROR, RANGE, EXCLUDE, EXCLUDE_TABLE, EXCLUDE_RADIUS));

  private QualitySettings() {}
}

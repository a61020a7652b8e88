package nicest.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.ColourMixture;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.control.Zero;
import nicest.internal.science.region.SkyRegion;
import nicest.internal.science.sky.Angle;

/** The settings of the per-star estimates. */
public final class StarSettings {
  private static final int MAX_COLOURS = Catalogue.MAX_BANDS - 1;

  public static final Setting<List<Band>> BANDS =
      Setting.of(
              Group.COLUMNS,
              "bands",
              "Bands",
              Syntax.of("BAND[:MICRONS]", Band::named)
                  .list(2, Catalogue.MAX_BANDS)
                  .where(
                      bands -> new HashSet<>(bands).size() == bands.size(), "give each band once"))
          .whenAbsent("those of J, H and K that the table has; otherwise its other known filters")
          .help(
              "The bands to use, bluest first. Mid-infrared bands (I1 to I4 of IRAC, W1, W2) are"
                  + " used only if named, because young stars' discs contaminate them."
                  + " Declare another filter by its wavelength, as in NB:2.12um.");
  public static final Setting<ReddeningLaw> LAW =
      Setting.of(
              Group.STARS,
              "law",
              "Reddening law",
              Syntax.of(ReddeningLaw.usage(), ReddeningLaw::parse).offering(ReddeningLaw.offered()))
          .byDefault(ReddeningLaw.names().get(0))
          .help(
              "A published table of ratios; a curve, which serves any filter (gordon, wangcurve,"
                  + " power:2.0); or your own ratios A_band/A_K such as J:2.5,H:1.55,V:8.9 (V only"
                  + " for A_V). fit measures the ratios on the reddened stars, keeping the A_H/A_K"
                  + " of the default law or of the one in fit:LAW. Filters other than J, H and K"
                  + " take gordon by default. The law alone moves a map by 25-30%.");

  public static final Setting<Intrinsic> INTRINSIC =
      Setting.of(Group.STARS, "intrinsic", "Intrinsic colours", Syntax.choice(Intrinsic.class))
          .byDefault("gaussian")
          .help(
              "gaussian is NICER's single clump of colours; mixture fits several, with the"
                  + " photometric errors taken out (XNICER). It pays in deep surveys, where"
                  + " galaxies form a second clump.");

  public static final Setting<Integer> COMPONENTS =
      Setting.of(
              Group.STARS,
              "components",
              "Mixture components",
              Syntax.whole(1, ColourMixture.MOST_COMPONENTS))
          .whenAbsent("chosen from the data")
          .help("The number of Gaussians for intrinsic=mixture.");

  public static final Setting<SkyRegion> CONTROL_REGION =
      Setting.of(Group.STARS, "controlregion", "Control regions", Syntax.region())
          .help(
              "The clear parts of the catalogue itself, whose stars are then the control field: a"
                  + " DS9 region file, or a shape such as circle:209,-18.5,20arcmin. A shape is in"
                  + " the catalogue's frame, unless icrs: or galactic: comes before it.");

  public static final Setting<Zero> ZERO =
      Setting.of(Group.STARS, "zero", "Zero point", Syntax.choice(Zero.class))
          .byDefault("constant")
          .help(
              "constant takes the same unreddened colours everywhere; gradient fits them as a"
                  + " smooth function of position, which keeps a wide map from tilting. It needs"
                  + " control stars around the field, or clear parts within it.");

  public static final Setting<Optional<Double>> CONTROL_CLIP =
      Setting.of(
              Group.STARS,
              "controlclip",
              "Clip control stars at",
              Syntax.number(3, 100).withUnit("sigma").or("off"))
          .byDefault("5")
          .help(
              "Control stars this far from the others in a colour are left out, if they are few and"
                  + " raise its scatter by over a fifth.");

  public static final Setting<Double> LEAST_LEVER =
      Setting.of(Group.STARS, "minlever", "Minimum excess / A_K", Syntax.number(0, 10))
          .whenAbsent(
              "0 for JHK or two bands; otherwise 0.25, or a fifth of all the bands' range if less")
          .help(
              "A star is mapped only if A_band/A_K differs by this much among the bands that it"
                  + " has. One seen only at 3.6 and 4.5 microns, say, is too uncertain to be"
                  + " boosted.");

  public static final Setting<Distance> DISTANCE =
      Setting.of(Group.STARS, "distance", "Distance", Distance.KNOWN_OR_FIT)
          .whenAbsent("none; Measure takes its own")
          .help(
              "The distance of the cloud, as in 140pc or 414+-10pc; fit measures it from"
                  + " parallaxes. Stars whose parallaxes put them more than 3 sigma in front of it"
                  + " are removed, from the control field too; parallax=none keeps them.");

  public static final Setting<Path> PARALLAX_TABLE =
      Setting.of(Group.STARS, "parallaxtable", "File of parallaxes", Syntax.file())
          .whenAbsent("the catalogue's own column")
          .help(
              "A table of positions and parallaxes, such as Gaia's, which is matched to the stars"
                  + " by position.");

  public static final Setting<Angle> PARALLAX_RADIUS =
      Setting.of(
              Group.STARS,
              "parallaxradius",
              "Parallax match radius",
              QualitySettings.EXCLUDE_RADIUS.syntax())
          .byDefault("2arcsec")
          .help("How near to a position in parallaxtable a star must be.");

  public static final Setting<SkyRegion> DISTANCE_REGION =
      Setting.of(Group.STARS, "distanceregion", "Fit the distance in", Syntax.region())
          .whenAbsent("the whole field")
          .help("The part of the field whose stars distance=fit uses, given as for controlregion.");

  public static final Setting<List<Double>> COLOURS =
      Setting.of(
              Group.COLOURS,
              "colours",
              "Mean colours",
              Syntax.number(-10, 10).withUnit("mag").list(1, MAX_COLOURS))
          .whenAbsent("measured on the control field")
          .help(
              "The mean unreddened colours between adjacent bands (J-H,H-K), in place of a control"
                  + " field.");
  public static final Setting<List<Double>> SCATTER =
      Setting.of(
              Group.COLOURS,
              "scatter",
              "Scatter",
              Syntax.number(0.001, 10).withUnit("mag").list(1, MAX_COLOURS))
          .whenAbsent("measured on the control field")
          .help("The standard deviation of each of those colours. Required with colours.");
  public static final Setting<List<Double>> CORRELATION =
      Setting.of(
              Group.COLOURS,
              "correlation",
              "Correlation",
              Syntax.number(-1, 1).list(1, MAX_COLOURS * (MAX_COLOURS - 1) / 2))
          .whenAbsent("0 with colours; otherwise measured")
          .help(
              "The correlation coefficient of each pair of those colours, in the order 1-2, 1-3,"
                  + " ..., 2-3.");

  public static final List<Setting<?>> ALL =
      Arrays.asList(
          BANDS,
          LAW,
          INTRINSIC,
          COMPONENTS,
          CONTROL_REGION,
          ZERO,
          CONTROL_CLIP,
          LEAST_LEVER,
          DISTANCE,
          PARALLAX_TABLE,
          PARALLAX_RADIUS,
          DISTANCE_REGION,
          COLOURS,
          SCATTER,
          CORRELATION);

  private StarSettings() {}

  /** Tells whether some settings ask for the distance to be fitted. */
  public static boolean fitsDistance(Settings settings) {
    return settings.find(DISTANCE).filter(Distance::isToBeFitted).isPresent();
  }
}

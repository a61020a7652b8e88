package nicest.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Projection;

/** The settings of the map's pixels. */
public final class GridSettings {
  private static final Angle LEAST = Angle.ofArcsec(0.01);

  public static final Setting<Frame> FRAME =
      Setting.of(Group.GRID, "frame", "Frame", Syntax.choice(Frame.class))
          .whenAbsent("that of the input positions")
          .help("The coordinates that the map is aligned with.");
  public static final Setting<Projection> PROJECTION =
      Setting.of(Group.GRID, "projection", "Projection", Syntax.choice(Projection.class))
          .whenAbsent("tan")
          .help(
              "tan (gnomonic) reaches 60 degrees from the centre, sin (orthographic) 90 and stg"
                  + " (stereographic) 115. car (plate carree), arc (zenithal equidistant) and the"
                  + " equal-area ait (Hammer-Aitoff), zea (zenithal) and sfl (Sanson-Flamsteed) can"
                  + " show the whole sky.");

  public static final Setting<Angle> PIXEL =
      Setting.of(Group.GRID, "pixel", "Pixel", Syntax.angle(LEAST, Angle.ofDeg(10)))
          .whenAbsent("half the FWHM")
          .help("The side of a pixel.");
  public static final Setting<List<Double>> CENTRE =
      Setting.of(
              Group.GRID,
              "centre",
              "Centre",
              Syntax.number(-360, 360)
                  .withUnit("deg")
                  .list(2, 2)
                  .withUsage("LON,LAT")
                  .where(place -> Math.abs(place.get(1)) <= 90, "give a latitude from -90 to 90"))
          .whenAbsent("the middle of the catalogue")
          .help("The centre of the map, in degrees in the map's frame.");
  public static final Setting<List<Angle>> SIZE =
      Setting.of(
              Group.GRID,
              "size",
              "Size",
              Syntax.angle(LEAST, Angle.ofDeg(360)).list(1, 2).withUsage("ANGLE[,ANGLE]"))
          .whenAbsent("enough to cover the catalogue")
          .help("The width and height of the map; one angle gives a square.");
  public static final Setting<Path> MATCH =
      Setting.of(Group.GRID, "match", "Match the grid of", Syntax.file())
          .help(
              "A FITS image whose pixels the map takes, in place of frame, projection, pixel,"
                  + " centre and size. It may be compressed, and FILE#2 or FILE#NAME is one of its"
                  + " extensions.");
  public static final Setting<Boolean> FOOTPRINT =
      Setting.of(Group.GRID, "footprint", "Blank beyond the catalogue", Syntax.onOff())
          .byDefault("on")
          .help(
              "Blank the pixels outside the area that the catalogue covers. With off, the map has a"
                  + " noisy rim as far as the kernel reaches.");

  public static final Setting<Boolean> INTERPOLATE =
      Setting.of(Group.GRID, "interpolate", "Interpolate fine pixels", Syntax.onOff())
          .whenAbsent("on where it saves several seconds")
          .help(
              "Where a fixed Gaussian is over 5 pixels wide, average the stars at 5 points per FWHM"
                  + " and interpolate between them. That is much faster, and moves A_K by a few"
                  + " 0.0001 mag at most.");

  public static final List<Setting<?>> ALL =
      Arrays.asList(FRAME, PROJECTION, PIXEL, CENTRE, SIZE, MATCH, FOOTPRINT, INTERPOLATE);

  private GridSettings() {}
}

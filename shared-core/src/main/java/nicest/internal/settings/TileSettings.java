package nicest.internal.settings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The command line's settings for HEALPix, and for catalogues that are mapped from disk. */
public final class TileSettings {
  /** Whether a map is written as HEALPix, and which of its pixels are. */
  public enum Coverage {
    OFF,
    /** Whichever of the two makes the smaller file. */
    ON,
    FULL,
    PARTIAL
  }

  /** What a HEALPix table holds for a pixel with no estimate. */
  public enum Blank {
    NAN,
    /** The HEALPix libraries' own value. */
    UNSEEN
  }

  public static final Setting<Coverage> HEALPIX =
      Setting.of(Group.GRID, "healpix", "HEALPix output", Syntax.choice(Coverage.class))
          .byDefault("off")
          .help(
              "Write a HEALPix table in place of images: full has a row for every pixel of the sky,"
                  + " partial for each filled one, and on takes the smaller file.");

  public static final Setting<Integer> ORDER =
      Setting.of(Group.GRID, "order", "HEALPix order", Syntax.whole(0, 16))
          .whenAbsent("pixels of about half the FWHM")
          .help(
              "The order of the HEALPix pixels: nside is 2^order, and order 10 has pixels of 3.4"
                  + " arcmin.");

  public static final Setting<Blank> BLANK =
      Setting.of(Group.GRID, "blank", "Blank HEALPix pixels", Syntax.choice(Blank.class))
          .byDefault("nan")
          .help(
              "What a HEALPix pixel with no estimate holds. unseen is -1.6375e30, named in"
                  + " BAD_DATA: healpy needs it, and TOPCAT takes it for a number.");

  public static final Setting<Boolean> SPILL =
      Setting.of(Group.FILES, "spill", "Map from disk", Syntax.onOff())
          .whenAbsent("on for many files, or one too large for the heap")
          .help(
              "Sort the stars into a scratch file and map them tile by tile, in little memory. The"
                  + " map is the same.");

  public static final Setting<Path> SCRATCH =
      Setting.of(Group.FILES, "scratch", "Scratch folder", Syntax.file().withUsage("FOLDER"))
          .whenAbsent("that of out=")
          .help(
              "Where the scratch files go: 28 to 56 bytes for each star spilled, and about 40 for"
                  + " each filled HEALPix pixel.");

  public static final Setting<Integer> TILE_STARS =
      Setting.of(Group.FILES, "tilestars", "Stars per tile", Syntax.whole(100, 100_000_000))
          .whenAbsent("what a quarter of the heap holds")
          .help(
              "A tile with more stars than about this is split. It changes the memory used, not the"
                  + " map.");

  public static final List<Setting<?>> ALL =
      Collections.unmodifiableList(
          Arrays.asList(SPILL, SCRATCH, TILE_STARS, HEALPIX, ORDER, BLANK));

  private TileSettings() {}
}

package nicest.internal.input.image;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Group;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.Syntax;

/** One image from any program, in whatever unit it has. */
public final class SkyImage {
  public static final Setting<Optional<Double>> FILL =
      Setting.of(
              Group.FILES, "fill", "Fill value", Syntax.of("NUMBER", SkyImage::number).or("none"))
          .whenAbsent("values such as -999 and 99.999, with a notice")
          .help("The value that stands for no data in another program's image.");

  private final String name;
  private final SkyGrid grid;
  private final float[] values;
  private final String unit;
  private final double beamDeg;
  private final List<Message> notices;

  SkyImage(ImageFile file, Settings settings) {
    if (file.recorded().getIntValue("NICESTFV", 0) > MapReader.FORMAT) {
      throw new NicestException(
          "it was written by a later version of NICEST. Update NICEST to read it");
    }
    Cards cards = file.chosen().cards();
    name = file.location().toString();
    grid = file.grid();
    values = file.chosen().pixels();
    unit = cards.text("BUNIT", cards.text("UNITS", cards.text("UNIT", "")));
    double major = Cards.parse(cards.text("BMAJ", ""));
    double minor = Cards.parse(cards.text("BMIN", ""));
    beamDeg = major > 0 && minor > 0 && minor != major ? Math.sqrt(major * minor) : major;
    if (!file.recorded().containsKey("NICESTFV") || settings.has(FILL)) {
      FillValues.blank(values, cards, settings, file::notice);
    }
    notices = Collections.unmodifiableList(file.notices());
  }

  /** Reads a file's first image, or the one that FILE#NUMBER or FILE#NAME asks for. */
  public static SkyImage read(Path location) {
    return read(location, Settings.NONE);
  }

  /** Does the same, and follows {@link #FILL} if it is given. */
  public static SkyImage read(Path location, Settings settings) {
    return ImageFile.open(location, file -> new SkyImage(file, settings));
  }

  private static double number(String text) {
    double value = Cards.parse(text);
    if (Double.isNaN(value)) {
      throw new NicestException("give a number");
    }
    return value;
  }

  /** Returns the location, as it was given. */
  public String name() {
    return name;
  }

  public SkyGrid grid() {
    return grid;
  }

  /** Returns the pixels, with NaN for no data. The caller must not change them. */
  public float[] values() {
    return values;
  }

  /** Returns BUNIT as it is written; empty if there is none. */
  public String unit() {
    return unit;
  }

  /** Returns the FWHM of a round beam with the area of BMAJ and BMIN, if the header has one. */
  public Optional<Angle> beam() {
    return beamDeg > 0 ? Optional.of(Angle.ofDeg(beamDeg)) : Optional.empty();
  }

  /** Returns what was assumed in reading it, to be shown as warnings. */
  public List<Message> notices() {
    return notices;
  }
}

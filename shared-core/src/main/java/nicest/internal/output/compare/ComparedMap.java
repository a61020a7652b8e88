package nicest.internal.output.compare;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.output.OpenedMap;
import nicest.internal.output.picture.Ink;
import nicest.internal.output.picture.Pictured;
import nicest.internal.output.picture.PlaneNames;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** One side of a comparison: a plane of a map, in any unit. */
public final class ComparedMap {
  private final Pictured source;
  private final Plane plane;
  private final String name;
  private final String shortName;
  private final List<Message> notices;

  private ComparedMap(
      Pictured source, Plane plane, String name, String shortName, List<Message> notices) {
    PlaneNames.require(source.map(), plane);
    this.source = source;
    this.plane = plane;
    this.name = name;
    this.shortName = shortName;
    this.notices = notices;
  }

  /** Takes a plane of a map in memory. */
  public static ComparedMap of(Pictured source, Plane plane) {
    return new ComparedMap(
        source,
        plane,
        source.caption(plane),
        PlaneNames.method(plane, source.recipe()),
        Collections.emptyList());
  }

  /** Reads the first image of a FITS file. */
  public static ComparedMap open(Path file) {
    return open(file, Plane.EXTINCTION, Settings.NONE);
  }

  /** Reads a plane of a saved map, and follows the fill value if one is given. */
  public static ComparedMap open(Path file, Plane plane, Settings settings) {
    OpenedMap opened = OpenedMap.read(file, settings);
    String name = opened.name() + (plane == Plane.EXTINCTION ? "" : ", plane " + plane);
    return new ComparedMap(opened, plane, name, name, opened.notices());
  }

  String name() {
    return name;
  }

  Pictured source() {
    return source;
  }

  /** Returns the words for an axis that shows the values times a factor. */
  String axisLabel(double scale) {
    String what =
        Optional.of(source.symbol(plane))
                .filter(symbol -> !symbol.isEmpty())
                .map(symbol -> symbol + ", ")
                .orElse("")
            + shortName;
    return scale == 1 ? what + PlaneNames.inBrackets(unit()) : Ink.label(scale) + " \u00d7 " + what;
  }

  String unit() {
    return source.unit(plane);
  }

  SkyGrid grid() {
    return source.map().grid();
  }

  float[] values() {
    return Pictured.values(source.map(), plane);
  }

  /** Tells whether the map marks its value at a point as only a lower limit. */
  boolean isLimit(Direction point) {
    return source.map().storedPlanes().contains(Plane.LIMIT)
        && source.map().valueAt(Plane.LIMIT, point) >= 0.5;
  }

  /** Returns the FWHM of the beam, as given or as the map records it, and reports on the map. */
  Angle beam(Setting<Angle> setting, Settings settings, String heading, Report.Builder report) {
    notices.forEach(notice -> report.warn("%s", notice));
    Optional<Kernel> own = source.beam();
    boolean varies = source.map().storedPlanes().contains(Plane.FWHM);
    if (!settings.has(setting) && !own.isPresent()) {
      throw varies
          ? NicestException.of(
              "The beam of %s varies from place to place. Compare a map made with %s, or give a"
                  + " typical width as %s.",
              name, MapSettings.SMOOTHING.is("fixed"), setting)
          : NicestException.of(
              "The header of %s has no beam (BMAJ), and maps of unlike beams cannot be compared."
                  + " Give its FWHM as %s, as in 5arcmin.",
              name, setting);
    }
    Angle fwhm =
        report.choose(
            settings,
            setting,
            () -> Text.number(own.get().asGaussian().fwhm().arcmin(), 6) + "arcmin");
    report.fact(
        heading,
        "%s%s; beam %s, %s",
        name,
        unit().isEmpty() ? "" : ", in " + unit(),
        fwhm,
        settings.has(setting) ? "given" : "as recorded");
    if (varies || !settings.has(setting) && own.get().shape() != KernelShape.GAUSSIAN) {
      report.warn(
          "The beam of %s is not one Gaussian, and was taken as a Gaussian of %s. Small structure"
              + " will differ; a much wider %s lessens that.",
          name, fwhm, CompareSettings.FWHM);
    }
    return fwhm;
  }
}

package nicest.core.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.core.base.NicestException;
import nicest.core.base.Text;
import nicest.core.catalogue.Band;
import nicest.core.settings.ColumnSettings;
import nicest.core.settings.Report;
import nicest.core.settings.Setting;
import nicest.core.settings.Settings;
import nicest.core.settings.StarSettings;
import nicest.core.sky.Frame;

/** The columns to read from one table: those named by hand, and for the rest those recognised. */
public final class ColumnChoice {
  private final NamedTable source;
  private final ColumnFinder finder;
  private final List<Band> bands;
  private final int[] magnitudes;
  private final int[] errors;
  private final PositionColumns position;
  private ParallaxCut parallaxCut;

  private ColumnChoice(
      NamedTable source, List<Band> bands, ColumnSettings names, Settings settings) {
    this.source = source;
    this.bands = bands;
    finder = new ColumnFinder(source.table());
    magnitudes = new int[bands.size()];
    errors = new int[bands.size()];
    List<String> givenMagnitudes = entries(settings, names.magnitudes());
    List<String> givenErrors = entries(settings, names.errors());
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      magnitudes[i] =
          Setting.AUTO.equalsIgnoreCase(givenMagnitudes.get(i))
              ? finder
                  .magnitude(band)
                  .orElseThrow(
                      () ->
                          missing(
                              "No " + band + " magnitude was recognised",
                              "Name it in " + names.magnitudes() + "=, or leave it out of bands=."))
              : named(givenMagnitudes.get(i), names.magnitudes());
      String error = givenErrors.get(i);
      if (Setting.AUTO.equalsIgnoreCase(error)) {
        errors[i] = finder.error(band).orElse(-1);
      } else {
        errors[i] = ColumnSettings.NONE.equalsIgnoreCase(error) ? -1 : named(error, names.errors());
      }
    }
    position = names == ColumnSettings.SCIENCE ? position(names, settings) : null;
  }

  /** Chooses the bands and the columns of the science table, and reports them. */
  public static ColumnChoice forScience(
      NamedTable source, Settings settings, Report.Builder report) {
    List<Band> bands =
        report.choose(settings, StarSettings.BANDS, () -> defaultBands(source, settings));
    ColumnSettings names = ColumnSettings.SCIENCE;
    ColumnChoice choice = new ColumnChoice(source, bands, names, settings);
    String lon = choice.finder.reference(choice.position.lon());
    String lat = choice.finder.reference(choice.position.lat());
    String frame = Text.lower(choice.position.frame().name());
    report.record(settings, names.lon(), lon);
    report.record(settings, names.lat(), lat);
    report.record(settings, names.frame(), frame);
    report.fact(
        "Columns",
        Text.format(
            "%s, %s (%s); %s", lon, lat, frame, choice.reportPhotometry(names, settings, report)));
    choice.chooseParallax(names, settings, report);
    return choice;
  }

  /** Chooses the control table's photometry, and reports it. Its positions are not needed. */
  public static ColumnChoice forControl(
      NamedTable source, ColumnChoice science, Settings settings, Report.Builder report) {
    ColumnChoice choice = new ColumnChoice(source, science.bands, ColumnSettings.CONTROL, settings);
    report.fact(
        "Control columns", choice.reportPhotometry(ColumnSettings.CONTROL, settings, report));
    if (science.removesForeground()) {
      choice.chooseParallax(ColumnSettings.CONTROL, settings, report);
    }
    return choice;
  }

  private void chooseParallax(ColumnSettings names, Settings settings, Report.Builder report) {
    if (!settings.has(StarSettings.DISTANCE)
        || ColumnSettings.NONE.equalsIgnoreCase(settings.find(names.parallax()).orElse(""))) {
      return;
    }
    boolean science = names == ColumnSettings.SCIENCE;
    int parallax =
        settings
            .find(names.parallax())
            .map(n -> named(n, names.parallax()))
            .orElse(finder.parallax().orElse(-1));
    if (parallax < 0) {
      report.warn(
          source.name()
              + " has no parallax column, so "
              + (science
                  ? "no foreground star was removed"
                  : "the control field keeps its nearby stars")
              + ". Name one in "
              + names.parallax()
              + "=, or give none.");
      return;
    }
    int error =
        settings
            .find(names.parallaxError())
            .map(
                n -> ColumnSettings.NONE.equalsIgnoreCase(n) ? -1 : named(n, names.parallaxError()))
            .orElse(finder.parallaxError().orElse(-1));
    parallaxCut =
        new ParallaxCut(source.table(), parallax, error, settings.get(StarSettings.DISTANCE));
    report.fact(science ? "Parallax cut" : "Control cut", parallaxCut.describe(finder));
  }

  /** Tells whether stars in front of the cloud are removed by their parallaxes. */
  public boolean removesForeground() {
    return parallaxCut != null;
  }

  ParallaxCut parallaxCut() {
    return parallaxCut;
  }

  private static String defaultBands(NamedTable source, Settings settings) {
    if (settings.has(ColumnSettings.SCIENCE.magnitudes())) {
      return "J,H,K";
    }
    List<Band> found = new ColumnFinder(source.table()).bands();
    if (found.size() < 2) {
      throw new NicestException(
          source.name()
              + " has "
              + (found.isEmpty() ? "no near-infrared bands" : "only one near-infrared band")
              + " that could be recognised, and two of J, H and K are needed. If it has them, name"
              + " their columns, as in bands=J,H,K mags=COLUMN,COLUMN,COLUMN.");
    }
    return Text.join(",", found);
  }

  private List<String> entries(Settings settings, Setting<List<String>> setting) {
    List<String> entries =
        settings.find(setting).orElse(Collections.nCopies(bands.size(), Setting.AUTO));
    if (entries.size() != bands.size()) {
      throw new NicestException(
          Text.format(
              "%s= names %d columns, but there are %d bands (%s). Give one for each band, or change"
                  + " bands=.",
              setting, entries.size(), bands.size(), Text.join(",", bands)));
    }
    return entries;
  }

  private PositionColumns position(ColumnSettings names, Settings settings) {
    if (settings.has(names.lon()) != settings.has(names.lat())) {
      throw new NicestException(
          "Give both " + names.lon() + "= and " + names.lat() + "=, or neither.");
    }
    if (!settings.has(names.lon())) {
      PositionColumns found =
          finder
              .position()
              .orElseThrow(
                  () ->
                      missing(
                          "No sky position was recognised",
                          "Name its columns with lon=, lat= and inframe=."));
      if (settings.find(names.frame()).orElse(found.frame()) != found.frame()) {
        throw new NicestException(
            "inframe= contradicts the position columns that were recognised in "
                + source.name()
                + ". Name the columns too, with lon= and lat=; the map's own frame is set by"
                + " frame=.");
      }
      return found;
    }
    int lon = named(settings.get(names.lon()), names.lon());
    int lat = named(settings.get(names.lat()), names.lat());
    Frame frame =
        settings
            .find(names.frame())
            .orElseGet(
                () ->
                    finder
                        .frameOf(lon)
                        .orElseThrow(
                            () ->
                                new NicestException(
                                    "The frame of column "
                                        + finder.reference(lon)
                                        + " is not clear. Give inframe=icrs or"
                                        + " inframe=galactic.")));
    return new PositionColumns(lon, lat, frame);
  }

  private int named(String name, Setting<?> setting) {
    return finder
        .named(name)
        .orElseThrow(
            () -> missing("There is no column \"" + name + "\"", "Correct " + setting + "=."));
  }

  private NicestException missing(String problem, String cure) {
    int count = source.table().getColumnCount();
    String columns =
        IntStream.range(0, Math.min(count, 40))
            .mapToObj(finder::reference)
            .collect(Collectors.joining(", "));
    return new NicestException(
        problem
            + " in "
            + source.name()
            + ". "
            + cure
            + " Its columns are "
            + columns
            + (count > 40 ? " and more." : "."));
  }

  private String reportPhotometry(ColumnSettings names, Settings settings, Report.Builder report) {
    List<String> magnitudeNames = new ArrayList<>();
    List<String> errorNames = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    List<Band> bare = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      magnitudeNames.add(finder.reference(magnitudes[i]));
      errorNames.add(errors[i] < 0 ? ColumnSettings.NONE : finder.reference(errors[i]));
      parts.add(
          bands.get(i)
              + " = "
              + magnitudeNames.get(i)
              + (errors[i] < 0 ? "" : " +- " + errorNames.get(i)));
      if (errors[i] < 0) {
        bare.add(bands.get(i));
      }
    }
    report.record(settings, names.magnitudes(), Text.join(",", magnitudeNames));
    report.record(settings, names.errors(), Text.join(",", errorNames));
    if (!bare.isEmpty()) {
      report.warn(
          Text.format(
              "%s has no error column for %s, so faint stars weigh as much as bright ones and upper"
                  + " limits may pass for measurements. If it has errors, name them in %s=.",
              source.name(), Text.join(", ", bare), names.errors()));
    }
    return Text.join(", ", parts);
  }

  NamedTable source() {
    return source;
  }

  List<Band> bands() {
    return bands;
  }

  int magnitude(int band) {
    return magnitudes[band];
  }

  /** Returns a band's error column, or -1. */
  int error(int band) {
    return errors[band];
  }

  Optional<PositionColumns> position() {
    return Optional.ofNullable(position);
  }
}

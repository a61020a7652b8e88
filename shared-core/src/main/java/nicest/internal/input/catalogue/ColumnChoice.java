package nicest.internal.input.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.columns.PositionColumns;
import nicest.internal.input.columns.PositionReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.MagnitudeRange;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * What to read from one table: the columns named by hand, for the rest those recognised, and the
 * cuts.
 */
public final class ColumnChoice {

  final NamedTable source;
  final List<Band> bands;
  final int[] magnitudes;

  /** Each band's error column, or -1. */
  final int[] errors;

  /** Null for a control table whose positions cannot be told. */
  final PositionReader position;

  /** Null where no foreground star is removed. */
  final ParallaxCut parallaxCut;

  final SurveyFlags flags;
  final Exclusions exclusions;
  final Settings settings;
  final ColumnFinder finder;
  private final ColumnLookup lookup;
  final ColumnSettings names;

  /** The column of classes, or -1. */
  final int classColumn;

  final ClassLabels classLabels;
  private final Report.Builder positionDoubts = new Report.Builder();

  /** Takes, for a control table, the choice for its science table; otherwise null. */
  private ColumnChoice(
      ColumnLookup lookup,
      List<Band> bands,
      ColumnChoice scienceChoice,
      Optional<NamedTable> excluded,
      Settings settings,
      Report.Builder report) {
    boolean science = scienceChoice == null;
    this.lookup = lookup;
    this.bands = bands;
    names = science ? ColumnSettings.SCIENCE : ColumnSettings.CONTROL;
    this.settings = settings;
    source = lookup.source;
    finder = lookup.finder;
    magnitudes = new int[bands.size()];
    errors = new int[bands.size()];
    for (int i = 0; i < bands.size(); i++) {
      choosePhotometry(i);
    }

    position =
        science
            ? new PositionReader(source.table(), position(), settings.find(names.unit).orElse(null))
            : controlPosition();
    classColumn = classColumn(scienceChoice);
    classLabels =
        new ClassLabels(classColumn < 0 ? "" : finder.reference(classColumn), source.name());
    report.fact(
        science ? "Columns" : "Control columns",
        (science ? reportPosition(report) : "") + reportPhotometry(report));
    boolean parallaxes =
        science ? settings.has(StarSettings.DISTANCE) : scienceChoice.removesForeground();
    parallaxCut = parallaxes ? parallaxCut(science, report) : null;
    boolean strict = settings.get(QualitySettings.PRESET) == QualitySettings.Preset.STRICT;
    flags = new SurveyFlags(finder, bands, magnitudes, strict);
    if (strict && flags.strictColumns().isEmpty()) {
      report.warn(
          "%s cut nothing in %s, which has none of the flag columns. Download it with cc_flg,"
              + " gal_contam and mp_flg (2MASS), or mergedClass, priOrSec and frameSetID (UKIDSS,"
              + " VISTA).",
          QualitySettings.PRESET.is("strict"), source.name());
    } else if (strict) {
      report.fact(science ? "Flags" : "Control flags", Text.join(", ", flags.strictColumns()));
    }
    exclusions =
        science
            ? new Exclusions(lookup, excluded, settings, report)
            : new Exclusions(lookup, scienceChoice.exclusions);
  }

  /** Chooses the bands and the columns of the science table, and reports them. */
  public static ColumnChoice forScience(
      NamedTable source, Settings settings, Report.Builder report) {
    return forScience(source, Optional.empty(), settings, report);
  }

  /** Does the same, with a loaded table of positions in place of {@code excludetable=}. */
  public static ColumnChoice forScience(
      NamedTable source, Optional<NamedTable> excluded, Settings settings, Report.Builder report) {
    ColumnLookup lookup = new ColumnLookup(source);
    List<Band> bands =
        report.choose(settings, StarSettings.BANDS, () -> defaultBands(lookup, settings));
    for (MagnitudeRange range :
        settings.find(QualitySettings.RANGE).orElse(Collections.emptyList())) {
      if (!range.band().map(bands::contains).orElse(true)) {
        throw NicestException.of(
            "%s names %s, which is not among the bands in use (%s). Correct it or %s.",
            QualitySettings.RANGE, range.band().get(), Text.join(",", bands), StarSettings.BANDS);
      }
    }
    return new ColumnChoice(lookup, bands, null, excluded, settings, report);
  }

  /** Chooses the control table's photometry, and reports it. It may lack positions. */
  public static ColumnChoice forControl(
      NamedTable source, ColumnChoice science, Settings settings, Report.Builder report) {
    return new ColumnChoice(
        new ColumnLookup(source), science.bands, science, Optional.empty(), settings, report);
  }

  /** Returns the names of the columns in use, by which two tables can be seen to be of one kind. */
  public List<String> names() {
    PositionColumns place = position.columns();
    Stream<String> columns =
        Stream.of(new int[] {place.lon(), place.lat()}, magnitudes, errors)
            .flatMapToInt(Arrays::stream)
            .filter(column -> column >= 0)
            .mapToObj(finder::reference);
    return Stream.of(
            columns,
            flags.strictColumns().stream(),
            removesForeground()
                ? parallaxCut.columns().mapToObj(finder::reference)
                : Stream.<String>empty())
        .flatMap(names -> names)
        .collect(Collectors.toList());
  }

  public NamedTable source() {
    return source;
  }

  public List<Band> bands() {
    return bands;
  }

  public Frame frame() {
    return position.columns().frame();
  }

  /** Tells whether positions are read, as they always are from a science table. */
  public boolean hasPositions() {
    return position != null;
  }

  /** Returns why a control table has no positions, or what is doubtful about those that it has. */
  public List<Message> positionDoubts() {
    return positionDoubts.build().findings();
  }

  /** Names the position columns of a table that has them, as in "ra, dec (icrs)". */
  public String positionNames() {
    PositionColumns place = position.columns();
    return Text.format(
        "%s, %s (%s)",
        finder.reference(place.lon()),
        finder.reference(place.lat()),
        Text.lower(place.frame().name()));
  }

  private PositionReader controlPosition() {
    try {
      PositionReader reader =
          new PositionReader(source.table(), position(), settings.find(names.unit).orElse(null));
      lookup.checkEquinox(reader.columns());
      reader.checkUnit(
          source.name(), "Say which with controlposunit=deg, rad or hours.", positionDoubts);
      return reader;
    } catch (NicestException e) {
      if (settings.has(names.lon) || settings.has(names.lat)) {
        throw e;
      }
      positionDoubts.warn(e.words(), Optional.empty());
      return null;
    }
  }

  private int classColumn(ColumnChoice science) {
    if (science != null && science.classColumn < 0) {
      if (settings.has(names.classes)) {
        throw NicestException.of(
            "%s needs %s. Give both, or neither.", names.classes, science.names.classes);
      }
      return -1;
    }
    if (settings.has(names.classes)) {
      return lookup.named(settings.get(names.classes), names.classes);
    }
    return science == null
        ? -1
        : lookup.named(science.finder.reference(science.classColumn), names.classes);
  }

  /** Tells whether stars in front of the cloud are removed by their parallaxes. */
  public boolean removesForeground() {
    return parallaxCut != null;
  }

  /** Returns the survey that the magnitude columns' names point to, if any. */
  public Optional<String> survey() {
    return Arrays.stream(magnitudes)
        .mapToObj(column -> finder.label(column).survey())
        .filter(Objects::nonNull)
        .findFirst();
  }

  private static String defaultBands(ColumnLookup lookup, Settings settings) {
    if (settings.has(ColumnSettings.SCIENCE.magnitudes)) {
      return "J,H,K";
    }
    List<Band> found = lookup.finder.bands();
    if (found.size() < 2) {
      throw NicestException.of(
          "%s has %s that could be recognised, and two of J, H and K are needed. If it has them,"
              + " name their columns, as in %s %s. %s",
          lookup.source.name(),
          found.isEmpty() ? "no near-infrared bands" : "only one near-infrared band",
          StarSettings.BANDS.is("J,H,K"),
          ColumnSettings.SCIENCE.magnitudes.is("COLUMN,COLUMN,COLUMN"),
          lookup.listing());
    }
    return Text.join(",", found);
  }

  private void choosePhotometry(int i) {
    Band band = bands.get(i);
    magnitudes[i] =
        lookup.choose(
            entries(names.magnitudes).get(i),
            () -> finder.photometry().magnitudes(band),
            band + " magnitude",
            names.magnitudes);
    if (magnitudes[i] < 0) {
      throw lookup.missing(
          "No " + band + " magnitude was recognised",
          "Name it in " + names.magnitudes + "=, or leave it out of bands=.");
    }
    if (Arrays.stream(magnitudes, 0, i).anyMatch(column -> column == magnitudes[i])) {
      throw NicestException.of(
          "Column %s of %s is taken for two bands. Give each its own in %s.",
          finder.reference(magnitudes[i]), source.name(), names.magnitudes);
    }
    errors[i] =
        lookup.choose(
            entries(names.errors).get(i),
            () -> finder.photometry().errors(band, magnitudes[i]),
            "error of " + band,
            names.errors);
  }

  private List<String> entries(Setting<List<String>> setting) {
    List<String> entries =
        settings.find(setting).orElse(Collections.nCopies(bands.size(), Setting.AUTO));
    if (entries.size() != bands.size()) {
      throw NicestException.of(
          "%s names %d columns, but there are %d bands (%s). Give one for each band, or change %s.",
          setting, entries.size(), bands.size(), Text.join(",", bands), StarSettings.BANDS);
    }
    return entries;
  }

  private PositionColumns position() {
    if (settings.has(names.lon) != settings.has(names.lat)) {
      throw NicestException.of("Give both %s and %s, or neither.", names.lon, names.lat);
    }
    if (!settings.has(names.lon)) {
      PositionColumns found =
          lookup.position(
              Text.format(
                  "Name the stars' own with %s=, %s= and %s=.", names.lon, names.lat, names.frame));
      if (settings.find(names.frame).orElse(found.frame()) != found.frame()) {
        throw NicestException.of(
            "%s contradicts the position columns that were recognised in %s. Name the columns too,"
                + " with %s and %s; the map's own frame is set by %s.",
            ColumnSettings.SCIENCE.frame,
            source.name(),
            ColumnSettings.SCIENCE.lon,
            ColumnSettings.SCIENCE.lat,
            GridSettings.FRAME);
      }
      return found;
    }
    int lon = lookup.named(settings.get(names.lon), names.lon);
    int lat = lookup.named(settings.get(names.lat), names.lat);
    Frame frame =
        settings
            .find(names.frame)
            .orElseGet(
                () ->
                    finder
                        .frameOf(lon)
                        .orElseThrow(
                            () ->
                                NicestException.of(
                                    "The frame of column %s is not clear. Give %s or %s.",
                                    finder.reference(lon),
                                    ColumnSettings.SCIENCE.frame.is("icrs"),
                                    ColumnSettings.SCIENCE.frame.is("galactic"))));
    return new PositionColumns(lon, lat, frame);
  }

  private String reportPosition(Report.Builder report) {
    PositionColumns columns = position.columns();
    lookup.checkEquinox(columns);
    position.checkUnit(source.name(), "Say which with posunit=deg, rad or hours.", report);
    String lon = finder.reference(columns.lon());
    String lat = finder.reference(columns.lat());
    String frame = Text.lower(columns.frame().name());
    report.record(settings, names.lon, lon);
    report.record(settings, names.lat, lat);
    report.record(settings, names.frame, frame);
    return Text.format("%s, %s (%s); ", lon, lat, frame);
  }

  private ParallaxCut parallaxCut(boolean science, Report.Builder report) {
    String given = settings.find(names.parallax).orElse(Setting.AUTO);
    int parallax = lookup.choose(given, finder::parallaxes, "parallax", names.parallax);
    if (parallax < 0) {
      if (Setting.AUTO.equals(given)) {
        report.warn(
            "%s has no parallax column, so %s. Name one in %s, or give none.",
            source.name(),
            science ? "no foreground star was removed" : "the control field keeps its nearby stars",
            names.parallax);
      }
      return null;
    }
    int error =
        lookup.choose(
            settings.find(names.parallaxError).orElse(Setting.AUTO),
            () -> finder.parallaxErrors(parallax),
            "parallax error",
            names.parallaxError);
    report.record(settings, names.parallax, finder.reference(parallax));
    report.record(
        settings, names.parallaxError, error < 0 ? ColumnSettings.NONE : finder.reference(error));
    ParallaxCut cut =
        new ParallaxCut(source.table(), parallax, error, settings.get(StarSettings.DISTANCE));
    report.fact(science ? "Parallax cut" : "Control cut", cut.describe(finder));
    return cut;
  }

  private String reportPhotometry(Report.Builder report) {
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
    report.record(settings, names.magnitudes, Text.join(",", magnitudeNames));
    report.record(settings, names.errors, Text.join(",", errorNames));
    if (!bare.isEmpty()) {
      report.warn(
          "%s has no error column for %s, so faint stars weigh as much as bright ones%s and upper"
              + " limits may pass for measurements. If it has errors, name them in %s.",
          source.name(),
          Text.join(", ", bare),
          settings.has(QualitySettings.MAX_ERROR) ? ", maxerror= cannot apply," : "",
          names.errors);
    }
    if (Arrays.stream(magnitudes)
        .mapToObj(finder::label)
        .anyMatch(label -> label.tag.contains("ab") || label.unit.contains("ab"))) {
      report.warn(
          "%s labels magnitudes as AB. The control field or the typed colours must be on the AB"
              + " system too.",
          source.name());
    }
    return Text.join(", ", parts);
  }
}

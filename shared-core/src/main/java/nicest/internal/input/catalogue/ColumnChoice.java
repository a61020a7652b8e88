package nicest.internal.input.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ArrayElements;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.columns.PositionColumns;
import nicest.internal.input.columns.PositionReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.MagnitudeSystem;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * What to read from one table: the columns named by hand, for the rest those recognised, and the
 * cuts.
 */
public final class ColumnChoice {
  final NamedTable source;
  final PhotometryChoice photometry;

  /** Empty for a control table whose positions cannot be told. */
  final Optional<PositionReader> position;

  /** Empty where no parallaxes are read. */
  final Optional<ParallaxCut> parallaxCut;

  final SurveyFlags flags;
  final Exclusions exclusions;
  final Settings settings;
  final ColumnFinder finder;
  final ColumnSettings names;

  /** The column of classes, or -1. */
  final int classColumn;

  private final ColumnLookup lookup;
  public final ReddeningLaw law;
  private final Report.Builder positionDoubts = new Report.Builder();

  /** Chooses for a science table. */
  private ColumnChoice(
      NamedTable table,
      Map<Input.Role, NamedTable> loaded,
      Choices choices,
      Report.Builder report) {
    settings = choices.given();
    names = ColumnSettings.SCIENCE;
    lookup = lookUp(table, report);
    source = lookup.source;
    finder = lookup.finder;
    photometry =
        new PhotometryChoice(
            lookup, BandChoice.bands(lookup, choices), Optional.empty(), settings, report);
    position =
        Optional.of(PositionChoice.choose(lookup, names, settings, photometry.all(), report));
    PositionColumns place = position.get().columns();
    choices.record(names.lon, lookup.reference(place.longitude));
    choices.record(names.lat, lookup.reference(place.latitude));
    choices.record(names.frame, Text.lower(place.frame.name()));
    report.fact("Columns", positionNames() + "; " + photometry.words());
    photometry.report(choices, report);
    if (!settings.has(StarSettings.BANDS)) {
      BandChoice.reportUnused(finder, bands(), report);
    }
    law = BandChoice.law(bands(), choices, report);
    if (law.isCurve()) {
      report.fact(
          "Wavelengths",
          bands().stream()
              .filter(band -> band.microns().isPresent())
              .map(band -> Text.number(band.microns().getAsDouble(), 4) + " (" + band + ")")
              .collect(Collectors.joining(", ", "", " microns")));
    }
    classColumn =
        settings.has(names.classes) ? lookup.named(settings.get(names.classes), names.classes) : -1;
    parallaxCut =
        ParallaxChoice.forScience(
            lookup, Optional.ofNullable(loaded.get(Input.Role.PARALLAXES)), choices, report);
    flags = flags("Flags", report);
    exclusions =
        new Exclusions(
            lookup, Optional.ofNullable(loaded.get(Input.Role.EXCLUSIONS)), settings, report);
  }

  /** Chooses for a control table. */
  private ColumnChoice(
      NamedTable table, ColumnChoice science, Choices choices, Report.Builder report) {
    settings = choices.given();
    names = ColumnSettings.CONTROL;
    lookup = lookUp(table, report);
    source = lookup.source;
    finder = lookup.finder;
    photometry =
        new PhotometryChoice(
            lookup, science.bands(), Optional.of(science.photometry), settings, report);
    position = controlPosition();
    report.fact("Control columns", photometry.words());
    photometry.report(choices, report);
    law = science.law;
    classColumn = controlClasses(science);
    parallaxCut =
        science.removesForeground()
            ? ParallaxChoice.forControl(lookup, science.parallaxCut.get(), choices, report)
            : Optional.empty();
    flags = flags("Control flags", report);
    exclusions = new Exclusions(lookup, science.exclusions);
  }

  /** Chooses the bands and the columns of the science table, and reports them. */
  public static ColumnChoice forScience(NamedTable source, Choices choices, Report.Builder report) {
    return forScience(source, Collections.emptyMap(), choices, report);
  }

  /**
   * Does the same, with loaded tables in place of {@code excludetable=} and {@code parallaxtable=}.
   */
  public static ColumnChoice forScience(
      NamedTable source,
      Map<Input.Role, NamedTable> loaded,
      Choices choices,
      Report.Builder report) {
    return new ColumnChoice(source, loaded, choices, report);
  }

  /** Chooses the control table's photometry, and reports it. It may lack positions. */
  public static ColumnChoice forControl(
      NamedTable source, ColumnChoice science, Choices choices, Report.Builder report) {
    return new ColumnChoice(source, science, choices, report);
  }

  private ColumnLookup lookUp(NamedTable table, Report.Builder report) {
    table.addRemarks(report);
    List<String> texts = new ArrayList<>();
    names
        .all()
        .forEach(
            setting ->
                settings
                    .text(setting)
                    .ifPresent(text -> Collections.addAll(texts, text.split("\\s*[,:]\\s*"))));
    return new ColumnLookup(ArrayElements.expand(table, texts));
  }

  /** Returns the names of the columns in use, by which two tables can be seen to be of one kind. */
  public List<String> names() {
    List<String> all = new ArrayList<>();
    IntStream.concat(positionColumns(), photometry.all())
        .mapToObj(finder::reference)
        .forEach(all::add);
    all.addAll(flags.strictColumns());
    parallaxCut.ifPresent(cut -> cut.columns().mapToObj(finder::reference).forEach(all::add));
    photometry.scale().forEach(all::add);
    return all;
  }

  /** Returns every column that is read. */
  int[] used() {
    return Stream.of(
            positionColumns(),
            photometry.all(),
            flags.columns(),
            exclusions.columns(),
            parallaxCut.map(ParallaxCut::columns).orElse(IntStream.empty()),
            IntStream.of(classColumn))
        .flatMapToInt(columns -> columns)
        .filter(column -> column >= 0)
        .toArray();
  }

  private IntStream positionColumns() {
    return position.map(PositionReader::used).orElse(IntStream.empty());
  }

  public NamedTable source() {
    return source;
  }

  /** Returns the bands, each with the wavelength that it has in the science table. */
  public List<Band> bands() {
    return photometry.bands;
  }

  /** Returns the system of the magnitudes as they are read, after any conversion of fluxes. */
  public MagnitudeSystem system() {
    return photometry.system;
  }

  public Frame frame() {
    return position.map(reader -> reader.columns().frame).orElse(Frame.ICRS);
  }

  /** Tells whether positions are read, as they always are from a science table. */
  public boolean hasPositions() {
    return position.isPresent();
  }

  /** Returns why a control table has no positions, or what is doubtful about those that it has. */
  public List<Message> positionDoubts() {
    return positionDoubts.build().findings();
  }

  /** Names the position columns of a table that has them, as in "ra, dec (icrs)". */
  public String positionNames() {
    PositionColumns place = position.get().columns();
    return Text.format(
        "%s, %s (%s)",
        lookup.reference(place.longitude),
        lookup.reference(place.latitude),
        Text.lower(place.frame.name()));
  }

  /** Tells whether stars in front of the cloud are removed by their parallaxes. */
  public boolean removesForeground() {
    return parallaxCut.filter(ParallaxCut::knowsDistance).isPresent();
  }

  /** Returns the second table that the parallaxes come from, if there is one. */
  public Optional<Input> parallaxList() {
    return parallaxCut.flatMap(ParallaxCut::input);
  }

  public boolean hasFluxes() {
    return photometry.hasFluxes();
  }

  /** Returns the list of positions that are left out, if there is one. */
  public Optional<Input> exclusionList() {
    return exclusions.input();
  }

  /** Returns the survey that the magnitude columns' names point to, if any. */
  public Optional<String> survey() {
    return Arrays.stream(photometry.values)
        .mapToObj(column -> finder.label(column).survey())
        .filter(Objects::nonNull)
        .findFirst();
  }

  private Optional<PositionReader> controlPosition() {
    try {
      return Optional.of(
          PositionChoice.choose(lookup, names, settings, photometry.all(), positionDoubts));
    } catch (NicestException e) {
      if (settings.has(names.lon) || settings.has(names.lat)) {
        throw e;
      }
      positionDoubts.warn(e.words());
      return Optional.empty();
    }
  }

  private int controlClasses(ColumnChoice science) {
    if (science.classColumn < 0) {
      if (settings.has(names.classes)) {
        throw NicestException.of(
            "%s needs %s. Give both, or neither.", names.classes, science.names.classes);
      }
      return -1;
    }
    return lookup.named(
        settings.find(names.classes).orElse(science.finder.reference(science.classColumn)),
        names.classes);
  }

  private SurveyFlags flags(String heading, Report.Builder report) {
    boolean strict = settings.get(QualitySettings.PRESET) == QualitySettings.Preset.STRICT;
    SurveyFlags found = new SurveyFlags(finder, bands(), photometry.values, strict);
    if (strict && found.strictColumns().isEmpty()) {
      report.warn(
          "%s cut nothing in %s, which has none of the flag columns. Download it with cc_flg,"
              + " gal_contam and mp_flg (2MASS), or mergedClass, priOrSec and frameSetID (UKIDSS,"
              + " VISTA).",
          QualitySettings.PRESET.is("strict"), source.name());
    } else if (strict) {
      report.fact(heading, Text.join(", ", found.strictColumns()));
    }
    return found;
  }
}

package nicest.internal.input.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.Brightness;
import nicest.internal.input.columns.Brightness.Kind;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.columns.ColumnLabel;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.input.table.CellValues;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.MagnitudeSystem;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Chooses each band's columns in one table, and puts their units and systems on one scale. */
final class PhotometryChoice {
  /** The AB magnitude of 1 Jy. */
  private static final double AB_ZERO = 8.9;

  final List<Band> bands;
  final int[] values;

  /** Each band's error column, or -1. */
  final int[] errors;

  final BandColumns[] columns;
  final MagnitudeSystem system;

  private final ColumnLookup lookup;
  private final ColumnFinder finder;
  private final ColumnSettings names;
  private final Settings settings;
  private final boolean[] fluxes;
  private final List<String> fluxWords = new ArrayList<>();

  private final FluxUnits units;

  /** Takes, for a control table, the choice for its science table. */
  PhotometryChoice(
      ColumnLookup lookup,
      List<Band> asked,
      Optional<PhotometryChoice> science,
      Settings settings,
      Report.Builder report) {
    this.lookup = lookup;
    this.settings = settings;
    finder = lookup.finder;
    names = science.isPresent() ? ColumnSettings.CONTROL : ColumnSettings.SCIENCE;
    values = new int[asked.size()];
    errors = new int[asked.size()];
    fluxes = new boolean[asked.size()];
    MagnitudeSystem wanted =
        settings
            .find(names.system)
            .orElse(science.map(other -> other.system).orElse(MagnitudeSystem.UNSTATED));
    for (int i = 0; i < values.length; i++) {
      chooseColumns(asked, i, wanted);
    }
    review(report);
    bands = science.isPresent() ? asked : seenByTheCamera(asked);
    units =
        new FluxUnits(
            lookup,
            IntStream.range(0, values.length).filter(i -> fluxes[i]).map(i -> values[i]),
            names,
            settings,
            science.map(other -> other.units));
    system = chooseSystem(report);
    columns = new BandColumns[values.length];
    for (int i = 0; i < values.length; i++) {
      columns[i] = fluxes[i] ? ofFluxes(i, report) : ofMagnitudes(i);
    }
    if (science.isPresent()) {
      checkAgainst(science.get());
    } else {
      checkTypedColours(report);
    }
  }

  private void chooseColumns(List<Band> asked, int i, MagnitudeSystem wanted) {
    Band band = asked.get(i);
    values[i] =
        lookup.choose(
            entry(names.magnitudes, asked, i),
            () -> finder.photometry.magnitudes(band, wanted),
            band + " magnitude",
            names.magnitudes);
    if (values[i] < 0) {
      throw lookup.missing(
          "No " + band + " magnitude was recognised",
          Message.of(
              "Name it in %s, or leave it out of %s.", names.magnitudes, StarSettings.BANDS));
    }
    if (Arrays.stream(values, 0, i).anyMatch(column -> column == values[i])) {
      throw NicestException.of(
          "Column %s of %s is taken for two bands. Give each its own in %s.",
          name(i), lookup.source.name(), names.magnitudes);
    }
    errors[i] =
        lookup.choose(
            entry(names.errors, asked, i),
            () -> finder.photometry.errors(band, values[i]),
            "error of " + band,
            names.errors);
    Kind kind = value(i).kind;
    fluxes[i] =
        kind == Kind.FLUX
            || kind == Kind.UNSTATED
                && (settings.has(names.fluxUnit)
                    || settings.has(ColumnSettings.SCIENCE.fluxUnit)
                    || errors[i] >= 0 && error(i).kind == Kind.FLUX);
    boolean named = !Setting.AUTO.equalsIgnoreCase(entry(names.magnitudes, asked, i));
    if (finder.label(values[i]).isDereddened() && !named) {
      throw NicestException.of(
          "Column %s of %s is already corrected for extinction, so it would show no dust. Name"
              + " columns as they were observed in %s.",
          name(i), lookup.source.name(), names.magnitudes);
    }
    boolean vague =
        !named
            && errors[i] >= 0
            && !error(i).hasUnit()
            && FluxUnits.looksLikeFluxErrors(lookup, errors[i]);
    if (!fluxes[i]
        && kind == Kind.UNSTATED
        && (vague || FluxUnits.looksLikeFluxes(lookup, values[i]))) {
      throw NicestException.of(
          "Column %s of %s states no unit, and its values look like fluxes, not magnitudes. If they"
              + " are, give their unit, as in %s.%s",
          name(i),
          lookup.source.name(),
          names.fluxUnit.is("nJy"),
          vague ? Message.of(" If they are not, name the columns in %s.", names.magnitudes) : "");
    }
  }

  private void review(Report.Builder report) {
    if (IntStream.range(0, values.length)
        .allMatch(
            i ->
                errors[i] >= 0
                    && finder.photometry.isFilled(values[i])
                    && CellValues.sample(lookup.source.table(), errors[i]).stream()
                        .allMatch(CellValues::isMissing))) {
      throw NicestException.of(
          "Every error in %s is blank (%s), and a magnitude with a blank error counts as an upper"
              + " limit. Name other columns in %s, or give %s.",
          lookup.source.name(),
          references(errors),
          names.errors,
          names.errors.is(Text.join(",", Collections.nCopies(values.length, ColumnSettings.NONE))));
    }
    Arrays.stream(values)
        .filter(column -> finder.label(column).isDereddened())
        .findFirst()
        .ifPresent(
            column ->
                report.alarm(
                    "Column %s of %s says that it is corrected for extinction, so the map lacks"
                        + " what was taken out.",
                    finder.reference(column), lookup.source.name()));
  }

  private String entry(Setting<List<String>> setting, List<Band> asked, int i) {
    List<String> entries =
        settings.find(setting).orElse(Collections.nCopies(asked.size(), Setting.AUTO));
    if (entries.size() != asked.size()) {
      throw NicestException.of(
          "%s names %d columns, but there are %d bands (%s). Give one for each band, or change %s.",
          setting, entries.size(), asked.size(), Text.join(",", asked), StarSettings.BANDS);
    }
    return entries.get(i);
  }

  /** A survey's K column tells which camera took its other bands too. */
  private List<Band> seenByTheCamera(List<Band> asked) {
    String common =
        Arrays.stream(values)
            .mapToObj(column -> finder.label(column).camera())
            .filter(camera -> !camera.isEmpty())
            .findFirst()
            .orElse("");
    List<Band> seen = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      ColumnLabel label = finder.label(values[i]);
      seen.add(
          asked
              .get(i)
              .seenBy(
                  !label.camera().isEmpty()
                      ? label.camera()
                      : "2MASS".equals(label.survey()) ? "" : common));
    }
    return seen;
  }

  private MagnitudeSystem chooseSystem(Report.Builder report) {
    Optional<MagnitudeSystem> given = settings.find(names.system);
    Optional<MagnitudeSystem> fallback =
        given.isPresent() ? given : settings.find(ColumnSettings.SCIENCE.system);
    Map<MagnitudeSystem, String> found = new EnumMap<>(MagnitudeSystem.class);
    for (int i = 0; i < values.length; i++) {
      MagnitudeSystem own =
          fluxes[i]
              ? units.isVegaRate(values[i])
                  ? MagnitudeSystem.VEGA
                  : fallback.orElse(MagnitudeSystem.AB)
              : value(i).system();
      found.putIfAbsent(
          own == MagnitudeSystem.UNSTATED ? fallback.orElse(own) : own, describe(i, own));
    }
    if (found.containsKey(MagnitudeSystem.AB) && found.size() > 1) {
      throw NicestException.of(
          "%s mixes magnitude systems: %s. Choose columns of one system with %s. Or give %s or %s,"
              + " which converts the fluxes and says what unlabelled magnitudes are.",
          lookup.source.name(),
          Text.join(", and ", found.values()),
          names.magnitudes,
          names.system.is("vega"),
          names.system.is("ab"));
    }
    MagnitudeSystem stated = found.keySet().iterator().next();
    if (given.isPresent() && given.get() != stated) {
      report.warn(
          "In %s, %s; but %s was obeyed, and nothing was converted.",
          lookup.source.name(), found.get(stated), names.system.is(Text.lower(given.get().name())));
    }
    return given.orElse(stated);
  }

  private String describe(int i, MagnitudeSystem own) {
    return name(i)
        + " holds "
        + (fluxes[i] ? "fluxes, which become " : "")
        + own.word
        + " magnitudes";
  }

  private BandColumns ofMagnitudes(int i) {
    double perUnit = value(i).magnitudesPerUnit();
    if (errors[i] >= 0 && error(i).kind == Kind.FLUX) {
      throw NicestException.of(
          "In %s, %s holds magnitudes, but its error %s is a flux. Name an error in magnitudes in"
              + " %s, or the flux in %s.",
          lookup.source.name(),
          name(i),
          finder.reference(errors[i]),
          names.errors,
          names.magnitudes);
    }
    double perErrorUnit =
        errors[i] < 0 || !error(i).hasUnit()
            ? perUnit
            : error(i).kind == Kind.PERCENT
                ? 0.01 / BandColumns.fraction(1)
                : error(i).magnitudesPerUnit();
    return BandColumns.ofMagnitudes(values[i], errors[i], perUnit, perErrorUnit);
  }

  private BandColumns ofFluxes(int i, Report.Builder report) {
    boolean rate = units.isVegaRate(values[i]);
    double janskys = rate ? 1 : units.janskys(values[i], errors[i], report);
    double zeroPoint =
        rate
            ? units.vegaZero(values[i], report)
            : AB_ZERO
                - 2.5 * Math.log10(janskys)
                - (system == MagnitudeSystem.VEGA ? abMinusVega(i) : 0);
    fluxWords.add(rate ? "units of Vega" : FluxUnits.symbol(janskys));
    if (errors[i] < 0 || !error(i).hasUnit() && error(i).kind != Kind.MAGNITUDE) {
      return BandColumns.ofFluxes(values[i], errors[i], zeroPoint, 1);
    }
    if (error(i).kind == Kind.MAGNITUDE || error(i).kind == Kind.PERCENT) {
      return BandColumns.ofFluxesWithRelativeErrors(
          values[i],
          errors[i],
          zeroPoint,
          error(i).kind == Kind.PERCENT
              ? 0.01
              : BandColumns.fraction(error(i).magnitudesPerUnit()));
    }
    return BandColumns.ofFluxes(
        values[i], errors[i], zeroPoint, units.relative(errors[i], janskys));
  }

  private double abMinusVega(int i) {
    return bands
        .get(i)
        .abMinusVega()
        .orElseThrow(
            () ->
                NicestException.of(
                    "The flux of Vega in %s is not known here, so %s of %s cannot become Vega"
                        + " magnitudes. Give %s, or columns of Vega magnitudes in %s.",
                    bands.get(i),
                    name(i),
                    lookup.source.name(),
                    names.system.is("ab"),
                    names.magnitudes));
  }

  private void checkAgainst(PhotometryChoice science) {
    if ((system == MagnitudeSystem.AB) != (science.system == MagnitudeSystem.AB)) {
      throw NicestException.of(
          "The two tables mix magnitude systems, which would shift the whole map: in %s, %s; in %s,"
              + " %s. Give both on one system. %s or %s converts the fluxes of both, and says what"
              + " unlabelled magnitudes are.",
          science.lookup.source.name(),
          science.describe(0, science.system),
          lookup.source.name(),
          describe(0, system),
          science.names.system.is("vega"),
          science.names.system.is("ab"));
    }
  }

  /** Typed colours state no system. For fluxes in the older bands, either is as likely. */
  private void checkTypedColours(Report.Builder report) {
    if (system != MagnitudeSystem.AB
        || !settings.has(StarSettings.COLOURS)
        || settings.has(names.system)) {
      return;
    }
    if (!fluxWords.isEmpty()
        && bands.stream().noneMatch(Band::isOfSpaceCamera)
        && bands.stream().allMatch(band -> band.abMinusVega().isPresent())) {
      throw NicestException.of(
          "%s holds fluxes (%s, in %s), which can become Vega or AB magnitudes. Say which system %s"
              + " is on, with %s or %s.",
          lookup.source.name(),
          name(0),
          fluxWords.get(0),
          StarSettings.COLOURS,
          names.system.is("vega"),
          names.system.is("ab"));
    }
    report.warn(
        "%s gives AB magnitudes, so the typed colours must be on the AB system too. If they are,"
            + " say so with %s.",
        lookup.source.name(), names.system.is("ab"));
  }

  /** Returns what must be the same in every file of a catalogue, beside the columns' names. */
  Stream<String> scale() {
    return Stream.concat(
        units.assumption(),
        system == MagnitudeSystem.AB ? Stream.of("AB magnitudes") : Stream.empty());
  }

  /** Returns each band's columns, as in "J = Jmag +- e_Jmag". */
  String words() {
    return IntStream.range(0, values.length)
        .mapToObj(
            i ->
                bands.get(i)
                    + " = "
                    + name(i)
                    + (errors[i] < 0 ? "" : " +- " + finder.reference(errors[i])))
        .collect(Collectors.joining(", "));
  }

  /** Records the columns, and reports what was made of them. */
  void report(Choices choices, Report.Builder report) {
    boolean science = names == ColumnSettings.SCIENCE;
    choices.record(names.magnitudes, references(values));
    choices.record(names.errors, references(errors));
    if (!fluxWords.isEmpty()) {
      report.fact(
          science ? "Fluxes" : "Control fluxes",
          "in %s, converted to %s magnitudes; those below %.0f sigma are limits",
          Text.join(", ", new LinkedHashSet<>(fluxWords)),
          system.word,
          BandColumns.SIGMAS);
    } else if (system == MagnitudeSystem.AB && science) {
      report.fact("Magnitudes", "on the AB system");
    }
    List<Band> bare = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      if (errors[i] < 0) {
        bare.add(bands.get(i));
      }
      if (Setting.AUTO.equalsIgnoreCase(entry(names.magnitudes, bands, i))
          && finder.photometry.hasEpochs(bands.get(i))) {
        report.fact(
            science ? "Epoch" : "Control epoch",
            "%s, the first of two; choose the other with %s",
            name(i),
            names.magnitudes);
      }
    }
    if (!bare.isEmpty()) {
      report.warn(
          "%s has no error column for %s, so faint stars weigh as much as bright ones%s and upper"
              + " limits may pass for measurements. If it has errors, name them in %s.",
          lookup.source.name(),
          Text.join(", ", bare),
          settings.has(QualitySettings.MAX_ERROR)
              ? Message.of(", %s cannot apply,", QualitySettings.MAX_ERROR)
              : "",
          names.errors);
    }
  }

  private String references(int[] chosen) {
    return Arrays.stream(chosen)
        .mapToObj(column -> column < 0 ? ColumnSettings.NONE : finder.reference(column))
        .collect(Collectors.joining(","));
  }

  boolean hasFluxes() {
    return !fluxWords.isEmpty();
  }

  /** Returns the columns of the values and of the errors. */
  IntStream all() {
    return IntStream.concat(Arrays.stream(values), Arrays.stream(errors))
        .filter(column -> column >= 0);
  }

  private String name(int i) {
    return finder.reference(values[i]);
  }

  private Brightness value(int i) {
    return finder.photometry.brightness(values[i]);
  }

  private Brightness error(int i) {
    return finder.photometry.brightness(errors[i]);
  }
}

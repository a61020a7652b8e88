package nicest.internal.input.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.BandFinder;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.columns.ColumnLookup;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.MagnitudeRange;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Chooses the bands of a run, and the law that goes with them. */
final class BandChoice {
  private static final List<Band> JHK = Arrays.asList(Band.J, Band.H, Band.K);
  private static final Pattern SPACE_FILTER = Pattern.compile("f\\d{3,4}(w2|[wn]|m(?!ag))");
  private static final String CURVE = "gordon";

  private BandChoice() {}

  /** Returns the bands that were given, or else those recognised; each as this table has it. */
  static List<Band> bands(ColumnLookup lookup, Choices choices) {
    Settings settings = choices.given();
    List<Band> asked = choices.choose(StarSettings.BANDS, () -> recognised(lookup, settings));
    List<String> named =
        settings.find(ColumnSettings.SCIENCE.magnitudes).orElse(Collections.emptyList());
    List<Band> bands = new ArrayList<>();
    for (int i = 0; i < asked.size(); i++) {
      OptionalInt column =
          i < named.size() ? lookup.finder.named(named.get(i)) : OptionalInt.empty();
      Band euclid = euclids(lookup.finder, asked.get(i), column);
      bands.add(asked.contains(euclid) ? asked.get(i) : euclid);
    }
    for (MagnitudeRange range :
        settings.find(QualitySettings.RANGE).orElse(Collections.emptyList())) {
      if (!range.band().map(bands::contains).orElse(true)) {
        throw NicestException.of(
            "%s names %s, which is not among the bands in use (%s). Correct it or %s.",
            QualitySettings.RANGE, range.band().get(), Text.join(",", bands), StarSettings.BANDS);
      }
    }
    return bands;
  }

  /** Names the columns of other filters than those that were chosen for the user. */
  static void reportUnused(ColumnFinder finder, List<Band> bands, Report.Builder report) {
    Map<String, String> unused = new TreeMap<>();
    finder
        .allBands()
        .forEach(
            band ->
                unused.put(
                    band.toString(), finder.reference(finder.photometry.magnitudes(band).get(0))));
    for (int column : finder.keyed(".*" + SPACE_FILTER + ".*")) {
      Matcher filter = SPACE_FILTER.matcher(finder.label(column).key);
      if (filter.find()) {
        unused.putIfAbsent(filter.group().toUpperCase(Locale.ROOT), finder.reference(column));
      }
    }
    bands.forEach(band -> unused.remove(band.toString()));
    if (!unused.isEmpty()) {
      report.fact(
          "Bands not used",
          "%s; choose with %s and %s",
          Text.plain(Text.join(", ", new LinkedHashSet<>(unused.values()))),
          StarSettings.BANDS,
          ColumnSettings.SCIENCE.magnitudes);
    }
  }

  /** In Euclid's table, Y, J and H are its own wider and redder filters. */
  private static Band euclids(ColumnFinder finder, Band band, OptionalInt named) {
    if (!Arrays.asList("Y", "J", "H").contains(band.declaration())) {
      return band;
    }
    Band euclid = Band.named(band + "E");
    BandFinder photometry = finder.photometry;
    boolean own =
        named.isPresent()
            ? photometry.isEuclids(named.getAsInt())
            : photometry.magnitudes(band).isEmpty() && !photometry.magnitudes(euclid).isEmpty();
    return own ? euclid : band;
  }

  private static String recognised(ColumnLookup lookup, Settings settings) {
    if (settings.has(ColumnSettings.SCIENCE.magnitudes)) {
      return Text.join(
          ",", ofNamedColumns(lookup.finder, settings.get(ColumnSettings.SCIENCE.magnitudes)));
    }
    List<Band> found = lookup.finder.bands();
    if (found.isEmpty() && !lookup.finder.keyed(".*(ab|vega)mag").isEmpty()) {
      throw NicestException.of(
          "%s has the magnitudes of one filter, and a colour needs two. Join it to the other"
              + " filters' lists with TOPCAT's Pair Match, and give each list's columns its filter"
              + " as a suffix, such as _F200W.",
          lookup.source.name());
    }
    if (found.size() < 2) {
      throw NicestException.of(
          "%s has %s that could be recognised, and two of J, H and K, or of the other known"
              + " filters, are needed. If it has them, name their columns, as in %s %s. %s",
          lookup.source.name(),
          found.isEmpty() ? "no near-infrared bands" : "only one near-infrared band",
          StarSettings.BANDS.is("J,H,K"),
          ColumnSettings.SCIENCE.magnitudes.is("COLUMN,COLUMN,COLUMN"),
          lookup.listing());
    }
    return Text.join(",", found);
  }

  /** Columns named by hand are J, H and K, unless their names say that they are other filters. */
  private static List<Band> ofNamedColumns(ColumnFinder finder, List<String> names) {
    List<Band> bands = new ArrayList<>();
    for (String name : names) {
      finder
          .named(name)
          .ifPresent(column -> finder.photometry.bandOf(column).ifPresent(bands::add));
    }
    if (new HashSet<>(bands).size() == names.size() && !JHK.containsAll(bands)) {
      return bands;
    }
    List<Band> usual = finder.bands();
    return finder.jhk().size() < 2
            && usual.size() == names.size()
            && usual.containsAll(bands)
            && !bands.isEmpty()
        ? usual
        : JHK;
  }

  /**
   * Returns the law that was given. The default is a table for J, H, K and IRAC, so a catalogue of
   * other filters gets a curve for all its bands, and is told so.
   */
  static ReddeningLaw law(List<Band> bands, Choices choices, Report.Builder report) {
    Settings settings = choices.given();
    ReddeningLaw law = settings.get(StarSettings.LAW);
    boolean open =
        !settings.has(StarSettings.LAW)
            || "fit".equalsIgnoreCase(settings.text(StarSettings.LAW).get());
    List<Band> lacking = bands.stream().filter(band -> !law.has(band)).collect(Collectors.toList());
    if (!open || lacking.isEmpty() || bands.stream().filter(JHK::contains).count() >= 2) {
      return law;
    }
    ReddeningLaw curve = ReddeningLaw.parse(law.isToBeFitted() ? "fit:" + CURVE : CURVE);
    choices.replace(StarSettings.LAW, curve.toString());
    report.fact(
        "Default law",
        "%s, since %s has no %s; choose another with %s",
        CURVE,
        law.title,
        Text.join(", ", lacking),
        StarSettings.LAW);
    return curve;
  }
}

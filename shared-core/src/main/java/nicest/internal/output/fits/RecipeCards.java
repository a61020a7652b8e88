package nicest.internal.output.fits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import nicest.internal.base.Text;
import nicest.internal.base.Version;
import nicest.internal.input.image.MapReader;
import nicest.internal.method.IdleSettings;
import nicest.internal.recipe.AllSettings;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import nicest.internal.settings.TableLabels;
import nom.tam.fits.Header;

/** The cards of a FITS header that say how a map was made. */
final class RecipeCards {
  private static final int COMMENT_WIDTH = 70;

  private RecipeCards() {}

  static void beam(Header header, Settings given, Report report) {
    given
        .with(report.derived())
        .find(MapSettings.FWHM)
        .ifPresent(
            fwhm -> {
              header.addValue("BMAJ", fwhm.deg(), "[deg] FWHM of the kernel");
              header.addValue("BMIN", fwhm.deg(), "[deg] FWHM of the kernel");
              header.addValue("BPA", 0.0, null);
            });
  }

  /** Writes the settings that every map has, then any others, then the report. */
  static void write(
      Header header, Quantity quantity, Settings given, Report report, Setting<?>... others) {
    header.addValue("CREATOR", "NICEST " + Version.current(), null);
    header.addValue("NICESTFV", MapReader.FORMAT, "version of this file's layout");
    header.addValue("QUANTITY", quantity.symbol(), "what the planes in mag measure");
    header.addValue("LONGSTRN", "OGIP 1.0", "long strings go on in CONTINUE cards");
    Settings all = given.with(report.derived());
    List<Setting<?>> derived = new ArrayList<>();
    List<Setting<?>> recorded = AllSettings.after(FileSettings.IN, FileSettings.CONTROL);
    recorded.addAll(Arrays.asList(others));
    recorded.removeAll(IdleSettings.reasons(given).keySet());
    for (Setting<?> setting : recorded) {
      all.text(setting)
          .ifPresent(
              text ->
                  header.addValue(
                      "HIERARCH.NICEST." + setting.name().toUpperCase(Locale.ROOT),
                      ascii(text),
                      null));
      if (report.derived().has(setting)) {
        derived.add(setting);
      }
    }
    all.text(TableLabels.CATALOGUE)
        .ifPresent(label -> header.addValue("CATALOG", ascii(label), null));
    all.text(TableLabels.CONTROL)
        .ifPresent(label -> header.addValue("CONTROL", ascii(label), null));
    header.addValue("DERIVED", Text.join(",", derived), null);
    List<String> warnings = report.warnings();
    header.addValue("NWARN", warnings.size(), "number of warnings, in WARN1 and so on");
    for (int i = 0; i < warnings.size(); i++) {
      header.addValue("WARN" + (i + 1), ascii(warnings.get(i)), null);
    }
    facts(header, report);
    report.warnings().forEach(text -> comment(header, "Warning: " + text));
    comment(
        header,
        "Methods: Lombardi & Alves 2001, A&A 377, 1023 (NICER); Lombardi 2009, A&A 493, 735"
            + " (NICEST).");
    if (all.get(StarSettings.INTRINSIC) == Intrinsic.MIXTURE) {
      comment(header, "Mixture of colours: Lombardi 2018, A&A 615, A174 (XNICER).");
    }
  }

  /** The comments are for people, and the numbered cards for the window that opens the map. */
  private static void facts(Header header, Report report) {
    header.addValue("NFACT", report.facts().size(), "lines of the summary, in FACT1 and so on");
    List<Integer> results = new ArrayList<>();
    int number = 0;
    for (Map.Entry<String, String> fact : report.facts().entrySet()) {
      header.addValue("FACT" + ++number, ascii(fact.getKey() + ": " + fact.getValue()), null);
      if (report.isResult(fact.getKey())) {
        results.add(number);
      }
    }
    header.addValue("RESULTS", Text.join(",", results), "the lines that are outcomes");
    report.facts().forEach((heading, text) -> comment(header, heading + ": " + text));
  }

  private static void comment(Header header, String text) {
    Text.wrap(ascii(text), COMMENT_WIDTH).forEach(header::insertComment);
  }

  /**
   * Spells what a header cannot hold as Unicode escapes. A final ampersand would ask for a
   * CONTINUE.
   */
  private static String ascii(String text) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean allowed = c >= ' ' && c <= '~' && !(c == '&' && i == text.length() - 1);
      // A backslash that is itself followed by what looks like an escape.
      allowed &= c != '\\' || !text.substring(i + 1).matches("(?s)u[0-9a-f]{4}.*");
      plain.append(allowed ? String.valueOf(c) : Text.format("\\u%04x", (int) c));
    }
    return plain.toString();
  }
}

package nicest.internal.output.fits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nicest.internal.base.Text;
import nicest.internal.base.Version;
import nicest.internal.recipe.Input;
import nicest.internal.recipe.Recipe;
import nicest.internal.recipe.RecipeKeys;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nom.tam.fits.Header;

/** The cards of a FITS header that say how a map was made. */
final class RecipeCards {
  private static final int COMMENT_WIDTH = 70;

  private RecipeCards() {}

  static void beam(Header header, Optional<Angle> width) {
    width.ifPresent(
        fwhm -> {
          header.addValue("BMAJ", fwhm.deg(), "[deg] FWHM of the kernel");
          header.addValue("BMIN", fwhm.deg(), "[deg] FWHM of the kernel");
          header.addValue("BPA", 0.0, null);
        });
  }

  /** Writes the settings that every map has, then any others, then the report. */
  static void write(
      Header header, Quantity quantity, Recipe recipe, Report report, Setting<?>... others) {
    header.addValue("CREATOR", "NICEST " + Version.current(), null);
    header.addValue(RecipeKeys.VERSION, RecipeKeys.FORMAT, "version of this file's layout");
    header.addValue("QUANTITY", quantity.symbol(), "what the planes in mag measure");
    header.addValue("LONGSTRN", "OGIP 1.0", "long strings go on in CONTINUE cards");
    List<Setting<?>> recorded = new ArrayList<>(RecipeKeys.SETTINGS);
    recorded.addAll(Arrays.asList(others));
    recorded.forEach(
        setting ->
            recipe
                .text(setting)
                .ifPresent(text -> header.addValue(RecipeKeys.of(setting), ascii(text), null)));
    recorded.removeIf(setting -> !recipe.chosen().has(setting));
    header.addValue(RecipeKeys.DERIVED, Text.join(",", recorded), null);
    recorded.removeIf(setting -> !recipe.given().has(setting));
    header.addValue(RecipeKeys.ASKED, Text.join(",", recorded), null);
    inputs(header, recipe);
    List<String> warnings = report.warnings();
    header.addValue("NWARN", warnings.size(), "number of warnings, in WARN1 and so on");
    for (int i = 0; i < warnings.size(); i++) {
      header.addValue("WARN" + (i + 1), ascii(warnings.get(i)), null);
    }
    report
        .doubts()
        .forEach(
            (doubt, size) ->
                header.addValue(
                    RecipeKeys.of(doubt),
                    Double.parseDouble(Text.number(size, 3)),
                    doubt == Report.Doubt.ZERO
                        ? "[mag] error of the zero, in A_K"
                        : "relative error of the background"));
    facts(header, report);
    report.warnings().forEach(text -> comment(header, "Warning: " + text));
    comment(
        header,
        "Methods: Lombardi & Alves 2001, A&A 377, 1023 (NICER); Lombardi 2009, A&A 493, 735"
            + " (NICEST).");
    if (recipe.mixesColours()) {
      comment(header, "Mixture of colours: Lombardi 2018, A&A 615, A174 (XNICER).");
    }
  }

  private static void inputs(Header header, Recipe recipe) {
    List<String> lost = new ArrayList<>();
    for (Input input : recipe.inputs()) {
      header.addValue(RecipeKeys.nameOf(input.role), ascii(input.name()), null);
      header.addValue(
          RecipeKeys.fingerprintOf(input.role), input.fingerprint(), "fingerprint of its content");
      if (!input.isRepeatable()) {
        lost.add(RecipeKeys.nameOf(input.role));
      }
    }
    header.addValue(RecipeKeys.NOT_REPEATED, Text.join(",", lost), "inputs that no file holds");
    if (!lost.isEmpty()) {
      comment(
          header,
          "These settings alone do not repeat the map: no file held just the rows named in "
              + Text.join(" and ", lost)
              + ".");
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

  static void comment(Header header, String text) {
    Text.wrap(ascii(text), COMMENT_WIDTH).forEach(header::insertComment);
  }

  /**
   * Spells what a header cannot hold as Unicode escapes. A final ampersand would ask for a
   * CONTINUE.
   */
  static String ascii(String text) {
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

package nicest.internal.input.image;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import nicest.internal.recipe.Input;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nom.tam.fits.Header;

/**
 * Reads what earlier releases kept only in the words of their reports. Those releases are finished,
 * so their words can never change.
 */
final class EarlierHeaders {
  private static final int WIDTH = 70;
  private static final String WARNING = "Warning: ";

  private EarlierHeaders() {}

  /** Returns the loaded table of stars that a map left out, which before 0.3.0 had no keyword. */
  static Optional<Input> exclusions(Report report) {
    return Optional.ofNullable(report.facts().getOrDefault("Exclusion list", null))
        .map(
            words ->
                new Input(
                    Input.Role.EXCLUSIONS,
                    words.replaceFirst("^.*? from ", ""),
                    Settings.NONE,
                    ""));
  }

  /** Reads the report of release 0.1.0, which is in wrapped comments before the references. */
  static void readReport(Header header, Report.Builder report) {
    for (String line : lines(header)) {
      String text = RecipeHeader.unescaped(line);
      if (!line.startsWith(WARNING)) {
        RecipeHeader.add(text, line.matches("(Stars|Typical pixel|Peak): .*"), report);
      } else if (!header.containsKey("NWARN")) {
        report.warn(text.substring(WARNING.length()));
      }
    }
  }

  private static List<String> lines(Header header) {
    List<String> cards = new ArrayList<>();
    header
        .iterator()
        .forEachRemaining(
            card -> {
              if ("COMMENT".equals(card.getKey()) && card.getComment() != null) {
                cards.add(card.getComment().trim());
              }
            });
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < cards.size() && !cards.get(i).startsWith("Methods: "); i++) {
      String card = cards.get(i);
      int last = lines.size() - 1;
      if (card.startsWith(WARNING)
          || card.matches("[A-Z][A-Za-z -]{1,18}: .*")
              && (last < 0 || !lines.get(last).startsWith(WARNING))) {
        lines.add(card);
      } else if (last >= 0) {
        boolean cutWord = cards.get(i - 1).length() == WIDTH && !cards.get(i - 1).contains(" ");
        lines.set(last, lines.get(last) + (cutWord ? "" : " ") + card);
      }
    }
    return lines;
  }
}

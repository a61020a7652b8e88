package nicest.internal.pipeline.stars;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.Populations;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;

/** Chooses the classes that get colours of their own, and warns of the sources that get none. */
final class ClassReview {
  /** A class needs this many control stars with every band, and this many for each colour. */
  private static final int LEAST_STARS = 30;

  private static final int LEAST_PER_COLOUR = 10;
  private static final int NAMED = 6;

  private final Populations populations;
  private final Map<String, Long> unmatched = new TreeMap<>();
  private long usable;

  ClassReview(Populations populations) {
    this.populations = populations;
  }

  private static int leastStars(List<Band> bands) {
    return Math.max(LEAST_STARS, LEAST_PER_COLOUR * (bands.size() - 1));
  }

  /** Returns the classes that have control stars enough, in the order of their names. */
  static List<String> measurable(Catalogue control) {
    if (!control.hasClasses()) {
      return Collections.emptyList();
    }
    Map<String, Long> counts =
        IntStream.range(0, control.size())
            .filter(control::isComplete)
            .mapToObj(control::classOf)
            .collect(Collectors.groupingBy(label -> label, TreeMap::new, Collectors.counting()));
    counts.remove("");
    counts.values().removeIf(count -> count < leastStars(control.bands()));
    return new ArrayList<>(counts.keySet());
  }

  /** Counts a slice of the science stars. */
  void add(StarExtinctions stars) {
    Catalogue slice = stars.catalogue();
    for (int star = 0; slice.hasClasses() && star < stars.size(); star++) {
      if (stars.hasEstimate(star)) {
        usable++;
        if (populations.indexOf(slice.classOf(star)) == 0) {
          unmatched.merge(slice.classOf(star), 1L, Long::sum);
        }
      }
    }
  }

  void report(List<Band> bands, Report.Builder report) {
    long count = unmatched.values().stream().mapToLong(stars -> stars).sum();
    if (count == 0) {
      return;
    }
    String labels = names(unmatched.keySet());
    if (count == usable) {
      throw NicestException.of(
          "No class of the field (%s) has %d control stars with every band; those that have are:"
              + " %s. Give in %s a column that names the classes alike in both tables, or leave it"
              + " out.",
          labels,
          leastStars(bands),
          populations.classes().isEmpty() ? "none" : names(populations.classes()),
          ColumnSettings.SCIENCE.classes);
    }
    report.warn(
        "%s of the field (%.1f%%) are of no class, or of one with fewer than %d control stars: %s."
            + " They were measured against all the control stars together. Give a larger %s, or"
            + " remove them with %s.",
        Text.count(count, "source"),
        100.0 * count / usable,
        leastStars(bands),
        labels,
        FileSettings.CONTROL,
        QualitySettings.EXCLUDE);
  }

  private static String names(Collection<String> labels) {
    return labels.stream()
            .limit(NAMED)
            .map(label -> label.isEmpty() ? "blank" : '"' + Text.plain(label) + '"')
            .collect(Collectors.joining(", "))
        + (labels.size() > NAMED ? " and more" : "");
  }
}

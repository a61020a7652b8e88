package nicest.internal.settings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The list of the settings that decide a result, which every front end offers. */
public final class AllSettings {
  /** Ordered by group. The files read and written are not among them. */
  public static final List<Setting<?>> SCIENCE =
      Collections.unmodifiableList(
          Stream.of(
                  StarSettings.ALL,
                  QualitySettings.ALL,
                  ColumnSettings.SCIENCE.all(),
                  ColumnSettings.CONTROL.all(),
                  MapSettings.ALL,
                  GridSettings.ALL)
              .flatMap(List::stream)
              .sorted(Comparator.comparing(Setting::group))
              .collect(Collectors.toList()));

  private AllSettings() {}

  /** Returns a front end's own settings followed by the science settings. */
  public static List<Setting<?>> after(Setting<?>... own) {
    List<Setting<?>> all = new ArrayList<>(Arrays.asList(own));
    all.addAll(SCIENCE);
    return all;
  }
}

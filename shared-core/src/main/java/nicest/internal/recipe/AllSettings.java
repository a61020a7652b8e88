package nicest.internal.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import nicest.internal.method.Methods;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.StarSettings;

/** The list of the settings that decide a result, which every front end offers. */
public final class AllSettings {
  /** Ordered by group. The files read and written are not among them. */
  public static final List<Setting<?>> SCIENCE =
      Collections.unmodifiableList(
          join(
                  StarSettings.ALL,
                  QualitySettings.ALL,
                  ColumnSettings.SCIENCE.all(),
                  ColumnSettings.CONTROL.all(),
                  Collections.singletonList(Methods.METHOD),
                  MapSettings.ALL,
                  GridSettings.ALL)
              .stream()
              .sorted(Comparator.comparing(Setting::group))
              .collect(Collectors.toList()));

  private AllSettings() {}

  /** Returns a front end's own settings followed by the science settings. */
  public static List<Setting<?>> after(Setting<?>... own) {
    return join(Arrays.asList(own), SCIENCE);
  }

  /** Returns the settings of several lists, in their order. */
  @SafeVarargs
  public static List<Setting<?>> join(List<? extends Setting<?>>... lists) {
    List<Setting<?>> all = new ArrayList<>();
    for (List<? extends Setting<?>> list : lists) {
      all.addAll(list);
    }
    return all;
  }
}

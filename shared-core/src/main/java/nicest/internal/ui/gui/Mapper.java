package nicest.internal.ui.gui;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Maps a host's sources, keeping the per-star work from one run to the next where that is safe. */
public final class Mapper {
  private final Pipeline pipeline = new Pipeline();
  private Inputs inputs;
  private Settings last;

  /** Makes a map, off the event thread. The control source may be null. */
  public synchronized Run map(Source science, Source control, Settings given, Job job) {
    if (given.equals(last)) {
      // Asking for the same map again means that the user has changed something else.
      science.forget();
      Optional.ofNullable(control).ifPresent(Source::forget);
    }
    return follow(science, control, given, job);
  }

  /** Makes a map for the slider, which may well ask for the same one twice. */
  synchronized Run follow(Source science, Source control, Settings given, Job job) {
    Settings settings =
        control != null && control.sharesColumnsWith(science) ? withSameColumns(given) : given;
    Extract extract = science.extract(settings, ColumnSettings.SCIENCE, job);
    NamedTable controlTable =
        control == null ? null : control.extract(settings, ColumnSettings.CONTROL, job).table();
    if (inputs == null
        || inputs.science() != extract.table()
        || inputs.control().orElse(null) != controlTable) {
      inputs = new Inputs(extract.table(), controlTable);
    }
    MapResult result = pipeline.map(inputs, settings, job);
    last = given;
    return new Run(science, control, extract, result);
  }

  /** Control stars from the science table must be read from the same columns or expressions. */
  private static Settings withSameColumns(Settings given) {
    List<Function<ColumnSettings, Setting<?>>> columns =
        Arrays.asList(
            names -> names.magnitudes,
            names -> names.errors,
            names -> names.parallax,
            names -> names.parallaxError);
    Settings settings = given;
    for (Function<ColumnSettings, Setting<?>> column : columns) {
      Setting<?> own = column.apply(ColumnSettings.CONTROL);
      if (!given.has(own)) {
        settings = settings.with(own, given.text(column.apply(ColumnSettings.SCIENCE)).orElse(""));
      }
    }
    return settings;
  }
}

package nicest.internal.ui.gui.source;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.recipe.Input;
import nicest.internal.settings.ArchiveSettings;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Maps a host's sources, keeping the per-star work from one run to the next where that is safe. */
public final class Mapper {
  private final Pipeline pipeline = new Pipeline();

  private Settings last;

  /** Makes a map, off the event thread. */
  public synchronized Run map(Request request, Job job) {
    if (request.settings.equals(last)) {
      // Asking for the same map again means that the user has changed something else.
      request.sources().forEach(Source::forget);
    }
    return follow(request, job);
  }

  /** Makes a map for the slider, which may well ask for the same one twice. */
  public synchronized Run follow(Request request, Job job) {
    Source science = request.science();
    boolean shared =
        request.control().filter(source -> source.sharesColumnsWith(science)).isPresent();
    Settings settings = shared ? withSameColumns(request.settings) : request.settings;
    // An expression for the stars to exclude is written in the science table's columns.
    Settings forControl = shared ? settings : settings.with(QualitySettings.EXCLUDE, "");
    Extract extract = science.extract(settings, ColumnSettings.SCIENCE, job);
    Optional<Extract> control =
        request.control().map(source -> source.extract(forControl, ColumnSettings.CONTROL, job));
    Inputs inputs = new Inputs(extract.table(), control.map(Extract::table).orElse(null));
    for (Map.Entry<Input.Role, Source> list : request.companions.entrySet()) {
      if (list.getKey() != Input.Role.CONTROL) {
        inputs =
            inputs.with(
                list.getKey(),
                list.getValue().extract(Settings.NONE, ColumnSettings.CONTROL, job).table());
      }
    }
    MapResult result =
        pipeline.map(
            inputs,
            settings.with(ArchiveSettings.FETCH, science instanceof FetchedSource ? "2mass" : ""),
            job);
    last = request.settings;
    return new Run(request, extract, result);
  }

  /** Control stars from the science table must be read from the same columns or expressions. */
  private static Settings withSameColumns(Settings given) {
    List<Function<ColumnSettings, Setting<?>>> columns =
        Arrays.asList(
            names -> names.lon,
            names -> names.lat,
            names -> names.frame,
            names -> names.unit,
            names -> names.magnitudes,
            names -> names.errors,
            names -> names.parallax,
            names -> names.parallaxError,
            names -> names.classes);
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

package nicest.internal.ui.gui.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.image.MapReader;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Settings;

/** All that a map is made from: the sources as they were at one moment, and the settings. */
public final class Request {
  private final Source science;
  public final Optional<Source> control;
  public final Optional<Source> excluded;
  public final Settings settings;
  private final boolean draft;
  private final List<Long> fileStamps;
  private final Map<Source, Object> states = new LinkedHashMap<>();

  /** Takes the stars, their control field, and stars to leave out by position. */
  public Request(
      Source science, Optional<Source> control, Optional<Source> excluded, Settings settings) {
    this(science, control, excluded, settings, false);
  }

  private Request(
      Source science,
      Optional<Source> control,
      Optional<Source> excluded,
      Settings settings,
      boolean draft) {
    this.draft = draft;
    fileStamps =
        Stream.of(
                settings.find(QualitySettings.EXCLUDE_TABLE).map(TableFiles::fileOf),
                settings.find(GridSettings.MATCH).map(MapReader::fileOf))
            .flatMap(
                file ->
                    file.map(
                            path -> Stream.of(path.toFile().lastModified(), path.toFile().length()))
                        .orElse(Stream.empty()))
            .collect(Collectors.toList());
    this.science = science;
    this.control = control;
    this.excluded = excluded;
    this.settings = settings;
    states.put(science, science.state());
    control.ifPresent(source -> states.put(source, source.state()));
    excluded.ifPresent(source -> states.put(source, source.state()));
  }

  /** Returns this request with larger pixels, for a quick look while the slider is held. */
  public Request drafted(Angle pixel) {
    return new Request(
        science, control, excluded, settings.with(GridSettings.PIXEL, pixel.toString()), true);
  }

  public boolean isDraft() {
    return draft;
  }

  /** Tells whether the files that the settings name were the same when another request was made. */
  public boolean hasFilesOf(Request other) {
    return fileStamps.equals(other.fileStamps);
  }

  public Source science() {
    return science;
  }

  /** Returns every source, the science table first. */
  public List<Source> sources() {
    return new ArrayList<>(states.keySet());
  }

  /** Returns a source that the user has changed since, if there is one. */
  public Optional<Source> changedSource() {
    return sources().stream()
        .filter(source -> !source.state().equals(states.get(source)))
        .findFirst();
  }
}

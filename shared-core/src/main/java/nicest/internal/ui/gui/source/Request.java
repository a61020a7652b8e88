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
import nicest.internal.recipe.Input;
import nicest.internal.science.sky.Angle;
import nicest.internal.settings.GridSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** All that a map is made from: the sources as they were at one moment, and the settings. */
public final class Request {
  private final Source science;

  /** The loaded tables that serve as the control field, as stars to leave out, or as parallaxes. */
  public final Map<Input.Role, Source> companions;

  public final Settings settings;
  private final boolean draft;
  private final List<Long> fileStamps;
  private final Map<Source, Object> states = new LinkedHashMap<>();

  public Request(Source science, Map<Input.Role, Source> companions, Settings settings) {
    this(science, companions, settings, false);
  }

  private Request(
      Source science, Map<Input.Role, Source> companions, Settings settings, boolean draft) {
    this.draft = draft;
    fileStamps =
        Stream.of(
                settings.find(QualitySettings.EXCLUDE_TABLE).map(TableFiles::fileOf),
                settings.find(StarSettings.PARALLAX_TABLE).map(TableFiles::fileOf),
                settings.find(GridSettings.MATCH).map(MapReader::fileOf))
            .flatMap(
                file ->
                    file.map(
                            path -> Stream.of(path.toFile().lastModified(), path.toFile().length()))
                        .orElse(Stream.empty()))
            .collect(Collectors.toList());
    this.science = science;
    this.companions = companions;
    this.settings = settings;
    states.put(science, science.state());
    companions.values().forEach(source -> states.put(source, source.state()));
  }

  /** Returns this request with larger pixels, for a quick look while the slider is held. */
  public Request drafted(Angle pixel) {
    return new Request(
        science, companions, settings.with(GridSettings.PIXEL, pixel.toString()), true);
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

  public Optional<Source> control() {
    return Optional.ofNullable(companions.get(Input.Role.CONTROL));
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

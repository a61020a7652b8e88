package nicest.internal.ui.gui.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nicest.internal.settings.Settings;

/** All that a map is made from: the sources as they were at one moment, and the settings. */
public final class Request {
  private final Source science;
  private final Optional<Source> control;
  private final Optional<Source> excluded;
  private final Settings settings;
  private final Map<Source, Object> states = new LinkedHashMap<>();

  /** Takes the stars, their control field, and stars to leave out by position. */
  public Request(
      Source science, Optional<Source> control, Optional<Source> excluded, Settings settings) {
    this.science = science;
    this.control = control;
    this.excluded = excluded;
    this.settings = settings;
    states.put(science, science.state());
    control.ifPresent(source -> states.put(source, source.state()));
    excluded.ifPresent(source -> states.put(source, source.state()));
  }

  public Source science() {
    return science;
  }

  public Optional<Source> control() {
    return control;
  }

  public Optional<Source> excluded() {
    return excluded;
  }

  public Settings settings() {
    return settings;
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

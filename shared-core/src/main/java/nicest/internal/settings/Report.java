package nicest.internal.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import nicest.internal.base.Text;

/** What a run tells its user: facts, warnings, and the values that it chose by itself. */
public final class Report {
  private final Map<String, String> facts;
  private final List<String> warnings;
  private final Settings derived;

  private Report(Builder builder) {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(builder.facts));
    warnings = Collections.unmodifiableList(new ArrayList<>(builder.warnings));
    derived = builder.derived;
  }

  /** Returns the summary: a short heading for each fact, in order. */
  public Map<String, String> facts() {
    return facts;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** Returns the settings that were chosen from the data. */
  public Settings derived() {
    return derived;
  }

  /** Returns the facts as aligned lines. */
  public List<String> summary() {
    return facts.entrySet().stream()
        .map(fact -> Text.format("%-16s %s", fact.getKey() + ":", fact.getValue()))
        .collect(Collectors.toList());
  }

  /** Returns a builder that continues this report. */
  public Builder extend() {
    Builder builder = new Builder();
    builder.facts.putAll(facts);
    builder.warnings.addAll(warnings);
    builder.derived = derived;
    return builder;
  }

  /** Collects a report during a run. */
  public static final class Builder {
    private final Map<String, String> facts = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private Settings derived = Settings.NONE;

    public void fact(String heading, String text) {
      facts.put(heading, text);
    }

    /** Adds a warning in whole sentences: what may be wrong, and what to do. */
    public void warn(String text) {
      warnings.add(text);
    }

    /**
     * Returns a setting's given value, or else derives and records one. The value goes through its
     * text, so that giving that text repeats the run exactly.
     */
    public <T> T choose(Settings given, Setting<T> setting, Supplier<String> derivation) {
      if (given.has(setting)) {
        return given.get(setting);
      }
      record(given, setting, derivation.get());
      return derived.get(setting);
    }

    /** Records the value that a setting came to have, unless it was given as just that. */
    public void record(Settings given, Setting<?> setting, String text) {
      if (!given.has(setting) || given.text(setting).get().contains(Setting.AUTO)) {
        derived = derived.with(setting, text);
      }
    }

    public Report build() {
      return new Report(this);
    }
  }
}

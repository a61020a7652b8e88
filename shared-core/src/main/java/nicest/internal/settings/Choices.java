package nicest.internal.settings;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import nicest.internal.base.Message;

/**
 * Resolves the settings of one piece of work: it holds those that were given, and takes note of
 * each value that is chosen from the data and of each setting that has no use.
 */
public final class Choices {
  private final Set<Setting<?>> unused = new HashSet<>();
  private Settings given;
  private Settings chosen = Settings.NONE;

  public Choices(Settings given) {
    this.given = given;
  }

  /** Returns a copy that goes on with more settings. */
  public Choices continued(Settings more) {
    Choices copy = new Choices(given.with(more));
    copy.chosen = chosen;
    copy.unused.addAll(unused);
    return copy;
  }

  /** Returns the settings that were given, less those found to have no use. */
  public Settings given() {
    return given;
  }

  /** Returns the value that a setting has come to have: chosen, given or by default. */
  public <T> Optional<T> find(Setting<T> setting) {
    return (chosen.has(setting) ? chosen : given).find(setting);
  }

  /** Returns the values that were chosen from the data. */
  public Settings chosen() {
    return chosen;
  }

  /**
   * Returns a setting's given value, or else derives and records one. The value goes through its
   * text, so that giving that text repeats the run exactly.
   */
  public <T> T choose(Setting<T> setting, Supplier<String> derivation) {
    if (given.has(setting)) {
      return given.get(setting);
    }
    record(setting, derivation.get());
    return chosen.get(setting);
  }

  /** Records the value that a setting came to have, unless it was given as just that. */
  public void record(Setting<?> setting, String text) {
    if (!given.has(setting) || given.text(setting).get().contains(Setting.AUTO)) {
      replace(setting, text);
    }
  }

  /** Records a value in place of one that only said how to find it, such as a law to be fitted. */
  public void replace(Setting<?> setting, String text) {
    chosen = chosen.with(setting, text);
  }

  /** Drops a setting that has no use, and warns if it was given as other than its default. */
  public void drop(Setting<?> setting, Message reason, Report.Builder report) {
    if (!given.find(setting).equals(setting.defaultValue())) {
      report.warn("%s was not applied, because %s.", setting, reason);
    }
    spend(setting);
  }

  /**
   * Drops a setting whose work is done, and that would have none in a run which repeats this one.
   */
  public void spend(Setting<?> setting) {
    unused.add(setting);
    given = given.with(setting, "");
  }

  public boolean isDropped(Setting<?> setting) {
    return unused.contains(setting);
  }
}

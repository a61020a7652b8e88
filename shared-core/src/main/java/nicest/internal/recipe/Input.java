package nicest.internal.recipe;

import nicest.internal.settings.FileSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * Something that a map was made from: what it was called, where it can be had, and what it held.
 */
public final class Input {
  /** What an input is to its map. */
  public enum Role {
    CATALOGUE(FileSettings.IN),
    CONTROL(FileSettings.CONTROL),
    CONTROL_REGION(StarSettings.CONTROL_REGION),
    EXCLUSIONS(QualitySettings.EXCLUDE_TABLE),
    PARALLAXES(StarSettings.PARALLAX_TABLE);

    /** The setting that names it. */
    public final Setting<?> setting;

    Role(Setting<?> setting) {
      this.setting = setting;
    }
  }

  public final Role role;
  private final String name;
  public final Settings origin;
  private final String fingerprint;

  /**
   * Collects the parts.
   *
   * @param origin the settings by which a command gets the same rows; none for a host's subset or
   *     filter
   * @param fingerprint empty if it is not known
   */
  public Input(Role role, String name, Settings origin, String fingerprint) {
    this.role = role;
    this.name = name;
    this.origin = origin;
    this.fingerprint = fingerprint;
  }

  /** Returns the file's name, or the host's label. */
  public String name() {
    return name;
  }

  /** Tells whether a command can get the same rows. */
  public boolean isRepeatable() {
    return !origin.equals(Settings.NONE);
  }

  /**
   * Returns digits that differ for other content: the magnitudes as they were used, or the
   * positions of a list.
   */
  public String fingerprint() {
    return fingerprint;
  }
}

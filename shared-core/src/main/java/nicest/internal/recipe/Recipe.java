package nicest.internal.recipe;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import nicest.internal.method.Method;
import nicest.internal.method.Methods;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * How a map was made: the settings that took effect, each value that was chosen for the user, and
 * the inputs. It is immutable. The header, the captions, the measurements and the window all read
 * this, and work nothing out for themselves.
 */
public final class Recipe {
  /** For an image that NICEST did not make. */
  public static final Recipe NONE = of(Settings.NONE);

  private final Choices choices;
  private final Map<Input.Role, Input> inputs = new EnumMap<>(Input.Role.class);
  private final Settings settings;

  public Recipe(Choices choices, Collection<Input> sources) {
    this.choices = choices.continued(Settings.NONE);
    Settings all = choices.given().with(choices.chosen());
    // A file that was given is no longer the origin of rows that a host has filtered.
    for (Input input : sources) {
      inputs.put(input.role, input);
      all = all.with(input.role.setting, "").with(input.origin);
    }
    settings = all;
  }

  /** Takes settings that leave nothing to choose, and no inputs. */
  public static Recipe of(Settings settings) {
    return new Recipe(new Choices(settings), Collections.emptyList());
  }

  /** Returns the choices so far, for the next stage of a run to add to. */
  public Choices continued(Settings more) {
    return choices.continued(more);
  }

  /** Returns this recipe with a setting changed. */
  public Recipe with(Choice choice) {
    return new Recipe(continued(Settings.NONE.with(choice.setting, choice.value())), inputs());
  }

  /** Returns the settings that repeat the map: given, chosen, and those that name its files. */
  public Settings settings() {
    return settings;
  }

  /** Returns the settings that were given and took effect. */
  public Settings given() {
    return choices.given();
  }

  /** Returns the values that were chosen from the data. */
  public Settings chosen() {
    return choices.chosen();
  }

  /** Returns a setting's text, given, chosen or by default; empty if the run had no use for it. */
  public Optional<String> text(Setting<?> setting) {
    return choices.isDropped(setting) ? Optional.empty() : settings.text(setting);
  }

  public <T> Optional<T> find(Setting<T> setting) {
    return settings.find(setting);
  }

  public <T> T get(Setting<T> setting) {
    return settings.get(setting);
  }

  public Method method() {
    return get(Methods.METHOD);
  }

  /** Returns the kernel; empty if its width varies over the map, or is not known. */
  public Optional<Kernel> beam() {
    return find(MapSettings.FWHM).map(fwhm -> new Kernel(method().shape(settings), fwhm));
  }

  public Collection<Input> inputs() {
    return Collections.unmodifiableCollection(inputs.values());
  }

  public Optional<Input> input(Input.Role role) {
    return Optional.ofNullable(inputs.get(role));
  }

  /**
   * Returns the inputs that held something else for an earlier map. A cut changes the stars that
   * are used, so there are none unless the per-star settings are the same, and other exclusions or
   * parallaxes are named alone.
   */
  public List<Input> changedSince(Recipe earlier) {
    boolean alike =
        AllSettings.SCIENCE.stream()
            .filter(setting -> setting.group().affectsStars && !setting.syntax().isFile())
            .allMatch(setting -> given().text(setting).equals(earlier.given().text(setting)));
    List<Input> changed =
        inputs().stream()
            .filter(
                input ->
                    alike
                        && earlier
                            .input(input.role)
                            .map(Input::fingerprint)
                            .filter(old -> !old.isEmpty() && !old.equals(input.fingerprint()))
                            .isPresent())
            .collect(Collectors.toList());
    if (changed.stream().anyMatch(Recipe::cuts)) {
      changed.removeIf(input -> !cuts(input));
    }
    return changed;
  }

  /** Tells whether the unreddened colours were taken as a mixture of Gaussians, as in XNICER. */
  public boolean mixesColours() {
    return get(StarSettings.INTRINSIC) == Intrinsic.MIXTURE
        || method().needs() == StarStore.Kept.PHOTOMETRY;
  }

  private static boolean cuts(Input input) {
    return input.role == Input.Role.EXCLUSIONS || input.role == Input.Role.PARALLAXES;
  }
}

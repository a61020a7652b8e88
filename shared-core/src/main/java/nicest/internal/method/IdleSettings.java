package nicest.internal.method;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.science.beam.Smoothing;
import nicest.internal.settings.Choice;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Finds the settings that the chosen method and window have no use for. */
public final class IdleSettings {
  private IdleSettings() {}

  /** Returns the settings that take effect, and warns of each one that was given and does not. */
  public static Settings remove(
      Settings settings, boolean foregroundRemoved, Report.Builder report) {
    Map<Setting<?>, Message> reasons = reasons(settings);
    if (foregroundRemoved) {
      reasons.put(
          MapSettings.FOREGROUND,
          Message.of(
              "the foreground stars were already removed by parallax, and the map would be"
                  + " corrected twice. Leave out %s or %s",
              MapSettings.FOREGROUND, StarSettings.DISTANCE));
    }
    reasons.forEach(
        (setting, reason) -> {
          if (!settings.find(setting).equals(Settings.NONE.find(setting))) {
            report.warn("%s was not applied, because %s.", setting, reason);
          }
        });
    return settings.only(setting -> !reasons.containsKey(setting));
  }

  /** Returns each idle setting, with the reason. */
  public static Map<Setting<?>, Message> reasons(Settings settings) {
    Method method = settings.get(Methods.METHOD);
    Map<Setting<?>, Message> reasons = new LinkedHashMap<>();
    for (Setting<?> setting : MapSettings.ALL) {
      List<Choice> readers =
          Methods.ALL.stream()
              .filter(other -> other.reads(setting))
              .map(other -> Methods.METHOD.is(other.name()))
              .collect(Collectors.toList());
      if (!readers.isEmpty() && !method.reads(setting)) {
        reasons.put(setting, Message.of("it needs %s", Message.join(" or ", readers)));
      }
    }
    if (method.reads(MapSettings.SMOOTHING)
        && settings.get(MapSettings.SMOOTHING) == Smoothing.ADAPTIVE) {
      reasons.put(
          MapSettings.FWHM,
          Message.of(
              "it needs %s; %s and %s bound an adaptive kernel",
              MapSettings.SMOOTHING.is("fixed"), MapSettings.LEAST_FWHM, MapSettings.MOST_FWHM));
    } else if (method.reads(MapSettings.SMOOTHING)) {
      Stream.of(MapSettings.WEIGHT_NUMBER, MapSettings.LEAST_FWHM, MapSettings.MOST_FWHM)
          .forEach(
              setting ->
                  reasons.put(
                      setting, Message.of("it needs %s", MapSettings.SMOOTHING.is("adaptive"))));
    }
    return reasons;
  }
}

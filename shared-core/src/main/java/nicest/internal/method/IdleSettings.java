package nicest.internal.method;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.science.beam.Smoothing;
import nicest.internal.settings.Choice;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;

/** Drops the settings that a run has no use for, and warns of each one that was given. */
public final class IdleSettings {
  private IdleSettings() {}

  /** Drops those that the method and its window do not read. */
  public static void dropFromMap(Choices choices, Report.Builder report) {
    Method method = choices.given().with(choices.chosen()).get(Methods.METHOD);
    for (Setting<?> setting : MapSettings.ALL) {
      List<Choice> readers =
          Methods.ALL.stream()
              .filter(other -> other.reads(setting) && !other.name().equals(Methods.BEST.value()))
              .map(other -> Methods.METHOD.is(other.name()))
              .collect(Collectors.toList());
      if (!readers.isEmpty() && !method.reads(setting)) {
        choices.drop(setting, needs(Message.join(" or ", readers)), report);
      }
    }
    if (choices.given().get(MapSettings.SMOOTHING) == Smoothing.ADAPTIVE) {
      choices.drop(
          MapSettings.FWHM,
          Message.of(
              "it needs %s; %s and %s bound an adaptive kernel",
              MapSettings.SMOOTHING.is("fixed"), MapSettings.LEAST_FWHM, MapSettings.MOST_FWHM),
          report);
    } else if (method.reads(MapSettings.SMOOTHING)) {
      Stream.of(MapSettings.WEIGHT_NUMBER, MapSettings.LEAST_FWHM, MapSettings.MOST_FWHM)
          .forEach(
              setting ->
                  choices.drop(setting, needs(MapSettings.SMOOTHING.is("adaptive")), report));
    }
  }

  /**
   * Drops those of some settings that were given, for want of something. Defaults stay in the
   * header.
   */
  public static void dropWithout(
      Object wanted, List<Setting<?>> settings, Choices choices, Report.Builder report) {
    settings.stream()
        .filter(
            setting ->
                choices.given().has(setting)
                    && !ColumnSettings.NONE.equals(choices.given().find(setting).get()))
        .filter(setting -> !choices.given().text(setting).equals(setting.defaultText()))
        .forEach(setting -> choices.drop(setting, needs(wanted), report));
  }

  private static Message needs(Object wanted) {
    return Message.of("it needs %s", wanted);
  }
}

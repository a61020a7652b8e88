package nicest.internal.pipeline.stars;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.control.Intrinsic;
import nicest.internal.science.control.Zero;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** Unreddened colours that the user typed in place of a control field. */
final class TypedColours {
  private TypedColours() {}

  static boolean areGiven(Settings settings) {
    return Stream.of(StarSettings.COLOURS, StarSettings.SCATTER, StarSettings.CORRELATION)
        .anyMatch(settings::has);
  }

  /** Reads them, given the name of each colour. */
  static ControlField read(List<String> colours, boolean hasControl, Settings settings) {
    if (hasControl) {
      throw NicestException.of(
          "Both a control field and typed colours were given. Leave out %s, or %s, %s and %s.",
          settings.has(StarSettings.CONTROL_REGION)
              ? StarSettings.CONTROL_REGION
              : FileSettings.CONTROL,
          StarSettings.COLOURS,
          StarSettings.SCATTER,
          StarSettings.CORRELATION);
    }
    refuse(
        settings.get(StarSettings.INTRINSIC) == Intrinsic.MIXTURE,
        StarSettings.INTRINSIC,
        settings);
    refuse(settings.get(StarSettings.ZERO) == Zero.GRADIENT, StarSettings.ZERO, settings);
    refuse(settings.has(ColumnSettings.SCIENCE.classes), ColumnSettings.SCIENCE.classes, settings);
    int n = colours.size();
    String names = Text.join(",", colours);
    int pairs = n * (n - 1) / 2;
    double[] means = values(settings, StarSettings.COLOURS, n, names);
    double[] scatters = values(settings, StarSettings.SCATTER, n, names);
    double[] correlations =
        settings.has(StarSettings.CORRELATION)
            ? values(settings, StarSettings.CORRELATION, pairs, "each pair of " + names)
            : new double[pairs];
    return NicestException.withCure(
        () -> ControlField.of(means, scatters, correlations),
        Message.of(
            "Give a %s above 0, and a %s nearer to 0.",
            StarSettings.SCATTER, StarSettings.CORRELATION));
  }

  private static void refuse(boolean needsStars, Setting<?> setting, Settings settings) {
    if (needsStars) {
      throw NicestException.of(
          "%s is fitted to control stars, and typed colours have none. Give %s in place of %s and"
              + " %s, or leave out %s.",
          setting.is(settings.text(setting).get()),
          FileSettings.CONTROL,
          StarSettings.COLOURS,
          StarSettings.SCATTER,
          setting);
    }
  }

  private static double[] values(
      Settings settings, Setting<List<Double>> setting, int count, String meaning) {
    List<Double> values = settings.find(setting).orElse(Collections.emptyList());
    if (values.size() != count) {
      throw NicestException.of(
          "Typed colours need %s in %s, for %s; there are %d.",
          Text.count(count, "value"), setting, meaning, values.size());
    }
    return values.stream().mapToDouble(value -> value).toArray();
  }
}

package nicest.internal.pipeline;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import nicest.internal.science.map.Method;
import nicest.internal.science.map.Smoothing;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** Finds the settings that the chosen method has no use for. */
final class IdleSettings {
  private static final String KERNEL_METHODS = "method=nicest or method=nicer";

  private IdleSettings() {}

  /** Returns the settings that take effect, and warns of each one that was given and does not. */
  static Settings remove(Settings settings, boolean foregroundRemoved, Report.Builder report) {
    Method method = settings.get(MapSettings.METHOD);
    boolean adaptive = settings.get(MapSettings.SMOOTHING) == Smoothing.ADAPTIVE;
    Map<Setting<?>, String> reasons = new LinkedHashMap<>();
    if (method.takesNeighbours()) {
      needs(
          reasons,
          KERNEL_METHODS,
          MapSettings.FWHM,
          MapSettings.SMOOTHING,
          MapSettings.KERNEL,
          MapSettings.WEIGHT_NUMBER,
          MapSettings.LEAST_FWHM,
          MapSettings.ALPHA);
    } else {
      needs(reasons, "method=nearest or method=median", MapSettings.NEIGHBOURS);
      if (adaptive) {
        needs(
            reasons,
            "smoothing=fixed; minfwhm= and maxfwhm= bound an adaptive kernel",
            MapSettings.FWHM);
      } else {
        needs(
            reasons,
            "smoothing=adaptive",
            MapSettings.WEIGHT_NUMBER,
            MapSettings.LEAST_FWHM,
            MapSettings.MOST_FWHM);
      }
    }
    if (method == Method.CALIBRATED) {
      reasons.put(MapSettings.ALPHA, "method=calibrated learns the weights from the control field");
    }
    if (!method.boosts()) {
      needs(reasons, "method=nicest or method=calibrated", MapSettings.UNSEEN);
    }
    if (foregroundRemoved) {
      reasons.put(
          MapSettings.FOREGROUND,
          "the foreground stars were already removed by parallax, and the map would be corrected"
              + " twice. Leave out foreground= or distance=");
    } else if (!method.boosts()) {
      reasons.put(
          MapSettings.FOREGROUND,
          "that correction holds only for NICEST. Use method=nicest to apply it");
    }
    reasons.forEach(
        (setting, reason) -> {
          if (!settings.find(setting).equals(Settings.NONE.find(setting))) {
            report.warn(setting + "= was not applied, because " + reason + ".");
          }
        });
    return settings.only(setting -> !reasons.containsKey(setting));
  }

  private static void needs(Map<Setting<?>, String> reasons, String need, Setting<?>... idle) {
    Arrays.stream(idle).forEach(setting -> reasons.put(setting, "it needs " + need));
  }
}

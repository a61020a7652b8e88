package nicest.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import nicest.internal.science.average.Estimator;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.Choices;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;

/** A way to average stars. It sets its own weights, average, error and planes. */
public abstract class Method {
  /** The settings of a kernel, which most methods read. */
  static final List<Setting<?>> KERNEL =
      Arrays.asList(
          MapSettings.FWHM,
          MapSettings.SMOOTHING,
          MapSettings.KERNEL,
          MapSettings.WEIGHT_NUMBER,
          MapSettings.LEAST_FWHM,
          MapSettings.MOST_FWHM);

  /**
   * On Orion A, the methods that count stars read up to this far from stars chosen without regard
   * to their colours.
   */
  static final double COUNTING_SCALE = 0.1;

  private final String name;
  private final String title;
  private final String help;
  private final List<Setting<?>> settings;

  /** Takes the word for commands, the name for captions, words for the help, and its settings. */
  Method(String name, String title, String help, List<Setting<?>> window, Setting<?>... others) {
    this.name = name;
    this.title = title;
    this.help = help;
    settings = new ArrayList<>(window);
    settings.addAll(Arrays.asList(others));
  }

  public final String name() {
    return name;
  }

  public final String title() {
    return title;
  }

  /** Says in a line what it is, as the end of a sentence that begins with its name. */
  final String help() {
    return help;
  }

  /** Tells whether this method has a use for a setting that not every method reads. */
  public boolean reads(Setting<?> setting) {
    return settings.contains(setting);
  }

  /** Chooses the window, for the given stars per steradian. */
  public Resolution resolution(double density, Choices choices, Report.Builder report) {
    return Resolution.ofKernel(density, choices, report);
  }

  /** Returns the profile of that window. */
  public KernelShape shape(Settings given) {
    return given.get(MapSettings.KERNEL);
  }

  /** Returns the method that this one stands for, given the data. */
  public Method concrete(MethodInputs inputs) {
    return this;
  }

  /** Sets the estimator's parameters from the settings or the data, and reports them. */
  public abstract Estimator estimator(MethodInputs inputs);

  /** Describes the window that a run's settings, given and chosen, stand for. */
  public String beamWords(Settings resolved) {
    return resolved
        .find(MapSettings.FWHM)
        .map(fwhm -> new Kernel(shape(resolved), fwhm).words())
        .orElseGet(
            () ->
                "adaptive "
                    + shape(resolved).adjective()
                    + "beam"
                    + resolved
                        .text(MapSettings.WEIGHT_NUMBER)
                        .map(number -> ", " + number + " stars")
                        .orElse(""));
  }

  /** Returns words that begin a picture's caption. */
  public String caption(String beamWords) {
    return title + ", " + beamWords;
  }

  /** Returns what the method needs of each star beyond its extinction. */
  public StarStore.Kept needs() {
    return StarStore.Kept.NOTHING;
  }

  /**
   * Returns the relative error of its scale on the real sky, from docs/validation.md. NICER's
   * shortfall serves unless a method says otherwise.
   */
  public double scaleError() {
    return 0.25;
  }

  /** Returns its name and its papers, for a sentence. */
  public String citation() {
    return "the " + title + " method (Lombardi & Alves 2001; Lombardi 2009)";
  }

  /** Warns of what the method does to a mass. */
  public void reviewMass(Report.Builder report) {}

  static void warnThatMassesReadLow(Report.Builder report) {
    report.warn(
        "This map's method reads low wherever the cloud has structure within the beam. For masses,"
            + " make the map with %s.",
        Methods.BEST);
  }

  @Override
  public final String toString() {
    return name;
  }
}

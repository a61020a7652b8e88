package nicest.topcat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.Inputs;
import nicest.internal.input.catalogue.PhotometryCuts;
import nicest.internal.input.file.FileSets;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.recipe.AllSettings;
import nicest.internal.recipe.SettingsFile;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.ReddeningLaw;
import nicest.internal.science.control.Zero;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.StarEstimator;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.CommandText;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Group;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Setting;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/**
 * The extinction of one star at a time, as a line of settings describes it. Any thread may use it.
 */
final class StarFormula {
  private static final List<Setting<?>> ALLOWED =
      AllSettings.after(FileSettings.CONTROL, FileSettings.SAVED);
  private static final FileCache<StarFormula> FORMULAS =
      new FileCache<>(StarFormula::files, StarFormula::new);

  private final List<Band> bands;
  private final double scale;
  private final PhotometryCuts cuts;
  private final ThreadLocal<StarEstimator> nicer;

  private StarFormula(String text) {
    Settings settings = SettingsFile.resolve(Settings.parse(CommandText.split(text), ALLOWED));
    bands = settings.find(StarSettings.BANDS).orElse(Arrays.asList(Band.J, Band.H, Band.K));
    ReddeningLaw law = settings.get(StarSettings.LAW);
    refuse(settings.has(ColumnSettings.SCIENCE.classes), ColumnSettings.SCIENCE.classes, settings);
    refuse(law.isToBeFitted(), StarSettings.LAW, settings);
    refuse(settings.has(StarSettings.CONTROL_REGION), StarSettings.CONTROL_REGION, settings);
    refuse(
        settings.find(StarSettings.ZERO).equals(Optional.of(Zero.GRADIENT)),
        StarSettings.ZERO,
        settings);

    cuts = new PhotometryCuts(bands, settings);
    ControlModel model = calibrate(settings.with(StarSettings.BANDS, Text.join(",", bands)));
    scale = settings.get(MapSettings.QUANTITY).perAk(model.law());
    nicer = ThreadLocal.withInitial(model::newEstimator);
  }

  private static void refuse(boolean needsField, Setting<?> setting, Settings settings) {
    if (needsField) {
      throw NicestException.of(
          "The function sees only one star's magnitudes, and %s needs its whole catalogue. Leave"
              + " that out, or add the stars' columns from the Extinction window.",
          setting.is(settings.text(setting).get()));
    }
  }

  /**
   * Runs the pipeline on a stand-in star, so that the control field is measured just as for a map.
   */
  private ControlModel calibrate(Settings settings) {
    if (!settings.has(FileSettings.CONTROL) && !settings.has(StarSettings.COLOURS)) {
      throw NicestException.of(
          "The function needs unreddened colours. Give %sFILE, or %s and %s, in its first"
              + " argument.",
          FileSettings.CONTROL, StarSettings.COLOURS, StarSettings.SCATTER);
    }
    Catalogue.Builder star = new Catalogue.Builder(bands, Frame.ICRS, 1);
    star.positions().set(0, 10, 10);
    IntStream.range(0, bands.size())
        .forEach(band -> star.set(band, 0, standInMagnitude(band), cuts.maxError / 2));
    NamedTable standIn = new NamedTable("the star", CatalogueTable.of("star", star.build()));
    try (Inputs inputs = Inputs.open(standIn, settings)) {
      return new Pipeline()
          .stars(
              inputs,
              settings.only(
                  setting -> setting.group() != Group.COLUMNS || setting == StarSettings.BANDS),
              Job.silent())
          .control();
    }
  }

  private double standInMagnitude(int band) {
    return IntStream.range(0, 3000)
        .mapToDouble(step -> step / 100.0)
        .filter(magnitude -> cuts.isInRange(band, (float) magnitude))
        .max()
        .orElse(Double.NaN);
  }

  static StarFormula of(String settings) {
    return FORMULAS.get(settings);
  }

  private static List<Path> files(String text) {
    Settings settings = Settings.parse(CommandText.split(text), ALLOWED);
    return Stream.of(FileSettings.CONTROL, FileSettings.SAVED)
        .filter(settings::has)
        .map(settings::get)
        .flatMap(location -> Stream.concat(Stream.of(location), FileSets.expand(location).stream()))
        .map(FileSets::fileOf)
        .collect(Collectors.toList());
  }

  double extinction(double[] photometry) {
    return scale * estimate(photometry).extinction();
  }

  double error(double[] photometry) {
    return scale * Math.sqrt(estimate(photometry).variance());
  }

  private StarEstimator estimate(double[] photometry) {
    int n = bands.size();
    if (photometry.length != 2 * n && photometry.length != n) {
      throw NicestException.of(
          "The bands %s need %s values, a magnitude and its error for each. Give those, or change"
              + " %s.",
          Text.join(",", bands), 2 * n, StarSettings.BANDS);
    }
    // Going through a catalogue applies the one rule for which photometry counts.
    Catalogue.Builder builder = new Catalogue.Builder(bands, Frame.ICRS, 1);
    for (int band = 0; band < n; band++) {
      if (photometry.length == n) {
        builder.setWithoutError(band, 0, photometry[band]);
      } else {
        builder.set(band, 0, photometry[2 * band], photometry[2 * band + 1]);
      }
    }
    cuts.apply(builder, 0);

    StarEstimator estimate = nicer.get();
    estimate.estimate(new Star(n).load(builder.build(), 0));
    return estimate;
  }
}

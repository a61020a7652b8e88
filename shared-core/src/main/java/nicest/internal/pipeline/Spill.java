package nicest.internal.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Scratch;
import nicest.internal.base.Text;
import nicest.internal.input.table.CatalogueReader;
import nicest.internal.input.table.ColumnChoice;
import nicest.internal.input.table.NamedTable;
import nicest.internal.input.table.TableFiles;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.tiles.StarStore;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;

/** The per-star work for files that are read a slice at a time, into a {@link StarStore}. */
final class Spill {
  private static final int SLICE = 1 << 17;
  private static final int SAMPLE = 50_000;
  private static final int MOST_WARNINGS = 10;

  private final Settings settings;
  private final StarStore store;
  private final Report.Builder report;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final long[] cuts = new long[Cut.values().length];

  /** The sets of bands met so far. */
  private final BitSet patterns = new BitSet();

  /**
   * Stars from all the files, and every set of bands among them: method=calibrated looks at both.
   */
  private final List<Catalogue> sample = new ArrayList<>();

  private long sampleStep;
  private String firstName;
  private String firstColumns;
  private Calibration calibration;
  private Frame frame;
  private boolean foregroundRemoved;
  private long rows;
  private long usable;

  /** Reads the files into an empty scratch file. */
  Spill(List<Path> files, Scratch scratch, Settings settings, Report.Builder report, Job job) {
    this.settings = settings;
    this.report = report;
    store = new StarStore(scratch);
    double bytes = files.stream().mapToLong(Spill::length).sum();
    double done = 0;
    for (Path file : files) {
      NamedTable table = TableFiles.read(file);
      try {
        long count = table.table().getRowCount();
        double share = length(file) / bytes;
        // The first file stands for all the rest, so that a full disk is foreseen at once.
        scratch.checkRoom((long) (StarStore.BYTES_PER_STAR * count / (done == 0 ? share : 1)));
        if (rows == 0) {
          sampleStep = 1 + (long) (count / share / SAMPLE);
        }
        ColumnChoice columns = count == 0 ? null : columns(table);
        for (long first = 0; first < count; first += SLICE) {
          Job part = job.part("Reading and sorting the stars", done + share * first / count);
          add(table, columns, first, (int) Math.min(SLICE, count - first), part);
        }
        done += share;
      } finally {
        TableFiles.close(table);
      }
    }
    store.finish();
    sumUp(files.size());
  }

  /**
   * Returns why the settings cannot be honoured a slice at a time, and the cure; empty if they can.
   */
  static Optional<String> obstacle(Settings settings) {
    if (settings.has(FileSettings.CONTROL)) {
      return Optional.empty();
    }
    if (!settings.has(StarSettings.COLOURS)) {
      return Optional.of(
          "the least reddened part of the field cannot be found. Give control=, or colours=,"
              + " scatter= and alpha=.");
    }
    return settings.has(MapSettings.ALPHA) || settings.get(MapSettings.METHOD).takesNeighbours()
        ? Optional.empty()
        : Optional.of(
            "the number counts cannot be fitted to the field. Give alpha= with typed colours, or"
                + " control= in their place.");
  }

  private static long length(Path location) {
    return Math.max(1, TableFiles.fileOf(location).toFile().length());
  }

  private ColumnChoice columns(NamedTable table) {
    Report.Builder own = new Report.Builder();
    ColumnChoice columns =
        ColumnChoice.forScience(table, settings, firstName == null ? report : own);
    String found = Text.join("; ", (firstName == null ? report : own).build().facts().values());
    if (firstName == null) {
      firstName = table.name();
      firstColumns = found;
      foregroundRemoved = columns.removesForeground();
    } else if (!found.equals(firstColumns)) {
      throw new NicestException(
          Text.format(
              "The files differ in their columns. %s has %s; but %s has %s. Give files of one kind,"
                  + " or name the columns that all have in lon=, lat=, mags= and errors=.",
              firstName, firstColumns, table.name(), found));
    }
    warnings.addAll(own.build().warnings());
    return columns;
  }

  private void add(NamedTable table, ColumnChoice columns, long first, int count, Job job) {
    Report.Builder own = new Report.Builder();
    Catalogue slice = CatalogueReader.read(columns, first, count, own, job);
    if (first == 0) {
      CatalogueReview.science(table.name(), slice, own);
    }
    warnings.addAll(own.build().warnings());
    if (calibration == null) {
      Inputs inputs =
          new Inputs(table, settings.find(FileSettings.CONTROL).map(TableFiles::read).orElse(null));
      calibration = ControlStage.run(inputs, columns, slice, settings, report, job);
      frame = slice.positions().frame();
    }
    StarExtinctions stars = StarExtinctions.estimate(slice, calibration::newEstimator, job);
    store.add(stars);
    BitSet sampled = new BitSet();
    for (long star = Math.floorMod(-rows, sampleStep); star < count; star += sampleStep) {
      sampled.set((int) star);
    }
    rows += count;
    for (int star = 0; star < count; star++) {
      if (!patterns.get(slice.measuredBands(star))) {
        patterns.set(slice.measuredBands(star));
        sampled.set(star);
      }
      usable += stars.isUsable(star) ? 1 : 0;
      if (slice.cut(star) != null) {
        cuts[slice.cut(star).ordinal()]++;
      }
    }
    sample.add(slice.select(sampled::get));
  }

  private void sumUp(int files) {
    StringBuilder census =
        new StringBuilder(
            Text.format("%,d usable of %,d in %s", usable, rows, Text.count(files, "file")));
    for (Cut cut : Cut.values()) {
      long count = cuts[cut.ordinal()];
      census.append(count == 0 ? "" : Text.format("; %,d %s", count, cut.words()));
    }
    if (usable == 0) {
      throw new NicestException(
          "There is no usable star ("
              + census
              + "). A star needs a position and two measured bands."
              + " Check any cuts, and the columns (lon=, lat=, mags=, errors=).");
    }
    report.fact("Stars", census.toString());
    warnings.removeAll(report.build().warnings());
    warnings.stream().limit(MOST_WARNINGS).forEach(report::warn);
    if (warnings.size() > MOST_WARNINGS) {
      report.warn(
          "The files gave "
              + Text.count(warnings.size() - MOST_WARNINGS, "more warning")
              + ". Map one file alone to see all of its own.");
    }
    if ((settings.has(QualitySettings.EXCLUDE) || settings.has(QualitySettings.EXCLUDE_TABLE))
        && cuts[Cut.EXCLUDED.ordinal()] + cuts[Cut.LISTED.ordinal()] == 0) {
      report.warn("No star in any file was excluded. Check exclude= or excludetable=.");
    }
  }

  /** Returns the next stage, for the stars that were read. */
  TileStage tiles(Job job) {
    Calibration whole =
        new Calibration(
            calibration.law(),
            calibration.field(),
            calibration.mixture().orElse(null),
            calibration.controlStars().orElse(null),
            Catalogue.join(sample));
    return new TileStage(store, frame, whole, foregroundRemoved, settings, report, job);
  }
}

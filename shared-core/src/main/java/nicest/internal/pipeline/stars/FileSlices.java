package nicest.internal.pipeline.stars;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Catalogue files that are read a part at a time. */
final class FileSlices implements Slices {
  private static final int SLICE = 1 << 17;
  private static final int SAMPLE = 200_000;
  private static final int MOST_WARNINGS = 10;

  private final List<Path> files;
  private final Settings settings;
  private final Report.Builder report;
  private final Job job;
  private final double bytes;
  private final ColumnChoice columns;
  private final long expectedRows;

  /** The first table, as opened for its columns; null once it has been read. */
  private NamedTable opened;

  private Catalogue sample;

  FileSlices(List<Path> files, Settings settings, Report.Builder report, Job job) {
    this.files = files;
    this.settings = settings;
    this.report = report;
    this.job = job;
    bytes = files.stream().mapToLong(FileSlices::length).sum();
    int first = 0;
    opened = CatalogueReader.open(files.get(0), settings, job);
    while (opened.table().getRowCount() == 0 && first + 1 < files.size()) {
      TableFiles.close(opened);
      opened = CatalogueReader.open(files.get(++first), settings, job);
    }
    columns = ColumnChoice.forScience(opened, settings, report);
    expectedRows = (long) (opened.table().getRowCount() * bytes / length(files.get(first)));
    if (first > 0) {
      TableFiles.close(opened);
      opened = null;
    }
  }

  private static long length(Path location) {
    return Math.max(1, TableFiles.fileOf(location).toFile().length());
  }

  /** Returns about how many rows there are, if the first file stands for the rest. */
  long expectedRows() {
    return expectedRows;
  }

  @Override
  public ColumnChoice columns() {
    return columns;
  }

  @Override
  public Catalogue sample() {
    if (sample == null) {
      forEach(slice -> {});
    }
    return sample;
  }

  @Override
  public void forEach(Consumer<Catalogue> visitor) {
    Sampler sampler = new Sampler(1 + expectedRows / SAMPLE);
    Report.Builder found = new Report.Builder();
    double done = 0;
    for (Path file : files) {
      NamedTable table = opened != null ? opened : CatalogueReader.open(file, settings, job);
      opened = null;
      try {
        long count = table.table().getRowCount();
        ColumnChoice own = count == 0 ? columns : matching(table, found);
        for (long first = 0; first < count; first += SLICE) {
          Job part =
              job.part(
                  "Reading and sorting the stars",
                  (done + length(file) * first / (double) count) / bytes);
          Catalogue slice =
              CatalogueReader.read(own, first, (int) Math.min(SLICE, count - first), found, part);
          if (first == 0) {
            CatalogueReview.science(own, slice, found);
          }
          sampler.add(slice);
          visitor.accept(slice);
        }
        done += length(file);
      } finally {
        TableFiles.close(table);
      }
    }
    if (sampler.parts.isEmpty()) {
      throw NicestException.of(
          "The files of %s have no rows. Give a catalogue of stars.", FileSettings.IN);
    }
    sample = sample == null ? Catalogue.join(sampler.parts) : sample;
    List<Message> warnings = found.build().findings();
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> report.warn(warning, Optional.empty()));
    if (warnings.size() > MOST_WARNINGS) {
      report.warn(
          "The files gave %s. Map one file alone to see all of its own.",
          Text.count(warnings.size() - MOST_WARNINGS, "more warning"));
    }
  }

  private ColumnChoice matching(NamedTable table, Report.Builder found) {
    ColumnChoice own = ColumnChoice.forScience(table, settings, found);
    if (!own.names().equals(columns.names())) {
      throw NicestException.of(
          "The files differ in their columns. %s has %s; but %s has %s. Give files of one kind, or"
              + " name the columns that all have in %s.",
          columns.source().name(),
          Text.join(", ", columns.names()),
          table.name(),
          Text.join(", ", own.names()),
          Census.COLUMN_SETTINGS);
    }
    return own;
  }

  /** Keeps evenly spaced rows, and the first star of each set of bands. */
  private static final class Sampler {
    private final long step;
    private final BitSet patterns = new BitSet();
    private final List<Catalogue> parts = new ArrayList<>();
    private long rows;

    Sampler(long step) {
      this.step = step;
    }

    void add(Catalogue slice) {
      BitSet kept = new BitSet();
      for (long star = Math.floorMod(-rows, step); star < slice.size(); star += step) {
        kept.set((int) star);
      }
      for (int star = 0; star < slice.size(); star++) {
        if (!patterns.get(slice.measuredBands(star))) {
          patterns.set(slice.measuredBands(star));
          kept.set(star);
        }
      }
      rows += slice.size();
      parts.add(slice.select(kept::get));
    }
  }
}

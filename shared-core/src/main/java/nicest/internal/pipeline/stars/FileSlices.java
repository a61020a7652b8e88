package nicest.internal.pipeline.stars;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import nicest.internal.base.Job;
import nicest.internal.base.Message;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.FieldSample;
import nicest.internal.settings.Choices;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;

/** Catalogue files that are read a part at a time. */
final class FileSlices implements Slices {
  private static final int SLICE = 1 << 17;

  private static final int MOST_WARNINGS = 10;

  private final List<Path> files;
  private final Settings settings;
  private final Report.Builder report;
  private final Job job;
  private final double bytes;
  private final ColumnChoice columns;

  /** About how many rows there are, if the first file stands for the rest. */
  final long expectedRows;

  /** The first table, as opened for its columns; null once it has been read. */
  private NamedTable opened;

  private FieldSample sample;

  FileSlices(List<Path> files, Choices choices, Report.Builder report, Job job) {
    this.files = files;
    settings = choices.given();
    this.report = report;
    this.job = job;
    bytes = files.stream().mapToLong(FileSlices::length).sum();
    int first = 0;
    opened = CatalogueReader.open(files.get(0), settings, job);
    while (opened.table().getRowCount() == 0 && first + 1 < files.size()) {
      TableFiles.close(opened);
      opened = CatalogueReader.open(files.get(++first), settings, job);
    }
    columns = ColumnChoice.forScience(opened, choices, report);
    expectedRows = (long) (opened.table().getRowCount() * bytes / length(files.get(first)));
    if (first > 0) {
      TableFiles.close(opened);
      opened = null;
    }
  }

  private static long length(Path location) {
    return Math.max(1, TableFiles.fileOf(location).toFile().length());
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
    return sample.stars();
  }

  @Override
  public Input describe() {
    return new Input(
        Input.Role.CATALOGUE,
        settings.text(FileSettings.IN).orElse(columns.source().name()),
        settings.only(FileSettings.IN::equals),
        sample.fingerprint());
  }

  @Override
  public void forEach(Consumer<Catalogue> visitor) {
    FieldSample taken = sample == null ? new FieldSample() : sample;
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
            CatalogueReview.science(own, slice, slice, found);
          }
          if (sample == null) {
            taken.add(slice, part);
          }
          visitor.accept(slice);
        }
        done += length(file);
      } finally {
        TableFiles.close(table);
      }
    }
    if (taken.isEmpty()) {
      throw NicestException.of(
          "The files of %s have no rows. Give a catalogue of stars.", FileSettings.IN);
    }
    sample = taken;
    List<Message> warnings = found.build().findings();
    warnings.stream().limit(MOST_WARNINGS).forEach(report::warn);
    if (warnings.size() > MOST_WARNINGS) {
      report.warn(
          "The files gave %s. Map one file alone to see all of its own.",
          Text.count(warnings.size() - MOST_WARNINGS, "more warning"));
    }
  }

  private ColumnChoice matching(NamedTable table, Report.Builder found) {
    ColumnChoice own = ColumnChoice.forScience(table, new Choices(settings), found);
    if (!own.names().equals(columns.names())) {
      throw NicestException.of(
          "The files differ in their columns. %s has %s; but %s has %s. Give files of one kind, or"
              + " name the columns that all have in %s.",
          columns.source().name(),
          Text.join(", ", columns.names()),
          table.name(),
          Text.join(", ", own.names()),
          StarCensus.COLUMN_SETTINGS);
    }
    return own;
  }
}

package nicest.internal.input.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAccumulator;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.Masks;
import nicest.internal.input.columns.PositionReader;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellBlocks;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.NamedTable;
import nicest.internal.input.table.Sexagesimal;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Cut;
import nicest.internal.science.catalogue.ListMatches;
import nicest.internal.science.catalogue.MagnitudeSystem;
import nicest.internal.science.sky.Direction;
import nicest.internal.settings.Choices;
import nicest.internal.settings.ColumnSettings;
import nicest.internal.settings.QualitySettings;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.internal.settings.StarSettings;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** Copies the chosen columns of a table into a {@link Catalogue}, in blocks and on all cores. */
public final class CatalogueReader {
  private static final int BLOCK = 1 << 12;

  private final ColumnChoice columns;
  private final NamedTable source;
  private final Catalogue.Builder builder;
  private final boolean hasCuts;
  private final PhotometryCuts photometryCuts;
  private final ClassLabels classes;
  private final AtomicReference<ListMatches> matches = new AtomicReference<>(ListMatches.NONE);
  private final Queue<Buffers> spare = new ConcurrentLinkedQueue<>();
  private final LongAdder unread = new LongAdder();

  /** The first cell that could not be read, as row times columns plus column. */
  private final LongAccumulator firstUnread = new LongAccumulator(Math::min, Long.MAX_VALUE);

  private final int width;

  /** The table's row that is the catalogue's first. */
  private final long firstRow;

  private final int rows;

  private CatalogueReader(
      ColumnChoice columns, NamedTable source, long firstRow, int rows, Job job) {
    this.columns = columns;
    this.source = source;
    this.firstRow = firstRow;
    this.rows = rows;
    width = source.table().getColumnCount();
    builder = new Catalogue.Builder(columns.bands(), columns.frame(), rows, job);
    if (columns.system() == MagnitudeSystem.AB) {
      builder.deep();
    }
    if (columns.parallaxCut.isPresent()) {
      builder.withParallaxes();
    }
    if (columns.classColumn >= 0) {
      builder.withClasses();
    }
    classes =
        new ClassLabels(
            columns.classColumn < 0 ? "" : columns.finder.reference(columns.classColumn),
            source.name());
    hasCuts =
        columns.parallaxCut.isPresent()
            || columns.exclusions.hasList()
            || QualitySettings.ALL.stream().anyMatch(columns.settings::has);
    photometryCuts = new PhotometryCuts(columns.bands(), columns.settings);
  }

  /** Opens a science table, and converts the likely columns of a large text as it goes. */
  public static NamedTable open(Path file, Settings settings, Job job) {
    return TableFiles.read(file, settings, head -> likelyColumns(head, settings), job);
  }

  private static int[] likelyColumns(StarTable head, Settings settings) {
    try {
      return ColumnChoice.forScience(
              new NamedTable("", head),
              new Choices(
                  settings
                      .with(QualitySettings.EXCLUDE_TABLE, "")
                      .with(StarSettings.PARALLAX_TABLE, "")),
              new Report.Builder())
          .used();
    } catch (NicestException judgedOnTheWholeTable) {
      return new int[0];
    }
  }

  /** Reads every row, in order, and warns of cells that are neither numbers nor blank. */
  public static Catalogue read(ColumnChoice columns, Report.Builder report, Job job) {
    String name = columns.source.name();
    try {
      StarTable table = Tables.randomTable(columns.source.table());
      if (table.getRowCount() == 0 || table.getRowCount() > Integer.MAX_VALUE - 8) {
        throw NicestException.of(
            "%s has %s. Give a table of 1 to 2 billion stars.",
            name, Text.count(table.getRowCount(), "row"));
      }
      NamedTable random =
          table == columns.source.table() ? columns.source : new NamedTable(name, table);
      return new CatalogueReader(columns, random, 0, (int) table.getRowCount(), job)
          .read(report, job);
    } catch (IOException e) {
      throw NamedTable.unreadable(name, e);
    }
  }

  /** Reads one or more consecutive rows of a table that has random access. */
  public static Catalogue read(
      ColumnChoice columns, long firstRow, int rows, Report.Builder report, Job job) {
    return new CatalogueReader(columns, columns.source, firstRow, rows, job).read(report, job);
  }

  private Catalogue read(Report.Builder report, Job job) {
    Masks masks = new Masks(source.table());
    int[] used = columns.used();
    int[] masking = masks.of(used);
    if (masking.length > 0) {
      report.fact(
          columns.names == ColumnSettings.SCIENCE ? "Masks" : "Control masks",
          Arrays.stream(masking)
              .mapToObj(columns.finder::reference)
              .collect(Collectors.joining(", ")));
    }
    try (CellBlocks blocks =
        source.blocks(IntStream.concat(Arrays.stream(used), Arrays.stream(masking)).toArray())) {
      job.forRanges(
          "Reading " + source.name(),
          rows,
          BLOCK,
          (start, end) -> {
            try (CellBlock cells = blocks.read(firstRow + start, end - start)) {
              readBlock(masking.length > 0 ? masks.apply(cells) : cells, start, end - start);
            } catch (IOException e) {
              throw NamedTable.unreadable(source.name(), e);
            }
          });
      reportUnread(report);
      builder.setListMatches(matches.get());
      return builder.build();
    } catch (IOException e) {
      throw NamedTable.unreadable(source.name(), e);
    }
  }

  /** Reads a column at a time. The block's first row is the catalogue's star {@code start}. */
  private void readBlock(CellBlock cells, int start, int count) throws IOException {
    Buffers buffers = spare.poll();
    buffers = buffers == null || buffers.first.length != count ? new Buffers(count) : buffers;
    if (columns.position.isPresent()) {
      readPositions(columns.position.get(), cells, start, buffers);
    }
    int[] limits = columns.flags.limits(cells, count);
    for (int band = 0; band < columns.bands().size(); band++) {
      readBand(cells, band, start, limits, buffers);
    }
    spare.add(buffers);
    for (int row = 0; columns.classColumn >= 0 && row < count; row++) {
      builder.setClass(start + row, classes.of(cells.cell(row, columns.classColumn)));
    }
    if (hasCuts) {
      applyCuts(cells, start, count);
    }
  }

  private void readPositions(PositionReader reader, CellBlock cells, int start, Buffers buffers)
      throws IOException {
    reader.read(cells, buffers.first, buffers.second);
    int placed = reader.place(buffers.first, buffers.second, builder.positions(), start);
    for (int row = 0; placed < buffers.first.length && row < buffers.first.length; row++) {
      if (columns.names == ColumnSettings.SCIENCE
          && Double.isNaN(buffers.first[row] + buffers.second[row])) {
        for (int column : new int[] {reader.columns().lon(), reader.columns().lat()}) {
          if (Double.isNaN(cells.number(row, column))
              && Double.isNaN(
                  Sexagesimal.degrees(CellValues.text(cells.cell(row, column)), false))) {
            countIfUnread(cells, start, row, column);
          }
        }
      }
    }
  }

  private void readBand(CellBlock cells, int band, int start, int[] limits, Buffers buffers)
      throws IOException {
    BandColumns pair = columns.photometry.columns[band];
    readNumbers(cells, pair.value, band, start, limits, buffers.first);
    if (pair.error >= 0) {
      readNumbers(cells, pair.error, band, start, limits, buffers.second);
    }
    pair.set(builder, band, start, buffers.first, buffers.second, limits);
  }

  private void readNumbers(
      CellBlock cells, int column, int band, int start, int[] limits, double[] into)
      throws IOException {
    cells.numbers(column, into);
    boolean text = !columns.finder.label(column).isNumeric();
    for (int row = 0; text && row < into.length; row++) {
      if (Double.isNaN(into[row]) && (limits[row] >> band & 1) == 0) {
        countIfUnread(cells, start, row, column);
      }
    }
  }

  private void applyCuts(CellBlock cells, int start, int count) throws IOException {
    Exclusions exclusions = columns.exclusions;
    long[] zones = new long[PositionList.Zone.values().length];
    for (int row = 0; row < count; row++) {
      Cut cut = columns.flags.cut(cells, row);
      if (cut == null && exclusions.isMarked(cells, row)) {
        cut = Cut.EXCLUDED;
      }
      Direction point = exclusions.hasList() ? columns.position.get().read(cells, row) : null;
      if (point != null && cut == null) {
        PositionList.Zone zone = exclusions.zone(point);
        zones[zone.ordinal()] += builder.measured(start + row) >= 2 ? 1 : 0;
        cut = zone == PositionList.Zone.MATCHED ? Cut.LISTED : null;
      }
      if (columns.parallaxCut.isPresent()
          && columns.parallaxCut.get().read(cells, row, columns.position, builder, start + row)
          && cut == null) {
        cut = Cut.FOREGROUND;
      }
      if (cut != null) {
        builder.cut(start + row, cut);
      }
      photometryCuts.apply(builder, start + row);
    }
    matches.accumulateAndGet(
        new ListMatches(
            zones[PositionList.Zone.MATCHED.ordinal()],
            zones[PositionList.Zone.MISSED.ordinal()],
            zones[PositionList.Zone.CHANCE.ordinal()]),
        ListMatches::plus);
  }

  /** Takes a cell that is no number. */
  private void countIfUnread(CellBlock cells, int start, int row, int column) throws IOException {
    Object cell = cells.cell(row, column);
    if (cell != null && !CellValues.isMissing(cell) && !CellValues.isLimit(cell)) {
      unread.increment();
      firstUnread.accumulate((long) (start + row) * width + column);
    }
  }

  private void reportUnread(Report.Builder report) throws IOException {
    if (unread.sum() > 0) {
      long row = firstRow + firstUnread.get() / width;
      int column = (int) (firstUnread.get() % width);
      report.warn(
          "%s has %s that could not be read as a number, taken as missing. The first is \"%.40s\""
              + " in column %s, row %d.",
          source.name(),
          Text.count(unread.sum(), "cell"),
          Text.plain(CellValues.text(source.table().getCell(row, column))),
          columns.finder.reference(column),
          row + 1);
    }
  }

  /** Room for two columns of a block. */
  private static final class Buffers {
    final double[] first;
    final double[] second;

    Buffers(int rows) {
      first = new double[rows];
      second = new double[rows];
    }
  }
}

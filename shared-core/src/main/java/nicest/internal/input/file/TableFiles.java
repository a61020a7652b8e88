package nicest.internal.input.file;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.base.Failures;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.input.format.TableFormats;
import nicest.internal.input.table.FitsNumbers;
import nicest.internal.input.table.NamedTable;
import nicest.internal.input.text.Reading;
import nicest.internal.input.text.TextTable;
import nicest.internal.settings.Settings;
import nicest.internal.settings.TileSettings;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.TableFormatException;
import uk.ac.starlink.table.Tables;

/** Opens table files. */
public final class TableFiles {
  private static final int LISTED = 12;

  private TableFiles() {}

  /**
   * Opens a catalogue as a table with random access. Of several tables it takes the only one with
   * near-infrared bands, or the one that FILE#NUMBER (from 1) or FILE#NAME asks for.
   */
  public static NamedTable read(Path file) {
    return read(file, Reading.on(Job.silent()));
  }

  /** Does so on a run's threads, and unpacks a large file into its scratch folder if it has one. */
  public static NamedTable read(Path file, Settings settings, Job job) {
    return read(file, reading(settings, job));
  }

  /** Does so for a run that will read some columns, which it can guess from the first rows. */
  public static NamedTable read(
      Path file, Settings settings, Function<StarTable, int[]> used, Job job) {
    return read(file, reading(settings, job).expecting(used));
  }

  private static Reading reading(Settings settings, Job job) {
    Reading reading = Reading.on(job);
    return settings.find(TileSettings.SCRATCH).map(reading::unpackingInto).orElse(reading);
  }

  static NamedTable read(Path file, Reading reading) {
    return read(file, reading, "near-infrared bands", TableFiles::bandRank);
  }

  /** J, H and K outrank other bands, and a table with fewer than two has no rank. */
  private static int bandRank(ColumnFinder finder) {
    return finder.jhk().size() >= 2 ? 2 : finder.bands().size() >= 2 ? 1 : 0;
  }

  /** Opens a catalogue whose file is about to be deleted, and so keeps a copy of its rows. */
  public static NamedTable readCopy(Path file) {
    NamedTable original = read(file);
    try {
      return new NamedTable(
          original.name(), StoragePolicy.getDefaultPolicy().copyTable(original.table()));
    } catch (IOException e) {
      throw NamedTable.unreadable(original.name(), e);
    } finally {
      close(original);
    }
  }

  /** Names a table, and copies its rows if it can only be streamed. */
  public static NamedTable withRandomAccess(String name, StarTable table) {
    try {
      return new NamedTable(name, Tables.randomTable(table));
    } catch (IOException e) {
      throw NamedTable.unreadable(name, e);
    }
  }

  /** Frees the file, and any copy of its rows, behind a table that {@link #read} gave. */
  public static void close(NamedTable table) {
    try {
      table.table().close();
    } catch (IOException e) {
      throw NamedTable.unreadable(table.name(), e);
    }
  }

  /** Opens a list of positions. */
  public static NamedTable readPositions(Path file) {
    return read(
        file,
        Reading.on(Job.silent()),
        "sky positions",
        finder -> finder.positions.best().isEmpty() ? 0 : 1);
  }

  /** Returns the file that a location names, without the #TABLE that it may end in. */
  public static Path fileOf(Path location) {
    int mark = location.toString().lastIndexOf('#');
    return mark < 1 || Files.exists(location)
        ? location
        : Paths.get(location.toString().substring(0, mark));
  }

  private static NamedTable read(
      Path location, Reading reading, String wanted, ToIntFunction<ColumnFinder> rank) {
    Path file = fileOf(location);
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw NicestException.of(
          "Cannot read %s: %s",
          location,
          !Files.exists(file)
              ? "there is no such file."
              : Files.isRegularFile(file) ? "permission denied." : "it is not a plain file.");
    }
    List<StarTable> unused = new ArrayList<>();
    try (WatchedFile watched = new WatchedFile(file)) {
      List<StarTable> tables = TableFormats.read(watched.source, reading);
      unused.addAll(tables);
      if (tables.isEmpty()) {
        throw new TableFormatException("there is no table in it");
      }
      boolean asked = !file.equals(location);
      int index =
          asked
              ? asked(file, location.toString().substring(file.toString().length() + 1), tables)
              : onlySuitable(file, tables, wanted, rank);
      StarTable table = Tables.randomTable(tables.get(index));
      // The tables of one text share it.
      unused.removeIf(
          other -> other == table || other instanceof TextTable && table instanceof TextTable);
      return tables.size() == 1
          ? new NamedTable(file, table, FitsNumbers.of(file, table))
          : new NamedTable(Paths.get(file + "#" + (index + 1)), table, null);
    } catch (NicestException | CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // STIL's readers meet some damaged files with unchecked exceptions.
      String reason =
          e instanceof EOFException || e.getCause() instanceof EOFException
              ? "the file is cut short. Download or save it again"
              : e instanceof IOException
                  ? Failures.reason(e)
                  : "it is damaged (" + Failures.reason(e) + ")";
      throw NicestException.of(
          e, "Cannot read %s as a table: %s", file, Text.plain(reason).replaceFirst("\\.?$", "."));
    } finally {
      unused.forEach(table -> close(new NamedTable(file.toString(), table)));
    }
  }

  private static int asked(Path file, String which, List<StarTable> tables) {
    List<Integer> found =
        where(
            tables,
            i ->
                which.equals(String.valueOf(i + 1))
                    || which.equalsIgnoreCase(tables.get(i).getName()));
    if (found.size() != 1) {
      throw choice(
          file + " has no single table \"" + which + "\".", file, tables, where(tables, i -> true));
    }
    return found.get(0);
  }

  private static int onlySuitable(
      Path file, List<StarTable> tables, String wanted, ToIntFunction<ColumnFinder> rank) {
    if (tables.size() == 1) {
      return 0;
    }
    int[] ranks =
        tables.stream()
            .mapToInt(
                table -> table.getRowCount() == 0 ? 0 : rank.applyAsInt(new ColumnFinder(table)))
            .toArray();
    int best = Math.max(1, Arrays.stream(ranks).max().getAsInt());
    List<Integer> found = where(tables, i -> ranks[i] == best);
    if (found.size() == 1) {
      return found.get(0);
    }
    String problem =
        found.isEmpty()
            ? Text.format(
                "%s has no %s that could be recognised in any of its %,d tables.",
                file, wanted, tables.size())
            : Text.format("%s has %,d tables with %s.", file, found.size(), wanted);
    throw choice(problem, file, tables, found.isEmpty() ? where(tables, i -> true) : found);
  }

  private static List<Integer> where(List<StarTable> tables, IntPredicate test) {
    return IntStream.range(0, tables.size()).filter(test).boxed().collect(Collectors.toList());
  }

  private static NicestException choice(
      String problem, Path file, List<StarTable> tables, List<Integer> offered) {
    String list =
        offered.stream()
            .limit(LISTED)
            .map(
                i ->
                    Text.format(
                        "#%d %s%s",
                        i + 1,
                        Text.plain(Objects.toString(tables.get(i).getName(), "unnamed")),
                        tables.get(i).getRowCount() < 0
                            ? ""
                            : " (" + Text.count(tables.get(i).getRowCount(), "row") + ")"))
            .collect(Collectors.joining(", "));
    return NicestException.of(
        "%s Choose one by its number or name, as in %s#%d: %s%s.",
        problem,
        file.getFileName(),
        offered.get(0) + 1,
        list,
        offered.size() > LISTED ? " and " + (offered.size() - LISTED) + " more" : "");
  }
}

package nicest.internal.output.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.input.file.TableFiles;
import nicest.testing.Program;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;

/**
 * Whatever its other columns are called, a catalogue is read back with each value in its own
 * column.
 */
class AwkwardNamesTest {
  private static final int TABLES = 12;
  private static final int COLUMNS = 30;
  private static final List<String> KNOWN =
      List.of("Unnamed: 0", "a: 1: 2", "", "J", "j", "J", "col3", "J-H", "-", "null", "x&", "1");
  private static final List<String> PIECES =
      List.of(
          "a",
          "A",
          "1",
          " ",
          ": ",
          ": 0",
          "'",
          "\"",
          "|",
          ",",
          ";",
          "#",
          "\\",
          "/",
          "&",
          "<",
          "-",
          "_",
          ".",
          "=",
          "%",
          "[",
          "{",
          "*",
          "\t",
          "\n",
          "\u001b",
          "\u00b5",
          "\u00a0",
          "\u2028",
          "\ud835\udc3e",
          "long".repeat(17));

  @TempDir Path folder;

  private static StarTable table(Random random, List<String> first) {
    Stream<String> drawn =
        Stream.generate(
            () ->
                random
                    .ints(1 + random.nextInt(4), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining()));
    RowListStarTable table =
        new RowListStarTable(
            Stream.concat(
                    Stream.concat(first.stream(), drawn).limit(COLUMNS - 4),
                    Stream.of("ra", "dec", "Hmag", "Kmag"))
                .map(name -> new ColumnInfo(name, Double.class, null))
                .toArray(ColumnInfo[]::new));
    table.addRow(IntStream.range(0, COLUMNS).mapToObj(column -> column + 0.5).toArray());
    return table;
  }

  @ParameterizedTest
  @CsvSource({
    "fits,fits",
    "vot,votable",
    "ecsv,ascii.ecsv",
    "csv,ascii.csv",
    "tsv,ascii.tab",
    "tbl,ascii.ipac"
  })
  void everyFormatOpensHereAndInAstropy(String extension, String format) throws IOException {
    Random random = new Random(1);
    for (int i = 0; i < TABLES; i++) {
      TableOutput.write(
          table(random, i == 0 ? KNOWN : List.of()), folder.resolve(i + "." + extension));
    }
    String faults =
        Program.python(
            """
            import sys, glob, warnings
            from astropy.table import Table
            warnings.simplefilter('ignore')
            for f in sorted(glob.glob(sys.argv[1] + '/*')):
                try:
                    t = Table.read(f, format=sys.argv[2])
                    assert [list(row) for row in t] == [[i + .5 for i in range(int(sys.argv[3]))]]
                except Exception as e:
                    print(f, ascii(e)[:200])
            """,
            folder,
            format,
            COLUMNS);
    assertEquals("", faults.trim());
    for (int i = 0; i < TABLES; i++) {
      StarTable read = TableFiles.read(folder.resolve(i + "." + extension)).table();
      assertEquals(1, read.getRowCount());
      assertEquals(COLUMNS, read.getColumnCount());
      assertEquals(COLUMNS - 0.5, read.getCell(0, COLUMNS - 1));
    }
  }
}

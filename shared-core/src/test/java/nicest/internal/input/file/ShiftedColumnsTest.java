package nicest.internal.input.file;

import static nicest.internal.Fields.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.input.catalogue.Sheets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.StarTable;

/** Text tables whose rows or later headers disagree with their first header. */
class ShiftedColumnsTest {
  private static final String ROW = "80.5 5.5 12.5 11.5 10.5\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "table", ""), text);
  }

  private static String numbered(String names) {
    String[] each = names.split(" ");
    return IntStream.range(0, each.length)
        .mapToObj(i -> "#  " + (i + 1) + " " + each[i] + "\n")
        .collect(Collectors.joining());
  }

  private static String table(String layout, String names, int rows) {
    String plain = names + "\n" + ROW.repeat(rows);
    return switch (layout) {
      case "csv" -> plain.replace(' ', ',');
      case "marked csv" -> "\ufeff" + plain.replace(' ', ',');
      case "tsv" -> plain.replace(' ', '\t');
      case "commented" -> "# " + plain;
      case "commented csv" -> "#" + plain.replace(' ', ',');
      case "numbered" -> numbered(names) + ROW.repeat(rows);
      case "ecsv" ->
          Stream.of(names.split(" "))
                  .map(name -> "# - {name: " + name + ", datatype: float64}\n")
                  .collect(Collectors.joining("", "# %ECSV 1.0\n# ---\n# datatype:\n", ""))
              + plain;
      default -> plain;
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain",
        "csv",
        "marked csv",
        "tsv",
        "commented",
        "commented csv",
        "numbered",
        "ecsv"
      })
  void joinedFilesMustHaveTheirColumnsInOneOrder(String layout) throws IOException {
    for (int rows : new int[] {3, 3000}) {
      String first = table(layout, "ra dec Jmag Hmag Kmag", rows);
      StarTable twice = TableFiles.read(file(first + first)).table();
      assertEquals(2 * rows, twice.getRowCount());
      assertEquals(10.5, twice.getCell(2 * rows - 1, 4));
      Path swapped = file(first + table(layout, "ra dec Kmag Hmag Jmag", rows));
      assertRefused(() -> TableFiles.read(swapped), "second header");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "csv", "commented", "ecsv"})
  void aSecondHeaderWithOtherNamesIsRefused(String layout) throws IOException {
    Path file =
        file(table(layout, "ra dec J H K", 3) + table(layout, "RAJ2000 DEJ2000 Kmag Hmag Jmag", 3));
    assertRefused(() -> TableFiles.read(file), "second header");
  }

  @Test
  void aRemarkAmongTheRowsIsNoHeader() throws IOException {
    for (String remark : List.of("# the J and H differ\n", "# 2 more stars\n", "# 3 K giants\n")) {
      Path file = file("ra dec J H K\n" + ROW + remark + ROW);
      assertEquals(2, TableFiles.read(file).table().getRowCount(), remark);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "RA Dec Name Jmag Hmag, 80.5 5.5 Ori 101 12.5 11.5",
    "RA Dec Name Jmag MAG_APER, 80.5 5.5 Ori 101 12.5 11.5",
    "RA Dec Jmag Hmag, 1 80.5 5.5 12.5 11.5"
  })
  void aNumberedHeaderMustDescribeEveryCell(String names, String row) throws IOException {
    Path file = file(numbered(names) + (row + "\n").repeat(3));
    assertRefused(() -> TableFiles.read(file), "its header numbers");
  }

  @Test
  void aQuotedNameAndAClosingVectorKeepTheirColumns() throws IOException {
    Path quoted = file(numbered("RA Dec Name Jmag") + "80.5 5.5 \"Ori 101\" 12.5\n".repeat(3));
    assertEquals(12.5, TableFiles.read(quoted).table().getCell(0, 3));
    StarTable vector = TableFiles.read(file(numbered("RA Dec MAG_APER") + ROW + ROW)).table();
    assertEquals("MAG_APER_2", vector.getColumnInfo(4).getName());
    assertEquals(10.5, vector.getCell(0, 4));
  }

  @ParameterizedTest
  @CsvSource({"'', 6 cells", "'# ', col1"})
  void aNameWithASpaceUnderALineOfNamesIsRefused(String start, String phrase) throws IOException {
    Path file =
        file(
            start
                + "ra dec name J H\n80.5 5.5 Ori 1 12.5 11.5\n80.51 5.52 Ori 102 9.5 8.5\n"
                + "80.512 5.523 Ori 13 12.25 11.5\n");
    assertRefused(() -> Sheets.stars(TableFiles.read(file).table(), ""), phrase);
  }
}

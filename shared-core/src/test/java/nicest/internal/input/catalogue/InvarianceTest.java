package nicest.internal.input.catalogue;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import nicest.internal.Fields;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.table.TableOutput;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.ColumnPermutedStarTable;
import uk.ac.starlink.table.JoinStarTable;
import uk.ac.starlink.table.RowPermutedStarTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableOutput;

/** The same stars give the same map, however they are written down. */
class InvarianceTest {
  @TempDir Path folder;

  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 40, 30, 0.6);
  private static final Catalogue FIELD =
      Fields.observe(Fields.clump(AREA.centre(), 1, 0.1), AREA, 2000, 5);
  private static final StarTable TABLE = CatalogueTable.of("stars", FIELD);
  private static final String GRID = "fwhm=5arcmin frame=galactic centre=40,30 size=0.4deg";
  private static final NamedTable CONTROL = Fields.table(Fields.control());

  private static float[] map(StarTable table, NamedTable control, String words) {
    return Fields.values(
        Fields.map(new Inputs(new NamedTable("stars", table), control), words).map(),
        Plane.EXTINCTION);
  }

  private static void assertSame(StarTable table) {
    assertArrayEquals(map(TABLE, CONTROL, GRID), map(table, CONTROL, GRID), 2e-4f);
  }

  private static List<Integer> shuffled(int count, int seed) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, new Random(seed));
    return order;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void rowAndColumnOrderEvenWithEveryChoiceAutomatic(int seed) {
    StarTable rows =
        new RowPermutedStarTable(
            TABLE, shuffled(FIELD.size(), seed).stream().mapToLong(i -> i).toArray());
    StarTable both =
        new ColumnPermutedStarTable(
            rows, shuffled(TABLE.getColumnCount(), seed).stream().mapToInt(i -> i).toArray());
    assertArrayEquals(map(TABLE, null, ""), map(both, null, ""), 1e-5f);
  }

  private static StarTable moved(Frame frame, UnaryOperator<Direction> move) {
    StarTable positions =
        ComputedColumn.table(
            "",
            FIELD.size(),
            ComputedColumn.position(frame, row -> move.apply(FIELD.positions().get(row))));
    return new JoinStarTable(
        new StarTable[] {
          positions, new ColumnPermutedStarTable(TABLE, IntStream.range(2, 8).toArray())
        });
  }

  @Test
  void inputFrame() {
    assertSame(moved(Frame.ICRS, point -> point));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "359.9, -60", "123, 89.9", "200, -89.95"})
  void aRigidRotationOfTheSky(double lon, double lat) {
    Direction[] from = axes(40, 30);
    Direction[] to = axes(lon, lat);
    StarTable turned =
        moved(
            Frame.GALACTIC,
            p ->
                Direction.sum(p.dot(from[0]), to[0], p.dot(from[1]), to[1], p.dot(from[2]), to[2]));
    assertArrayEquals(
        map(TABLE, CONTROL, GRID + " clip=off"),
        map(turned, CONTROL, GRID.replace("40,30", lon + "," + lat) + " clip=off"),
        2e-4f);
  }

  private static Direction[] axes(double lon, double lat) {
    Direction centre = Frame.GALACTIC.direction(lon, lat);
    Direction east = Frame.GALACTIC.direction(lon + 90, 0);
    return new Direction[] {centre, east, centre.cross(east)};
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fits",
        "fits-basic",
        "colfits-plus",
        "votable",
        "votable-binary2-inline",
        "csv",
        "ecsv",
        "ipac",
        "ascii",
        "text"
      })
  void fileFormatPlainOrCompressed(String format) throws IOException {
    Path file = folder.resolve("plain");
    new StarTableOutput().writeStarTable(TABLE, file.toString(), format);
    assertSame(TableFiles.read(file).table());
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("packed")))) {
      Files.copy(file, out);
    }
    assertSame(TableFiles.read(folder.resolve("packed")).table());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, ';'", "UTF-16LE, '\t'", "UTF-16BE, |"})
  void aSpreadsheetInAnotherLocale(String encoding, String separator) throws IOException {
    Path file = folder.resolve("stars.csv");
    TableOutput.write(TABLE, file);
    String text =
        Files.readString(file).replaceFirst("\n", "\ndeg,deg,mag,mag,mag,mag,mag,mag\n\n")
            + ",,,,,,,\n";
    Files.writeString(
        file,
        "\ufeff"
            + ("My stars, 2024\n\n" + text)
                .replace(",", separator)
                .replace('.', ',')
                .replace("\n", "\r\n"),
        Charset.forName(encoding));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertSame(TableFiles.read(file).table());
    } finally {
      Locale.setDefault(before);
    }
  }
}

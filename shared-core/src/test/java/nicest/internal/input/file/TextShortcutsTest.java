package nicest.internal.input.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import nicest.internal.base.Job;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.table.CellBlock;
import nicest.internal.input.table.CellBlocks;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.NamedTable;
import nicest.internal.input.text.Reading;
import nicest.internal.input.text.TextTable;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowSequence;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableFactory;
import uk.ac.starlink.table.Tables;

/** Holds the fast way of reading text to the plain one, cell for cell and refusal for refusal. */
class TextShortcutsTest {
  private static final String[] NAMES = {"name", "ra", "dec", "J", "n"};
  private static final String[] ODD =
      ("|NaN|null|--|inf|-Inf|ND|020|-00|-0|+5|1e5|1.E-3|.5|5.|1e|1D2|1,5|>17.2|05:30:00|#7|#N/A|True|a"
           + " b|\u00e9t\u00e9|\u22121.5|\ud835\udc3e|a\"b|a,b|a\n"
           + "b|32768|2147483648|9223372036854775807|9223372036854775808|0.12345678901234567|---")
          .split("\\|");

  @TempDir Path folder;

  private static String cell(Random random, int column, double odd) {
    if (random.nextDouble() < odd) {
      return ODD[random.nextInt(ODD.length)];
    }
    return switch (column) {
      case 0 -> "S" + random.nextInt(1000);
      case 4 -> "" + (random.nextInt(2000) - 1000);
      default -> Text.format("%." + random.nextInt(8) + "f", random.nextGaussian() * 30);
    };
  }

  private static String quoted(String cell, char separator, Random random) {
    boolean needed =
        cell.matches("(?s).*[\"\n" + separator + "].*") || separator == ' ' && cell.isEmpty();
    return needed || random.nextInt(20) == 0 ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
  }

  private static String row(String format, List<String> cells, Random random) {
    Stream<String> single = cells.stream().map(cell -> cell.replace('\n', ' '));
    return switch (format) {
      case "ipac", "fixed", "journal" ->
          single
              .map(cell -> " ".repeat(21 - cell.codePointCount(0, cell.length())) + cell)
              .collect(Collectors.joining());
      case "vizier" -> single.collect(Collectors.joining("\t"));
      default -> {
        char separator = "ecsv".equals(format) ? ' ' : format.charAt(1);
        yield cells.stream()
            .map(cell -> quoted(cell, separator, random))
            .collect(Collectors.joining("" + separator));
      }
    };
  }

  private static String header(String format, Random random) {
    String names = row(format, List.of(NAMES), random) + "\n";
    return switch (format) {
      case "ipac" ->
          "|%20s"
              .repeat(5)
              .concat("|\n")
              .repeat(2)
              .formatted("name", "ra", "dec", "J", "n", "char", "double", "double", "real", "int");
      case "vizier" -> "#RESOURCE=x\n" + names + "--\t--\t--\t--\t--\n";
      case "ecsv" ->
          "# %ECSV 1.0\n# ---\n# datatype:\n"
              + "# - {name: %s, datatype: %s}\n"
                  .repeat(5)
                  .formatted(
                      "name", "string", "ra", "float64", "dec", "float64", "J", "float32", "n",
                      "int16")
              + names;
      case "journal" ->
          """
          Title: Stars
          Byte-by-byte Description of file: t.txt
          --------------------
            1- 21 A21   --- name Name
           22- 42 F21.7 deg ra   RA
           43- 63 F21.7 deg dec  Dec
           64- 84 F21.7 mag J    ?=5. J
           85-105 I21   --- n    Number
          --------------------
          """;
      default -> names;
    };
  }

  private static String awkward(String format, Random random) {
    double odd = new double[] {0, 0.005, 0.1}[random.nextInt(3)];
    String header = header(format, random);
    StringBuilder text = new StringBuilder(header);
    for (int rows = 1 + random.nextInt(random.nextInt(8) == 0 ? 300 : 25); rows > 0; rows--) {
      if (random.nextDouble() < odd) {
        text.append(List.of("\n", "# note\n", ",,,,\n", "-----\n", header).get(random.nextInt(5)));
      }
      List<String> cells =
          IntStream.range(0, 5).mapToObj(column -> cell(random, column, odd)).toList();
      text.append(row(format, cells, random)).append('\n');
    }
    String alphabet = ",;|\t \"\n\r#-+.09e\u00b0\u00a0";
    for (int edits = random.nextInt(6) - 3; edits > 0; edits--) {
      int at = header.length() + random.nextInt(text.length() - header.length());
      text.replace(
          at, at + random.nextInt(2), "" + alphabet.charAt(random.nextInt(alphabet.length())));
    }
    text.setLength(text.length() - random.nextInt(2));
    return text.toString().replace("\n", List.of("\n", "\n", "\r\n", "\r").get(random.nextInt(4)));
  }

  private Path save(String text, Random random) throws IOException {
    Path file = folder.resolve("table");
    boolean wide = random.nextInt(8) == 0;
    try (OutputStream bytes = Files.newOutputStream(file);
        OutputStream out = random.nextInt(5) == 0 ? new GZIPOutputStream(bytes) : bytes) {
      out.write(text.getBytes(wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }
    return file;
  }

  private static Reading fast(Random random) {
    int[] guess = random.ints(random.nextInt(8), 0, 6).toArray();
    return Reading.on(new Job(2, (stage, fraction) -> {}))
        .inPiecesOf(20 + random.nextInt(random.nextBoolean() ? 100 : 900))
        .expecting(head -> guess, random.nextBoolean() ? 1 << 20 : random.nextInt(3000));
  }

  /** Returns all that can be told of a file, after checking that every way to a cell agrees. */
  private static List<Object> content(Path file, Reading reading, Random random)
      throws IOException {
    NamedTable source;
    try {
      source = TableFiles.read(file, reading);
    } catch (NicestException refusal) {
      assertFalse(refusal.getCause() instanceof RuntimeException, "" + refusal.getCause());
      return List.of(refusal.getMessage());
    }
    StarTable table = source.table();
    Report.Builder report = new Report.Builder();
    source.addRemarks(report);
    List<Object> content =
        new ArrayList<>(List.of(report.build().facts(), report.build().warnings()));
    for (ColumnInfo column : Tables.getColumnInfos(table)) {
      content.add(column.getName() + column.getContentClass() + column.getUnitString());
    }
    List<Object[]> rows = new ArrayList<>();
    try (RowSequence sequence = table.getRowSequence()) {
      while (sequence.next()) {
        rows.add(sequence.getRow().clone());
        content.add(
            Arrays.stream(sequence.getRow())
                .map(cell -> Tables.isBlank(cell) ? null : cell)
                .toList());
      }
    }
    assertEquals(rows.size(), table.getRowCount());
    int[] used = random.ints(2, 0, table.getColumnCount()).toArray();
    try (CellBlocks blocks = source.blocks(used)) {
      for (int i = 0; i < 4 && !rows.isEmpty(); i++) {
        int first = random.nextInt(rows.size());
        int count = 1 + random.nextInt(rows.size() - first);
        try (CellBlock block = blocks.read(first, count)) {
          for (int row = 0; row < count; row++) {
            for (int column = 0; column < table.getColumnCount(); column++) {
              Object cell = rows.get(first + row)[column];
              assertEquals(cell, block.cell(row, column));
              assertEquals(CellValues.number(cell), block.number(row, column), "" + cell);
              double[] numbers = new double[count];
              block.numbers(column, numbers);
              assertEquals(CellValues.number(cell), numbers[row]);
              assertEquals(cell, table.getCell(first + row, column));
            }
          }
        }
      }
    }
    TableFiles.close(source);
    return content;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(,)", "(;)", "(\t)", "(|)", "( )", "ecsv", "ipac", "fixed", "journal", "vizier"})
  void awkwardFilesReadTheSameEitherWay(String format) throws IOException {
    Random random = new Random(format.hashCode());
    int refused = 0;
    for (int i = 0; i < 80; i++) {
      String text = awkward(format, random);
      Path file = save(text, random);
      List<Object> plain = content(file, Reading.on(Job.serial()).plainly(), random);
      assertEquals(plain, content(file, fast(random), random), "file " + i);
      refused += plain.size() == 1 ? 1 : 0;
    }
    assertTrue(
        refused < 50 && (refused > 0 || "journal".equals(format)), refused + " were refused");
  }

  private static String voTable(Random random) {
    String[][] fields = {
      {
        "'char' arraysize='*'>",
        "a &amp; b",
        " x ",
        "<![CDATA[<TR><TD>]]>",
        "\u00e9&#955;",
        "a<!-- <TR> -->b"
      },
      {"'double'>", "1.25", " -3e-4 ", "NaN", "+Inf", "-Inf", "0.12345678901234567", "what", "7"},
      {"'float'>", "12.345", "0.1", "-0"},
      {"'short'><VALUES null='-99'/>", "-99", "12", "0x1F", "+4", "1.5"},
      {"'long'>", "6728162648254144128", "-1"},
      {"'boolean'>", "T", "false", "?", "1", "0"},
      {"'char'>", "A", "b"}
    };
    StringBuilder text = new StringBuilder("<?xml version='1.0'?>\n<VOTABLE><RESOURCE><TABLE>\n");
    for (int i = 0; i < fields.length; i++) {
      text.append("<FIELD name='c" + i + "' unit='m' datatype=" + fields[i][0] + "</FIELD>\n");
    }
    text.append("<DATA><TABLEDATA>");
    for (int rows = 10 + random.nextInt(100); rows > 0; rows--) {
      text.append(random.nextBoolean() ? "<TR>" : "\n  <TR ID='r" + rows + "'>");
      for (String[] field : fields) {
        int choice = random.nextInt(field.length);
        text.append(
            choice > 0
                ? "<TD>" + field[choice] + "</TD>"
                : random.nextBoolean() ? "<TD/>" : "<TD></TD>\n");
      }
      text.append(random.nextInt(30) == 0 ? "</TR><!-- <TR><TD>1</TD></TR> -->" : "</TR>");
    }
    return text + "</TABLEDATA></DATA></TABLE></RESOURCE></VOTABLE>\n";
  }

  @Test
  void voTablesReadAsStilReadsThem() throws IOException {
    Random random = new Random(3);
    for (int i = 0; i < 20; i++) {
      String text = i % 2 == 0 ? voTable(random) : voTable(random).replace('\u00e9', 'e');
      Path file = save(text, random);
      NamedTable table = TableFiles.read(file, fast(random));
      assertTrue(table.table() instanceof TextTable);
      TableFiles.close(table);
      assertEquals(
          content(file, Reading.on(Job.serial()).plainly(), random),
          content(file, fast(random), random),
          text);
    }
  }

  @Test
  void damagedVoTablesAreRefusedEitherWay() throws IOException {
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      String whole = voTable(random);
      int at = whole.indexOf("</TD><TD>1", whole.indexOf("<TR") + random.nextInt(300));
      String damage = List.of("<TD>", "&x", "</TR>", "<", "</TD></TD>").get(i % 5);
      Path file =
          save(whole.substring(0, at) + (i % 6 == 0 ? "" : damage + whole.substring(at)), random);
      for (Reading reading : List.of(Reading.on(Job.serial()).plainly(), fast(random))) {
        String refusal;
        try {
          refusal = content(file, reading, random).get(0).toString();
        } catch (IOException whenItsRowIsRead) {
          refusal = whenItsRowIsRead.getMessage();
        }
        assertTrue(refusal.contains("cut short"), damage + refusal);
      }
    }
  }

  @NeedsSharedData
  @ParameterizedTest
  @CsvSource({
    "catalogues/2mass_irsa_ipac_m31_2412.tbl, ipac",
    "catalogues/2mass_irsa_ipac_upload_match.tbl, ipac",
    "catalogues/cra_members_jhk_gaia_mrt.txt, mrt",
    "orion-young-stars-mrt.txt, mrt",
    "catalogues/2mass_irsa_votable_polygon.xml, votable",
    "catalogues/oph_gaia_x_2mass_archive.vot, votable",
    "catalogues/2mass_cds_tutorial.vot, votable"
  })
  void realFilesReadAsStilReadsThem(String name, String format) throws IOException {
    Path file = SharedData.file("data/" + name);
    StarTable expected =
        Tables.randomTable(new StarTableFactory().makeStarTable(file.toString(), format));
    StarTable table = TableFiles.read(file, Reading.on(Job.serial()).inPiecesOf(5000)).table();
    assertEquals(expected.getRowCount(), table.getRowCount());
    assertEquals(expected.getColumnCount(), table.getColumnCount());
    for (int column = 0; column < table.getColumnCount(); column++) {
      assertEquals(expected.getColumnInfo(column).getName(), table.getColumnInfo(column).getName());
      assertEquals(
          CellValues.text(expected.getColumnInfo(column).getUnitString()),
          CellValues.text(table.getColumnInfo(column).getUnitString()));
    }
    for (int row = 0; row < table.getRowCount(); row++) {
      Object[] cells = expected.getRow(row);
      for (int column = 0; column < cells.length; column++) {
        Object cell = table.getCell(row, column);
        Object same =
            cells[column] instanceof Float && cell != null
                ? (Object) ((Number) cell).floatValue()
                : cell;
        assertEquals(
            Tables.isBlank(cells[column]) ? "" : CellValues.text(cells[column]),
            Tables.isBlank(same) ? "" : CellValues.text(same));
      }
    }
  }

  @Test
  void numbersAreRoundedAsJavaRoundsThem() throws IOException {
    Random random = new Random(5);
    List<String> numbers = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(16) - 6);
      numbers.add(Text.format("%." + random.nextInt(20) + (i % 4 == 0 ? "e" : "f"), value));
      // The hardest lie halfway between two doubles, or beside a power of two.
      double near =
          i % 2 == 0
              ? value
              : Math.scalb(1 + (random.nextInt(9) - 4) * 0x1p-53, random.nextInt(55) - 6);
      numbers.add(
          new BigDecimal(near)
              .add(new BigDecimal(Math.ulp(near) / 2))
              .round(new MathContext(16 + random.nextInt(3)))
              .toPlainString());
    }
    numbers.removeIf(number -> number.matches("-?\\d{16}.*"));
    Path file = Files.writeString(folder.resolve("t"), "a,b\n1," + String.join("\n1,", numbers));
    Reading twice = Reading.on(Job.serial()).inPiecesOf(9000);
    for (Reading reading : List.of(twice, twice.expecting(head -> new int[] {1}))) {
      try (CellBlock block = TableFiles.read(file, reading).blocks(1).read(0, numbers.size())) {
        for (int row = 0; row < numbers.size(); row++) {
          assertEquals(
              Double.parseDouble(numbers.get(row)), block.number(row, 1), numbers.get(row));
        }
      }
    }
  }

  @Test
  void aRunReadsALargeTextOnceWithItsFlagsAndThenFreesItsCells() throws IOException {
    String rows =
        "83.5,-5.5,S1,14.1,0.03,13.2,0.04,12.9,0.05,AAA\n"
            + "84.5,-6.5,S2,17.1,0.2,13.5,,12.5,0.05,UBA\n";
    Path file =
        Files.writeString(
            folder.resolve("t"),
            "ra,dec,name,j_m,j_msigcom,h_m,h_msigcom,k_m,k_msigcom,ph_qual\n"
                + rows.repeat(60_000));
    NamedTable table = CatalogueReader.open(file, Settings.NONE, Job.serial());
    Report.Builder report = new Report.Builder();
    ColumnChoice columns = ColumnChoice.forScience(table, new Choices(Settings.NONE), report);
    Files.writeString(file, "gone");
    Catalogue stars = CatalogueReader.read(columns, report, Job.serial());
    assertEquals(120_000, stars.size());
    assertEquals(0b111, stars.measuredBands(119_998));
    assertEquals(0b100, stars.measuredBands(119_999));
    assertEquals(12.5f, stars.magnitude(2, 119_999));
    assertThrows(NicestException.class, () -> CatalogueReader.read(columns, report, Job.serial()));
  }

  @Test
  void aLargeTableHoldsNoFileAndNoticesAChangedOne() throws IOException {
    Path file = Files.writeString(folder.resolve("t"), "ra,dec\n" + "80.5,5.5\n".repeat(999));
    Reading small = Reading.on(Job.serial()).inPiecesOf(100);
    NamedTable inPlace = TableFiles.read(file, small);
    NamedTable copy = TableFiles.readCopy(file);
    TableFiles.close(inPlace);
    assertEquals(5.5, inPlace.table().getCell(998, 1));
    Files.writeString(file, "ra,dec\n1,2\n");
    assertEquals(80.5, copy.table().getCell(500, 0));
    TableFiles.close(copy);
    IOException changed = assertThrows(IOException.class, () -> inPlace.table().getCell(5, 0));
    assertTrue(changed.getMessage().contains("changed"));
  }
}

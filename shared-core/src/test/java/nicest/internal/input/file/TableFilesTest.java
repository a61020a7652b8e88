package nicest.internal.input.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.base.NicestException;
import nicest.internal.base.Text;
import nicest.internal.input.catalogue.Sheets;
import nicest.internal.input.format.VizierTextBuilder;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.CellValues;
import nicest.internal.input.table.Sexagesimal;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.StarTableOutput;
import uk.ac.starlink.table.StoragePolicy;
import uk.ac.starlink.table.Tables;
import uk.ac.starlink.util.FileDataSource;

class TableFilesTest {
  @TempDir Path folder;

  private static final String VIZIER =
      """
      #   VizieR Astronomical Server
      #Name: notes
      id;note
       ;\s
      --;----
       1;none

      #Name: stars
      #Column\tRAJ2000\t(A10)\tRight ascension\t[ucd=pos.eq.ra;meta.main]
      RAJ2000;DEJ2000;Jmag;l_Hmag;Hmag;Kmag;Cflg
      "h:m:s";"d:m:s";mag; ;mag;mag;\s
      --------;---------;----;-;----;----;---
      05 30 00;-00 30 00;12.0; ;11.0;10.0;000
      05 31 00;-00 30 00;12.0;>;11.0;10.0;000
      """;
  private static final String CSV =
      "name,ra,dec,J,H,K\n"
          + "\"a, \"\"b\"\"\n"
          + "c\",80.5,-5.25,12,11,10\n"
          + "d,05:30:00,-00:30:00,--,11.5,10.5\n";
  private static final String VOTABLE =
      "<VOTABLE><RESOURCE><TABLE><FIELD name='s' datatype='char'"
          + " arraysize='*'/><DATA>%s</DATA></TABLE></RESOURCE></VOTABLE>";

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("table"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {";", "\t", "|"})
  void vizierTextOffersEveryTable(String separator) throws IOException {
    Path file = file(VIZIER.replaceAll(";(?!meta)", separator));
    assertEquals(
        2,
        Tables.tableArray(
                new VizierTextBuilder()
                    .makeStarTables(new FileDataSource(file.toFile()), StoragePolicy.PREFER_MEMORY))
            .length);
    StarTable table = TableFiles.read(file).table();
    assertEquals("pos.eq.ra;meta.main", table.getColumnInfo(0).getUCD());
    assertEquals("000", table.getCell(0, 6));
    assertEquals("32", Sheets.bands(Sheets.stars(table, "")));
    assertEquals("notes", TableFiles.read(Path.of(file + "#1")).table().getName());
    assertEquals(2, TableFiles.read(Path.of(file + "#stars")).table().getRowCount());
    Fields.assertRefused(() -> TableFiles.read(Path.of(file + "#3")), "#1 notes (1 row), #2 stars");
    assertTrue(Cli.run("map", "in=" + file + "#2", "out=" + file).err().contains("same file"));
    Path twice = file(VIZIER + VIZIER);
    Fields.assertRefused(
        () -> TableFiles.read(twice), "2 tables with near-infrared bands", "table#2");
  }

  @Test
  void editedFilesKeepTheirValues() throws IOException {
    String ecsv =
        "# %ECSV 1.0\n# ---\n# datatype:\n# - {name: J, datatype: float64}\nJ  \r\n\r\n12.5 \r\n";
    assertEquals(12.5, TableFiles.read(file("\ufeff" + ecsv)).table().getCell(0, 0));
    assertEquals(12.5, TableFiles.read(file("# J\u00a0H\n12.5\u00a011\n")).table().getCell(0, 0));
    String resaved =
        VIZIER.substring(0, VIZIER.indexOf("#Name"))
            + VIZIER.substring(VIZIER.indexOf("RAJ2000;")).replace(';', ',');
    assertEquals("32", Sheets.bands(Sheets.stars(TableFiles.read(file(resaved)).table(), "")));
  }

  @Test
  void quotedCellsKeepTheirText() throws IOException {
    assertEquals("a, \"b\"\nc", TableFiles.read(file(CSV)).table().getCell(0, 0));
  }

  @Test
  void aVoTableFetchesNothing() throws IOException {
    URI other = Files.writeString(folder.resolve("other.txt"), "fetched").toUri();
    String entity =
        "<!DOCTYPE VOTABLE SYSTEM '" + other + "' [<!ENTITY x SYSTEM '" + other + "'>]>";
    assertEquals(
        "ab",
        TableFiles.read(
                file(entity + VOTABLE.formatted("<TABLEDATA><TR><TD>a&x;b</TD></TR></TABLEDATA>")))
            .table()
            .getCell(0, 0));
    Path linked = file(VOTABLE.formatted("<BINARY><STREAM href='" + other + "'/></BINARY>"));
    Fields.assertRefused(() -> TableFiles.read(linked), "never fetched");
  }

  private void assertFails(Path in, String phrase, String... more) throws IOException {
    Path out = Files.writeString(folder.resolve("map.fits"), "earlier");
    Program run =
        Cli.run(
            Stream.concat(Stream.of("map", "in=" + in, "out=" + out), Stream.of(more))
                .toArray(String[]::new));
    assertEquals(1, run.status());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains(phrase), run.err());
    assertEquals("earlier", Files.readString(out));
  }

  @Test
  void badInputGetsOneMessageAndLosesNothing() throws IOException {
    assertFails(file(""), "empty");
    assertFails(file("Dear colleague,\nhere are the stars.\n"), "no rows of numbers");
    assertFails(file("<html><body>Error 500</body></html>"), "web page");
    assertFails(file("\1\2\3\4\5\6"), "no known table format");
    assertFails(folder, "not a plain file");
    assertFails(file("ra,dec,J,H,K\n80,5,99,99,99\n"), "no usable star");
    assertFails(file("ra,dec,J,H,K\n" + "80,5,12,11,10\n".repeat(9)), "singular");
    assertFails(file(CSV), "Did you mean fwhm=?", "fwmh=5arcmin");
    assertFails(file(CSV), "from 0.0001 to 1", "maxerror=7");
    assertFails(file(CSV), "to 5deg", "fwhm=20deg");
    assertFails(file(CSV), "2 to 12 values", "bands=A,B,C,D,E,F,G,H,I,J,K,L,M");
    assertFails(folder.resolve("never-opened"), "100,000,000", "size=50deg", "pixel=1arcsec");
  }

  @ParameterizedTest
  @CsvSource({
    "fits, cut short",
    "fits-basic, cut short",
    "votable, cut short",
    "csv, cut short",
    "ipac, cut short",
    "ecsv, Cannot read"
  })
  void aTruncatedFileIsRefused(String format, String phrase) throws IOException {
    Path file = folder.resolve("whole");
    new StarTableOutput()
        .writeStarTable(
            CatalogueTable.of("stars", Fields.control().select(star -> star < 2000)),
            file.toString(),
            format);
    String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
    Files.writeString(
        file,
        bytes.substring(0, bytes.indexOf('\n', bytes.length() / 2) + 25),
        StandardCharsets.ISO_8859_1);
    assertFails(file, phrase);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes.getBytes(StandardCharsets.ISO_8859_1));
    }
    assertFails(
        Files.write(
            folder.resolve("cut.gz"), Arrays.copyOf(packed.toByteArray(), packed.size() / 2)),
        "cut short");
  }

  @Test
  void namesStayPlainText() throws IOException {
    Path in = file("ra,dec,H,K'\u00e9\u001b[2J\n80,5,11,10\n80.01,5,11,10.5\n");
    Path out = folder.resolve("map.fits");
    Program run =
        Cli.run(
                "map",
                "in=" + in,
                "out=" + out,
                "bands=H,K",
                "mags=H,K'\u00e9\u001b[2J",
                "colours=0.1",
                "scatter=0.1")
            .succeeded();
    assertFalse((run.out() + run.err()).contains("\u001b"));
    assertTrue(
        Files.readString(out, StandardCharsets.ISO_8859_1)
            .substring(0, 2 * 2880)
            .chars()
            .allMatch(c -> c >= ' ' && c <= '~'));
  }

  private static String mutate(String text, Random random) {
    String alphabet = ",;|\t \"\n\r#-+.:0159eEhdms\u00b0\u2212";
    StringBuilder changed = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
      int at = random.nextInt(changed.length() + 1);
      changed.replace(
          at,
          at + random.nextInt(4),
          random.nextBoolean() ? "" : "" + alphabet.charAt(random.nextInt(alphabet.length())));
    }
    return changed.toString();
  }

  @Test
  void fuzzedFilesAreReadOrRefusedInWords() throws IOException {
    Random random = new Random(7);
    int read = 0;
    for (int i = 0; i < 1500; i++) {
      Path file = file(mutate(i % 2 == 0 ? CSV : VIZIER, random));
      try {
        read += Sheets.stars(TableFiles.read(file).table(), "").extinctions.size() > 0 ? 1 : 0;
      } catch (NicestException refusal) {
        assertFalse(
            refusal.getCause() instanceof RuntimeException,
            Files.readString(file) + refusal.getCause());
      }
    }
    assertTrue(read > 100, "only " + read + " were read");
  }

  @Test
  void fuzzedCellsNeverThrowAndAnglesRoundTrip() {
    Random random = new Random(8);
    for (int i = 0; i < 20_000; i++) {
      int d = random.nextInt(90);
      int m = random.nextInt(60);
      double s = random.nextInt(6000) / 100.0;
      String text =
          Text.format(
              List.of("-%02d:%02d:%05.2f", "-%d %d %.2f", "-%dd%dm%.2fs").get(i % 3), d, m, s);
      assertEquals(-(d + m / 60.0 + s / 3600), Sexagesimal.degrees(text, false), 1e-12);
      assertFalse(Math.abs(Sexagesimal.degrees(mutate(text, random), true)) > 1001);
      String number = mutate("-1.25e-3", random).trim();
      assertEquals(
          number.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"),
          CellValues.isNumber(number),
          number);
    }
  }
}

package nicest.internal.input.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import nicest.internal.base.Text;
import nicest.internal.input.table.CellValues;
import nicest.internal.settings.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.StarTable;

/** What a file says about its table: never acted on, and passed on where it matters. */
class MetadataTest {
  private static final String PRIVATE = "words from another file";
  private static final String FIELD =
      "<FIELD name='J' datatype='double'><DESCRIPTION>a%sb</DESCRIPTION></FIELD>";
  private static final String ECSV =
      "# %%ECSV 1.0\n# ---\n# datatype:\n# - {name: J, unit: mag, datatype: float64}\n"
          + "# meta: !!omap\n# - %s\n# - {FILTER: F200W}\n# schema: astropy-2.0\nJ\n12.5\n";

  @TempDir Path folder;

  /** Returns a general entity, a parameter entity and a DTD that each lead to a private file. */
  private List<String> doctypes() throws IOException {
    Path text = Files.writeString(folder.resolve("private.txt"), PRIVATE);
    Path dtd = Files.writeString(folder.resolve("private.dtd"), "<!ENTITY x '" + PRIVATE + "'>");
    return List.of(
        "<!DOCTYPE VOTABLE [<!ENTITY x SYSTEM '" + text.toUri() + "'>]>",
        "<!DOCTYPE VOTABLE [<!ENTITY x ''><!ENTITY % p SYSTEM '" + dtd.toUri() + "'>%p;]>",
        "<!DOCTYPE VOTABLE SYSTEM '" + dtd.toUri() + "'>");
  }

  private static byte[] xml(String encoding, String mark, String doctype, String table) {
    return (mark.replace("BOM", "\ufeff")
            + "<?xml version='1.0' encoding='"
            + (mark.isEmpty() ? encoding : encoding.replaceAll("[BL]E", ""))
            + "'?>"
            + doctype
            + "<VOTABLE version='1.1'><RESOURCE><TABLE>"
            + table
            + "</TABLE></RESOURCE></VOTABLE>")
        .getBytes(Charset.forName(encoding));
  }

  private static byte[] header(String cards) {
    StringBuilder text = new StringBuilder();
    for (String card : cards.split(" ")) {
      String[] parts = card.split("=");
      String value = Text.format(parts[1].startsWith("'") ? "%-20s" : "%20s", parts[1]);
      text.append(Text.format("%-8s= %-70s", parts[0], value));
    }
    return Text.format("%-2880s", text + "END").getBytes(StandardCharsets.US_ASCII);
  }

  private StarTable fitsPlus(byte[] metadata) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(
        header("SIMPLE=T BITPIX=8 NAXIS=1 NAXIS1=" + metadata.length + " VOTMETA=T EXTEND=T"));
    bytes.write(Arrays.copyOf(metadata, 2880));
    bytes.write(
        header(
            "XTENSION='BINTABLE' BITPIX=8 NAXIS=2 NAXIS1=8 NAXIS2=1 PCOUNT=0 GCOUNT=1 TFIELDS=1"
                + " TTYPE1='J' TFORM1='D'"));
    bytes.write(ByteBuffer.allocate(2880).putDouble(12.5).array());
    Path file = Files.createTempFile(folder, "plus", ".fits");
    return TableFiles.read(Files.write(file, bytes.toByteArray())).table();
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-16BE,BOM", "UTF-16LE,BOM", "UTF-16BE,''", "UTF-16LE,''"})
  void fitsPlusMetadataAreReadUnlessTheyCanNameAnotherFile(String encoding, String mark)
      throws IOException {
    StarTable sound = fitsPlus(xml(encoding, mark, "", FIELD.formatted("")));
    assertEquals("ab", sound.getColumnInfo(0).getDescription());
    for (String doctype : doctypes()) {
      String before = "<!-- <VOTABLE \u3c00\u564f\u5441\u424c\u4500 -->" + doctype;
      StarTable table = fitsPlus(xml(encoding, mark, before, FIELD.formatted("&x;")));
      assertEquals(12.5, table.getCell(0, 0));
      assertEquals("", CellValues.text(table.getColumnInfo(0).getDescription()));
    }
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,''", "UTF-16BE,BOM", "UTF-16LE,BOM"})
  void aVoTablesEntitiesAreEmpty(String encoding, String mark) throws IOException {
    for (String doctype : doctypes()) {
      String body =
          FIELD.formatted("&x;") + "<DATA><TABLEDATA><TR><TD>12.5</TD></TR></TABLEDATA></DATA>";
      Path file = Files.createTempFile(folder, "table", ".vot");
      StarTable table =
          TableFiles.read(Files.write(file, xml(encoding, mark, doctype, body))).table();
      assertEquals(12.5, table.getCell(0, 0));
      assertEquals("ab", table.getColumnInfo(0).getDescription());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aperture_ee: !!python/tuple [30, 50, 70]",
        "radii: !numpy.ndarray {buffer: !!binary QUFBQQ==, dtype: float64, order: C, shape:"
            + " !!python/tuple [3]}",
        "scale: !astropy.units.Quantity {unit: !astropy.units.Unit {unit: arcsec}, value: 0.03}",
        "z: !!python/complex 1+2j",
        "kind: !!python/name:numpy.float64 ''",
        "n: !!python/object/apply:numpy.core.multiarray.scalar [f8, !!binary QUFBQQ==]",
        "n: !!int many",
        "when: 2024-13-45 25:61:00",
        "{!!python/tuple [1, 2]: pair}",
        "ring: &a [*a]",
        "made: !!java.io.FileOutputStream ['FILE']"
      })
  void noTagStopsAnEcsvTableOrMakesAnObject(String entry) throws IOException {
    Path made = folder.resolve("made");
    String text = ECSV.formatted(entry.replace("FILE", made.toString()));
    StarTable table = TableFiles.read(Files.writeString(folder.resolve("a.ecsv"), text)).table();
    assertEquals(12.5, table.getCell(0, 0));
    assertEquals("F200W", table.getParameterByName("FILTER").getValue());
    assertFalse(Files.exists(made));
  }

  private boolean isSaidToBeCut(String text) throws IOException {
    Report.Builder report = new Report.Builder();
    Path file = Files.createTempFile(folder, "reply", "");
    TableFiles.read(Files.writeString(file, text)).addRemarks(report);
    return report.build().warnings().toString().contains("cut it off at a row limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<RESOURCE><INFO name='QUERY_STATUS' value='OK'/>@</RESOURCE>|false",
        "<RESOURCE><INFO name='QUERY_STATUS' value='OVERFLOW'/>@</RESOURCE>|true",
        "<RESOURCE><INFO name='QUERY_STATUS' value='OK'/>@"
            + "<INFO name='QUERY_STATUS' value='OVERFLOW'/></RESOURCE>|true",
        "<RESOURCE>@</RESOURCE><INFO name='QUERY_STATUS' value='OVERFLOW'/>|true",
        "<RESOURCE>@<INFO name='Warning' value='truncated result (maxtup=50)'/></RESOURCE>|true",
        "<RESOURCE><RESOURCE>@</RESOURCE><INFO name='QUERY_STATUS' value='OVERFLOW'/></RESOURCE>"
            + "|true",
        "<RESOURCE>@</RESOURCE><RESOURCE><INFO name='QUERY_STATUS' value='OVERFLOW'/></RESOURCE>"
            + "|false"
      })
  void aReplyThatWasCutOffIsSaidToBe(String layout, boolean cut) throws IOException {
    for (int rows : new int[] {1, 50_000}) {
      String table =
          "<TABLE><FIELD name='J' datatype='double'/><DATA><TABLEDATA>\n"
              + "<TR><TD>12.5</TD></TR>\n".repeat(rows)
              + "</TABLEDATA></DATA></TABLE>";
      assertEquals(cut, isSaidToBeCut("<VOTABLE>" + layout.replace("@", table) + "</VOTABLE>"));
    }
  }

  @Test
  void theMarkOfACutIsFoundInTextTables() throws IOException {
    String vizier =
        "#   VizieR Astronomical Server\n%sRAJ2000\tJmag\ndeg\tmag\n---\t---\n80\t12\n\n%s";
    assertEquals(
        List.of(true, true, true, true, false),
        List.of(
            isSaidToBeCut(ECSV.formatted("{QUERY_STATUS: OVERFLOW}")),
            isSaidToBeCut("\\QUERY_STATUS = 'OVERFLOW'\n|  J   |\n|double|\n  12.5  \n"),
            isSaidToBeCut(vizier.formatted("", "#INFO\tQUERY_STATUS=OVERFLOW\t\n")),
            isSaidToBeCut(vizier.formatted("", "#INFO\tWarning=truncated result (maxtup=50)\t\n")),
            isSaidToBeCut(vizier.formatted("#INFO\tQUERY_STATUS=OK\t\n", ""))));
  }
}

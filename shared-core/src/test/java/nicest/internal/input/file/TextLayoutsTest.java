package nicest.internal.input.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import nicest.internal.Fields;
import nicest.internal.input.catalogue.Sheets;
import nicest.internal.input.table.NamedTable;
import nicest.internal.settings.Report;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

/** Text as other programs lay it out. */
class TextLayoutsTest {
  private static final String DESCRIPTION =
      """
      Byte-by-byte Description of file: first.dat, table*.dat
      --------------------------------------------------------------------------------
         Bytes Format Units   Label     Explanations
      --------------------------------------------------------------------------------
         1-  4  F4.1  deg     RAdeg     Right ascension,
                                          in two lines
             5  A1    ---     DE-       Sign
         6-  7  I2    deg     DEd       Degrees
         9- 13  F5.2  mag     Jmag      [8/20]?=99.99 J
      --------------------------------------------------------------------------------
      """;
  private static final String DESCRIBED_ROWS = "80.5-00|99.99\n81.5+07|12.10\n";
  private static final String DESCRIBED = "RAdeg,DE-,DEd,Jmag; 80.5,-,0,; 81.5,+,7,12.1";

  @TempDir Path folder;

  private NamedTable read(String text) throws IOException {
    return TableFiles.read(Files.writeString(folder.resolve("table1.dat"), text));
  }

  private static String cells(NamedTable source) throws IOException {
    StarTable table = source.table();
    List<Stream<?>> rows = new ArrayList<>();
    rows.add(Arrays.stream(Tables.getColumnInfos(table)).map(ColumnInfo::getName));
    for (int row = 0; row < table.getRowCount(); row++) {
      rows.add(Arrays.stream(table.getRow(row)));
    }
    return rows.stream()
        .map(row -> row.map(cell -> Objects.toString(cell, "")).collect(Collectors.joining(",")))
        .collect(Collectors.joining("; "));
  }

  private void assertRead(String expected, String text) throws IOException {
    assertEquals(expected, cells(read(text)), text);
  }

  private void assertRefused(String phrase, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("bad"), text, StandardCharsets.ISO_8859_1);
    Fields.assertRefused(() -> TableFiles.read(file), phrase);
  }

  private String remarks(String text) throws IOException {
    Report.Builder report = new Report.Builder();
    read(text).addRemarks(report);
    return report.build().facts().values() + " " + report.build().warnings();
  }

  @Test
  void aHashStartsANameOrACommentAndIsCountedEitherWay() throws IOException {
    String names = "id,ra,dec\n#0,80.5,5.5\nS1,81.5,6.5\n# a note\n#2,82.5,7.5\n";
    assertRead("id,ra,dec; #0,80.5,5.5; S1,81.5,6.5; #2,82.5,7.5", names);
    assertTrue(
        remarks(names).matches("\\[1 comment] .*2 rows starting with #, from line 2.*"),
        remarks(names));
    assertRead("id,ra,dec; #0,80.5,5.5; #1,81.5,6.5", "id ra dec\n#0 80.5 5.5\n#1 81.5 6.5\n");
    String numbers = "ra,dec\n#80.5,5.5\n81.5,6.5\n,\nra,dec\n# 82.5,7.5\n";
    assertRead("ra,dec; 81.5,6.5", numbers);
    assertTrue(
        remarks(numbers).matches(".1 empty row, 1 repeated header.*2 rows commented out.*line 2.*"),
        remarks(numbers));
  }

  @Test
  void aFirstRowWithNoNumberIsStillARow() throws IOException {
    assertRead("id,ra,dec; a,,; b,80.5,5.5", "id,ra,dec\na,,\nb,80.5,5.5\n");
    assertTrue(remarks("id,ra,dec\nName,Right,Up\nb,80.5,5.5\n").contains("Name,Right,Up"));
  }

  @Test
  void fixedWidthKeepsBlankCellsInTheirPlaces() throws IOException {
    String rows = "80.5       11.0\n81.5  9.25     \n82.5 12.25 10.0\n";
    String values = "; 80.5,,11.0; 81.5,9.25,; 82.5,12.25,10.0";
    assertRead("col1,col2,col3" + values, rows);
    for (String header :
        List.of(
            "  ra     J    H\n", "#ra  J     H\n", "ra J H\n", "ra   J     H\n---- ----- ----\n")) {
      assertRead("ra,J,H" + values, header + rows);
    }
    assertRead("ra,J,H; 80.5,,11.0", "  ra     J    H\n80.5       11.0\n");
    assertRead(
        "name,ra,J; V* \u03b8 Ori,05 35 17.3,; b,05 36 00.0,12.5",
        "name     ra         J\n"
            + "======== ========== ====\n"
            + "V* \u03b8 Ori 05 35 17.3\n"
            + "b        05 36 00.0 12.5\n");
    String late = "  ra     J    H\n" + "82.5 12.25 10.0\n".repeat(500) + rows;
    assertTrue(cells(read(late)).endsWith(values));
  }

  @Test
  void textThatOnlySeemsAlignedIsRefused() throws IOException {
    assertRefused(
        "line 3 has 3 cells",
        "ra J H K\n80.5 12.0 11.0 10.0\n81.5 11.0 10.0\n82.5 12.0 11.0 10.0\n");
    assertRefused(
        "cells where",
        "      ra    J     H     K\n05 35 17 12.0  11.0  10.0\n05 36 17 12.0  11.0  10.0\n");
    assertRefused("cut short", "  ra     J    H\n80.5  9.25 11.0\n80.5  9.25 11.0\n81.5  9.2");
  }

  @Test
  void aDescriptionServesAboveTheRowsOrBesideThem() throws IOException {
    assertRead(
        DESCRIBED,
        "Title:\nAuthors:\n" + DESCRIPTION + "Notes:\n" + "-".repeat(80) + "\n" + DESCRIBED_ROWS);
    assertRead(DESCRIBED, "J/A+A/1/1  Stars\n" + DESCRIPTION + DESCRIBED_ROWS);
    String other =
        DESCRIPTION.replace("first.dat, table*.dat", "other.dat").replace("Jmag", "Kmag");
    Path readMe =
        Files.writeString(
            folder.resolve("ReadMe"), other + DESCRIPTION + "=".repeat(80) + "\n(End)\n");
    assertRead(DESCRIBED, DESCRIBED_ROWS);
    assertEquals(
        "Right ascension, in two lines",
        read(DESCRIBED_ROWS).table().getColumnInfo(0).getDescription());
    assertRead("ra,dec; 80.5,5.5", "ra,dec\n80.5,5.5\n");
    Fields.assertRefused(() -> TableFiles.read(readMe), "it is a ReadMe");
  }

  @Test
  void sextractorNumbersItsColumnsAndVectors() throws IOException {
    NamedTable table =
        read(
            """
            #   1 NUMBER       Running object number
            #   2 MAG_APER     Fixed aperture magnitude vector  [mag]
            #   4 ALPHA_J2000  Right ascension (J2000)          [deg]
            #   5 FLUX_RADIUS
                1  12.5  12.25  80.5  1.5  2.5
            """);
    assertEquals(
        "NUMBER,MAG_APER,MAG_APER_1,ALPHA_J2000,FLUX_RADIUS,FLUX_RADIUS_1;"
            + " 1,12.5,12.25,80.5,1.5,2.5",
        cells(table));
    assertEquals("mag", table.table().getColumnInfo(2).getUnitString());
  }

  @Test
  void rowNamesAreTakenOnlyWithASignOfThem() throws IOException {
    assertRead(
        "col1,ra,dec,J; 1,80.5,5.5,; 2,81.5,6.5,12.5",
        "\"ra\" \"dec\" \"J\"\n\"1\" 80.5 5.5 NA\n\"2\" 81.5 6.5 12.5\n");
    assertRead("col1,id,ra,dec,J; 1,a,80.5,5.5,12.5", "id,ra,dec,J\n1,a,80.5,5.5,12.5\n");
    assertRefused(
        "5 cells where the table has 4", "id,ra,dec,J\n1,80.5,5.5,12.5,0.1\n2,80.5,5.5,12.5,0.1\n");
    assertRefused("4 cells where the table has 3", "ra,dec,J\n80.5,5.5,12.5,0.1\n");
  }

  @Test
  void bulkFilesOfTwoMassHaveTheirNamesAndFlags() throws IOException {
    String row =
        "80.%d|-5.5|0.1|0.1|90|05220000-0530000"
            + " |12.5|0.02|0.03|25|11.5|0.02|0.04|25|11.0|0.02|0.05|25"
            + "|%s|222|111|%s|666666|9.5|1|2|0|0|3|s|2000-01-01"
            + "|\\N".repeat(29)
            + "\n";
    Path file = folder.resolve("psc_aaa.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(
          row.repeat(3)
              .formatted(1, "AAA", "000", 2, "UAA", "000", 3, "AAA", "0p0")
              .getBytes(StandardCharsets.US_ASCII));
    }
    StarTable table = TableFiles.read(file).table();
    assertEquals("j_msigcom", table.getColumnInfo(8).getName());
    assertEquals("coadd", table.getColumnInfo(59).getName());
    assertEquals("323", Sheets.bands(Sheets.stars(table, "")));
    assertEquals("320", Sheets.bands(Sheets.stars(table, "quality=strict")));
    String resaved = "Orion\n" + row.formatted(1, "UAA", "000").replace('|', ',');
    assertEquals("2", Sheets.bands(Sheets.stars(read(resaved).table(), "")));
  }

  @Test
  void whatAstropyAndPandasWriteIsReadOrNamed() throws IOException {
    Program.python(
        """
        import sys, os, numpy as np, astropy.units as u
        from astropy.table import Table, QTable, MaskedColumn
        os.chdir(sys.argv[1])
        t = Table({'name': ['a', 'b', 'c'], 'ra': [80.5, 81.5, 82.5] * u.deg, 'dec': [-5.5, 6.5, 7.5] * u.deg,
                   'J': MaskedColumn([12.25, 1, 9.25], mask=[0, 1, 0], unit='mag'), 'K': [11.5, 10.5, 8.5] * u.mag})
        for f in 'basic commented_header csv ecsv fixed_width fixed_width_two_line ipac mrt rdb rst tab'.split():
            t.write('good-' + f, format='ascii.' + f)
        QTable(t).write('good-q.ecsv', delimiter=',')
        t.write('good-rows', format='ascii.fixed_width', header_rows=['name', 'unit'])
        t.write('good-dtype', format='ascii.fixed_width_two_line', header_rows=['name', 'unit', 'dtype'])
        t.write('good-binary2', format='votable', tabledata_format='binary2')
        d = t.to_pandas()
        d.to_csv('good-index.csv'); d.to_csv('good-index.csv.bz2'); d.to_string('good-string')
        d.to_csv('good-comma', sep=';', decimal=',', na_rep='NA'); d.to_csv('good-label', index_label=False)
        d.to_csv('good-quoted', quoting=1, index=False)
        d.to_json('JSON-1'); d.to_json('JSON-2', orient='records'); d.to_pickle('pickle-1'); d.to_csv('xz-1.xz')
        d.to_html('HTML-1'); t.write('HTML-2', format='ascii.html')
        t.write('LaTeX-1', format='ascii.latex'); t.write('LaTeX-2', format='ascii.aastex')
        QTable({f'c{i}': [1.5] * u.mag for i in range(80)}).write('wide.ecsv')
        """,
        folder);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        String kind = file.getFileName().toString().split("-")[0];
        if ("good".equals(kind)) {
          String found = cells(TableFiles.read(file)).replace("NaN", "");
          assertEquals(
              "name,ra,dec,J,K; a,80.5,-5.5,12.25,11.5; b,81.5,6.5,,10.5; c,82.5,7.5,9.25,8.5",
              found.replaceAll("^col1,|,col7|(?<=; )\\d?,|(?<=5),(?=;|$)", ""),
              file.toString());
        } else if ("wide.ecsv".equals(kind)) {
          assertEquals(80, TableFiles.read(file).table().getColumnCount());
        } else {
          Fields.assertRefused(
              () -> TableFiles.read(file),
              kind.equals("xz")
                  ? "with xz"
                  : kind
                      + (kind.equals("JSON") || kind.equals("pickle")
                          ? ", which"
                          : " table, which"));
        }
      }
    }
    assertRefused("a Parquet file", "PAR1\u0015\u0004");
    assertRefused("an HDF5 file", "\u0089HDF\r\n\u001a\n");
  }
}

package nicest.internal.ui.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.output.table.TableOutput;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

class CommandLineTest {
  @TempDir Path folder;

  private Path catalogue() {
    Path file = folder.resolve("stars.fits");
    TableOutput.write(CatalogueTable.of("stars", Fields.control()), file);
    return file;
  }

  @Test
  void mapPrintsItsChoicesAndWarnsOnStandardError() throws IOException {
    Program run =
        Cli.run(
                "map",
                "in=" + catalogue(),
                "out=" + folder.resolve("map.fits"),
                "png=" + folder.resolve("map.png"))
            .succeeded();
    for (String phrase :
        List.of(
            "J = Jmag +- e_Jmag",
            "with fewer than two measured bands",
            "J-H = ",
            "Alpha:",
            "Resolution:",
            "Peak:")) {
      assertTrue(run.out().contains(phrase), phrase);
    }
    assertTrue(run.err().startsWith("Warning: No control field was given"));
    assertTrue(ImageIO.read(folder.resolve("map.png").toFile()).getWidth() > 1000);
  }

  @Test
  void starsKeepsEveryRowAndColumnEvenOfItsOwnOutput() throws IOException {
    Path once = folder.resolve("once.vot");
    Path twice = folder.resolve("twice.fits");
    Cli.run("stars", "in=" + catalogue(), "out=" + once).succeeded();
    Cli.run("stars", "in=" + once, "out=" + twice, "extinction=av").succeeded();
    StarTable input = TableFiles.read(once).table();
    StarTable table = TableFiles.read(twice).table();
    int first = input.getColumnCount();
    assertEquals(Fields.control().size(), table.getRowCount());
    assertEquals(
        List.of("nicer_ext", "nicer_ext_2"),
        List.of(table.getColumnInfo(8).getName(), table.getColumnInfo(first).getName()));
    assertEquals(
        List.of("mag", "phys.absorption"),
        List.of(table.getColumnInfo(first).getUnitString(), table.getColumnInfo(first).getUCD()));
    int blank = 0;
    for (int row = 0; row < 500; row++) {
      Object[] cells = table.getRow(row);
      assertEquals(blanksAsNull(input.getRow(row)), blanksAsNull(Arrays.copyOf(cells, first)));
      assertEquals((Float) cells[8] / 0.112, (Float) cells[first], 1e-4);
      assertEquals(Tables.isBlank(cells[first]), Tables.isBlank(cells[first + 2]));
      blank += Tables.isBlank(cells[first]) ? 1 : 0;
    }
    assertTrue(blank > 0 && blank < 250);
  }

  @Test
  void anInputIsNeverOverwritten() throws IOException {
    Path file = catalogue();
    byte[] before = Files.readAllBytes(file);
    Program run = Cli.run("map", "in=" + file, "out=" + folder.resolve("./stars.fits"));
    assertEquals(1, run.status());
    assertTrue(run.err().contains("same file"));
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @Test
  void helpListsCommandsAndSettings() {
    assertTrue(Cli.run().succeeded().out().contains("nicest stars in=FILE"));
    assertTrue(Cli.run("help", "map").succeeded().out().contains("fwhm=ANGLE"));
    assertTrue(Cli.run("--version").succeeded().out().matches("NICEST \\d+\\.\\d+\\.\\S+\\R"));
    assertTrue(Cli.run("mpa").err().contains("Did you mean map?"));
  }

  @Test
  void theReferencePageIsUpToDate() throws IOException {
    assertEquals(
        Cli.run("help", "markdown").out(),
        Files.readString(Program.root().resolve("docs/settings.md")),
        "run ./nicest help markdown > docs/settings.md");
  }

  /** STIL spells a blank number as null or as NaN, by the file's format. */
  private static List<Object> blanksAsNull(Object[] cells) {
    return Arrays.stream(cells).map(cell -> Tables.isBlank(cell) ? null : cell).toList();
  }
}

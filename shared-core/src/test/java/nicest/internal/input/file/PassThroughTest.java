package nicest.internal.input.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code stars} does to the columns that it only copies. */
class PassThroughTest {
  private static final List<String> LINES =
      List.of(
          "name,source_id,ra,dec,J,H,K,part,flag,size,note,err,err,",
          "\"#1\",6728162648254144128,80.500,5.50,12.10,11.0,10.5,12.10,020,inf,ND,1,2,0",
          "\u03b8\u00b9 Ori,6728162648254144129,80.51,5.51,13,12.0,11.5,12.1,20,1e3,7,NA,4,1",
          "\"a, \"\"b\"\"\",0.0,80.52,5.50,14.0,13.0,12.5,,0,-inf,=1+1,5,6,2");

  @TempDir Path folder;

  private Program stars(Path in, String out) {
    return Cli.run(
        "stars",
        "in=" + in,
        "out=" + folder.resolve(out),
        "colours=0.5,0.2",
        "scatter=0.1,0.1",
        "alpha=0.3",
        "fwhm=5arcmin");
  }

  private Path input() throws IOException {
    return Files.write(folder.resolve("in.csv"), LINES);
  }

  @Test
  void csvCellsComeOutAsTheyWentIn() throws IOException {
    Program run = stars(input(), "out.csv").succeeded();
    List<String> written = Files.readAllLines(folder.resolve("out.csv"));
    assertTrue(written.get(0).startsWith(LINES.get(0).replace("err,err,", "err,err_2,col14,")));
    for (int row = 1; row < LINES.size(); row++) {
      assertTrue(written.get(row).startsWith(LINES.get(row) + ","), written.get(row));
    }
    assertTrue(
        (run.out() + run.err())
            .replaceAll("\\s+", " ")
            .contains(
                "1 cell that a spreadsheet would run as a formula. The first is \"=1+1\" in column"
                    + " note, row 3"),
        run.toString());
  }

  @Test
  void everyFormatOpensInAstropyWithTheSameCells() throws IOException {
    Path in = input();
    for (String extension : "csv csv.gz tsv ecsv ECSV.GZ vot fits fits.gz tbl".split(" ")) {
      Program run = stars(in, "out." + extension).succeeded();
      assertEquals(
          extension.matches("fits.*|tbl"), (run.out() + run.err()).contains("escapes"), extension);
      assertEquals(3, TableFiles.read(folder.resolve("out." + extension)).table().getRowCount());
    }
    String checked =
        Program.python(
            """
            import sys, glob, numpy as np
            from astropy.table import Table
            formats = dict(csv='ascii.csv', tsv='ascii.tab', ecsv='ascii.ecsv', vot='votable', fits='fits', tbl='ascii.ipac')
            for f in glob.glob(sys.argv[1] + '/out.*'):
                kind = f.lower().split('/out.')[1].split('.')
                assert (open(f, 'rb').read(2) == b'\\x1f\\x8b') == (len(kind) == 2), f
                untyped = kind[0] in ('csv', 'tsv')
                more = dict(converters=dict(source_id=str, flag=str), fast_reader=False) if untyped else {}
                t = Table.read(f, format=formats[kind[0]], **more)
                theta = r'\\u03b8\\u00b9' if kind[0] in ('fits', 'tbl') else chr(0x3b8) + chr(0xb9)
                text = lambda name: [str(cell).strip() for cell in t[name]]
                assert text('name') == ['#1', theta + ' Ori', 'a, "b"'], (f, text('name'))
                assert text('source_id') == ['6728162648254144128', '6728162648254144129', '0.0'], f
                assert text('flag') == ['020', '20', '0'] and text('note') == ['ND', '7', '=1+1'], f
                assert list(t['J']) == [12.1, 13, 14] and list(t['err_2']) == [2, 4, 6], f
                assert list(np.array(t['size'])) == [np.inf, 1000, -np.inf], (f, t['size'])
                print(end='.')
            """,
            folder);
    assertEquals(".........", checked.trim());
  }

  @Test
  void astropysOwnTablesComeBackToIt() {
    Program.python(
        """
        import sys, numpy as np
        from astropy.table import Table, MaskedColumn
        t = Table(dict(ra=[80.5, 80.51], dec=[5.5, 5.51], J=[12., 13], H=[11., 12], K=[10.5, 11.5],
                       n=MaskedColumn([1, 2], mask=[0, 1], dtype='i2'), ok=[True, False], blank=['', ''],
                       grid=np.arange(12.).reshape(2, 2, 3)), meta=dict(comments=['one', 'two: "2"'], EPOCH=1e20))
        t['J'].description = 'a: {b}, #c'
        t.write(sys.argv[1] + '/in.fits'); t.write(sys.argv[1] + '/in.ecsv')
        """,
        folder);
    for (String from : List.of("fits", "ecsv")) {
      for (String to : List.of("fits", "ecsv", "vot")) {
        stars(folder.resolve("in." + from), "out-" + from + "." + to).succeeded();
      }
    }
    String checked =
        Program.python(
            """
            import sys, glob, numpy as np
            from astropy.table import Table
            for f in glob.glob(sys.argv[1] + '/out-*'):
                t = Table.read(f)
                assert t['n'].tolist() == [1, None] and t['ok'].tolist() == [True, False], (f, t)
                assert t['grid'].tolist() == np.arange(12.).reshape(2, 2, 3).tolist(), (f, t['grid'])
                print(end='.')
            """,
            folder);
    assertEquals("......", checked.trim());
  }

  @Test
  void masksAndSkyCoordsComeBackInTheirOwnFormat() {
    Program.python(
        """
        import sys
        from astropy.table import Table, MaskedColumn
        from astropy.coordinates import SkyCoord
        t = Table(dict(at=SkyCoord([80.5, 80.51], [5.5, 5.51], unit='deg', frame='fk5'),
                       J=MaskedColumn([12., 13], mask=[0, 1]), H=[11., 12], K=[10.5, 11.5]))
        for kind in 'fits', 'ecsv':
            t.write(f'{sys.argv[1]}/in.{kind}', serialize_method='data_mask')
        """,
        folder);
    stars(folder.resolve("in.fits"), "out.fits").succeeded();
    stars(folder.resolve("in.ecsv"), "out.ecsv").succeeded();
    String read =
        Program.python(
            """
            import sys
            from astropy.table import Table
            for kind in 'fits', 'ecsv':
                t = Table.read(f'{sys.argv[1]}/out.{kind}')
                print(t['J'].tolist(), t['at'].frame.name, t['nicer_nband'].tolist(), end=';')
            """,
            folder);
    assertEquals("[12.0, None] fk5 [3, 2];".repeat(2), read.trim());
  }

  @ParameterizedTest
  @ValueSource(strings = {"x.parquet", "x.h5", "x.csv.bz2", "x.fits.fz", "x.gz", "csv"})
  void anExtensionThatIsNotWrittenIsRefused(String name) throws IOException {
    assertTrue(stars(input(), name).err().contains("End it in .fits, .vot, .csv"));
    assertFalse(Files.exists(folder.resolve(name)));
  }

  @Test
  void noFileStaysOpen() throws IOException {
    Path open = Path.of("/proc/self/fd");
    assumeTrue(Files.isDirectory(open));
    for (String name : List.of("a.fits", "a.fits.gz", "a.vot", "a.csv.gz")) {
      stars(input(), name).succeeded();
      stars(folder.resolve(name), "again.csv").succeeded();
      Fields.assertRefused(() -> TableFiles.read(folder.resolve(name + "#2")), "no single table");
    }
    for (File handle : open.toFile().listFiles()) {
      assertFalse(
          handle.getCanonicalPath().startsWith(folder.toString()), handle.getCanonicalPath());
    }
  }
}

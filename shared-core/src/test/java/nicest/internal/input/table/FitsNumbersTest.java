package nicest.internal.input.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.catalogue.CatalogueReader;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.input.file.TableFiles;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.testing.Program;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitsNumbersTest {
  @TempDir Path folder;

  private static Catalogue read(NamedTable table, String cuts) {
    Report.Builder report = new Report.Builder();
    return CatalogueReader.read(
        ColumnChoice.forScience(table, new Choices(Fields.settings(cuts)), report),
        report,
        Job.silent());
  }

  /** With "bscale", one column is left to STIL. */
  @ParameterizedTest
  @CsvSource({"'', ''", "', bscale=2., bzero=1.', ''", "'', maxerror=0.13 exclude=ok"})
  void blocksHoldWhatStilReadsAmongColumnsOfEveryType(String scaling, String cuts) {
    Path file = folder.resolve("stars.fits");
    Program.python(
        """
        import sys, numpy as np
        from astropy.io import fits
        r, n, C = np.random.default_rng(1), 9000, fits.Column
        mag = lambda: np.where(r.random(n) < .1, np.nan, r.uniform(8, 15, n))
        fits.BinTableHDU.from_columns([
            C('bits', '11X', array=np.ones((n, 11), bool)), C('name', '7A', array=['x'] * n),
            C('RAJ2000', 'D', unit='deg', array=r.uniform(0, 360, n)), C('pair', '2E', array=r.random((n, 2))),
            C('DEJ2000', 'E', unit='deg', array=r.uniform(-90, 90, n)), C('n', 'I', array=np.arange(n)),
            C('Hmag', 'E', array=mag()%s), C('z', 'M', array=np.zeros(n)), C('ok', 'L', array=r.random(n) < .1),
            C('e_Hmag', 'D', array=mag() / 99), C('list', 'PJ()', array=[[1, 2]] * n),
            C('Kmag', 'D', array=mag()), C('e_Kmag', 'E', array=mag() / 99),
          C('l_Kmag', 'A', array=np.where(r.random(n) < .1, '>', ''))]).writeto(sys.argv[1])
        """
            .formatted(scaling),
        file);
    NamedTable table = TableFiles.read(file);
    assertTrue(table.numbers().orElseThrow().has(12));
    assertEquals(scaling.isEmpty(), table.numbers().orElseThrow().has(6));
    Catalogue direct = read(table, cuts);
    Catalogue expected = read(new NamedTable("by STIL", table.table()), cuts);
    for (int star = 0; star < expected.size(); star++) {
      assertEquals(0, direct.positions().get(star).distanceRad(expected.positions().get(star)));
      assertEquals(expected.cut(star), direct.cut(star));
      for (int band = 0; band < 2; band++) {
        assertEquals(expected.magnitude(band, star), direct.magnitude(band, star));
        assertEquals(expected.error(band, star), direct.error(band, star));
      }
    }
  }
}

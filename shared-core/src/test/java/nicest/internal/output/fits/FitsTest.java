package nicest.internal.output.fits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.ac.starlink.table.StarTable;

class FitsTest {
  @TempDir Path folder;

  /** The stars are noiseless and on a lattice, and astropy alone says where the clump truly is. */
  @ParameterizedTest
  @CsvSource({"GALACTIC, galactic", "GALACTIC, icrs", "ICRS, galactic", "ICRS, icrs"})
  void astropyFindsAPlantedClumpInItsTruePlace(Frame input, String output) {
    SkyGrid lattice = SkyGrid.centred(input, 0.1, 41, Angle.ofArcmin(0.4), 200, 200);
    Cloud clump = Fields.clump(input.direction(359.83, 41.21), 1, 0.04);
    Catalogue.Builder builder =
        new Catalogue.Builder(List.of(Band.H, Band.K), input, lattice.size());
    for (int star = 0; star < lattice.size(); star++) {
      builder.positions().set(star, lattice.direction(star));
      builder.set(0, star, 12 + 0.55 * clump.extinction(lattice.direction(star)), 0.02);
      builder.set(1, star, 12, 0.02);
    }
    Path file = folder.resolve("map.fits");
    new MapWriter(
            Fields.map(
                new Inputs(Fields.table(builder.build()), null),
                "colours=0 scatter=0.1 fwhm=3arcmin frame=" + output))
        .write(file);
    String miss =
        Program.python(
            """
            import sys, numpy as np
            from astropy.io import fits
            from astropy.wcs import WCS
            from astropy.coordinates import SkyCoord
            maps = fits.open(sys.argv[1])
            weight = np.nan_to_num(maps['NICER'].data)
            y, x = np.indices(weight.shape)
            found = np.array([(x * weight).sum(), (y * weight).sum()]) / weight.sum()
            true = SkyCoord(359.83, 41.21, unit='deg', frame=sys.argv[2])
            print(max(np.hypot(*(found - WCS(h.header).world_to_pixel(true))) for h in maps))
            """,
            file,
            Text.lower(input.name()));
    assertTrue(Double.parseDouble(miss) < 0.1, miss + " pixels");
  }

  @Test
  void aMapPassesFitsverifyAndReadsBackWhateverItsTablesAreCalled() {
    String name = "O'Brien's \u03c1 Oph\nEND     " + "/very long".repeat(20) + "&";
    StarTable table = Fields.table(Fields.control()).table();
    MapResult result =
        new Pipeline()
            .map(
                new Inputs(new NamedTable(name, table), new NamedTable(name, table)),
                Fields.settings("extinction=av"),
                Job.silent());
    Path file = folder.resolve("map.fits");
    new MapWriter(result).write(file);
    assertTrue(Program.run("fitsverify", file).out().contains("0 warning(s) and 0 error(s)"));
    assertEquals(
        name.replace("\u03c1", "\\u03c1").replace("\n", "\\u000a").replace("&", "\\u0026")
            + "|av|1|mag2|True",
        Program.python(
            """
            import sys
            from astropy.io import fits
            f = fits.open(sys.argv[1])
            h = f[0].header
            print(h['CATALOG'], h['NICEST EXTINCTION'], h['NICESTFV'], f['DELTA2'].header['BUNIT'],
                  'fwhm' in h['DERIVED'].split(','), sep='|')
            """,
            file));
    ExtinctionMap read = MapReader.read(file);
    assertEquals(Quantity.AV, read.quantity());
    assertEquals(result.map().planes(), read.planes());
    read.planes()
        .forEach(
            plane ->
                assertArrayEquals(Fields.values(result.map(), plane), Fields.values(read, plane)));
  }
}

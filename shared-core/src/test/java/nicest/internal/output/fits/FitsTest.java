package nicest.internal.output.fits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import nicest.internal.Fields;
import nicest.internal.base.Text;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.image.MapReader;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
    Fields.map(
            new Inputs(Fields.table(builder.build()), null),
            "colours=0 scatter=0.1 fwhm=3arcmin frame=" + output)
        .writer()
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
        Fields.map(
            new Inputs(new NamedTable(name, table), new NamedTable(name, table)), "extinction=av");
    Path file = folder.resolve("map.fits");
    result.writer().write(file);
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
            print(h['NICEST IN'], h['NICEST EXTINCTION'], h['NICESTFV'], f['DELTA2'].header['BUNIT'],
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CDELT1=-.1,CDELT2=.2,CROTA2=25",
        "CD1_1=.1,CD1_2=.02,CD2_1=.03,CD2_2=-.1,LONPOLE=0",
        "CDELT1=-.1,CDELT2=.1,LONPOLE=130",
        "CDELT1=-.1,CDELT2=.2,PC1_1=.8,PC1_2=-.6,PC2_1=.6,PC2_2=.8",
        "CDELT1=-.1,CDELT2=.1,CRVAL2=90"
      })
  void otherImagesGridsAreReadAsAstropyReadsThem(String keywords) {
    Path file = folder.resolve("image.fits");
    String[] corner = image(file, keywords).split(" ");
    Direction expected =
        Frame.ICRS.direction(Double.parseDouble(corner[0]), Double.parseDouble(corner[1]));
    assertEquals(0, MapReader.readGrid(file).direction(29, 3).distanceRad(expected), 1e-10);
  }

  @ParameterizedTest
  @CsvSource({"EQUINOX=1950, J2000", "'CTYPE1=\"RA---ZEA\",CTYPE2=\"DEC--ZEA\"', ZEA"})
  void aGridThatCannotBePlacedIsRefused(String keywords, String phrase) {
    Path file = folder.resolve("image.fits");
    image(file, "CDELT1=-.1,CDELT2=.1," + keywords);
    Fields.assertRefused(() -> MapReader.readGrid(file), phrase, "image.fits");
  }

  /** Writes an image with astropy, and returns the position of pixel (29, 3). */
  private static String image(Path file, String keywords) {
    return Program.python(
        """
        import sys, numpy as np
        from astropy.io import fits
        from astropy.wcs import WCS
        h = fits.Header(dict(CTYPE1='RA---TAN', CTYPE2='DEC--TAN', CRVAL1=1., CRVAL2=50., CRPIX1=-4., CRPIX2=7.))
        h.update(dict(%s))
        fits.writeto(sys.argv[1], np.zeros((20, 30), 'f4'), h)
        print(*WCS(h).wcs_pix2world(29, 3, 0))
        """
            .formatted(keywords),
        file);
  }
}

package nicest.internal.input.image;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.fits.MapWriter;
import nicest.internal.pipeline.MapResult;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.product.MapProduct;
import nicest.internal.recipe.AllSettings;
import nicest.internal.recipe.Input;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.settings.FileSettings;
import nicest.internal.settings.MapSettings;
import nicest.internal.settings.Settings;
import nicest.testing.Program;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Other programs' images as astropy writes them, and our own maps read back. */
class MapReaderTest {

  @TempDir static Path folder;

  @BeforeAll
  static void writeImages() {
    Program.python(
        """
        import os, sys, shutil, numpy as np
        from astropy.io import fits
        os.chdir(sys.argv[1])
        data = np.random.default_rng(1).gamma(2, 2, (20, 24)).astype('f4')
        def header(**more):
            return fits.Header(dict(CTYPE1='RA---TAN', CTYPE2='DEC--TAN', CRVAL1=85., CRVAL2=-7.,
                                    CRPIX1=12., CRPIX2=10., CDELT1=-.025, CDELT2=.025, **more))
        def expect(name):
            fits.getdata(name).astype('>f4').tofile(name + '.values')
        for name in 'plain.fits', 'a.fits.gz', 'a.fits.bz2':
            fits.writeto(name, data, header(BMAJ=.09, BMIN=.04))
            expect(name)
        shutil.copy('plain.fits', 'plain.fits.gz')
        shutil.copy('a.fits.bz2', 'unnamed.fits')
        for name in 'plain.fits.gz', 'unnamed.fits':
            shutil.copy('plain.fits.values', name + '.values')
        holed = data.copy()
        holed[3, 4:9] = np.nan
        for name, values, options in [
                ('rice', data, {}), ('holed', holed, {}), ('dither', holed, dict(quantize_method=1)),
                ('dither2', data, dict(quantize_method=2)),
                ('gzip1', data, dict(compression_type='GZIP_1', quantize_level=0)),
                ('gzip2', data, dict(compression_type='GZIP_2', quantize_level=0)),
                ('hcompress', data, dict(compression_type='HCOMPRESS_1')),
                ('flat', data * (np.arange(20) > 5)[:, None].astype('f4'), {}),
                ('tiled', data, dict(tile_size=(10, 7), quantize_method=1)),
                ('gzipped', holed, dict(compression_type='GZIP_2')), ('bytes', (data * 10).astype('u1'), {}),
                ('double', data.astype('f8'), {}),
                ('whole', (data * 1000 - 9000).astype('i2'), {}), ('unsigned', (data * 100).astype('u2'), {})]:
            fits.CompImageHDU(values, header(), **options).writeto(name + '.fits.fz')
            expect(name + '.fits.fz')
        fits.HDUList([fits.PrimaryHDU(), fits.ImageHDU(data, header(), name='SCI'),
                      fits.ImageHDU(data * 2, header(), name='TWICE')]).writeto('parts.fits')
        fits.writeto('cube.fits', np.array([data, data]), header())
        fits.writeto('slab.fits', data[None, None], header())
        expect('slab.fits')
        for name in 'plain.fits', 'a.fits.gz', 'a.fits.bz2', 'rice.fits.fz':
            whole = open(name, 'rb').read()
            open('cut-' + name, 'wb').write(whole[:-2000 if len(whole) > 5000 else -300])
        for fill in '99.999', '-999', '-9.999', '-1e30', '-1.6375e30', '-32768', '500', '0', '-1':
            filled = data.copy()
            filled[0, :10] = float(fill)
            fits.writeto('fill%s.fits' % fill, filled, header())
        fits.writeto('declared.fits', filled, header(BADVAL=-1))
        spike = data.copy()
        spike[5, 5] = 217.3
        fits.writeto('spike.fits', spike, header())
        fits.writeto('counts.fits', np.arange(480).reshape(20, 24) % 100, header())
        for i, unit in enumerate(['mag', 'A_V [mag]', 'mag (Ks)', 'mag E(B-V)', 'cm-2', 'K', 'mag/arcsec2']):
            fits.writeto('unit%d.fits' % i, data, header(BUNIT=unit))
        """,
        folder);
  }

  private static float[] astropys(String name) throws IOException {
    FloatBuffer buffer =
        ByteBuffer.wrap(Files.readAllBytes(folder.resolve(name + ".values"))).asFloatBuffer();
    float[] values = new float[buffer.remaining()];
    buffer.get(values);
    return values;
  }

  private static MapReader read(String name) {
    return MapReader.open(folder.resolve(name), Settings.NONE);
  }

  private static float[] values(String name) {
    return read(name).map().values(Plane.EXTINCTION);
  }

  private static long blanks(MapReader image) {
    return IntStream.range(0, 480)
        .filter(i -> Float.isNaN(image.map().value(Plane.EXTINCTION, i)))
        .count();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plain.fits",
        "a.fits.gz",
        "a.fits.bz2",
        "plain.fits.gz",
        "unnamed.fits",
        "slab.fits",
        "rice.fits.fz",
        "holed.fits.fz",
        "dither.fits.fz",
        "dither2.fits.fz",
        "gzip1.fits.fz",
        "gzip2.fits.fz",
        "hcompress.fits.fz",
        "flat.fits.fz",
        "double.fits.fz",
        "whole.fits.fz",
        "unsigned.fits.fz",
        "tiled.fits.fz",
        "gzipped.fits.fz",
        "bytes.fits.fz"
      })
  void everyPackingGivesAstropysValues(String name) throws IOException {
    assertArrayEquals(astropys(name), values(name), 1e-5f);
    assertEquals(24, Fields.grid(folder.resolve(name)).width);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain.fits", "a.fits.gz", "a.fits.bz2", "rice.fits.fz"})
  void aFileThatIsCutShortIsRefused(String name) {
    Fields.assertRefused(() -> read("cut-" + name), name);
  }

  @Test
  void anExtensionIsChosenByNumberOrName() {
    float first = values("plain.fits#0")[7];
    assertEquals(first, values("parts.fits#1")[7]);
    for (String choice : List.of("#2", "#twice", "[2]", "[TWICE]")) {
      assertEquals(2 * first, values("parts.fits" + choice)[7]);
      assertEquals(List.of(), read("parts.fits" + choice).notices());
    }
    assertTrue(read("parts.fits").notices().toString().contains("#1 SCI, #2 TWICE"));
    Fields.assertRefused(() -> read("parts.fits#0"), "#1 SCI, #2 TWICE");
  }

  @Test
  void aCubeGivesAGridButNoValues() {
    assertEquals(20, Fields.grid(folder.resolve("cube.fits")).height);
    Fields.assertRefused(() -> read("cube.fits"), "NAXIS3");
  }

  @Test
  void aBeamIsTheRoundOneOfTheSameArea() {
    assertEquals(0.06, read("plain.fits").product().beam().orElseThrow().fwhm().deg(), 1e-12);
    assertFalse(read("slab.fits").product().beam().isPresent());
  }

  @ParameterizedTest
  @CsvSource({
    "fill99.999, 10, taken as blank",
    "fill-999, 10, -999",
    "fill-9.999, 10, -9.999",
    "fill-1e30, 10, E30",
    "fill-1.6375e30, 10, E30",
    "fill-32768, 10, -32768",
    "fill500, 10, far from",
    "declared, 10, BADVAL",
    "fill0, 0, fill=0",
    "fill-1, 0, fill=-1",
    "spike, 0, []",
    "counts, 0, []",
    "plain, 0, []"
  })
  void fillValuesAreBlankedWithANotice(String name, int blanks, String phrase) {
    MapReader image = read(name + ".fits");
    assertEquals(blanks, blanks(image));
    assertTrue(image.notices().toString().contains(phrase), image.notices().toString());
  }

  @Test
  void theFillValueCanBeGiven() {
    Path file = folder.resolve("fill-999.fits");
    assertEquals(0, blanks(MapReader.open(file, Settings.NONE.with(MapReader.FILL, "none"))));
    assertEquals(
        10,
        blanks(
            MapReader.open(folder.resolve("fill0.fits"), Settings.NONE.with(MapReader.FILL, "0"))));
  }

  private static ExtinctionMap extinction(int unit, String stated) {
    return read("unit" + unit + ".fits")
        .extinction(Settings.NONE.with(MapReader.QUANTITY, stated))
        .map();
  }

  @ParameterizedTest
  @CsvSource({
    "0, ak, AK, 1",
    "0, av, AV, 1",
    "1, '', AV, 1",
    "2, '', AK, 1",
    "3, av, AV, 3.1",
    "3, '', AV, 3.1"
  })
  void theUnitSaysWhatAMapHolds(int unit, String stated, Quantity quantity, double factor) {
    ExtinctionMap map = extinction(unit, stated);
    assertEquals(quantity, map.quantity());
    assertEquals(factor * values("plain.fits")[7], map.value(Plane.EXTINCTION, 7), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "0, '', extinction=av",
    "1, ak, A_V [mag]",
    "3, ak, E(B-V)",
    "4, av, cm-2",
    "5, ak, is 'K'",
    "6, av, arcsec2"
  })
  void aUnitThatDoesNotFitIsQuoted(int unit, String stated, String phrase) {
    Fields.assertRefused(() -> extinction(unit, stated), phrase);
  }

  @Test
  void ourMapReadsBackWhole() {
    Settings given = Fields.settings("extinction=av method=nicer foreground=0.1");
    NamedTable stars = Fields.table(Fields.control());
    Path odd = Path.of("O'Brien \\u0041" + "/long".repeat(20) + "&");
    MapResult made =
        new Pipeline().map(new Inputs(stars.heldIn(Optional.of(odd)), stars), given, Job.silent());
    Path file = folder.resolve("map.fits.gz");
    new MapWriter(made).write(file);
    MapProduct saved = Fields.open(file);
    assertTrue(saved.hasRecipe());
    assertEquals(odd, saved.recipe().get(FileSettings.IN));
    assertEquals(made.map().planes(), saved.map().planes());
    assertEquals(made.report().summary(), saved.report().summary());
    assertFalse(made.report().warnings().isEmpty());
    assertEquals(made.report().warnings(), saved.report().warnings());
    assertEquals(made.recipe().chosen(), saved.recipe().chosen());
    assertEquals(
        made.recipe().settings().only(AllSettings.after(FileSettings.IN)::contains),
        saved.recipe().settings().only(made.recipe().settings()::has));
    assertEquals("simulated", saved.recipe().input(Input.Role.CONTROL).orElseThrow().name());
    assertTrue(saved.report().isResult("Peak") && !saved.report().isResult("Law"));
    assertEquals(List.of(), read("map.fits.gz").notices());
    Fields.assertRefused(() -> read("map.fits.gz#ERROR").extinction(Settings.NONE), "plane");
  }

  @Test
  void aMapOfTheFirstReleaseGivesItsReport() {
    MapProduct saved = Fields.open(Program.root().resolve("fixtures/0.1.0/map.fits"));
    assertEquals(
        "1,042 usable of 1,311; 259 with fewer than two measured bands; 10 cut by magrange",
        saved.report().facts().get("Stars"));
    assertEquals(14, saved.report().facts().size());
    assertEquals("1.6", saved.recipe().chosen().text(MapSettings.KLAMBDA).orElseThrow());
    assertFalse(saved.recipe().given().has(MapSettings.KLAMBDA));
    assertTrue(saved.caption().startsWith("NICEST, Epanechnikov FWHM 5 arcmin, "), saved.caption());
  }

  @Test
  void theMedianRecordsNoKernel() {
    Path file = folder.resolve("median.fits");
    new MapWriter(Fields.map(Fields.control(), "method=median pixel=6arcmin")).write(file);
    String keys =
        Program.python(
            "import sys; from astropy.io import fits; print(list(fits.getheader(sys.argv[1])))",
            file);
    assertTrue(keys.contains("NICEST METHOD"));
    assertFalse(keys.contains("KERNEL") || keys.contains("BMAJ"), keys);
  }
}

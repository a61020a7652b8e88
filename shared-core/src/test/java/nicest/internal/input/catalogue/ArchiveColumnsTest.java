package nicest.internal.input.catalogue;

import static nicest.internal.Fields.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.table.NamedTable;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Duplicates;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.StarTable;

/** Columns as archives and pipelines name and fill them. */
class ArchiveColumnsTest {
  private Report.Builder report;

  private Catalogue read(StarTable table, String words) {
    report = new Report.Builder();
    return CatalogueReader.read(
        ColumnChoice.forScience(
            new NamedTable("sheet", table), new Choices(Fields.settings(words)), report),
        report,
        Job.serial());
  }

  private static StarTable sheet(String form, String cells, String bands) {
    String[] each = bands.split(" ");
    return Sheets.of(
        Arrays.stream(each)
            .map(band -> form.replace("@", band))
            .collect(Collectors.joining(",", "ra,dec,", "")),
        "80.5,5.5" + ("," + cells).repeat(each.length));
  }

  private static StarTable rows(String heading, int count, IntFunction<String> row) {
    return Sheets.of(heading, IntStream.range(0, count).mapToObj(row).toArray(String[]::new));
  }

  /** 36.3078 uJy is 20 AB, 10 nanomaggies are 20 mag, and an error of 5% is 0.0543 mag. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "aper_total_abmag_@,aper_total_abmag_err_@; 20,0.0543;"
            + " clear-f115w f150w2-f162m; [F115W, F162M]",
        "@_mag,@_mag_err; 20,0.0543; F115W_CLEAR F322W2_F323N F444W_F470N; [F115W, F323N, F470N]",
        "mag_@,magerr_@; 20,0.0543; CLEARP-F277W F200W/CLEAR; [F200W, F277W]",
        "mer_flux_@_templfit,mer_fluxerr_@_templfit; 36.3078,1.8154; y j h; [YE, JE, HE]",
        "mer.FLUX_@_2FWHM_APER,mer.FLUXERR_@_2FWHM_APER; 36.3078,1.8154; Y J H; [YE, JE, HE]",
        "flux_@_sersic,fluxerr_@_sersic; 36.3078,1.8154; y j h; [YE, JE, HE]",
        "flux_fit_@,flux_err_@; 36.3078,1.8154; F115W F200W; [F115W, F200W]",
        "cat_@_psf_mag,cat_@_psf_mag_err; 20,0.0543; f115w f200w; [F115W, F200W]",
        "t1_@mag,t1_e_@mag; 20,0.0543; J H K; [J, H, K]",
        "@mproPM,e_@mproPM; 20,0.0543; W1 W2; [W1, W2]",
        "@mpro_pm,@sigmpro_pm; 20,0.0543; w1 w2; [W1, W2]",
        "catwise_@mpro,catwise_@sigmpro; 20,0.0543; w1 w2; [W1, W2]",
        "F@,e_F@; 10,0.5; W1 W2; [W1, W2]",
        "@mag,@sigm,@mpro,@sigmpro; 19,0.1,20,0.0543; w1 w2; [W1, W2]",
        "flux_@_unif,flux_@_templfit,fluxerr_@_templfit; 50,36.3078,1.8154; y j h; [YE, JE, HE]",
        "@mag0,@mag,e_@mag; 19,20,0.0543; J H K; [J, H, K]"
      })
  void aBandIsKnownByThePartsOfItsName(String form, String cells, String names, String bands) {
    Catalogue stars = read(sheet(form, cells, names), "");
    assertEquals(bands, stars.bands().toString());
    for (int band = 0; band < stars.bands().size(); band++) {
      assertEquals(20, stars.magnitude(band, 0), 1e-4);
      assertEquals(0.0543, stars.error(band, 0), 1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@mag_lim",
        "maglim_@",
        "@_mag_upper",
        "@_mag_lo",
        "@_mag_p84",
        "depth_mag_@",
        "e_@mag",
        "@_mag_err",
        "@_flux_ivar",
        "@_mag_sd",
        "@_mag_scatter",
        "@_mag_e1",
        "@_W1_mag",
        "@mag-W2mag",
        "@_mag_excess",
        "color_mag_@",
        "@_mag_flag",
        "@mag_flg",
        "q_@mag",
        "@_flux_mask",
        "@_mag_ok",
        "abs_mag_@",
        "absmag_@",
        "@_magabs",
        "M_@mag",
        "@mag_intrinsic",
        "A_@_mag",
        "magzp_@",
        "@_mag_apcor",
        "@_skyflux",
        "@_alpha_flux"
      })
  void aColumnAboutABandIsNotItsBrightness(String form) {
    Catalogue stars =
        read(Sheets.of("ra,dec,Jmag,Kmag," + form.replace("@", "H"), "80.5,5.5,12,10,11"), "");
    assertEquals("[J, K]", stars.bands().toString());
  }

  @Test
  void aBarePairOfFiltersIsAColour() {
    StarTable table = Sheets.of("ra,dec,F115W,F200W,F405N-F444W", "80.5,5.5,20,20,0.1");
    assertEquals("[F115W, F200W]", read(table, "").bands().toString());
  }

  @Test
  void bandsThatAreLeftOutAreNamed() {
    StarTable table = sheet("@", "12", "Jmag Hmag Kmag W1mag odd_F210M_thing");
    read(table, "");
    assertTrue(report.build().facts().get("Bands not used").startsWith("odd_F210M_thing, W1mag;"));
    read(table, "bands=J,H");
    assertNull(report.build().facts().get("Bands not used"));
    read(sheet("@_mag,@_mag_err", "20,0.1", "clear-f115w f150w2-f162m"), "");
    assertNull(report.build().facts().get("Bands not used"));
    read(sheet("@_mag", "20", "F115W F200W f405n-f444w"), "");
    assertTrue(report.build().facts().get("Bands not used").startsWith("f405n-f444w_mag;"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flux_@_unif",
        "@mag0",
        "@mag_dered",
        "dered_mag_@",
        "@_mag_extcorr",
        "@_mag_unext",
        "@mag_dustcorr"
      })
  void dereddenedColumnsAreReadOnlyIfNamed(String form) {
    StarTable table = sheet(form, "12", "j h");
    assertRefused(() -> read(table, ""), "already corrected for extinction");
    read(table, "bands=J,H mags=$3,$4");
    assertTrue(report.build().warnings().toString().contains("corrected for extinction"));
  }

  @Test
  void aDescriptionTellsOfDereddening() {
    StarTable table = sheet("@mag", "12", "J H");
    table.getColumnInfo(2).setDescription("J magnitude, corrected for Galactic extinction");
    assertRefused(() -> read(table, ""), "Jmag", "already corrected");
    table.getColumnInfo(2).setDescription("J magnitude, not corrected for extinction");
    assertEquals(12, read(table, "").magnitude(0, 0));
  }

  /** Matched stars come first, as TOPCAT's join has them. */
  @ParameterizedTest
  @CsvSource({
    "'sky_centroid_@.ra,sky_centroid_@.dec', 90, 30",
    "'ra_@,dec_@', 9000, 3000",
    "'@_RA,@_DEC', 90, 30",
    "'RA_#,DEC_#', 90, 30"
  })
  void aPositionIsTakenFromWhicheverFilterHasOne(String form, int count, int lone) {
    List<String> filters = List.of("F115W", "F200W", "F444W");
    String heading =
        IntStream.range(0, 3)
            .mapToObj(
                i -> (form + ",mag_@").replace("@", filters.get(i)).replace("#", "" + (i + 1)))
            .collect(Collectors.joining(","));
    Catalogue stars =
        read(
            rows(
                heading,
                count,
                row ->
                    IntStream.range(0, 3)
                        .mapToObj(
                            band ->
                                row >= count - lone && row % 7 == band
                                    ? ",,"
                                    : (80 + row * 1e-4) + ",5.5,20")
                        .collect(Collectors.joining(","))),
            "");
    for (int row = 0; row < count; row++) {
      assertTrue(stars.positions().has(row), "row " + row);
      assertEquals(80 + row * 1e-4, Frame.ICRS.lonDeg(stars.positions().get(row)), 1e-6);
    }
  }

  @Test
  void anotherObjectsPositionFillsNoBlank() {
    StarTable table =
        rows(
            "ra,dec,ra_host,dec_host,J,H",
            40,
            row -> (row == 7 ? "," : (80 + row * 0.01) + ",5.5") + ",81,6,12,11");
    assertFalse(read(table, "").positions().has(7));
  }

  @Test
  void faintFluxesUnderBareNamesAreKnownByTheirErrors() {
    StarTable table =
        rows(
            "ra,dec,f115w,e115w,f200w,e200w",
            40,
            row -> "80.5,5.5," + (10 + row / 2.0) + ",0.6," + (12 + row / 2.0) + ",0.7");
    assertRefused(() -> read(table, ""), "look like fluxes", "fluxunit=nJy");
    Catalogue stars = read(table, "fluxunit=nJy");
    assertEquals(28.9, stars.magnitude(0, 0), 1e-4);
    assertEquals(0.0651, stars.error(0, 0), 1e-4);
  }

  /** Behind a dark cloud, most stars are lost in the bluest band. */
  @ParameterizedTest
  @ValueSource(strings = {"99,99", "99.999,9.999"})
  void marksForLostStarsDoNotMakeMagnitudesFluxes(String lost) {
    StarTable table =
        rows("ra,dec,J,eJ,H,eH", 60, row -> "80.5,5.5," + (row < 20 ? "15,0.1" : lost) + ",14,0.1");
    assertEquals(15, read(table, "").magnitude(0, 0));
  }

  @Test
  void errorsInMillimagnitudesDoNotMakeMagnitudesFluxes() {
    StarTable table = rows("ra,dec,J,eJ|mmag,H,eH|mmag", 40, row -> "80.5,5.5,15,5,14,4");
    assertEquals(0.005, read(table, "").error(0, 0), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"W1,2.699", "W2,3.339", "W3,5.174", "W4,6.620"})
  void wisesFluxesHaveTheSurveysOwnOffsets(String band, double offset) {
    StarTable table = Sheets.of("ra,dec,Kmag," + band + "_flux|uJy", "80.5,5.5,15,36.3078");
    assertEquals(20 - offset, read(table, "magsystem=vega bands=K," + band).magnitude(1, 0), 1e-4);
  }

  @Test
  void dolphotsRatesAreSaidToBeTakenForVegas() {
    StarTable table = sheet("@_RATE,@_RATERR", "1e-8,1e-10", "F115W F200W");
    assertEquals(20, read(table, "").magnitude(0, 0), 1e-4);
    assertEquals(
        1, report.build().warnings().stream().filter(text -> text.contains("DOLPHOT")).count());
    read(table, "fluxunit=Jy");
    assertFalse(report.build().warnings().toString().contains("DOLPHOT"));
  }

  @Test
  void aRefusalNamesItsCause() {
    assertRefused(
        () -> read(sheet("aper_total_@mag", "20", "ab vega"), ""), "one filter", "Pair Match");
    StarTable blank = sheet("@mag,e_@mag", "12,NaN", "J H K");
    assertRefused(() -> read(blank, ""), "Every error", "errors=none,none,none");
    assertEquals(7, read(blank, "errors=none,none,none").measuredBands(0));
  }

  /** There are three stars to a square arcsecond, in a narrow range of magnitude. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1200, 0.2"})
  void neighboursInACrowdedFieldAreNotDuplicates(int repeated, double fraction) {
    Random random = new Random(1);
    String[] stars = new String[4800];
    Arrays.setAll(
        stars,
        row -> {
          double magnitude = 20 + 8 * random.nextDouble();
          return (80 + random.nextDouble() / 90)
              + ","
              + random.nextDouble() / 90
              + ("," + magnitude).repeat(2);
        });
    StarTable table =
        rows("ra,dec,F115W_AB,F200W_AB", stars.length + repeated, row -> stars[row % stars.length]);
    assertEquals(fraction, Duplicates.fraction(read(table, "")), 0.03);
  }
}

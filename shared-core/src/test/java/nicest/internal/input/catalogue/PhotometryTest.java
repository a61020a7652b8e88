package nicest.internal.input.catalogue;

import static nicest.internal.Fields.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.MagnitudeSystem;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;

class PhotometryTest {
  private static Catalogue read(StarTable table, String words) {
    Report.Builder report = new Report.Builder();
    return CatalogueReader.read(
        ColumnChoice.forScience(
            new NamedTable("sheet", table), new Choices(Fields.settings(words)), report),
        report,
        Job.serial());
  }

  private static Report choose(StarTable table, String words) {
    Report.Builder report = new Report.Builder();
    ColumnChoice.forScience(
        new NamedTable("sheet", table), new Choices(Fields.settings(words)), report);
    return report.build();
  }

  private static StarTable sheet(String form, String cells, String... bands) {
    return Sheets.of(
        "ra,dec,"
            + Arrays.stream(bands)
                .map(band -> form.replace("@", band))
                .collect(Collectors.joining(",")),
        "80.5,5.5" + ("," + cells).repeat(bands.length));
  }

  /** 1 uJy is 23.9 AB, and an error of 5% is 0.0543 mag. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "@_flux|nJy,@_flux_err|nJy; 1000,50",
        "@_flux_nJy,@_flux_err_nJy; 1000,50",
        "@ (uJy),e_@ (uJy); 1,0.05",
        "@|\u00b5Jy,e_@|nJy; 1,50",
        "flux_@|mJy,fluxerr_@; 0.001,0.00005",
        "f_@|10*nJy,e_@|10*nJy; 100,5",
        "FLUX_AUTO_@|1e-6 Jy,FLUXERR_AUTO_@|10**-6 Jy; 1,0.05",
        "@_CIRC1|nJy,@_CIRC1_e|nJy; 1000,50",
        "aper50_flux_@,aper_total_flux_@,aper50_flux_err_@,aper_total_flux_err_@;"
            + " 5e-7,1e-6,1e-9,5e-8",
        "@_aper_total_vegamag,@_aper_total_vegamag_err,@_aper_total_abmag,@_aper_total_abmag_err;"
            + " 22,0.1,23.9,0.0543",
        "@_COUNT,@_RATE,@_RATERR,@_VEGA,@_ERR,@_SNR; 900,3e-10,1e-11,23.9,0.0543,20",
        "@_RATE,@_RATERR; 2.7542e-10,1.3771e-11",
        "@_flux|nanomaggy,@_flux_err|%; 0.27542,5",
        "@|erg/s/cm2/Hz,e_@|mag; 1e-29,0.0543",
        "jwst_nircam_@_mag,jwst_nircam_@_mag_err|mmag; 23.9,54.3",
        "@|mmag,@_err; 23900,54.3",
        "@_AB,@_err|10-3mag; 23.9,54.3"
      })
  void everySpellingIsTheSameMagnitude(String form, String cells) {
    Catalogue stars = read(sheet(form, cells, "F444W", "f150w2", "F150W", "F187N"), "");
    assertEquals("[F150W, F150W2, F444W]", stars.bands().toString());
    for (int band = 0; band < 3; band++) {
      assertEquals(23.9, stars.magnitude(band, 0), 1e-4);
      assertEquals(0.0543, stars.error(band, 0), 1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "FLUX_@_2FWHM_APER,FLUXERR_@_2FWHM_APER; Y J H VIS; [YE, JE, HE]",
        "euclid_nisp_@_mag,euclid_nisp_@_mag_err; h y; [YE, HE]",
        "@_mag,@_mag_err; Y_E J_E H_E; [YE, JE, HE]",
        "@AperMag3,@AperMag3Err; z y j; [Z, Y, J]",
        "mag_@,magerr_@; Z Y; [Z, Y]",
        "phot_@_mean_mag,phot_@_std_mag; z y j h ks; [J, H, K]",
        "@mpro,@sigmpro; w1 w2 w3 w4; [W1, W2]",
        "@_mag,@_err; F184 Y106 F129; [F106, F129, F184]",
        "@,e_@; F160W F110W F814W; [F110W, F160W]",
        "@mag,e_@mag; 4.5 K 3.6; [K, I1, I2]"
      })
  void aTableWithoutJhkNeedsNoBands(String form, String names, String bands) {
    Catalogue stars = read(sheet(form, "20,0.5", names.split(" ")), "");
    assertEquals(bands, stars.bands().toString());
    assertTrue(IntStream.range(0, stars.bands().size()).allMatch(band -> stars.error(band, 0) > 0));
  }

  @Test
  void lookalikesAreNotBands() {
    for (String heading : List.of("x,y,z,Jmag", "gmag,imag,zmag,ymag", "z,photz,Kmag,F158M")) {
      assertRefused(
          () -> read(Sheets.of("ra,dec," + heading, "80.5,5.5,20,20,20,20"), ""),
          "could be recognised");
    }
    assertEquals("[J, H]", read(sheet("@,@_e", "12,0.1", "J", "H"), "").bands().toString());
    assertEquals(
        "[JE, HE]", read(sheet("flux_@_templfit", "12", "j", "h"), "bands=J,H").bands().toString());
  }

  @Test
  void theDefaultLawIsAnnouncedAndAGivenOneIsKept() {
    StarTable jwst = sheet("@,e_@", "20,0.1", "F150W", "F444W");
    assertTrue(choose(jwst, "").facts().get("Default law").startsWith("gordon, since Indebetouw"));
    assertEquals(
        "fit:gordon",
        ColumnChoice.forScience(
                new NamedTable("a", jwst),
                new Choices(Fields.settings("law=fit")),
                new Report.Builder())
            .law
            .toString());
    assertFalse(choose(jwst, "law=indebetouw").facts().containsKey("Default law"));
    assertEquals(
        "1.25 (J), 2.206 (K) microns",
        choose(sheet("@AperMag3", "12", "j", "k"), "law=gordon").facts().get("Wavelengths"));
    assertEquals(
        "1.253 (J), 2.159 (K) microns",
        choose(sheet("@AperMag3", "12", "j", "ks"), "law=gordon bands=J,K:2mass")
            .facts()
            .get("Wavelengths"));
  }

  @Test
  void aFluxThatIsNotSignificantlyPositiveIsALimit() {
    String[] rows =
        Stream.of("31,10", "29,10", "0,10", "-40,10", "-40,-10", "40,", "0.1,0.01")
            .map(cells -> "80.5,5.5,100,1," + cells)
            .toArray(String[]::new);
    Catalogue stars = read(Sheets.of("ra,dec,F150W|nJy,e_F150W,F200W|nJy,e_F200W", rows), "");
    assertArrayEquals(
        new int[] {3, 1, 1, 1, 1, 1, 3},
        IntStream.range(0, rows.length).map(stars::measuredBands).toArray());
    assertEquals(33.9, stars.magnitude(1, 6), 1e-4);
    assertEquals(31, read(sheet("@_AB", "31", "J", "H"), "").magnitude(0, 0));
    assertEquals(0, read(sheet("@", "31", "J", "H"), "").measuredBands(0));
  }

  @Test
  void fluxesAreNeverReadAsMagnitudes() {
    StarTable fluxes = Sheets.of("ra,dec,J|mJy,H|mJy,K|mJy", "80.5,5.5,159.4,102.4,66.67");
    assertRefused(() -> Sheets.stars(fluxes, "mags=J,H,K"), "holds fluxes", "magsystem=vega");
    Catalogue vega = read(fluxes, "magsystem=vega");
    IntStream.range(0, 3).forEach(band -> assertEquals(10, vega.magnitude(band, 0), 1e-3));
    assertRefused(() -> read(sheet("@|ct/s", "100", "J", "H"), ""), "cannot be converted");
    assertRefused(
        () -> read(sheet("@|mag,e_@|mJy", "12,1", "J", "H"), "errors=e_J,e_H"), "is a flux");
    StarTable bare =
        Sheets.of(
            "ra,dec,F150W,F200W",
            IntStream.range(0, 40)
                .mapToObj(i -> "80.5,5.5," + (10 + 30 * i) + ",20")
                .toArray(String[]::new));
    assertRefused(() -> read(bare, ""), "look like fluxes", "fluxunit=nJy");
    assertEquals(
        0, read(Sheets.of("ra,dec,F150W_flux,F200W_flux|nJy", "80.5,5.5,70,70"), "").colour(0, 0));
    assertEquals(28.9, read(bare, "fluxunit=nJy").magnitude(0, 0), 1e-4);
    assertTrue(
        choose(sheet("@_flux", "100", "F150W", "F200W"), "")
            .warnings()
            .get(0)
            .contains("state no unit"));
  }

  @Test
  void mixedSystemsAreRefused() {
    assertRefused(
        () -> read(Sheets.of("ra,dec,F150W_AB,F200W_VEGA", "80.5,5.5,20,20"), "magsystem=ab"),
        "mixes magnitude systems");
    StarTable irac = Sheets.of("ra,dec,Kmag,I1_flux|mJy", "80.5,5.5,10,28.09");
    assertRefused(() -> read(irac, ""), "mixes magnitude systems", "magsystem=vega");
    assertEquals(10, read(irac, "magsystem=vega").magnitude(1, 0), 0.01);
    Report.Builder report = new Report.Builder();
    NamedTable flux = new NamedTable("a", sheet("@|nJy", "100", "F150W", "F200W"));
    ColumnChoice science = ColumnChoice.forScience(flux, new Choices(Settings.NONE), report);
    for (String form : List.of("@_VEGA", "@_mag")) {
      NamedTable control = new NamedTable("b", sheet(form, "20", "F150W", "F200W"));
      assertRefused(
          () -> ColumnChoice.forControl(control, science, new Choices(Settings.NONE), report),
          "mix magnitude systems");
    }
    NamedTable unlabelled = new NamedTable("b", sheet("@_mag", "20", "F150W", "F200W"));
    assertEquals(
        MagnitudeSystem.AB,
        ColumnChoice.forControl(
                unlabelled, science, new Choices(Fields.settings("magsystem=ab")), report)
            .system());
  }

  /** Returns stars in nJy behind a uniform screen, reddened here by the formula of a power law. */
  private static NamedTable screened(double ak, long seed) {
    Random random = new Random(seed);
    double[] microns = {1.154, 1.501, 1.990};
    String[] rows = new String[1500];
    for (int row = 0; row < rows.length; row++) {
      double magnitude = 20 + 4 * random.nextDouble();
      rows[row] = (80 + 0.1 * random.nextDouble()) + "," + (5 + 0.1 * random.nextDouble());
      for (int band = 0; band < 3; band++) {
        double ab =
            magnitude
                + 0.2 * band
                + 0.05 * random.nextGaussian()
                + ak * Math.pow(2.159 / microns[band], 2);
        rows[row] += "," + (Math.pow(10, 0.4 * (31.4 - ab)) + 2 * random.nextGaussian()) + ",2";
      }
    }
    String heading =
        Stream.of("F115W", "F150W", "F200W")
            .map(band -> band + "_flux|nJy," + band + "_flux_err|nJy")
            .collect(Collectors.joining(","));
    return new NamedTable("nircam", Sheets.of("ra,dec," + heading, rows));
  }

  @Test
  void fluxesWithAControlFieldGiveTheTrueExtinctionAndNoWarning() {
    StarResult result =
        new Pipeline()
            .stars(
                new Inputs(screened(0.5, 1), screened(0, 2)),
                Fields.settings("law=power:2.0"),
                Job.silent());
    assertEquals(
        0.5,
        IntStream.range(0, 1500)
            .mapToDouble(result.extinctions::extinction)
            .average()
            .orElseThrow(),
        0.005);
    assertEquals(List.of(), result.report().warnings());
  }

  @Test
  void theFirstOfTwoEpochsIsTakenButNotOfTwoApertures() {
    Report gps = choose(sheet("@,e_@", "12,0.1", "Jmag", "Hmag", "Kmag2", "Kmag1"), "");
    assertTrue(gps.facts().get("Columns").endsWith("K = Kmag1 +- e_Kmag1"));
    assertTrue(gps.facts().get("Epoch").startsWith("Kmag1, the first of two"));
    assertRefused(() -> choose(sheet("@mag1,@mag2", "12,12", "J", "H", "K"), ""), "Jmag1, Jmag2");
  }

  @Test
  void aRepeatedNameIsNoReference() {
    StarTable table = Sheets.of("ra,dec,J,err,H,err,K,err", "80.5,5.5,12,.1,11,.2,10,.3");
    assertRefused(() -> read(table, "errors=err,err,err"), "3 columns named \"err\"", "$4, $6, $8");
    assertEquals(0.3f, read(table, "errors=$4,$6,$8").error(2, 0));
    assertEquals(0.3f, read(table, "").error(2, 0));
    assertEquals(
        0,
        read(Sheets.of("ra,dec,err,J,err,H,err,K", "80.5,5.5,.1,12,.2,11,.3,10"), "").error(0, 0));
  }

  @Test
  void aMaskBlanksItsColumn() {
    Catalogue stars =
        read(
            Sheets.of(
                "ra,ra.mask,dec,dec.mask,J,J.mask,eJ,eJ.mask,H,K",
                "80.5,False,5.5,F,12,False,.1,0,11,10",
                "80.5,False,5.5,F,12,True,.1,0,11,10",
                "80.5,True,5.5,F,12,False,.1,1,11,10"),
            "");
    assertArrayEquals(
        new int[] {7, 6, 6}, IntStream.range(0, 3).map(stars::measuredBands).toArray());
    assertTrue(stars.positions().has(1));
    assertFalse(stars.positions().has(2));
  }

  @Test
  void anElementOfAnArrayMustBePicked() {
    RowListStarTable table =
        new RowListStarTable(
            Stream.of("ra", "dec", "Jmag", "Jmag_err", "Hmag", "Hmag_err")
                .map(
                    name ->
                        new ColumnInfo(
                            name, name.contains("mag") ? float[].class : Double.class, ""))
                .toArray(ColumnInfo[]::new));
    table.addRow(
        new Object[] {
          80.5,
          5.5,
          new float[] {12, 13},
          new float[] {.1f, .2f},
          new float[] {10, 11},
          new float[] {.3f, .4f}
        });
    assertRefused(() -> read(table, ""), "holds arrays", "Jmag[0]");
    Catalogue stars = read(table, "bands=J,H mags=Jmag[1],Hmag[0]");
    assertArrayEquals(
        new float[] {13, .2f, 10, .3f},
        new float[] {
          stars.magnitude(0, 0), stars.error(0, 0), stars.magnitude(1, 0), stars.error(1, 0)
        });
  }

  @Test
  void parallaxesAndClassesSurviveSelectionAndJoining() {
    StarTable table =
        Sheets.of(
            "ra,dec,J,H,plx|arcsec,e_plx|mas,kind",
            "80.5,5.5,12,11,0.002,0.1,1.0",
            "80.5,5.5,12,11,,,Star",
            "80.5,5.5,12,11,0.001,0.3,");
    Catalogue stars = read(table, "distance=100pc classes=kind");
    Catalogue joined = Catalogue.join(List.of(stars.select(star -> star > 0), stars));
    assertEquals(
        List.of("star", "", "1", "star", ""),
        IntStream.range(0, 5).mapToObj(joined::classOf).toList());
    assertArrayEquals(
        new float[] {Float.NaN, 1, 2, 0.1f},
        new float[] {
          joined.parallaxMas(0),
          joined.parallaxMas(1),
          joined.parallaxMas(2),
          joined.parallaxErrorMas(2)
        });
    assertFalse(read(table, "").hasParallaxes());
  }
}

package nicest.internal.input.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import nicest.internal.Fields;
import nicest.internal.input.columns.ColumnFinder;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.DefaultValueInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.StarTable;

class RecognitionTest {
  private static String columns(String heading, String... rows) {
    return Sheets.stars(Sheets.of(heading, rows), "").report().facts().get("Columns");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@,@err",
        "@,e@",
        "mag_@,err_@",
        "@MAG,E_@MAG",
        "@_m_2mass,@_msig_2mass",
        "tmass_@_m,tmass_@_msigcom",
        "@AperMag3,@AperMag3Err",
        "@_1AperMag3,@_1AperMag3Err",
        "@ap3,e_@ap3",
        "@mag3,e_@mag3",
        "mag_@,d@_m",
        "@ mag,@ error",
        "@ (mag),sigma_@ (mag)",
        "@mag_2,e_@mag_2",
        "m_@,@_unc"
      })
  void eachErrorIsPairedWithItsOwnBandInAnyColumnOrder(String form) {
    Random random = new Random(1);
    for (String k : List.of("K", "Ks")) {
      List<String> bands = List.of("J", "H", k);
      List<String> names =
          new ArrayList<>(List.of("H2AperMag3", "j_h", "r_Jmag", "Ak", "j_snr", "Jflux"));
      bands.forEach(band -> names.addAll(List.of(form.replace("@", band).split(","))));
      Collections.shuffle(names, random);
      ColumnFinder finder = new ColumnFinder(Sheets.of(String.join(",", names)));
      for (String name : bands) {
        Band band = Band.named(name);
        assertEquals(
            form.replace("@", name),
            names.get(finder.magnitude(band).orElseThrow())
                + ","
                + names.get(finder.error(band).orElseThrow()));
      }
    }
  }

  @Test
  void ucdsOfBothGenerationsServeWhereNamesSayNothing() {
    String row = "80,5,12,.1,11,.1,10,.1";
    String expected = "p, q (icrs); J = m1 +- s1, H = m2 +- s2, K = m3 +- s3";
    assertEquals(
        expected,
        columns(
            "p||pos.eq.ra,q||pos.eq.dec,m1||phot.mag;em.IR.J,s1||stat.error;phot.mag;em.IR.J,m2||phot.mag;em.IR.H,s2|mag|stat.error,m3||phot.mag;em.IR.K,s3|mag|stat.error;phot.mag",
            row));
    assertEquals(
        expected,
        columns(
            "p||POS_EQ_RA_MAIN,q||POS_EQ_DEC_MAIN,m1||PHOT_JHN_J,s1|mag|ERROR,m2||PHOT_JHN_H,s2|mag|ERROR,m3||PHOT_JHN_K,s3|mag|ERROR",
            row));
  }

  @Test
  void twoSurveysInOneTableNeedAChoiceAndKeepTheirOwnErrors() {
    StarTable table =
        Sheets.of(
            "ra,dec,j_m,j_msigcom,H,K,JAperMag3,JAperMag3Err,ph_qual",
            "80,5,12,.1,11,10,12.1,.01,UAA");
    assertTrue(new ColumnFinder(table).magnitude(Band.J).isEmpty());
    Fields.assertRefused(() -> Sheets.stars(table, ""), "j_m, JAperMag3", "mags=");
    StarResult deep = Sheets.stars(table, "mags=JAperMag3,auto,auto");
    assertEquals(0.01f, deep.extinctions.catalogue().error(0, 0));
    assertEquals("3", Sheets.bands(deep));
    assertEquals("2", Sheets.bands(Sheets.stars(table, "mags=j_m,auto,auto")));
    Fields.assertRefused(() -> Sheets.stars(table, "mags=JAperMg3,H,K"), "Did you mean JAperMag3?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "ra,dec; 82.5,-0.5",
        "RA,Dec; -277.5,\u22120.5",
        "ra,dec; 442.5,-.5",
        "RA|h,DE|deg; 5.5,-0.5",
        "RA (hours),Dec (deg); 5.5,-0.5",
        "ra|rad,dec|rad; 1.4398966329,-0.00872664626",
        "RAJ2000,DEJ2000; 05:30:00,-00:30:00",
        "ra|deg,dec|deg; 05 30 00.0,-00 30 00",
        "alpha,delta; 5h30m00s,-0d30m00s",
        "ra_hms,dec_dms; 5h 30m,-0\u00b0 30\u2032 00\u2033",
        "ra,dec; 82d30m00s,-00:30",
        "ra,dec; 082:30:00,-00:30:00",
        "RAh,RAm,RAs,DE-,DEd,DEm,DEs; 5,30,0,-,0,30,0",
        "ra_u,dec_u,ra,dec; 80,1,82.5,-0.5",
        "RAJ2000,DEJ2000,ra,dec; ,,82.5,-0.5",
        "RA1950,DE1950,_RAJ2000,_DEJ2000; 81.9,-0.53,82.5,-0.5",
        "e_RA_ICRS,RA_ICRS,e_DE_ICRS,DE_ICRS,pm_ra,pm_dec; 1,82.5,1,-0.5,3,3",
        "ra_1,dec_1,ra_2,dec_2; 82.5,-0.5,82.5001,-0.5"
      })
  void everySpellingOfAPositionIsTheSamePoint(String heading, String row) {
    Direction read =
        Sheets.stars(Sheets.of(heading + ",J,H,K", row + ",12,11,10"), "")
            .extinctions
            .catalogue()
            .positions()
            .get(0);
    assertEquals(0, read.distanceRad(Frame.ICRS.direction(82.5, -0.5)), 1e-8);
  }

  @Test
  void unclearPositionsAreNeverGuessed() {
    Fields.assertRefused(() -> columns("RAB1950,DEB1950,J,H,K", "80,5,12,11,10"), "B1950");
    Fields.assertRefused(
        () -> columns("ra_1,dec_1,ra_2,dec_2,J,H,K", "80,5,81,5,12,11,10"),
        "ra_1, dec_1; ra_2, dec_2",
        "lon=");
    StarTable old = Sheets.of("ra,dec,J,H,K", "80,5,12,11,10");
    old.setParameter(new DescribedValue(new DefaultValueInfo("EQUINOX", Double.class), 1950.0));
    Fields.assertRefused(() -> Sheets.stars(old, "lon=ra lat=dec inframe=icrs"), "B1950");
    StarTable small = Sheets.of("ra,dec,J,H,K", "4.86,-0.16,12,11,10");
    Fields.assertRefused(() -> Sheets.stars(small, ""), "radians", "posunit=");
    assertEquals(
        Math.toDegrees(4.86),
        Frame.ICRS.lonDeg(
            Sheets.stars(small, "posunit=rad").extinctions.catalogue().positions().get(0)),
        1e-6);
    assertTrue(
        Sheets.stars(Sheets.of("ra,dec,J,H,K", "16.4,-24,12,11,10"), "")
            .report()
            .warnings()
            .toString()
            .contains("small enough to be hours"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "null",
        "--",
        "NaN",
        "0",
        "99.999",
        "-999",
        "-9.999995e8",
        "1e20",
        "#N/A",
        ">17.2"
      })
  void aMissingValueCostsOnlyItsBand(String missing) {
    StarResult errors =
        Sheets.stars(
            Sheets.of(
                "ra,dec,J,eJ,H,eH,K,eK",
                "80,5,12,.1,11,.1,10,.1",
                "80,6,@,@,11,.1,10,.1".replace("@", missing)),
            "");
    assertEquals("32", Sheets.bands(errors));
    assertEquals(List.of(), errors.report().warnings());
    assertEquals(
        "2",
        Sheets.bands(Sheets.stars(Sheets.of("ra,dec,J,H,K", "80,6," + missing + ",11,10"), "")));
  }

  @Test
  void textThatIsNoNumberIsShown() {
    assertTrue(
        Sheets.stars(Sheets.of("ra,dec,J,H,K", "80,5,12,11,10", "80,6,12,about 11,10"), "")
            .report()
            .warnings()
            .toString()
            .contains("\"about 11\" in column H, row 2"));
  }
}

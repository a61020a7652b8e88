package nicest.internal.input.catalogue;

import static nicest.internal.Fields.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.base.Text;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.settings.Choices;
import nicest.internal.settings.Report;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.DefaultValueInfo;
import uk.ac.starlink.table.DescribedValue;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;

class PositionPartsTest {
  private static Catalogue read(StarTable table, String words) {
    return Sheets.stars(table, words).extinctions.catalogue();
  }

  /** Returns thirty stars either side of the equator, in a form with sign, h, m, s, d, m and s. */
  private static StarTable split(String heading, String form, List<Direction> truth) {
    Random random = new Random(5);
    String[] rows = new String[30];
    for (int row = 0; row < rows.length; row++) {
      int sign = random.nextBoolean() ? 1 : -1;
      int[] n = random.ints(2, 0, 60).toArray();
      int degrees = random.nextInt(3);
      double seconds = 60 * random.nextDouble();
      truth.add(
          Frame.ICRS.direction(
              15 * (5 + n[0] / 60.0 + seconds / 3600),
              sign * (degrees + n[1] / 60.0 + seconds / 3600)));
      rows[row] =
          Text.format(
                  form,
                  sign < 0 ? "-" : "+",
                  5,
                  n[0],
                  seconds,
                  degrees,
                  n[1],
                  sign,
                  sign < 0 ? "S" : "N",
                  sign < 0 ? "-" : "",
                  sign * (degrees + n[1] / 60.0 + seconds / 3600),
                  degrees + n[1] / 60.0 + seconds / 3600)
              + ",12,11,10";
    }
    return Sheets.of(heading + ",J,H,K", rows);
  }

  private static final String SIGNED = "%2$02d,%3$02d,%4$s,%1$s%5$02d,%6$02d,%4$s";
  private static final String APART = "%2$d,%3$d,%4$s,%1$s,%5$d,%6$d,%4$s";

  private static void assertRead(String heading, String form, String words) {
    List<Direction> truth = new ArrayList<>();
    StarTable table = split(heading, form, truth);
    StarResult result = Sheets.stars(table, words);
    // What the run records must name the same columns.
    Report.Builder report = new Report.Builder();
    Catalogue again =
        CatalogueReader.read(
            ColumnChoice.forScience(
                new NamedTable("again", table),
                new Choices(Fields.settings(words).with(result.recipe().chosen())),
                report),
            report,
            Job.serial());
    for (Catalogue stars : List.of(result.extinctions.catalogue(), again)) {
      for (int star = 0; star < truth.size(); star++) {
        assertEquals(0, stars.positions().get(star).distanceRad(truth.get(star)), 1e-8, heading);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rah,ram,ras,decd,decm,decs",
        "RA_h,RA_m,RA_s,Dec_deg,Dec_arcmin,Dec_arcsec",
        "raHour,raMin,raSec,decDeg,decMin,decSec",
        "RA_HH,RA_MM,RA_SS,DEC_DD,DEC_MM,DEC_SS",
        "RAh2000,RAm2000,RAs2000,DEd2000,DEm2000,DEs2000",
        "ra1,ra2,ra3,dec1,dec2,dec3",
        "RA,RA.1,RA.2,Dec,Dec.1,Dec.2",
        "RA,m,s,Dec,m,s",
        "RA (h),RA (m),RA (s),Dec (d),Dec (m),Dec (s)",
        "RAh|h|pos.eq.ra,RAm|min|pos.eq.ra,RAs|s|pos.eq.ra,DEd|deg|pos.eq.dec,DEm|arcmin|pos.eq.dec,DEs|arcsec|pos.eq.dec",
        "RAh_1,RAm_1,RAs_1,DEd_1,DEm_1,DEs_1",
        "RA_hr,RA_min,RA_sec,DE_d,DE_am,DE_as"
      })
  void aPositionSplitOverColumnsIsPutTogether(String heading) {
    assertRead(heading, SIGNED, "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DE-", "DEsign", "dec_sgn", "sign", "signDec", "DE_", "+/-", "col4"})
  void aSignMayHaveAColumnOfItsOwn(String name) {
    String heading = "RAh,RAm,RAs," + name + ",DEd,DEm,DEs";
    for (String sign : List.of("%1$s", "%7$d", "%8$s", "%9$s")) {
      assertRead(heading, APART.replace("%1$s", sign), "");
    }
    assertRead("RAh,RAm,RAs,DEd,DEm,DEs,x," + name, "%2$d,%3$d,%4$s,%5$d,%6$d,%4$s,7.5,%1$s", "");
  }

  @Test
  void otherLayouts() {
    assertRead("rah,ram,ras,dec", "%2$d,%3$d,%4$s,%10$s", "");
    assertRead("rah,ram,ras,decsign,dec", "%2$d,%3$d,%4$s,%1$s,%11$s", "");
    assertRead("rah,ram,ras,Design,dec,dens", "%2$d,%3$d,%4$s,J%4$s,%10$s,%4$s", "");
    assertRead("ra,DEsign,dec", "%2$d:%3$d:%4$s,%1$s,%5$d:%6$d:%4$s", "");
    assertRead("decs,decm,decd,ras,ram,rah", "%4$s,%6$d,%1$s%5$d,%4$s,%3$d,%2$d", "");
    assertRead("rah,ram,ras,decd,decm,decs", SIGNED, "lon=rah lat=decd");
    assertRead("a,b,c,d,e,f,g", APART, "lon=$1:$2:$3 lat=$4:$5:$6:$7 inframe=icrs");
    assertRead("coord", "%2$d %3$d %4$s %1$s%5$d %6$d %4$s", "lon=coord lat=coord inframe=icrs");
  }

  @Test
  void decimalDegreesWinOverTheirParts() {
    StarTable table =
        Sheets.of(
            "RAh,RAm,RAs,DE-,DEd,DEm,DEs,RAdeg,DEdeg,J,H,K", "5,30,0,+,0,30,0,82.5,0.5,12,11,10");
    assertTrue(
        Sheets.stars(table, "").report().facts().get("Columns").startsWith("RAdeg, DEdeg (icrs)"));
  }

  @Test
  void aPartIsNeverTakenForTheWhole() {
    List<Direction> unused = new ArrayList<>();
    assertRefused(
        () -> read(split("rah,p,q,decd,u,v", SIGNED, unused), ""),
        "one part of a position",
        "lon=$1:$2:$3");
    assertRefused(
        () -> read(split("rah,ram,q,decd,decm,v", SIGNED, unused), ""), "Column ram", "one part");
    assertRefused(
        () -> read(split("a,b,c,d,e,f", SIGNED, unused), "lon=$1 lat=$4 inframe=icrs"), "one part");
    assertRefused(
        () -> read(split("RAh,RAm,RAs,DEsign,DEd,DEm,DEs", APART.replace("%1$s", "0"), unused), ""),
        "DEsign",
        "\"0\"");
    assertRefused(() -> read(split("c", "%10$s %10$s", unused), ""), "Column c seems to hold both");
  }

  @Test
  void aMinusThatWasLostInNumbersIsNoticed() {
    RowListStarTable table =
        new RowListStarTable(
            Stream.of("rah", "ram", "decd", "decm", "J", "H", "K")
                .map(name -> new ColumnInfo(name, Number.class, ""))
                .toArray(ColumnInfo[]::new));
    table.addRow(new Object[] {5, 30.5, 0, 50.5, 12, 11, 10});
    assertTrue(Sheets.stars(table, "").report().warnings().toString().contains("taken as north"));
    table.addRow(new Object[] {5, 30.5, -1, 2.5, 12, 11, 10});
    assertRefused(() -> read(table, ""), "minus of -00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "raMean,decMean",
        "RASTACK,DECSTACK",
        "objRA,objDec",
        "ALPHAWIN_J2000,DELTAWIN_J2000",
        "sky_centroid.ra,sky_centroid.dec"
      })
  void longerNamesAreRecognisedBesideTheirErrors(String names) {
    StarTable table =
        Sheets.of(
            "raMeanErr,decMeanErr,pmRA,pmDec,sky_bbox_ll.ra,sky_bbox_ll.dec," + names + ",J,H,K",
            "30,1,40,2,82.5001,-0.5,82.5,-0.5,12,11,10");
    assertEquals(
        0, read(table, "").positions().get(0).distanceRad(Frame.ICRS.direction(82.5, -0.5)), 1e-8);
  }

  private static StarTable skyCoord(String frame, String equinox) {
    StarTable table = Sheets.of("c.ra|deg,c.dec|deg,J,H,K", "82.5,-0.5,12,11,10");
    String[] comments = {
      "--BEGIN-ASTROPY-SERIALIZED-COLUMNS--",
      "meta:",
      "  __serialized_columns__:",
      "    c:",
      "      __class__: astropy.coordinates.sky_coordinate.SkyCoord",
      "      equinox: !astropy.time.Time {format: jyear_str, jd\\",
      "1: " + equinox + ", jd2: 0.0, scale: tt}",
      "      frame: " + frame,
      "      representation_type: spherical",
      "--END-ASTROPY-SERIALIZED-COLUMNS--"
    };
    table.setParameter(
        new DescribedValue(new DefaultValueInfo("COMMENT", String[].class), comments));
    return table;
  }

  @Test
  void theFrameOfASkyCoordIsObeyed() {
    assertEquals(
        82.5, Frame.ICRS.lonDeg(read(skyCoord("fk5", "2451545.0"), "").positions().get(0)), 1e-6);
    assertRefused(() -> read(skyCoord("fk5", "2457024.0"), ""), "not J2000");
    assertRefused(() -> read(skyCoord("fk4", "2433282.0"), "lon=$1 lat=$2 inframe=icrs"), "B1950");
    assertRefused(() -> read(skyCoord("tete", "2451545.0"), ""), "frame tete");
  }
}

package nicest.internal.input.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.pipeline.ResultTables;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.catalogue.Duplicates;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.ac.starlink.table.StarTable;

class QualityTest {
  @TempDir Path folder;

  private static final StarTable STARS =
      Sheets.of(
          "ra,dec,J,eJ,H,eH,K,eK,yso,Class",
          "80,5,12,.02,11,.02,10,.02,,III",
          "80,6,16,.2,15,.1,14,.1,0,II",
          "80,7,17,.3,16,.2,15,.1,true,",
          "80,8,9,.02,8,.02,7,.02,no,I");

  @Test
  void theStrictPresetObeysEachFlag() {
    StarTable twoMass =
        Sheets.of(
            "ra,dec,J,H,K,cc_flg,gal_contam,mp_flg",
            "80,1,12,11,10,000,0,0",
            "80,2,12,11,10,0c0,0,0",
            "80,3,12,11,10,0,2,0",
            "80,4,12,11,10,000,0,1");
    assertEquals("3333", Sheets.bands(Sheets.stars(twoMass, "")));
    assertEquals(
        "1 usable of 4; 1 flagged as contaminated; 1 in or on an extended source; 1 flagged as"
            + " minor planets",
        Sheets.stars(twoMass, "quality=strict").report().facts().get("Stars"));
    StarTable ukidss =
        Sheets.of(
            "ra,dec,J,H,K,mergedClass,priOrSec,frameSetID",
            "80,1,12,11,10,-1,0,438086690175",
            "80,2,12,11,10,0,0,5",
            "80,3,12,11,10,-9,0,5",
            "80,4,12,11,10,-1,438086690175,438086690175",
            "80,5,12,11,10,-1,438086690176,438086690175");
    assertEquals("30030", Sheets.bands(Sheets.stars(ukidss, "quality=strict")));
    assertTrue(
        Sheets.stars(STARS, "quality=strict")
            .report()
            .warnings()
            .toString()
            .contains("cut nothing"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "maxerror=0.1; 3203; 1 cut by maxerror",
        "magrange=8:15; 3202; 1 cut by magrange",
        "magrange=J:10:16,K:8:14; 3300; 2 cut by magrange",
        "exclude=yso; 3303; 1 marked",
        "exclude=Class:I,II; 3030; 2 marked"
      })
  void cutsAreCounted(String words, String bands, String phrase) {
    StarResult result = Sheets.stars(STARS, words);
    assertEquals(bands, Sheets.bands(result));
    assertTrue(result.report().facts().get("Stars").contains(phrase));
  }

  @Test
  void aSecondTableExcludesByPositionInAnyFrame() throws IOException {
    Direction near = Frame.ICRS.direction(80, 6 + 1.5 / 3600);
    Path list =
        Files.writeString(
            folder.resolve("yso.csv"),
            "GLON,GLAT\n" + Frame.GALACTIC.lonDeg(near) + "," + Frame.GALACTIC.latDeg(near));
    assertEquals(
        "3033", Sheets.bands(Sheets.stars(STARS, "excluderadius=2arcsec excludetable=" + list)));
    assertTrue(
        Sheets.stars(STARS, "excludetable=" + list)
            .report()
            .warnings()
            .toString()
            .contains("No star was excluded"));
    Fields.assertRefused(
        () -> Sheets.stars(STARS, "maxerror=0.001"), "no usable star", "4 cut by maxerror");
  }

  private static Catalogue shifted(Catalogue stars, int copies, double... offsets) {
    Catalogue.Builder builder =
        new Catalogue.Builder(stars.bands(), Frame.GALACTIC, stars.size() + copies);
    for (int row = 0; row < stars.size() + copies; row++) {
      int star = row % stars.size();
      builder.positions().set(row, stars.positions().get(star));
      for (int band = 0; band < 3; band++) {
        builder.set(
            band, row, stars.magnitude(band, star) + offsets[band], stars.error(band, star));
      }
    }
    return builder.build();
  }

  private static String warnings(StarTable science, StarTable control, String words) {
    return new Pipeline()
        .stars(
            new Inputs(new NamedTable("a", science), new NamedTable("b", control)),
            Fields.settings(words),
            Job.silent())
        .report()
        .warnings()
        .toString();
  }

  private static String warnings(Catalogue science, Catalogue control, String words) {
    return warnings(Fields.table(science).table(), Fields.table(control).table(), words);
  }

  @Test
  void theKnownWaysToAWrongMapAreWarnedOf() {
    Catalogue clear = Fields.control();
    Catalogue cloud = Fields.observe(point -> 0.3, Fields.area(Frame.GALACTIC, 10, 5, 1), 8000, 3);
    assertEquals("[]", warnings(cloud, clear, ""));
    assertTrue(warnings(cloud, clear, "mags=Hmag,Jmag,Kmag").contains("swapped"));
    assertTrue(warnings(shifted(cloud, 0, 0.91, 1.39, 1.85), clear, "").contains("AB system"));
    assertTrue(warnings(cloud, shifted(clear, 0, 2, 2, 2), "").contains("differ in depth"));
    assertTrue(warnings(clear, cloud, "").contains("redder than the science field"));
    assertTrue(warnings(cloud, clear.select(star -> star < 40), "").contains("has only"));
    assertTrue(
        warnings(shifted(cloud, cloud.size() / 4, 0, 0, 0), clear, "")
            .contains("About 20% of the stars"));
    String[] rows = {
      "80,1,12,11.1,10.9", "80,2,12,11.3,11", "80,3,12,11.5,11.4", "80,4,12,11.2,11.1"
    };
    assertTrue(
        warnings(
                Sheets.of("ra,dec,j_m,h_m,k_m", rows),
                Sheets.of("ra,dec,JAperMag3,HAperMag3,KAperMag3", rows),
                "")
            .contains("from UKIDSS or VISTA and the science field from 2MASS"));
  }

  @Test
  void duplicatesAreEstimatedFromASampleOfALargeCatalogue() {
    Catalogue large =
        Fields.observe(Cloud.CLEAR, Fields.area(Frame.GALACTIC, 10, 5, 2), 100_000, 4);
    assertEquals(0, Duplicates.fraction(large), 0.001);
    assertEquals(0.2, Duplicates.fraction(shifted(large, large.size() / 4, 0, 0, 0)), 0.01);
  }

  @Test
  void aColumnExcludedByNumberIsFoundInTheControlTableByItsName() {
    StarTable stars = CatalogueTable.of("stars", Fields.control());
    StarTable science =
        ResultTables.append(
            stars,
            List.of(new ComputedColumn("yso", Integer.class, row -> row % 2).meaning("", "", "")));
    StarTable control =
        ResultTables.append(
            stars,
            List.of(
                new ComputedColumn("night", Integer.class, row -> row % 2).meaning("", "", ""),
                new ComputedColumn("YSO", Integer.class, row -> row % 5 == 0 ? 1 : 0)
                    .meaning("", "", "")));
    Inputs inputs = new Inputs(new NamedTable("a", science), new NamedTable("b", control));
    assertEquals(
        new Pipeline().stars(inputs, Fields.settings("exclude=yso"), Job.silent()).report().facts(),
        new Pipeline().stars(inputs, Fields.settings("exclude=$9"), Job.silent()).report().facts());
  }
}

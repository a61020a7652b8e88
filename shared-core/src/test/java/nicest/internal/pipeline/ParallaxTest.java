package nicest.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.stars.StarResult;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.ControlField;
import nicest.internal.science.sky.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.ac.starlink.table.ColumnData;

class ParallaxTest {
  private static final Catalogue FIELD =
      Fields.observe(point -> 0.5, Fields.area(Frame.GALACTIC, 10, 5, 1), 3000, 2);

  /** Parallax and error in mas. At 200 pc the cloud has 5 mas, and only the first is in front. */
  private static final double[][] KINDS = {
    {8, 0.9}, {8, 1.1}, {4, 0.01}, {Double.NaN, Double.NaN}, {9, Double.NaN}, {1e20, 1}, {-20, 1}
  };

  private static NamedTable withParallaxes(
      Catalogue stars, String name, String errorName, String unit) {
    double scale = "arcsec".equals(unit) ? 1e-3 : 1;
    List<ColumnData> columns =
        List.of(
            new ComputedColumn(name, Double.class, row -> KINDS[row % 7][0] * scale)
                .meaning(unit, "", ""),
            new ComputedColumn(errorName, Double.class, row -> KINDS[row % 7][1] * scale)
                .meaning(unit, "", ""));
    return new NamedTable("gaia", ResultTables.append(Fields.table(stars).table(), columns));
  }

  private static StarResult stars(NamedTable science, NamedTable control, String words) {
    return new Pipeline().stars(new Inputs(science, control), Fields.settings(words), Job.silent());
  }

  @ParameterizedTest
  @CsvSource({
    "parallax, parallax_error, mas, distance=200pc",
    "Plx, e_Plx, arcsec, distance=0.2kpc",
    "p, q, '', distance=200pc parallax=p parallaxerror=q controlparallax=p controlparallaxerror=q"
  })
  void onlyStarsSignificantlyInFrontGoFromBothFields(
      String name, String error, String unit, String words) {
    Catalogue control = Fields.control();
    StarResult result =
        stars(
            withParallaxes(FIELD, name, error, unit),
            withParallaxes(control, name, error, unit),
            words);
    int removed = 0;
    for (int star = 0; star < FIELD.size(); star++) {
      boolean measured = Integer.bitCount(FIELD.measuredBands(star)) >= 2;
      assertEquals(measured && star % 7 != 0, result.extinctions.isUsable(star));
      removed += measured && star % 7 == 0 ? 1 : 0;
    }
    assertTrue(result.foregroundRemoved());
    assertTrue(result.report().facts().get("Stars").contains(removed + " in front of the cloud"));
    assertEquals(
        ControlField.measure(control.select(star -> star % 7 != 0)).mean(0),
        result.control().field().mean(0));
  }

  @Test
  void nothingIsRemovedWithoutADistanceAParallaxOrTheWish() {
    NamedTable gaia = withParallaxes(FIELD, "plx", "e_plx", "mas");
    assertFalse(stars(gaia, null, "").foregroundRemoved());
    assertFalse(stars(gaia, null, "distance=200pc parallax=none").foregroundRemoved());
    StarResult plain = stars(Fields.table(FIELD), gaia, "distance=200pc");
    assertFalse(plain.foregroundRemoved());
    assertEquals("none, for want of parallaxes", plain.report().facts().get("Parallax cut"));
    assertEquals(ControlField.measure(FIELD).stars, plain.control().field().stars);
    assertTrue(
        stars(gaia, Fields.table(FIELD), "distance=200pc")
            .report()
            .warnings()
            .toString()
            .contains("keeps its nearby stars"));
    Fields.assertRefused(() -> Fields.settings("distance=2.3"), "140pc");
  }
}

package nicest.internal.input.archive;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.file.TableFiles;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.testing.NeedsSharedData;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.ColumnInfo;
import uk.ac.starlink.table.RowListStarTable;
import uk.ac.starlink.table.StarTable;
import uk.ac.starlink.table.Tables;

class ConeCoverageTest {
  private static final Direction CENTRE = Frame.ICRS.direction(10, 0);

  private record Source(Direction place, double h, double k) {}

  private static boolean lacksAPart(
      List<Source> sky, Direction centre, double radiusDeg, Predicate<Direction> sent)
      throws IOException {
    RowListStarTable reply =
        new RowListStarTable(
            Stream.of("RAJ2000", "DEJ2000", "Hmag", "Kmag")
                .map(name -> new ColumnInfo(name, Double.class, null))
                .toArray(ColumnInfo[]::new));
    for (Source star : sky) {
      if (star.place.distanceRad(centre) < Math.toRadians(radiusDeg) && sent.test(star.place)) {
        reply.addRow(
            new Object[] {
              Frame.ICRS.lonDeg(star.place), Frame.ICRS.latDeg(star.place), star.h, star.k
            });
      }
    }
    return ConeCoverage.of(reply, centre, Angle.ofDeg(radiusDeg))
        .missing(place -> true)
        .isPresent();
  }

  private static List<Source> simulated(Cloud cloud, int stars, long seed) {
    Catalogue field = Fields.observe(cloud, Fields.area(Frame.ICRS, 10, 0, 1.1), stars, seed);
    List<Source> sky = new ArrayList<>();
    for (int star = 0; star < field.size(); star++) {
      sky.add(
          new Source(
              field.positions().get(star), field.magnitude(1, star), field.magnitude(2, star)));
    }
    return sky;
  }

  @Test
  void aMissingHalfStripOrRingIsFoundAndAWholeConeIsNot() throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      List<Source> sky = simulated(Cloud.CLEAR, 1500 * (1 + seed), seed);
      assertFalse(lacksAPart(sky, CENTRE, 0.5, place -> true));
      assertTrue(lacksAPart(sky, CENTRE, 0.5, place -> Frame.ICRS.latDeg(place) > 0));
      assertTrue(
          lacksAPart(sky, CENTRE, 0.5, place -> Math.abs(Frame.ICRS.lonDeg(place) - 10.1) > 0.12),
          "seed " + seed);
      assertTrue(
          lacksAPart(sky, CENTRE, 0.5, place -> place.distanceRad(CENTRE) < Math.toRadians(0.3)));
    }
  }

  @Test
  void aStarlessCloudOrGlareIsNotAMissingPart() throws IOException {
    for (int seed = 0; seed < 10; seed++) {
      Direction core = Frame.ICRS.direction(10 + 0.05 * seed, 0);
      assertFalse(
          lacksAPart(
              simulated(Fields.clump(core, 30, 0.1), 8000, seed), CENTRE, 0.5, place -> true),
          "seed " + seed);
    }
    assertFalse(
        lacksAPart(
            simulated(Cloud.CLEAR, 8000, 1),
            CENTRE,
            0.5,
            place -> place.distanceRad(CENTRE) > Math.toRadians(0.2)));
  }

  /** The cones lie along the ridge of Orion A, inside its catalogue. */
  @NeedsSharedData
  @Test
  void noWholeConeOfOrionIsRefusedAndMostHalvesAre() throws IOException {
    StarTable table = TableFiles.read(SharedData.file("data/orion-a-2mass.fits")).table();
    List<String> names = Stream.of(Tables.getColumnInfos(table)).map(ColumnInfo::getName).toList();
    List<Source> sky = new ArrayList<>();
    for (int row = 0; row < table.getRowCount(); row++) {
      Object[] cells = table.getRow(row);
      double[] values =
          Stream.of("GLON", "GLAT", "Hmag", "Kmag")
              .map(name -> cells[names.indexOf(name)])
              .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
              .toArray();
      sky.add(new Source(Frame.GALACTIC.direction(values[0], values[1]), values[2], values[3]));
    }
    Random random = new Random(1);
    int refused = 0;
    int found = 0;
    for (int cone = 0; cone < 100; cone++) {
      Direction centre =
          Frame.GALACTIC.direction(
              209 + 4 * random.nextDouble(), -19.7 + 0.6 * random.nextDouble());
      double radiusDeg = 0.25 + 0.65 * random.nextDouble();
      refused += lacksAPart(sky, centre, radiusDeg, place -> true) ? 1 : 0;
      found += lacksAPart(sky, centre, radiusDeg, place -> place.z() > centre.z()) ? 1 : 0;
    }
    System.out.println(
        "Of 100 cones in Orion A, " + found + " were refused with half their stars.");
    assertEquals(0, refused);
    assertTrue(found > 50);
  }
}

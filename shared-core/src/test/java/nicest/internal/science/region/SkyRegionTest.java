package nicest.internal.science.region;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.base.Text;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SkyRegionTest {
  private static final Direction CENTRE = Frame.ICRS.direction(85.22, -7.32);

  @TempDir private Path folder;

  /** Returns the point at a distance and a bearing, from north through east. */
  private static Direction from(Frame frame, double arcmin, double bearingDeg) {
    double lat = Math.toRadians(frame.latDeg(CENTRE));
    double d = Math.toRadians(arcmin / 60);
    double b = Math.toRadians(bearingDeg);
    double sine = Math.sin(lat) * Math.cos(d) + Math.cos(lat) * Math.sin(d) * Math.cos(b);
    double east =
        Math.atan2(Math.sin(b) * Math.sin(d) * Math.cos(lat), Math.cos(d) - Math.sin(lat) * sine);
    return frame.direction(
        frame.lonDeg(CENTRE) + Math.toDegrees(east), Math.toDegrees(Math.asin(sine)));
  }

  private SkyRegion file(String text) throws IOException {
    return SkyRegion.parse(
        Files.writeString(folder.resolve("a + b.reg"), text.replace("~", "\r\n")).toString());
  }

  private static double arcmin2(SkyRegion region) {
    SkyGrid grid = SkyGrid.centred(Frame.ICRS, 85.22, -7.32, Angle.ofArcmin(0.1), 400, 400);
    return IntStream.range(0, grid.size())
            .mapToObj(grid::direction)
            .filter(region.in(Frame.GALACTIC))
            .count()
        / 100.0;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Region file format: DS9 version 4.1~global color=green font=\"helvetica 10 normal\""
            + " include=1~fk5~circle(85.22,-7.32,360\")",
        "\ufeffICRS;Circle(5:40:52.8,-7:19:12,6') # color=red text={core; no. #1 include=0}",
        "j2000~circle 5h40m52.8s -7d19m12s 0.1d",
        "fk5~+circle(85.22d, -07:19:12.0, 0.1)~point(85,-7) # point=x~# text(85,-7) text={A}",
        "fk5~# composite(85,-7,0) || composite=1~circle(1.48736959r,-0.12775810r,0.00174533r) ||",
        "fk5~ellipse(85.22,-7.32,6',6',33)",
        "fk5~annulus(85.22,-7.32,0,3',6')"
      })
  void everySpellingOfACircleIsThatCircle(String text) throws IOException {
    SkyRegion region = file(text);
    for (int bearing = 0; bearing < 360; bearing += 45) {
      assertTrue(region.contains(from(Frame.ICRS, 5.99, bearing), Frame.GALACTIC));
      assertFalse(region.contains(from(Frame.ICRS, 6.01, bearing), Frame.GALACTIC));
    }
  }

  @Test
  void galacticSexagesimalsAreDegreesAndASignOnZeroCounts() {
    SkyRegion region = SkyRegion.parse("galactic;circle(211:30:00,-00:30:00,1\")");
    assertTrue(region.contains(Frame.GALACTIC.direction(211.5, -0.5), Frame.ICRS));
  }

  /** An angle of 30 degrees from the west is a bearing of 300, in the region's own frame. */
  @ParameterizedTest
  @CsvSource({"ICRS,box,20,4", "GALACTIC,box,20,4", "ICRS,ellipse,10,2", "GALACTIC,ellipse,10,2"})
  void aShapeTurnsFromTheWestTowardsTheNorth(Frame frame, String shape, int length, int width) {
    SkyRegion region =
        SkyRegion.parse(
            Text.format(
                "%s;%s(%.7f,%.7f,%d',%d',30)",
                frame, shape, frame.lonDeg(CENTRE), frame.latDeg(CENTRE), length, width));
    assertTrue(
        region.contains(from(frame, 9.9, 300), frame)
            && region.contains(from(frame, 1.9, 30), frame));
    assertFalse(
        region.contains(from(frame, 10.1, 120), frame)
            || region.contains(from(frame, 2.1, 210), frame));
    assertFalse(region.contains(from(frame, 9, 240), frame));
    assertEquals("box".equals(shape) ? 80 : 20 * Math.PI, arcmin2(region), 0.3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "fk5;circle(85.22,-7.32,6');circle(85.22,-7.32,3')|113.1",
        "fk5;circle(85.22,-7.32,6');circle(85.22,-7.12,3')|141.4",
        "fk5;-circle(85.22,-7.32,3');circle(85.22,-7.32,6')|84.8",
        "fk5;circle(85.22,-7.32,6');circle(85.22,-7.32,3') # include=0|84.8",
        "fk5;annulus(85.22,-7.32,3',6')|84.8",
        "fk5;annulus(85.22,-7.32,3',6');circle(85.22,-7.32,1')|88.0",
        "fk5;box(85.22,-7.32,2',2',10',10',0)|96",
        "fk5;-box(85.22,-7.32,10',10')|1500",
        "icrs;polygon(85.22,-7.32,85.22,-7.12,85.42,-7.32)|71.4",
        "icrs:circle:85.22,-7.32,6arcmin + fk5;circle(85.22,-7.12,3')|141.4"
      })
  void severalShapesHaveTheirArea(String text, double area) {
    assertEquals(area, arcmin2(SkyRegion.parse(text)), 0.7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "circle(100,100,20)|means pixels",
        "image~circle(100,100,20)|image coordinates",
        "fk4~circle(85,-7,1)|fk4 coordinates",
        "fk5~circle(85,-7,20p)|in line 2",
        "fk5~circle(85,-7,360)|arcseconds",
        "fk5~circle(85,-97,1)|latitude",
        "fk5~circle(5:61:00,-7:00:00,1)|not an angle",
        "fk5~circle(85,-7)|with its numbers",
        "fk5~circle(85,-7,1)~panda(85,-7,0,90,1,1',2',1)|panda",
        "fk5~circle(85,-7,1) # background|background",
        "fk5~point(85,-7)|no shape with an area",
        "#CRTF~circle[[85deg,-7deg],1deg]|DS9's own format"
      })
  void whatIsNotUnderstoodIsRefused(String text, String phrase) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.reg"), text.replace("~", "\n"));
    Fields.assertRefused(() -> SkyRegion.parse(file.toString()), phrase);
  }

  @Test
  void aDrawnRegionKeepsItsPlaceThroughItsTextOnAMapOfAnyFrame() {
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      Frame frame = Frame.values()[trial % 2];
      double lon = trial < 10 ? 0 : 360 * random.nextDouble();
      double lat = 160 * random.nextDouble() - 80;
      Direction middle = frame.direction(lon, lat);
      Direction corner = frame.direction(lon + 1, lat + 1);
      Direction opposite = frame.direction(lon - 1, lat - 1);
      List<SkyRegion> drawn =
          List.of(
              SkyRegion.circle(frame, middle, Angle.ofDeg(1)),
              SkyRegion.box(frame, corner, opposite),
              SkyRegion.polygon(
                  frame,
                  List.of(
                      corner, frame.direction(lon - 1, lat + 1), frame.direction(lon, lat - 1))));
      for (SkyRegion region :
          List.of(drawn.get(0), drawn.get(1), drawn.get(2), SkyRegion.union(drawn))) {
        SkyRegion read = SkyRegion.parse(region.text());
        for (Frame mapFrame : Frame.values()) {
          assertTrue(read.contains(middle, mapFrame), region.text());
          assertFalse(read.contains(frame.direction(lon, lat + 1.1), mapFrame), region.text());
          assertTrue(
              read.rim(mapFrame)
                  .allMatch(point -> point.distanceRad(middle) < Math.toRadians(1.5)));
        }
      }
    }
  }
}

package nicest.internal.output.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import nicest.internal.Fields;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import nicest.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uk.ac.starlink.table.StarTable;

class FigureTest {
  private static final SkyGrid GRID =
      SkyGrid.centred(Frame.GALACTIC, 30, 10, Angle.ofArcmin(1), 120, 60);

  @TempDir private Path folder;

  /** A ramp from 0 at the left to 3 at the right, which is a lower limit in the upper left. */
  private static MapProduct ramp(SkyGrid grid, boolean limited) {
    Map<Plane, float[]> planes = new EnumMap<>(Plane.class);
    Stream.of(Plane.EXTINCTION, Plane.NICER, Plane.LIMIT)
        .forEach(plane -> planes.put(plane, new float[grid.size()]));
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      int x = pixel % grid.width;
      planes.get(Plane.EXTINCTION)[pixel] = 3f * x / (grid.width - 1);
      planes.get(Plane.NICER)[pixel] = 1f * x / (grid.width - 1);
      planes.get(Plane.LIMIT)[pixel] = limited && x < 30 && pixel / grid.width >= 30 ? 1 : 0;
    }
    return Fields.product(new ExtinctionMap(grid, Quantity.AK, planes), "fwhm=10arcmin");
  }

  private static MapPicture picture(MapProduct map, String... words) {
    return MapPicture.of(map, Settings.parse(List.of(words), FigureSettings.ALL));
  }

  private static Viewport whole() {
    return new Viewport(GRID, 750, 460, 1, 0, 0);
  }

  private static BufferedImage onScreen(MapPicture picture) {
    BufferedImage image = new BufferedImage(750, 460, BufferedImage.TYPE_INT_RGB);
    picture.paint(image.getGraphics(), 750, 460, whole());
    return image;
  }

  /** Returns the rectangle that holds all the pixels that differ, within an area. */
  private static Rectangle2D changed(BufferedImage a, BufferedImage b, Rectangle2D area) {
    return IntStream.range(0, a.getWidth() * a.getHeight())
        .mapToObj(i -> new Rectangle(i % a.getWidth(), i / a.getWidth(), 1, 1))
        .filter(at -> area.contains(at) && a.getRGB(at.x, at.y) != b.getRGB(at.x, at.y))
        .reduce(Rectangle::union)
        .orElseGet(Rectangle::new);
  }

  private String textOf(MapPicture picture) {
    picture.write(folder.resolve("f.pdf"));
    return Program.run("pdftotext", folder.resolve("f.pdf"), "-").succeeded().out();
  }

  @Test
  void aPdfHasItsWidthRealTextAndAnEmbeddedFont() {
    String text =
        textOf(
            picture(
                    ramp(GRID, true),
                    "width=88mm",
                    "contours=1,2",
                    "title=Orion (50%) \\ \u03c1 Oph \u661f")
                .withDistance(414));
    Stream.of("Galactic longitude", "1, 2 mag", " pc", "lower limit", "(mag)")
        .forEach(words -> assertTrue(text.contains(words), words + " is not in " + text));
    assertTrue(
        Program.run("pdffonts", folder.resolve("f.pdf"))
            .out()
            .matches("(?s).*LiberationSans.* yes +yes +yes.*"));
    assertTrue(
        Program.run("pdfinfo", folder.resolve("f.pdf"))
            .out()
            .matches("(?s).*Page size: +249\\.4.*"));
  }

  @Test
  void theThreeFormatsShowOnePicture() throws Exception {
    MapPicture picture = picture(ramp(GRID, true), "title=a < b & \"c\"", "width=4in");
    Stream.of("f.PNG", "f.pdf", "f.svg").forEach(name -> picture.write(folder.resolve(name)));
    Program.run(
            "pdftoppm",
            "-r",
            300,
            "-png",
            "-singlefile",
            folder.resolve("f.pdf"),
            folder.resolve("page"))
        .succeeded();
    BufferedImage png = ImageIO.read(folder.resolve("f.PNG").toFile());
    BufferedImage pdf = ImageIO.read(folder.resolve("page.png").toFile());
    assertEquals(1200, png.getWidth());
    double difference =
        IntStream.range(0, 1200 * (png.getHeight() - 1))
            .map(
                i ->
                    Math.abs(
                        new Color(png.getRGB(i % 1200, i / 1200)).getRed()
                            - new Color(pdf.getRGB(i % 1200, i / 1200)).getRed()))
            .average()
            .orElseThrow();
    assertTrue(difference < 5, "they differ by " + difference);
    var svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("f.svg").toFile())
            .getDocumentElement();
    assertEquals("288.00pt", svg.getAttribute("width"));
    assertTrue(
        svg.getTextContent().contains("a < b & \"c\"")
            && svg.getTextContent().contains("Galactic latitude"));
    Fields.assertRefused(() -> picture.write(folder.resolve("f.jpg")), ".pdf, .svg or .png");
  }

  @Test
  void theNicerPlaneIsNotCalledNicest() {
    String text = textOf(picture(ramp(GRID, false), "plane=nicer"));
    assertTrue(
        text.contains("NICER, FWHM 10 arcmin")
            && !text.contains("NICEST")
            && !text.contains("lower limit"),
        text);
    assertTrue(
        picture(ramp(GRID, false), "plane=difference").title.startsWith("NICEST minus NICER"));
    Fields.assertRefused(
        () -> picture(ramp(GRID, false), "plane=excess"), "no plane EXCESS", "NICER");
  }

  @Test
  void lockedLimitsGiveOneValueOneColourInEveryPlane() {
    MapPicture main = picture(ramp(GRID, false), "grid=off");
    BufferedImage nicer =
        onScreen(
            picture(ramp(GRID, false), "grid=off", "plane=nicer", "limits=" + main.limitsText()));
    IntFunction<Point2D> column = x -> whole().place(GRID, GRID.direction(x, 30));
    int y = (int) column.apply(0).getY();
    assertEquals(
        onScreen(main).getRGB((int) column.apply(30).getX(), y),
        nicer.getRGB((int) column.apply(90).getX(), y));
  }

  @Test
  void hatchingCoversTheLimitsAndNothingElse() {
    Rectangle2D frame = whole().frame();
    Rectangle2D hatched =
        changed(onScreen(picture(ramp(GRID, true))), onScreen(picture(ramp(GRID, false))), frame);
    assertEquals(frame.getX() + frame.getWidth() / 4, hatched.getMaxX(), 2);
    assertEquals(frame.getCenterY(), hatched.getMaxY(), 2);
  }

  /** Returns the longest level run of dark pixels in the lower part of a span of columns. */
  private static int darkRun(BufferedImage image, double fromX, double toX, double bottom) {
    int longest = 0;
    for (int y = (int) bottom - 60; y < bottom - 7; y++) {
      int run = 0;
      for (int x = (int) fromX; x < toX; x++) {
        run = new Color(image.getRGB(x, y)).getGreen() < 100 ? run + 1 : 0;
        longest = Math.max(longest, run);
      }
    }
    return longest;
  }

  @Test
  void theBeamAndTheScaleBarHaveTheirTrueSizes() {
    // At this distance an arcminute, and so a pixel, is 0.1 pc.
    MapPicture picture =
        picture(ramp(GRID, false), "colourmap=ink", "limits=10,20").withDistance(343.775);
    Rectangle2D frame = whole().frame();
    BufferedImage image = onScreen(picture);
    assertEquals(
        10 * whole().scale,
        darkRun(image, frame.getX() + 3, frame.getCenterX(), frame.getMaxY()),
        1.5);
    assertEquals(
        10 * whole().scale,
        darkRun(image, frame.getCenterX(), frame.getMaxX() - 3, frame.getMaxY()),
        1.5);
    assertTrue(textOf(picture).contains("1 pc"));
  }

  @ParameterizedTest
  @CsvSource({"'0,3',false,false", "'0,2',false,true", "'1,3',true,false", "'1,2',true,true"})
  void theBarIsPointedWhereValuesRunPastIt(String limits, boolean below, boolean above) {
    BufferedImage image =
        onScreen(picture(ramp(GRID, false), "limits=" + limits, "colourmap=lagoon"));
    Rectangle2D frame = whole().frame();
    int corner = (int) frame.getMaxX() + 12;
    assertEquals(above, image.getRGB(corner, (int) frame.getY() + 1) == Color.WHITE.getRGB());
    assertEquals(below, image.getRGB(corner, (int) frame.getMaxY() - 2) == Color.WHITE.getRGB());
  }

  @Test
  void aFigureFollowsTheZoom() {
    String view = textOf(picture(ramp(GRID, false), "view=box:30.4,30.8,9.9,10.2"));
    assertTrue(view.contains("30.60\u00b0") && !view.contains("30.00\u00b0"), view);
    picture(ramp(GRID, false))
        .write(folder.resolve("z.pdf"), new Viewport(GRID, 750, 460, 5, 24, 30));
    String zoom = Program.run("pdftotext", folder.resolve("z.pdf"), "-").out();
    assertTrue(zoom.contains("30.60\u00b0") && !zoom.contains("30.00\u00b0"), zoom);
    Fields.assertRefused(
        () -> textOf(picture(ramp(GRID, false), "view=circle:90,0,1deg")), "view=");
  }

  @Test
  void skyLabelsNeverTouchAndAreNotAllLost() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      double turn = trial % 3 == 0 ? 2 * Math.PI * random.nextDouble() : 0;
      double pixel = Math.pow(10, -4 + 3 * random.nextDouble());
      SkyGrid grid =
          new SkyGrid(
              trial % 4 == 0 ? Frame.GALACTIC : Frame.ICRS,
              new double[] {
                trial % 5 == 0 ? 0 : 360 * random.nextDouble(), 140 * random.nextDouble() - 70
              },
              new double[] {100, 75},
              new double[] {
                -pixel * Math.cos(turn),
                pixel * Math.sin(turn),
                pixel * Math.sin(turn),
                pixel * Math.cos(turn)
              },
              200,
              150);
      Viewport view =
          new Viewport(
              grid,
              260 + random.nextInt(900),
              150 + random.nextInt(600),
              1 + 4 * random.nextDouble(),
              100,
              75);
      List<Rectangle2D> labels = new SkyAxes(grid, view).labelAreas();
      for (Rectangle2D label : labels) {
        assertEquals(1, labels.stream().filter(label::intersects).count(), "trial " + trial);
      }
      long below = labels.stream().filter(label -> label.getY() > view.frame().getMaxY()).count();
      assertTrue(
          view.frame().getWidth() < 300 || below >= 2 && labels.size() > below, "trial " + trial);
    }
  }

  @Test
  void skyLabelsAreWrittenAsInPrint() {
    assertEquals("5^{h}40^{m}30^{s}", new SkyLabels(Frame.ICRS, true).label(85.125, 0.125));
    assertEquals("23^{h}58^{m}", new SkyLabels(Frame.ICRS, true).label(-0.5, 0.5));
    assertEquals("\u22120\u00b030\u2032", new SkyLabels(Frame.ICRS, false).label(-0.5, 0.5));
    assertEquals("\u221219.0\u00b0", new SkyLabels(Frame.GALACTIC, false).label(-19, 0.5));
  }

  @Test
  void aChartGivesItsNumbersAndKeepsItsLabelsApart() throws IOException {
    Chart chart =
        new Chart("Counts", "N (cm^{-2})", "y")
            .line("fit", new double[] {1e21, 3e22}, new double[] {3, 4}, Chart.BLUE);
    StarTable table = chart.table();
    assertEquals(List.of("fit", 3e22, 4.0), List.of(table.getRow(1)));
    Chart.write(folder.resolve("c.pdf"), List.of(chart));
    assertTrue(
        Program.run("pdftotext", folder.resolve("c.pdf"), "-")
            .out()
            .matches("(?s).*N \\(10\\s*22.*"));
    for (int length = 60; length < 400; length += 20) {
      ChartAxis axis = new ChartAxis(true, 0.003, 0.9, DoubleStream.empty());
      double end = Double.NEGATIVE_INFINITY;
      for (var tick : axis.labelled(length, true).entrySet()) {
        double middle = length * axis.fraction(tick.getKey());
        assertTrue(middle - tick.getValue().width() / 2 > end);
        end = middle + tick.getValue().width() / 2;
      }
      assertTrue(end > 0);
    }
  }
}

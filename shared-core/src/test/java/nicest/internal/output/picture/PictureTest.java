package nicest.internal.output.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import nicest.internal.Fields;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PictureTest {
  @ParameterizedTest
  @EnumSource(value = ColourMap.class, mode = EnumSource.Mode.EXCLUDE, names = "BALANCE")
  void lightnessRunsOneWayAlongEachColourMap(ColourMap colours) {
    double[] luminance =
        IntStream.rangeClosed(0, 32)
            .mapToObj(i -> new Color(colours.argb(i / 32.0)))
            .mapToDouble(
                c ->
                    0.2126 * Math.pow(c.getRed(), 2.2)
                        + 0.7152 * Math.pow(c.getGreen(), 2.2)
                        + 0.0722 * Math.pow(c.getBlue(), 2.2))
            .toArray();
    assertTrue(
        IntStream.range(0, 32)
            .allMatch(i -> luminance[i + 1] > luminance[i] == luminance[32] > luminance[0]));
  }

  @Test
  void aClumpInTheNorthEastIsDrawnAtTheTopLeft() {
    Direction place = Frame.ICRS.direction(0.3, 0.25);
    ExtinctionMap map =
        Fields.map(
                Fields.observe(
                    Fields.clump(place, 1.5, 0.06), Fields.area(Frame.ICRS, 0, 0, 1), 20_000, 18),
                "")
            .map();
    BufferedImage image = new BufferedImage(600, 500, BufferedImage.TYPE_INT_RGB);
    Viewport view = new Viewport(map.grid(), 600, 500, 1, 0, 0);
    MapPicture.of(MapProduct.captioned(map, "caption"), Settings.NONE)
        .paint(image.getGraphics(), 600, 500, view);
    Rectangle2D box = view.frame();
    IntBinaryOperator red =
        (x, y) ->
            new Color(
                    image.getRGB(
                        (int) (box.getX() + box.getWidth() * x / 100),
                        (int) (box.getY() + box.getHeight() * y / 100)))
                .getRed();
    assertTrue(red.applyAsInt(20, 25) > 230);
    assertTrue(red.applyAsInt(80, 25) < 100 && red.applyAsInt(20, 75) < 100);
  }

  @Test
  void theContourOfAConeIsACircle() {
    SkyGrid grid = SkyGrid.centred(Frame.ICRS, 0, 0, Angle.ofArcmin(1), 41, 41);
    float[] cone = new float[grid.size()];
    for (int pixel = 0; pixel < cone.length; pixel++) {
      cone[pixel] = (float) Math.hypot(pixel % 41 - 20, pixel / 41 - 20);
    }
    PathIterator path =
        Contours.trace(
                new ExtinctionMap(grid, Quantity.AK, Map.of(Plane.EXTINCTION, cone)),
                new double[] {12.5})
            .getPathIterator(null);
    double[] point = new double[6];
    int points = 0;
    for (; !path.isDone(); path.next(), points++) {
      path.currentSegment(point);
      assertEquals(12.5, Math.hypot(point[0] - 20, point[1] - 20), 0.02);
    }
    assertTrue(points > 150);
  }
}

package nicest.internal.ui.gui.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleFunction;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.map.Quantity;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import org.junit.jupiter.api.Test;

/** The difference of two maps on unlike grids, against a formula. */
class MapPairTest {
  private static MapProduct map(
      SkyGrid grid, Quantity quantity, String fwhm, ToDoubleFunction<Direction> truth) {
    float[] values = new float[grid.size()];
    for (int pixel = 0; pixel < values.length; pixel++) {
      values[pixel] = (float) truth.applyAsDouble(grid.direction(pixel));
    }
    return Fields.product(new ExtinctionMap(grid, quantity, values), "fwhm=" + fwhm);
  }

  private static SkyGrid grid(Frame frame, double raDeg, double pixelArcmin, int side) {
    Direction centre = Frame.ICRS.direction(raDeg, 20);
    return SkyGrid.centred(
        frame, frame.lonDeg(centre), frame.latDeg(centre), Angle.ofArcmin(pixelArcmin), side, side);
  }

  @Test
  void aSlopeSurvivesAnotherFrameAndPixel() {
    MapProduct coarse =
        map(
            grid(Frame.GALACTIC, 0, 3, 40),
            Quantity.AK,
            "6arcmin",
            point -> 3 * (Frame.ICRS.latDeg(point) - 20));
    MapProduct fine =
        map(
            grid(Frame.ICRS, 0, 1, 50),
            Quantity.AK,
            "2arcmin",
            point -> Frame.ICRS.latDeg(point) - 20);
    MapProduct difference =
        new MapPair(coarse, fine, Plane.EXTINCTION, Job.silent()).difference("A", "B");
    SkyGrid grid = difference.map().grid();
    assertSame(fine.map().grid(), grid);
    for (int pixel = 0; pixel < grid.size(); pixel++) {
      assertEquals(
          2 * (Frame.ICRS.latDeg(grid.direction(pixel)) - 20),
          difference.map().value(Plane.EXTINCTION, pixel),
          1e-4);
    }
    assertTrue(difference.report().warnings().get(0).contains("different beams"));
  }

  @Test
  void mapsOfAnotherQuantityOrFieldAreRefused() {
    MapProduct ak = map(grid(Frame.ICRS, 0, 1, 9), Quantity.AK, "2arcmin", point -> 1);
    MapProduct av = map(grid(Frame.ICRS, 0, 1, 9), Quantity.AV, "2arcmin", point -> 1);
    MapProduct far = map(grid(Frame.ICRS, 5, 1, 9), Quantity.AK, "2arcmin", point -> 1);
    Fields.assertRefused(() -> MapPair.check(ak, av, Plane.EXTINCTION), "A_V");
    Fields.assertRefused(() -> MapPair.check(ak, far, Plane.EXTINCTION), "no sky in common");
  }
}

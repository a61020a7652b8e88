package nicest.internal.science.field;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.LogNormalCloud;
import nicest.internal.input.Inputs;
import nicest.internal.pipeline.MapResult;
import nicest.internal.science.beam.Beam;
import nicest.internal.science.beam.Kernel;
import nicest.internal.science.beam.KernelShape;
import nicest.internal.science.beam.StarIndex;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Angle;
import nicest.internal.science.sky.FieldPlane;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import nicest.internal.science.sky.Strays;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;
import nicest.internal.science.tiles.OneTile;
import org.junit.jupiter.api.Test;

class WideKernelTest {
  private static final SkyGrid AREA = Fields.area(Frame.GALACTIC, 10, 5, 2);

  private static Catalogue stars() {
    SkyGrid raster = SkyGrid.centred(Frame.GALACTIC, 10, 5, Angle.ofArcmin(1), 120, 120);
    return Fields.observe(
        LogNormalCloud.generate(raster, 0.5, 0.9, new Random(1)), AREA, 60_000, 2);
  }

  @Test
  void interpolatedPixelsAgreeWithComputedOnes() {
    Inputs inputs = Fields.inputs(stars());
    String grid = "fwhm=8arcmin pixel=1arcmin size=2.5deg interpolate=";
    ExtinctionMap exact = Fields.map(inputs, grid + "off").map();
    MapResult fast = Fields.map(inputs, grid + "on");
    assertTrue(fast.report().facts().get("Interpolated").matches("1\\d,\\d{3} pixels.*"));
    for (Plane plane : exact.storedPlanes()) {
      for (int pixel = 0; pixel < exact.grid().size(); pixel++) {
        double value = exact.value(plane, pixel);
        boolean extinction = plane == Plane.EXTINCTION || plane == Plane.NICER;
        double tolerance = extinction || Double.isNaN(value) ? 1e-3 : 1e-3 + 0.02 * Math.abs(value);
        assertEquals(value, fast.map().value(plane, pixel), tolerance, plane.name());
      }
    }
    assertTrue(Fields.warns(Fields.map(inputs, "interpolate=on"), "not applied"));
  }

  @Test
  void groupsGiveAStarsDeviationWellWithinTheMarginAllowed() {
    StarExtinctions stars = Fields.map(stars(), "").stars().extinctions;
    StarIndex index =
        new OneTile(
                stars,
                StarTraits.NONE,
                FieldPlane.of(stars.catalogue().positions()),
                Strays.NONE,
                Job.silent())
            .index();
    Kernel kernel = new Kernel(KernelShape.GAUSSIAN, Angle.ofArcmin(15));
    GroupedNeighbours crowd = GroupedNeighbours.of(index, kernel).orElseThrow();
    Beam beam = new Beam(index);
    int compared = 0;
    for (int slot = 0; slot < index.size(); slot += 3) {
      beam.gatherAround(slot, kernel);
      double[] sums = new double[3];
      for (int i = 0; i < beam.size(); i++) {
        double w = beam.slot(i) == slot ? 0 : beam.weight(i) * index.weight(beam.slot(i));
        double d = index.extinction(beam.slot(i)) - index.extinction(slot);
        sums[0] += w;
        sums[1] += w * d;
        sums[2] += w * d * d;
      }
      double offset2 = Math.pow(sums[1] / sums[0], 2);
      double exact = offset2 / (sums[2] / sums[0] - offset2 + index.variance(slot));
      if (exact > 4) {
        assertEquals(1, crowd.deviation2(slot) / exact, 0.1);
        compared++;
      }
    }
    assertTrue(compared > 100);
  }
}

package nicest.internal.output.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.Cli;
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
import nicest.internal.settings.Settings;
import nicest.testing.NeedsSharedData;
import nicest.testing.Program;
import nicest.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
  private static final Direction MIDDLE = Frame.GALACTIC.direction(0, 40);
  private static final SkyGrid GRID =
      SkyGrid.centred(Frame.GALACTIC, 0, 40, Angle.ofArcmin(2), 70, 70);

  @TempDir private Path folder;

  /** Gaussian clumps as a Gaussian beam sees them, which is known exactly. */
  private static ToDoubleFunction<Direction> clumps(double fwhmArcmin) {
    Random random = new Random(3);
    List<Direction> places =
        Stream.generate(() -> GRID.direction(70 * random.nextDouble(), 70 * random.nextDouble()))
            .limit(25)
            .toList();
    double variance = 9 + Math.pow(fwhmArcmin / 2.35482, 2);
    return point ->
        places.stream()
            .mapToDouble(
                place ->
                    9
                        / variance
                        * Math.exp(
                            -Math.pow(60 * Math.toDegrees(place.distanceRad(point)), 2)
                                / (2 * variance)))
            .sum();
  }

  private static float[] raster(SkyGrid grid, ToDoubleFunction<Direction> sky) {
    float[] values = new float[grid.size()];
    IntStream.range(0, values.length)
        .forEach(i -> values[i] = (float) sky.applyAsDouble(grid.direction(i)));
    return values;
  }

  private static MapProduct side(SkyGrid grid, float[] values) {
    ExtinctionMap map = new ExtinctionMap(grid, Quantity.AK, Map.of(Plane.EXTINCTION, values));
    return MapProduct.captioned(map, "map");
  }

  private static Comparison compare(MapProduct in, MapProduct with, String words) {
    return Comparison.of(
        in, with, Settings.parse(List.of(words.split(" ")), CompareSettings.ALL), Job.serial());
  }

  /** The cases smooth by cells, by pixels, by quadrature and not at all. */
  @ParameterizedTest
  @CsvSource({"0.35,1,fwhm=8arcmin", "1.3,3,grid=in", "2,5.5,grid=with", "2.5,6,fitbelow=all"})
  void twoViewsOfOneSkyGiveBackTheLineBetweenThem(double pixel, double beam, String more) {
    int side = (int) (130 / pixel);
    SkyGrid other =
        SkyGrid.centred(
            Frame.ICRS,
            Frame.ICRS.lonDeg(MIDDLE),
            Frame.ICRS.latDeg(MIDDLE),
            Angle.ofArcmin(pixel),
            side,
            side);
    ToDoubleFunction<Direction> ours = clumps(6);
    ToDoubleFunction<Direction> theirs = clumps(beam);
    Comparison found =
        compare(
            side(GRID, raster(GRID, point -> 1.5 * ours.applyAsDouble(point) - 0.1)),
            side(other, raster(other, point -> 1e22 * theirs.applyAsDouble(point))),
            "inbeam=6arcmin withbeam=" + beam + "arcmin " + more);
    assertEquals(1.5, 1e22 * found.slope().value(), 0.015);
    assertEquals(-0.1, found.zero().value(), 0.001);
    assertEquals(1, found.correlation().value(), 1e-4);
    assertEquals(1, found.linearity().value(), 0.01);
  }

  @Test
  void aMapThatSaturatesHasTheKnownLinearity() {
    float[] x = raster(GRID, clumps(6));
    float[] y = new float[x.length];
    IntStream.range(0, x.length).forEach(i -> y[i] = 0.2f + 2 * (x[i] > 0.4 ? 0.7f * x[i] : x[i]));
    Comparison found =
        compare(
            side(GRID, y), side(GRID, x), "inbeam=6arcmin withbeam=6arcmin fitbelow=0.3 dense=0.4");
    assertEquals(2, found.slope().value(), 1e-5);
    assertEquals(0.7, found.linearity().value(), 1e-5);
    assertEquals(GRID.size(), found.table().getRowCount());
  }

  @Test
  void theErrorsMatchTheScatterWhenPixelsShareTheirNoise() {
    float[] x = raster(GRID, clumps(6));
    Random random = new Random(1);
    int draws = 60;
    double[] misses = new double[2];
    double[] stated = new double[2];
    for (int draw = 0; draw < draws; draw++) {
      double[] white = random.doubles(73 * 73, -0.1, 0.1).toArray();
      float[] y = x.clone();
      for (int i = 0; i < 16 * y.length; i++) {
        int pixel = i / 16;
        y[pixel] += (float) white[(pixel / 70 + i % 4) * 73 + pixel % 70 + i / 4 % 4] / 4;
      }
      Comparison found =
          compare(side(GRID, y), side(GRID, x), "inbeam=6arcmin withbeam=6arcmin fitbelow=all");
      misses[0] += Math.pow(found.slope().value() - 1, 2);
      misses[1] += Math.pow(found.zero().value(), 2);
      stated[0] += Math.pow(found.slope().error, 2);
      stated[1] += Math.pow(found.zero().error, 2);
    }
    // Errors that took the pixels as independent would be a quarter of the scatter.
    assertEquals(1, Math.sqrt(stated[0] / misses[0]), 0.3);
    assertEquals(1, Math.sqrt(stated[1] / misses[1]), 0.3);
  }

  @Test
  void nothingIsGuessed() {
    MapProduct map = side(GRID, raster(GRID, clumps(6)));
    String beams = "inbeam=6arcmin withbeam=6arcmin ";
    Fields.assertRefused(() -> compare(map, map, "inbeam=6arcmin"), "withbeam=");
    Fields.assertRefused(
        () -> compare(map, map, beams + "fwhm=5arcmin"), "sharpened", "fwhm=6arcmin");
    Fields.assertRefused(
        () -> compare(map, map, beams + "region=circle:90,0,1deg"), "share only 0");
    Fields.assertRefused(() -> compare(map, map, beams + "fitbelow=-1"), "fitbelow=");
    Fields.assertRefused(
        () -> compare(map, side(GRID, new float[GRID.size()]), beams + "fitbelow=all"), "No line");
    Comparison small = compare(map, map, beams + "region=circle:0,40,15arcmin dense=99");
    assertEquals(Double.NaN, small.slope().error);
    assertTrue(small.report.warnings().toString().matches(".*no errors.*No pixel is dense.*"));
  }

  @NeedsSharedData
  @Test
  void orionAgainstPlanckAgreesWithNumpy() {
    Object planck = SharedData.file("data/orion-a-planck-tau353.fits");
    Path map = folder.resolve("map.fits");
    Cli.run(
            "map",
            "in=" + SharedData.file("data/orion-a-2mass.fits"),
            "control=" + SharedData.file("data/orion-control-2mass.fits"),
            "method=nicer",
            "fwhm=6arcmin",
            "match=" + planck,
            "out=" + map)
        .succeeded();
    String words =
        "withbeam=6arcmin scale=2640 fitbelow=0.4 dense=0.8"
            + " region=box:210,214.05,-20.3,-18.4+box:214.05,215.9,-20.3,-19.5";
    Comparison found = compare(Fields.open(map), Fields.open(Path.of(planck.toString())), words);
    found.writeResidual(folder.resolve("residual.fits"));
    String numpy =
        Program.python(
            """
            import sys, numpy as np
            from astropy.io import fits
            from astropy.wcs import WCS
            a, p = fits.getdata(sys.argv[1]), 2640 * fits.getdata(sys.argv[2])
            l, b = WCS(fits.getheader(sys.argv[2])).all_pix2world(*np.indices(p.shape)[::-1], 0)
            ok = (l > 210) & (l < 215.9) & (b > -20.3) & (b < -18.4) & ~((l > 214.05) & (b > -19.5)) & np.isfinite(a)
            residual = fits.getdata(sys.argv[3])
            assert np.array_equal(ok, np.isfinite(residual))
            a, p = a[ok], p[ok]
            slope, zero = np.polyfit(p[p < 0.4], a[p < 0.4], 1)
            assert np.allclose(residual[ok], a - slope * p - zero, atol=1e-3)
            scaled, dense = ((a - zero) / slope)[p > 0.8], p[p > 0.8]
            print(np.corrcoef(a, p)[0, 1], scaled.sum() / dense.sum(), np.sqrt(np.mean((scaled - dense) ** 2)), slope)
            """,
            map,
            planck,
            folder.resolve("residual.fits"));
    double[] ours =
        Stream.of(found.correlation(), found.linearity(), found.denseRms(), found.slope())
            .mapToDouble(Estimate::value)
            .toArray();
    assertArrayEquals(
        Arrays.stream(numpy.split(" ")).mapToDouble(Double::parseDouble).toArray(), ours, 2e-4);
    assertArrayEquals(new double[] {0.947, 0.84, 0.21, 1.06}, ours, 0.005);
  }
}

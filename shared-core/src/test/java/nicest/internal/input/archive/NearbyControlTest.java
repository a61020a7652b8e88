package nicest.internal.input.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import nicest.internal.Cli;
import nicest.internal.Fields;
import nicest.internal.product.MapProduct;
import nicest.internal.science.map.ExtinctionMap;
import nicest.internal.science.map.Plane;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.Healpix;
import nicest.internal.settings.FileSettings;
import nicest.testing.DustySky;
import nicest.testing.LoopbackVizier;
import nicest.testing.NeedsSharedData;
import nicest.testing.Numbers;
import nicest.testing.Program;
import nicest.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * control=nearby, on a sky of Orion's real control stars behind Planck's dust. The method is the
 * window's, since NICEST reads a fifth low on real stars whatever its control field.
 */
@NeedsSharedData
class NearbyControlTest {
  private static final double STARS_PER_DEG2 = 5000;
  private static final double AK_PER_EBV = 3.1 * 0.112;
  private static final int HEADER_BYTES = 2880;

  private static List<double[]> clear;
  private static DoubleBuffer reddening;

  @TempDir Path folder;

  @BeforeAll
  static void read() throws IOException {
    clear =
        Program.python(
                """
                import sys, numpy as np
                from astropy.io import fits
                t = fits.getdata(sys.argv[1], 1)
                np.savetxt(sys.stdout, np.column_stack([t[n] for n in t.names[:6]]), '%.3f')
                """,
                SharedData.orionControl())
            .lines()
            .map(Numbers::of)
            .toList();
    Path planck = SharedData.file("data/planck-ebv-nside128-ring-icrs.fits.gz");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(planck))) {
      in.skipNBytes(HEADER_BYTES);
      reddening = ByteBuffer.wrap(in.readAllBytes()).asDoubleBuffer();
    }
  }

  private static DoubleBinaryOperator planck() {
    Healpix pixels = new Healpix(Frame.ICRS, 7);
    ToLongFunction<Direction> finder = pixels.finder();
    LongUnaryOperator ring = pixels.renumbering(true);
    return (ra, dec) ->
        AK_PER_EBV
            * reddening.get(
                (int) ring.applyAsLong(finder.applyAsLong(Frame.ICRS.direction(ra, dec))));
  }

  private Program run(LoopbackVizier vizier, String centre, String words) {
    return Cli.run(
        String.join(
                " ",
                "map fetch=2mass frame=galactic fwhm=10arcmin method=best",
                "service=" + vizier.address(),
                "centre=" + centre,
                "out=" + folder.resolve("map.fits"),
                words)
            .split(" "));
  }

  private MapProduct saved() {
    return Fields.open(folder.resolve("map.fits"));
  }

  @ParameterizedTest
  @CsvSource({
    "Orion A, 211.5, -19.4",
    "Taurus, 172, -15.5",
    "Perseus, 159.5, -20",
    "Ophiuchus, 355, 16",
    "Chamaeleon, 297, -15.5"
  })
  void awayFromThePlaneTheMapIsAbsolute(String cloud, double lon, double lat) throws IOException {
    DustySky sky = new DustySky(clear, STARS_PER_DEG2, planck());
    try (LoopbackVizier vizier = new LoopbackVizier(sky)) {
      Program run = run(vizier, lon + "," + lat, "size=1.5deg control=nearby").succeeded();
      assertTrue(vizier.requests().size() <= 15, vizier.requests().toString());
      assertEquals(vizier.requests().size(), Set.copyOf(vizier.requests()).size());
      assertEquals(1, sky.mostAtOnce());
      assertTrue(run.out().matches("(?s).*Looked at.* chosen.*"), run.out());
      assertFalse(run.err().contains("galactic plane"), run.err());
      ExtinctionMap map = saved().map();
      DoubleBinaryOperator dust = planck();
      double truth =
          IntStream.range(0, map.grid().size())
              .filter(pixel -> !Float.isNaN(map.value(Plane.EXTINCTION, pixel)))
              .mapToObj(pixel -> map.grid().direction(pixel))
              .mapToDouble(at -> dust.applyAsDouble(Frame.ICRS.lonDeg(at), Frame.ICRS.latDeg(at)))
              .average()
              .orElseThrow();
      assertEquals(truth, Fields.mean(map, Plane.EXTINCTION), 0.09, cloud);
    }
  }

  @Test
  void nearThePlaneItWarnsAndTheRecordedConeRepeatsTheMapAndItsWarnings() throws IOException {
    try (LoopbackVizier vizier =
        new LoopbackVizier(new DustySky(clear, STARS_PER_DEG2, planck()))) {
      Program pipe = run(vizier, "0,4.5", "size=1deg control=nearby").succeeded();
      assertTrue(pipe.err().contains("within 10 degrees of the galactic plane"), pipe.err());
      assertTrue(pipe.err().contains("Nothing nearby is clear"), pipe.err());
      MapProduct first = saved();
      String cone = first.recipe().text(FileSettings.CONTROL).orElseThrow();
      assertTrue(cone.startsWith("nearby@") && pipe.out().contains(cone), cone);

      int before = vizier.requests().size();
      run(vizier, "0,4.5", "size=1deg control=" + cone).succeeded();
      assertEquals(before + 2, vizier.requests().size());
      assertArrayEquals(
          first.map().values(Plane.EXTINCTION), saved().map().values(Plane.EXTINCTION));
      assertEquals(first.report().warnings(), saved().report().warnings());
    }
  }

  @Test
  void aWrongConeAndACatalogueOnDiskAreRefused() throws IOException {
    try (LoopbackVizier vizier = new LoopbackVizier(new DustySky(clear, 2000, (ra, dec) -> 0))) {
      Program run = run(vizier, "10,30", "size=0.3deg control=nearby@10,95,1");
      assertTrue(run.status() != 0 && run.err().contains("is not valid"), run.err());
    }
    Program run =
        Cli.run(
            "map", "in=" + SharedData.orion(), "control=nearby", "out=" + folder.resolve("a.fits"));
    assertTrue(run.status() != 0 && run.err().contains("fetch=2mass"), run.err());
  }
}

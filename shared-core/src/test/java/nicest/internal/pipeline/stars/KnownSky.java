package nicest.internal.pipeline.stars;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.file.TableFiles;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.input.table.NamedTable;
import nicest.internal.output.table.TableOutput;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Band;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Direction;
import nicest.internal.science.sky.Frame;
import nicest.testing.SharedData;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.JoinStarTable;
import uk.ac.starlink.table.StarTable;

/** A survey whose law, depths, drift of colour, discs and galaxies a test can set. */
final class KnownSky {
  static final double ALPHA = 0.34;

  private static final List<Band> BANDS =
      Stream.of("J", "H", "K", "I1", "I2").map(Band::named).toList();

  int bands = 3;
  double[] ratios = {2.5, 1.55, 1, 0.56, 0.43};
  double[] limits = {15.8, 15.1, 15, 15, 15};
  double errorMag = 0.04;

  /** The share of the stars that were observed in I1 and I2. */
  double iracShare = 1;

  /** The share of the reddened stars that have discs. */
  double discShare;

  double galaxyShare;

  /** What a place adds to J-H; it adds half of that to H-K. */
  ToDoubleFunction<Direction> drift = point -> 0;

  private final Random random;

  KnownSky(long seed) {
    random = new Random(seed);
  }

  /** Observes a box of galactic coordinates: l1, l2, b1, b2. */
  Catalogue observe(Cloud cloud, int draws, double... box) {
    Catalogue.Builder builder =
        new Catalogue.Builder(BANDS.subList(0, bands), Frame.GALACTIC, draws).withClasses();
    for (int star = 0; star < draws; star++) {
      Direction point =
          Frame.GALACTIC.direction(
              random.nextDouble(box[0], box[1]), random.nextDouble(box[2], box[3]));
      builder.positions().set(star, point);
      boolean galaxy = random.nextDouble() < galaxyShare;
      builder.setClass(star, galaxy ? "galaxy" : "star");
      double extinction = cloud.extinction(point);
      double[] magnitudes = draw(galaxy, galaxy ? 0 : drift.applyAsDouble(point));
      if (extinction > 0.2 && random.nextDouble() < discShare) {
        double excess = random.nextDouble(0.2, 0.8);
        Arrays.setAll(magnitudes, band -> magnitudes[band] - Math.max(0, band - 1) * excess);
      }
      int observed = random.nextDouble() < iracShare ? bands : 3;
      for (int band = 0; band < observed; band++) {
        double seen =
            magnitudes[band] + ratios[band] * extinction + errorMag * random.nextGaussian();
        if (seen < limits[band]) {
          builder.set(band, star, seen, errorMag);
        }
      }
    }
    Catalogue all = builder.build();
    return all.select(star -> all.measuredBands(star) != 0);
  }

  private double[] draw(boolean galaxy, double shift) {
    double k = 15.2 + Math.log10(1 - random.nextDouble()) / ALPHA;
    double shared = random.nextGaussian();
    double hk = galaxy ? random.nextGaussian(0.75, 0.15) : random.nextGaussian(0.15, 0.04);
    double h = k + hk + 0.03 * shared + shift / 2;
    double j = h + (galaxy ? 0.8 : 0.55) + 0.12 * shared + shift;
    double i1 = k - random.nextGaussian(0.08, 0.05);
    return new double[] {j, h, k, i1, i1 - random.nextGaussian(0, 0.04)};
  }

  /** Returns the table of a catalogue, with its classes in a column "kind". */
  static NamedTable table(Catalogue stars) {
    ColumnData kind = new ComputedColumn("kind", String.class, stars::classOf).meaning("", "", "");
    return new NamedTable(
        "known",
        new JoinStarTable(
            new StarTable[] {
              CatalogueTable.of("known", stars),
              ComputedColumn.table("", stars.size(), List.of(kind))
            }));
  }

  static Inputs inputs(Catalogue science, Catalogue... control) {
    return new Inputs(
        table(science), control.length == 0 ? null : table(Catalogue.join(List.of(control))));
  }

  static StarResult stars(Inputs inputs, String words) {
    return new Pipeline().stars(inputs, Fields.settings(words), Job.silent());
  }

  static boolean warns(StarResult stars, String phrase) {
    return stars.report().warnings().stream().anyMatch(warning -> warning.contains(phrase));
  }

  static String write(Catalogue stars, Path file) {
    TableOutput.write(table(stars).table(), file);
    return file.toString();
  }

  static Inputs orion() {
    return new Inputs(
        TableFiles.read(SharedData.orion()), TableFiles.read(SharedData.orionControl()));
  }
}

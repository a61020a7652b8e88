package nicest.internal.experiment.validate;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import nicest.internal.Fields;
import nicest.internal.base.Job;
import nicest.internal.experiment.simulate.Cloud;
import nicest.internal.input.Inputs;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.ComputedColumn;
import nicest.internal.input.table.NamedTable;
import nicest.internal.pipeline.Pipeline;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.sky.Frame;
import nicest.internal.science.sky.SkyGrid;
import org.junit.jupiter.api.Test;
import uk.ac.starlink.table.ColumnData;
import uk.ac.starlink.table.JoinStarTable;
import uk.ac.starlink.table.StarTable;

class ClassGainTest {
  private static final SkyGrid FIELD = Fields.area(Frame.GALACTIC, 30, 10, 1);

  /** Observes one class of the deep field, which a source's first random number decides. */
  private static Catalogue observe(boolean galaxies, double density, Random random) {
    Population both = Population.starsAndGalaxies(20);
    Population one =
        draws -> {
          long seed;
          do {
            seed = draws.nextLong();
          } while (new Random(seed).nextDouble() < 0.4 != galaxies);
          return both.draw(new Random(seed));
        };
    return new GradualSurvey(one, new double[] {20.5, 19.7, 19}, 0.12, 0)
        .observe(Cloud.CLEAR, FIELD, density, random);
  }

  private static NamedTable labelled(Random random) {
    Catalogue stars = observe(false, 7000, random);
    Catalogue all = Catalogue.join(List.of(stars, observe(true, 3000, random)));
    ColumnData galaxy =
        new ComputedColumn("galaxy", Boolean.class, row -> row >= stars.size()).meaning("", "", "");
    StarTable[] parts = {
      CatalogueTable.of("deep", all), ComputedColumn.table("", all.size(), List.of(galaxy))
    };
    return new NamedTable("deep", new JoinStarTable(parts));
  }

  @Test
  void knowingTheClassesBeatsGuessingThemFromTheColours() {
    Random random = new Random(1);
    Inputs inputs = new Inputs(labelled(random), labelled(random));
    double[] scatters =
        Stream.of("", "intrinsic=mixture", "classes=galaxy")
            .map(words -> new Pipeline().stars(inputs, Fields.settings(words), Job.silent()))
            .mapToDouble(result -> HeldOut.scatter(result.extinctions))
            .toArray();
    assertTrue(scatters[2] < scatters[1], Arrays.toString(scatters));
    assertTrue(scatters[2] < 0.6 * scatters[0], Arrays.toString(scatters));
  }
}

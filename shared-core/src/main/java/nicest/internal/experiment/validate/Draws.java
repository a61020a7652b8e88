package nicest.internal.experiment.validate;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nicest.internal.base.Job;
import nicest.internal.input.table.CatalogueTable;
import nicest.internal.input.table.NamedTable;
import nicest.internal.recipe.AllSettings;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.settings.Settings;

/** Repeats a random trial on all cores, with a result that does not depend on their number. */
final class Draws {
  private static final int MOST_BATCHES = 16;

  /** One trial, which adds what it finds to a tally. Its job has one thread. */
  interface Trial<T> {
    void run(Random random, T tally, Job job);
  }

  private Draws() {}

  /** Returns one tally for each batch of draws, in order. */
  static <T> List<T> run(
      String stage, int draws, long seed, Supplier<T> newTally, Trial<T> trial, Job job) {
    long[] seeds = new SplittableRandom(seed).longs(draws).toArray();
    int step = (draws + MOST_BATCHES - 1) / MOST_BATCHES;
    List<T> tallies =
        Stream.generate(newTally).limit((draws + step - 1) / step).collect(Collectors.toList());
    job.forRanges(
        stage,
        draws,
        step,
        (start, end) -> {
          for (int draw = start; draw < end && !job.isCancelled(); draw++) {
            trial.run(new Random(seeds[draw]), tallies.get(start / step), Job.serial());
          }
        });
    return tallies;
  }

  static NamedTable table(Catalogue catalogue) {
    return new NamedTable("simulated", CatalogueTable.of("simulated", catalogue));
  }

  /** Reads {@code name=value} words separated by spaces. */
  static Settings settings(String words) {
    return Settings.parse(Arrays.asList(words.split(" ")), AllSettings.SCIENCE);
  }

  /** Joins the batches of a run whose tally is a list, item by item. */
  static <T> List<T> merge(List<List<T>> batches, BinaryOperator<T> joining) {
    return IntStream.range(0, batches.get(0).size())
        .mapToObj(i -> batches.stream().map(batch -> batch.get(i)).reduce(joining).get())
        .collect(Collectors.toList());
  }
}

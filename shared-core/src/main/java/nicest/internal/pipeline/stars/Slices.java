package nicest.internal.pipeline.stars;

import java.util.Collections;
import java.util.function.Consumer;
import nicest.internal.base.Job;
import nicest.internal.input.Inputs;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.recipe.Input;
import nicest.internal.science.catalogue.Catalogue;
import nicest.internal.science.control.FieldSample;
import nicest.internal.settings.Settings;

/** The science catalogue, in as many parts as it takes to keep it out of memory. */
interface Slices {
  /** Returns the columns of the first table, which are those of every other. */
  ColumnChoice columns();

  /** Goes through the rows in order. */
  void forEach(Consumer<Catalogue> visitor);

  /** Returns the {@link FieldSample}. */
  Catalogue sample();

  /** Says where the stars came from, and what they were. */
  Input describe();

  /** Returns a catalogue that is in memory, as a single slice. */
  static Slices of(ColumnChoice columns, Catalogue stars, Settings settings, Job job) {
    FieldSample sample = new FieldSample();
    sample.add(stars, job);
    return new Slices() {
      @Override
      public ColumnChoice columns() {
        return columns;
      }

      @Override
      public void forEach(Consumer<Catalogue> visitor) {
        visitor.accept(stars);
      }

      @Override
      public Catalogue sample() {
        return sample.stars();
      }

      @Override
      public Input describe() {
        return Inputs.describe(
            Input.Role.CATALOGUE,
            Collections.singletonList(columns.source()),
            settings,
            sample.fingerprint());
      }
    };
  }
}

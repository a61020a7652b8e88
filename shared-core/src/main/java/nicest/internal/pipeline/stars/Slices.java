package nicest.internal.pipeline.stars;

import java.util.function.Consumer;
import nicest.internal.input.catalogue.ColumnChoice;
import nicest.internal.science.catalogue.Catalogue;

/** The science catalogue, in as many parts as it takes to keep it out of memory. */
interface Slices {
  /** Returns the columns of the first table, which are those of every other. */
  ColumnChoice columns();

  /** Goes through the rows in order. */
  void forEach(Consumer<Catalogue> visitor);

  /** Returns all the stars, or a fair sample that has every set of bands among them. */
  Catalogue sample();

  /** Returns a catalogue that is in memory, as a single slice. */
  static Slices of(ColumnChoice columns, Catalogue stars) {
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
        return stars;
      }
    };
  }
}

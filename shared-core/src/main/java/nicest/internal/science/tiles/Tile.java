package nicest.internal.science.tiles;

import java.util.function.IntPredicate;
import nicest.internal.science.beam.StarIndex;

/** The stars that some of a map's pixels need. */
public interface Tile {
  StarIndex index();

  /** Returns the row in the whole field of a row of the index. */
  int fieldRow(int row);

  /** Tells which rows of the index lie within a distance of the pixels. */
  IntPredicate within(double distanceRad);
}

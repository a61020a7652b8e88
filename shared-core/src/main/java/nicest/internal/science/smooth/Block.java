package nicest.internal.science.smooth;

import java.util.List;
import nicest.internal.base.Job;
import nicest.internal.science.sky.Direction;

/** Some neighbouring pixels of a map, which are filled from one tile of stars. */
interface Block {
  /** Returns the points at which stars may be averaged; null for each that is not needed. */
  List<Direction> points(Job job);

  /** Returns equal parts, in the order in which they must be filled; none if it is too small. */
  List<Block> split();

  /** Computes the pixels and stores them. It is given back its {@link #points}. */
  void fill(List<Direction> points, Smoother smoother, Job job);
}

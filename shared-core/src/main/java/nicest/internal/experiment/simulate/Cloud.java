package nicest.internal.experiment.simulate;

import nicest.internal.science.sky.Direction;

/** A true distribution of dust. */
public interface Cloud {
  /** No dust at all: a control field. */
  Cloud CLEAR = point -> 0;

  /** Returns A_K along a line of sight; NaN where the sky is not surveyed. */
  double extinction(Direction point);
}

package nicest.internal.science.members;

import java.util.function.IntToDoubleFunction;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;

/** The {@link Likeness} of a run, which is set up only if a method or a user asks for it. */
public final class MemberModel {
  private final ControlModel control;
  private final double parsecs;
  private volatile Likeness likeness;

  /** Takes the cloud's distance; NaN if it is not known. */
  public MemberModel(ControlModel control, double parsecs) {
    this.control = control;
    this.parsecs = parsecs;
  }

  /** Returns the likeness of each row, as precise as a spilled star keeps it. */
  public IntToDoubleFunction of(StarExtinctions stars) {
    return row -> (float) (likeness == null ? setUp() : likeness).of(stars, row);
  }

  private synchronized Likeness setUp() {
    if (likeness == null) {
      likeness = new Likeness(control, parsecs);
    }
    return likeness;
  }
}

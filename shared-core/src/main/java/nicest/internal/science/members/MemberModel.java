package nicest.internal.science.members;

import java.util.function.IntToDoubleFunction;
import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.StarExtinctions;

/** The {@link MemberLikeness} of a run, which is set up only if a method or a user asks for it. */
public final class MemberModel {
  private final ControlModel control;
  private final double parsecs;
  private final boolean byRow;
  private volatile MemberLikeness likeness;

  /**
   * Takes the cloud's distance, or NaN, and whether the control stars are those of one table, whose
   * rows have an order of their own.
   */
  public MemberModel(ControlModel control, double parsecs, boolean byRow) {
    this.byRow = byRow;
    this.control = control;
    this.parsecs = parsecs;
  }

  /** Returns the likeness of each row, as precise as a spilled star keeps it. */
  public IntToDoubleFunction of(StarExtinctions stars) {
    return row -> (float) (likeness == null ? setUp() : likeness).of(stars, row);
  }

  private synchronized MemberLikeness setUp() {
    if (likeness == null) {
      likeness = new MemberLikeness(control, parsecs, byRow);
    }
    return likeness;
  }
}

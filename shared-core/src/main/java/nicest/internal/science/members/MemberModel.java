package nicest.internal.science.members;

import nicest.internal.science.stars.ControlModel;
import nicest.internal.science.stars.Star;
import nicest.internal.science.stars.StarExtinctions;
import nicest.internal.science.stars.StarTraits;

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

  /** Returns the traits of each row, as precise as a spilled star keeps them. */
  public StarTraits of(StarExtinctions stars) {
    return new StarTraits() {
      @Override
      public double likeness(int row) {
        return (float) (likeness == null ? setUp() : likeness).of(stars, row);
      }

      @Override
      public int load(int row, Star star) {
        int population = star.load(stars.catalogue(), row).localise(control.populations());
        for (int band = 0; band < star.bands(); band++) {
          star.set(band, (float) star.magnitude(band), star.error(band));
        }
        return population;
      }
    };
  }

  private synchronized MemberLikeness setUp() {
    if (likeness == null) {
      likeness = new MemberLikeness(control, parsecs, byRow);
    }
    return likeness;
  }
}

package nicest.internal.experiment.validate;

/** A part of a cloud, by its smoothed true extinction. */
public enum Region {
  THIN(0.4),
  MIDDLE(0.8),
  DENSE(Double.POSITIVE_INFINITY);

  /** The greatest A_K in this region. */
  public final double mostAk;

  Region(double mostAk) {
    this.mostAk = mostAk;
  }

  static Region of(double ak) {
    return ak <= THIN.mostAk ? THIN : ak <= MIDDLE.mostAk ? MIDDLE : DENSE;
  }
}

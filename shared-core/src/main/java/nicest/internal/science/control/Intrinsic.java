package nicest.internal.science.control;

/** The model of the unreddened colours. */
public enum Intrinsic {
  /** One Gaussian, as measured: NICER. */
  GAUSSIAN,
  /** A {@link ColourMixture}: XNICER. */
  MIXTURE
}

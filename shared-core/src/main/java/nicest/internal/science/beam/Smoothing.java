package nicest.internal.science.beam;

/** How the width of the kernel is set. */
public enum Smoothing {
  FIXED,
  /** By the local density of stars: see {@link AdaptiveKernel}. */
  ADAPTIVE
}

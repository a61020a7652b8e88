package nicest.internal.science.map;

/** How the width of the kernel is set. */
public enum Smoothing {
  FIXED,
  /** By the local density of stars: see {@link AdaptiveKernel}. */
  ADAPTIVE
}

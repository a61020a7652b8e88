package nicest.internal.science.control;

/** How the unreddened colours depend on position. */
public enum Zero {
  CONSTANT,
  GRADIENT
}

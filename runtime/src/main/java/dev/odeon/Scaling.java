package dev.odeon;

/**
 * How a variable's tolerance for one step follows from its size. Here {@code size} is the larger
 * magnitude at the step's two ends, and {@code largest} the largest so far in the run. Fused
 * kernels know only the first.
 */
public enum Scaling {
  /** {@code absolute + relative * size}: the default. */
  MIXED,
  /** {@code absolute + relative * largest}: for variables whose decayed tail doesn't matter. */
  LARGEST,
  /**
   * {@code max(absolute, relative * max(size, largest / 1000))}, and for a stiff method {@code
   * max(absolute, relative * largest)}: the standard scaling of Hohmann and Wulff (1992).
   */
  STANDARD,
  /**
   * {@code max(absolute, relative * max(size, s))}, where {@code s} shrinks no faster than the
   * system damps errors: Deuflhard's advanced scaling, as given by Hohmann and Wulff (1992). It
   * costs two evaluations a step, and allows no mass matrix.
   */
  ADVANCED
}

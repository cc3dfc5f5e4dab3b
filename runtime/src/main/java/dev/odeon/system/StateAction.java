package dev.odeon.system;

/** Something done at a point of a run. */
@FunctionalInterface
public interface StateAction {
  /** Acts at {@code (t, y)}. The array is valid during the call only. */
  void apply(double t, double[] y);
}

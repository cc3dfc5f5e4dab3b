package dev.odeon.internal.support;

/** A fixed-step stepper that suits its order, and if need be the step size, to a run's start. */
public interface Planning {
  /**
   * Called once before the first step of a run, and again after a reset. What it settles outlasts
   * restarts.
   *
   * @param span the signed distance from {@code t} to the first target; not 0, perhaps infinite
   * @param stepSize the user's, or NaN if the user gave none
   * @return the positive size of the run's steps: the user's, if there is one
   */
  double plan(double t, double[] y, double span, double stepSize);
}

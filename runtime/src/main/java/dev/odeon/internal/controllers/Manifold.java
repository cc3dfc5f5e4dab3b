package dev.odeon.internal.controllers;

import dev.odeon.method.Memory;

/** The set on which a projection keeps a run, with the workspace to get there. */
interface Manifold {
  /**
   * Meets the start of the first attempt after a restart.
   *
   * @return false, with the cause explained, if a run can't start there
   */
  boolean start(double t, double[] y);

  /**
   * Corrects {@code increment} so that {@code y + increment}, at time {@code t}, is on the set.
   *
   * @return false, with the cause explained, if it can't
   */
  boolean project(double t, double[] y, double[] increment);

  /** Says that the last projection has become the state. */
  default void accept() {}

  /** Says that the state was then corrected further. */
  default void corrected() {}

  void keep(Memory memory);
}

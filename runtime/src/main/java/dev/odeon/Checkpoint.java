package dev.odeon;

/** A saved moment of the one {@link Integrator} that made it. Odeon implements it. */
public interface Checkpoint {
  /** Returns the time of the run when it was last saved here. */
  double time();
}

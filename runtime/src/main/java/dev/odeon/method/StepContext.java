package dev.odeon.method;

import dev.odeon.system.OdeSystem;

/**
 * What a run offers to its steppers. Work done through it is counted in the statistics. Odeon
 * implements it, and may add to it.
 */
public interface StepContext {
  /** Returns the system, for its capabilities. Evaluate it through {@link #rhs}. */
  OdeSystem<?> system();

  /** Returns the number of variables. */
  int dimension();

  /** Returns the time at which the run was made. */
  double initialTime();

  /** Returns a copy of the state at which the run was made. */
  double[] initialState();

  /** Evaluates the right-hand side. A time that rounding put past the run's end is moved back. */
  void rhs(double t, double[] y, double[] dy);

  /** Returns the time at which {@link #rhs} would evaluate, for calls to other capabilities. */
  double clamp(double t);

  /** Counts work that bypassed {@link #rhs} and {@link #newLinearization}. */
  void count(int evaluations, int jacobians, int factorizations);

  /** Returns the relative tolerance. */
  double relativeTolerance();

  /** Returns the absolute tolerance of a variable. */
  double absoluteTolerance(int index);

  /** Returns the size of an error vector, where 1 is on tolerance, for a step from {@code y}. */
  double errorNorm(double[] error, double[] y, double[] increment);

  /** Writes the tolerance of each variable for a step from {@code y}. */
  void weights(double[] y, double[] increment, double[] weights);

  /** Returns the run's norm of a vector divided by {@code weights}, element by element. */
  double norm(double[] vector, double[] weights);

  /** Returns false if the caller takes every attempt that could be computed, whatever its error. */
  boolean controlsError();

  /** Returns whether the caller may ask for dense output. */
  boolean interpolates();

  /** Makes a holder of the Jacobian and of factors that follow its structure. */
  Linearization newLinearization();

  /** Notes why an attempt is failing, for the message if the run does. Pass a constant. */
  void explain(String cause);

  /** Returns a context for a wrapped method whose attempts will be taken whatever their error. */
  StepContext withoutErrorControl();

  /** Returns such a context for another system in the same variables, such as a part. */
  StepContext forPart(OdeSystem<?> part);
}

package dev.odeon.internal.switching;

import dev.odeon.method.Method;

/** The methods that {@code automatic} chooses from. Each is asked for only if a run needs it. */
public interface Repertoire {
  /** Returns an explicit pair of order 5. */
  Method nonstiff();

  /** Returns an explicit pair of order 8. */
  Method accurateNonstiff();

  /** Returns a Rosenbrock method that takes a singular mass matrix. */
  Method rosenbrock();

  /** Returns a Radau method that takes a singular mass matrix. */
  Method radau();

  /** Returns a method of backward differences. */
  Method bdf();
}

package dev.odeon.internal.symplectic;

import dev.odeon.method.Method;
import java.util.Optional;

/** A method whose compositions may be written as one longer table, with their flows merged. */
interface Tabulated {
  /** Returns steps of the given sizes as one method, unless some flows aren't exact. */
  Optional<Method> merged(String name, int order, double[] sizes);
}

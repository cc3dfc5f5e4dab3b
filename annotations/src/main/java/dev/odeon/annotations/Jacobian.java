package dev.odeon.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a model, chooses how the Jacobian {@code df/dy} is found and declares its structure. On a
 * method, marks a Jacobian written by hand, in one of these forms:
 *
 * <pre>{@code
 * void jacobian(State s, double[][] rows)
 * void jacobian(State s, double[] rowMajor)
 * void jacobian(State s, MatrixEntries entries)   // for a large banded or sparse one
 * double[][] jacobian(State s)
 * }</pre>
 *
 * <p>Entries that the method doesn't write are zero.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Jacobian {
  /** Where the entries come from. */
  Mode mode() default Mode.AUTO;

  /** How far below the diagonal the entries reach. Give both bandwidths or neither. */
  int lowerBandwidth() default -1;

  /** How far above the diagonal the entries reach. */
  int upperBandwidth() default -1;

  /**
   * Whether a model that isn't traced finds its pattern by evaluating {@code f} around the initial
   * state. That costs a few evaluations per variable, and misses what only a branch far from there
   * does. It can't go with a Jacobian written by hand.
   */
  boolean probe() default false;

  /** Whether the compiler warns if a Jacobian written by hand differs from the derived one. */
  boolean check() default true;

  /** The sources of a Jacobian. */
  enum Mode {
    /** The one written by hand, else the derived one, else differences. */
    AUTO,
    /** The derived one; it is an error if there can be none. */
    SYMBOLIC,
    /** Differences, with one evaluation for each group of columns that share no row. */
    FINITE_DIFFERENCE
  }
}

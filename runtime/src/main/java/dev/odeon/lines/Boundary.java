package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The condition on a field at one end of an axis. It holds exactly at all times, whatever the
 * initial values are there. Immutable; its functions must depend on their arguments alone.
 *
 * <p>A slope is the derivative along the axis, at both ends: not along the outward normal. On a
 * rectangle a function of two arguments takes the time and the coordinate along the edge.
 */
public final class Boundary {
  private static final Boundary FREE = new Boundary(0, 0, (t, place) -> 0);

  final double valueFactor;
  final double slopeFactor;
  final DoubleBinaryOperator data;

  private Boundary(double valueFactor, double slopeFactor, DoubleBinaryOperator data) {
    this.valueFactor = valueFactor;
    this.slopeFactor = slopeFactor;
    this.data = data;
  }

  /** Fixes the value. */
  public static Boundary dirichlet(double value) {
    return dirichlet(constant("value", value));
  }

  /** Gives the value as a function of time. */
  public static Boundary dirichlet(DoubleUnaryOperator value) {
    return dirichlet(ofTime("value", value));
  }

  /** Gives the value as a function of time and of the coordinate along the edge. */
  public static Boundary dirichlet(DoubleBinaryOperator value) {
    return new Boundary(1, 0, Require.present("value", value));
  }

  /** Fixes the slope; 0 is an insulated end. */
  public static Boundary neumann(double slope) {
    return neumann(constant("slope", slope));
  }

  /** Gives the slope as a function of time. */
  public static Boundary neumann(DoubleUnaryOperator slope) {
    return neumann(ofTime("slope", slope));
  }

  /** Gives the slope as a function of time and of the coordinate along the edge. */
  public static Boundary neumann(DoubleBinaryOperator slope) {
    return new Boundary(0, 1, Require.present("slope", slope));
  }

  /** Fixes the sum {@code valueFactor * value + slopeFactor * slope}. */
  public static Boundary robin(double valueFactor, double slopeFactor, double sum) {
    return robin(valueFactor, slopeFactor, constant("sum", sum));
  }

  /** Gives that sum as a function of time. */
  public static Boundary robin(double valueFactor, double slopeFactor, DoubleUnaryOperator sum) {
    return robin(valueFactor, slopeFactor, ofTime("sum", sum));
  }

  /** Gives that sum as a function of time and of the coordinate along the edge. */
  public static Boundary robin(double valueFactor, double slopeFactor, DoubleBinaryOperator sum) {
    Require.finite("valueFactor", valueFactor);
    Require.finite("slopeFactor", slopeFactor);
    Require.that(valueFactor != 0 || slopeFactor != 0, "valueFactor and slopeFactor are both 0");
    return new Boundary(valueFactor, slopeFactor, Require.present("sum", sum));
  }

  /** Imposes nothing, as at an outflow: the equation holds there, with one-sided differences. */
  public static Boundary free() {
    return FREE;
  }

  boolean isFree() {
    return valueFactor == 0 && slopeFactor == 0;
  }

  private static DoubleBinaryOperator constant(String name, double value) {
    Require.finite(name, value);
    return (t, place) -> value;
  }

  private static DoubleBinaryOperator ofTime(String name, DoubleUnaryOperator function) {
    Require.present(name, function);
    return (t, place) -> function.applyAsDouble(t);
  }
}

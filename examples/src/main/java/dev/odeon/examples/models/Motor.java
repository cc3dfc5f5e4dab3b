package dev.odeon.examples.models;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** A direct-current motor, with its current in {@code y[0]} and its speed in {@code y[1]}. */
@Ode(dimension = 2)
public final class Motor {
  /** An input, which may change between advances. */
  public double voltage;

  /** Makes a motor that is switched off. */
  public Motor() {}

  @Rhs
  void derivative(double t, double[] y, double[] dy) {
    dy[0] = voltage - y[0] - y[1];
    dy[1] = y[0];
  }
}

package dev.odeon.examples.embedded;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** A cart on a rail, with a weight on a light pole. The angle is 0 when the pole is upright. */
@Ode(kernels = "rungeKutta4")
final class CartPole {
  static final double GRAVITY = 9.81;
  static final double CART_MASS = 1;
  static final double WEIGHT_MASS = 0.1;
  static final double LENGTH = 0.5;

  record State(double x, double v, double angle, double spin) {}

  /** The push on the cart. It isn't final, so it is an input, whose changes a run notices. */
  double force;

  @Rhs
  State derivative(State s) {
    double sin = Math.sin(s.angle);
    double cos = Math.cos(s.angle);
    double pull = WEIGHT_MASS * sin * (LENGTH * s.spin * s.spin - GRAVITY * cos);
    double acceleration = (force + pull) / (CART_MASS + WEIGHT_MASS * sin * sin);
    return new State(s.v, acceleration, s.spin, (GRAVITY * sin - acceleration * cos) / LENGTH);
  }
}

package dev.odeon.examples.models;

import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/** A light body between the Earth and the Moon, in the frame that turns with them. */
@Ode(kernels = {"default", "dormandPrince853", "verner76", "verner87", "verner98"})
public record Arenstorf(double mu) {
  public record State(double x, double y, double vx, double vy) {}

  @Rhs
  State derivative(State s) {
    double fromEarth = s.x + mu;
    double fromMoon = s.x - (1 - mu);
    double earth = pull(1 - mu, fromEarth, s.y);
    double moon = pull(mu, fromMoon, s.y);
    return new State(
        s.vx,
        s.vy,
        s.x + 2 * s.vy - earth * fromEarth - moon * fromMoon,
        s.y - 2 * s.vx - earth * s.y - moon * s.y);
  }

  private static double pull(double mass, double dx, double dy) {
    double squared = dx * dx + dy * dy;
    return mass / (squared * Math.sqrt(squared));
  }
}

package dev.odeon.examples.ensemble;

import dev.odeon.annotations.Hamiltonian;
import dev.odeon.annotations.Momentum;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Position;
import dev.odeon.annotations.Rhs;

/** Small models that each lean on one part of the lane kernels. */
final class LaneModels {
  record Point(double x, double y) {}

  record Phase(@Position double q, @Momentum double p) {}

  /** A pair that reuses its last stage, one that doesn't, and a fixed step; all see the time. */
  @Ode(kernels = {"rungeKutta4", "bogackiShampine32", "cashKarp54"})
  record Driven(double rate) {
    @Rhs
    Point derivative(double t, Point s) {
      return new Point(-2 * rate * t * s.x * s.x, s.x);
    }
  }

  /** Every kind of condition, and of function that has one result on all paths. */
  @Ode(kernels = "rungeKutta4")
  @SuppressWarnings("ArrayRecordComponent")
  record Branching(double WIDTH, int at, boolean work, double[] gains) {
    @Rhs
    Point derivative(Point s) {
      double root = s.x > 0 ? Math.sqrt(s.x) : gains[at];
      boolean outside = (s.y > WIDTH || s.y <= -WIDTH) ^ work;
      int side = outside && !Double.isNaN(Math.sqrt(s.y)) ? 1 : at;
      double rough = Math.floor(3 * s.y) + s.x % 0.3 + Math.pow(Math.abs(s.y), 1.5);
      return new Point(
          side - Math.signum(s.y) * Math.min(root, 0.5) + StrictMath.sin(s.y),
          Math.max(-2, rough) - (side == at ? s.x : Math.hypot(s.x, s.y)));
    }
  }

  @Ode(kernels = "rungeKutta4")
  record Smooth(double gain) {
    @Rhs
    Point derivative(double t, Point s) {
      return new Point(
          gain * Math.sin(s.y) + Math.exp(-s.x * s.x) - Math.atan2(s.x, 2 + Math.cos(t)),
          Math.tanh(s.x) - Math.log(2 + s.y * s.y) + Math.cbrt(9 + s.x));
    }
  }

  @Ode(kernels = {"leapfrog", "yoshida4"})
  record Well(double depth) {
    @Hamiltonian
    double energy(Phase s) {
      return s.p * s.p / 2 - depth / Math.hypot(1, s.q);
    }
  }

  /** Blows up at {@code t = 1 / x(0)}, and is stiff at a high rate. */
  @Ode(kernels = {"rungeKutta4", "tsitouras54", "dormandPrince853"})
  record Fragile(double rate) {
    @Rhs
    Point derivative(Point s) {
      return new Point(s.x * s.x, rate * (s.x - s.y));
    }
  }

  private LaneModels() {}
}

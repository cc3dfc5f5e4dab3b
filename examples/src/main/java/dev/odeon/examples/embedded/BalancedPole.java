package dev.odeon.examples.embedded;

import static dev.odeon.examples.embedded.CartPole.CART_MASS;
import static dev.odeon.examples.embedded.CartPole.GRAVITY;
import static dev.odeon.examples.embedded.CartPole.LENGTH;
import static dev.odeon.examples.embedded.CartPole.WEIGHT_MASS;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.Statistics;

/**
 * A 1 kHz controller that keeps a pole upright while its cart shuttles between two marks. Only the
 * constructor allocates.
 */
public final class BalancedPole {
  static final double TICKS_PER_SECOND = 1000;
  static final long TICKS_PER_TRIP = 5000;
  static final double FAR_MARK = 0.2;

  /** The gains put all four eigenvalues of the linearised loop at minus this rate. */
  static final double RATE = 3;

  private static final double POSITION_GAIN = LENGTH * Math.pow(RATE, 4) / GRAVITY;
  private static final double SPEED_GAIN = 4 * POSITION_GAIN / RATE;
  private static final double ANGLE_GAIN = GRAVITY + LENGTH * (6 * RATE * RATE + POSITION_GAIN);
  private static final double SPIN_GAIN = LENGTH * (4 * RATE + SPEED_GAIN);

  private final CartPole plant = new CartPole();
  private final Integrator<CartPole.State> run =
      Solver.of(new CartPoleOde(plant))
          .method(Methods.rungeKutta4())
          .stepSize(1 / TICKS_PER_SECOND)
          .start(new CartPole.State(0, 0, 0, 0), 0);
  private long ticks;

  /** Starts at rest on the near mark. */
  public BalancedPole() {}

  /** Reads the state, sets the force, and advances by a millisecond. */
  public void tick() {
    double acceleration =
        POSITION_GAIN * (position() - target())
            + SPEED_GAIN * run.value(1)
            + ANGLE_GAIN * angle()
            + SPIN_GAIN * run.value(3);
    plant.force = CART_MASS * acceleration + WEIGHT_MASS * GRAVITY * angle();
    ticks++;
    run.advanceTo(ticks / TICKS_PER_SECOND);
  }

  /** Returns the simulated time in seconds. */
  public double time() {
    return run.time();
  }

  /** Returns the mark that the cart is heading for, in metres. */
  public double target() {
    return ticks / TICKS_PER_TRIP % 2 == 0 ? FAR_MARK : 0;
  }

  /** Returns the cart's position in metres. */
  public double position() {
    return run.value(0);
  }

  /** Returns the pole's angle from the vertical, in radians. */
  public double angle() {
    return run.value(2);
  }

  Statistics statistics() {
    return run.statistics();
  }
}

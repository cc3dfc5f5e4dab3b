package dev.odeon.internal.driver;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.StateCondition;
import dev.odeon.system.StateFunction;
import dev.odeon.system.Trigger;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** One event's function, rate and guard along the step under inspection. */
final class EventFunction implements DoubleUnaryOperator {
  /** The shortest probe, as a fraction of a step: its signal still stands well above rounding. */
  static final double SHORTEST_PROBE = 0x1p-26;

  /** A probe along the tangent grows until the change is this many times the noise. */
  private static final double SIGNAL = 1e4;

  private static final double NEARBY = 1e-3;

  final @Nullable DoubleUnaryOperator rateAlongStep;

  /** Where the run began or last turned round. */
  double origin;

  private final StateFunction function;
  private final @Nullable StateFunction rate;
  private final @Nullable StateCondition guard;
  private final StepView<?> step;
  private final double[] point;
  private final double[] slope;

  /** Makes one that uses two scratch arrays, which all events may share. */
  EventFunction(Trigger trigger, StepView<?> step, double[] point, double[] slope) {
    this.step = step;
    this.point = point;
    this.slope = slope;
    function = trigger.function();
    guard = trigger.guard().orElse(null);
    StateFunction given = trigger.rate().orElse(null);
    rate = given;
    rateAlongStep = given == null ? null : time -> given.value(time, stateAt(time));
  }

  @Override
  public double applyAsDouble(double time) {
    return function.value(time, stateAt(time));
  }

  /** Returns the value at one time with the state of another. */
  double withStateOf(double time, double stateTime) {
    return function.value(time, stateAt(stateTime));
  }

  boolean isAllowed(double time) {
    return guard == null || guard.holds(time, stateAt(time));
  }

  /**
   * Returns the sign of the function's rate of change as the run goes on, or 0 if it shows none. It
   * follows the tangent, not the solution, so it sees a rebound too low for the solution to show.
   *
   * @param noise a change that rounding alone may cause
   */
  double heading(double time, double noise) {
    if (rate != null) {
      return sign(rate.value(time, stateAt(time))) * step.direction();
    }
    step.slope(time, stateAt(time), slope);
    double size = 0;
    double speed = 0;
    for (int i = 0; i < point.length; i++) {
      size = Math.max(size, Math.abs(point[i]));
      speed = Math.max(speed, Math.abs(slope[i]));
    }
    // The function is asked only about times of the run, and states near the solution.
    double ahead = step.fullEnd() - time;
    double length = Math.abs(step.fullEnd() - step.startTime());
    double nearby = Math.max(length, speed > 0 ? NEARBY * size / speed : Double.MAX_VALUE);
    double behind = Math.copySign(Math.min(Math.abs(origin - time), nearby), -step.direction());
    boolean backFirst = Math.abs(behind) > Math.abs(ahead);
    double heading = headingAlong(time, backFirst ? behind : ahead, noise);
    // A condition changes on one side only.
    return heading != 0 ? heading : headingAlong(time, backFirst ? ahead : behind, noise);
  }

  private double headingAlong(double time, double span, double noise) {
    double start = applyAsDouble(time);
    double offset = 0;
    double change = 0;
    for (double part = SHORTEST_PROBE / 2;
        part < 1 && Math.abs(change) <= SIGNAL * noise;
        part *= 4) {
      offset = (time + part * span) - time;
      change = onTangent(time, offset) - start;
    }
    if (change == 0) {
      return 0;
    }
    // The bend of a curved wall would otherwise drown the slow approach of a low bounce.
    double twice = Math.abs(2 * offset) < Math.abs(span) ? 2 * offset : span;
    double ratio = twice / offset;
    double bend = onTangent(time, twice) - start - ratio * change;
    double linear = ratio > 1 ? change - bend / (ratio * (ratio - 1)) : change;
    boolean shows = Math.abs(linear) > noise + NEARBY * Math.abs(bend);
    return shows ? sign(linear) * Math.signum(span) * step.direction() : 0;
  }

  private double onTangent(double time, double offset) {
    Vectors.addScaled(stateAt(time), offset, slope, point);
    return function.value(time + offset, point);
  }

  private double[] stateAt(double time) {
    step.evaluate(time, point);
    return point;
  }

  static double sign(double value) {
    return value > 0 ? 1 : value < 0 ? -1 : 0;
  }
}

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

  final @Nullable DoubleUnaryOperator rateAlongStep;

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
   * @param span how far the tangent may be followed, with or against the run
   * @param noise a change that rounding alone may cause
   */
  double heading(double time, double span, double noise) {
    double direction = step.direction();
    if (rate != null) {
      return sign(rate.value(time, stateAt(time))) * direction;
    }
    step.slope(time, stateAt(time), slope);
    double start = applyAsDouble(time);
    double change = 0;
    for (double part = SHORTEST_PROBE; part <= 1 && !(Math.abs(change) > 4 * noise); part *= 4) {
      double later = time + part * span;
      Vectors.addScaled(stateAt(time), later - time, slope, point);
      change = function.value(later, point) - start;
    }
    return sign(change) * Math.signum(span) * direction;
  }

  private double[] stateAt(double time) {
    step.evaluate(time, point);
    return point;
  }

  static double sign(double value) {
    return value > 0 ? 1 : value < 0 ? -1 : 0;
  }
}

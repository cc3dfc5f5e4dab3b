package dev.odeon.internal.driver;

import dev.odeon.internal.linear.ConsistentValues;
import dev.odeon.internal.support.Planning;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.Stepper;
import org.jspecify.annotations.Nullable;

/** What a run does before its first step, and again after each jump. */
final class Beginning {
  private final Context context;
  private final Settings settings;
  private final Stepper stepper;
  private final int order;
  private final FirstStep estimate;

  /** Present exactly if the system has a mass matrix. */
  private final @Nullable ConsistentValues consistency;

  /** Whether the estimate holds the slope at the present point. */
  private boolean slopeKnown;

  private double plannedSize;

  Beginning(Context context, Settings settings, Method method, Stepper stepper) {
    if (!method.isAdaptive() && settings.stepSize == 0 && !(stepper instanceof Planning)) {
      throw new IllegalArgumentException(
          "the method " + method.name() + " takes steps of a fixed size: set stepSize");
    }
    this.context = context;
    this.settings = settings;
    this.stepper = stepper;
    order = method.order();
    consistency = context.system().massMatrix().isPresent() ? new ConsistentValues(context) : null;
    estimate = new FirstStep(context);
  }

  /**
   * Refuses an initial state from which no run can start, and makes it consistent.
   *
   * @param atBreakpoint whether the right-hand side need not be defined at {@code t} itself
   * @return false if that is left to {@link #resume}, once the direction is known
   */
  boolean check(double t, double[] y, boolean atBreakpoint) {
    slopeKnown = false;
    plannedSize = 0;
    if (atBreakpoint) {
      return false;
    }
    int bad;
    boolean consistent;
    try {
      context.rhs(t, y, estimate.slope);
      bad = Vectors.firstNotFinite(estimate.slope);
      consistent = bad < 0 && (consistency == null || consistency.makeConsistent(t, y));
    } catch (RuntimeException thrown) {
      throw Failure.of(thrown);
    }
    if (bad >= 0) {
      throw new IllegalArgumentException(
          ("the derivative of " + context.system().variableName(bad))
              + (" is " + estimate.slope[bad] + " at the initial state and t = " + t));
    }
    if (!consistent) {
      throw new IllegalArgumentException(
          "the initial state can't be made consistent: " + context.tally.explanation);
    }
    slopeKnown = true;
    return true;
  }

  /** Takes up a run after its state or its model changed. */
  void resume(double t, double[] y) {
    slopeKnown = false;
    if (consistency != null && !consistency.makeConsistent(t, y)) {
      throw Failure.inconsistent(context.tally.recentExplanation());
    }
  }

  /** Returns the length of a fixed-step method's steps. */
  double fixedSize(double t, double[] y, double span) {
    if (plannedSize == 0) {
      double given = settings.stepSize;
      plannedSize =
          stepper instanceof Planning planning
              ? Math.min(
                  settings.maxStep, planning.plan(t, y, span, given > 0 ? given : Double.NaN))
              : given;
    }
    return plannedSize;
  }

  /**
   * Returns the size of an adaptive method's first attempt, with the sign of {@code span}.
   *
   * @param kept the size that the run had reached, or 0 to guess one
   */
  double firstStep(double t, double[] y, double span, double kept, double[] scratch) {
    if (context.tally.steps == 0 && kept == 0 && settings.initialStep > 0) {
      return Math.copySign(settings.initialStep, span);
    }
    double guess = Math.abs(kept);
    if (!(guess > 0)) {
      guess = consistency != null ? FirstStep.withoutSlope(span) : guess(t, y, span, scratch);
    }
    return Math.copySign(stepper.firstStep(t, y, Math.copySign(guess, span)), span);
  }

  private double guess(double t, double[] y, double span, double[] scratch) {
    if (!slopeKnown) {
      context.rhs(t, y, estimate.slope);
    }
    return estimate.guess(t, y, span, stepper.order() > 0 ? stepper.order() : order, scratch);
  }

  void keep(Memory memory) {
    plannedSize = memory.keep(plannedSize);
    slopeKnown = memory.keep(slopeKnown);
    memory.keep(estimate.slope);
  }
}

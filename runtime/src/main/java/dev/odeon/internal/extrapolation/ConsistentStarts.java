package dev.odeon.internal.extrapolation;

import dev.odeon.internal.linear.ConsistentValues;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * Rescues a run with algebraic equations. A step may end off them by its error, and the rows of the
 * next then disagree however short it is. So after a few rejections the attempts start from the
 * nearest consistent state, and their increments include the move.
 */
final class ConsistentStarts implements Stepper {
  private static final int REJECTIONS_BEFORE_MOVE = 3;

  private final Stepper stepper;
  private final ConsistentValues consistent;
  private final double[] start;
  private int rejections;

  ConsistentStarts(StepContext context, Stepper stepper) {
    this.stepper = stepper;
    consistent = new ConsistentValues(RunContext.of(context));
    start = new double[context.dimension()];
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (rejections < REJECTIONS_BEFORE_MOVE) {
      return stepper.attempt(t, y, h, increment);
    }
    if (rejections == REJECTIONS_BEFORE_MOVE) {
      Vectors.copy(y, start);
      if (consistent.makeConsistent(t, start)) {
        stepper.corrected();
      }
    }
    double error = stepper.attempt(t, start, h, increment);
    for (int i = 0; i < y.length; i++) {
      increment[i] += start[i] - y[i];
    }
    return error;
  }

  @Override
  public double accept(double h) {
    rejections = 0;
    return stepper.accept(h);
  }

  @Override
  public double reject(double h) {
    rejections++;
    return stepper.reject(h);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    return stepper.interpolate(t, y, h, increment, out);
  }

  @Override
  public void restart() {
    rejections = 0;
    stepper.restart();
  }

  @Override
  public void corrected() {
    stepper.corrected();
  }

  @Override
  public void keep(Memory memory) {
    rejections = memory.keep(rejections);
    memory.keep(start);
    stepper.keep(memory);
  }

  @Override
  public double stretch() {
    return stepper.stretch();
  }

  @Override
  public int order() {
    return stepper.order();
  }
}

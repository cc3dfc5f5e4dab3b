package dev.odeon.delay;

import dev.odeon.internal.driver.Lookback;
import dev.odeon.internal.linear.MassMatrices;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;

/**
 * The past of one run, and its breakpoints. A jump in the state makes the right-hand side jump one
 * delay later, and each further delay moves the jump one derivative higher. Steps end on those
 * times until the jump lies beyond the method's order.
 */
final class MethodOfSteps<S> implements Lookback<S> {
  private static final int MOST_SUMS_AT_START = 1024;

  /** A run may be disturbed at every step, so later jumps are followed less far. */
  private static final int MOST_SUMS_LATER = 64;

  private final OdeSystem<S> system;
  private final Past past;
  private final Method method;
  private final double[] delays;
  private final double[] sumsAtStart;
  private final double[] sumsLater;

  /** An algebraic equation passes a jump on as it is, so that it never fades. */
  private final boolean persistent;

  /** Where the right-hand side may jump. */
  private final TimeQueue jumps = new TimeQueue();

  /** Where only its derivatives do. */
  private final TimeQueue kinks = new TimeQueue();

  private double lastDisturbed;

  MethodOfSteps(OdeSystem<S> equations, Past past, double[] delays, Method method) {
    this.past = past;
    this.delays = delays;
    this.method = method;
    system = new LaggedSystem<>(equations, past);
    persistent = equations.massMatrix().filter(MassMatrices::isSingular).isPresent();
    int terms = persistent ? 1 : method.order();
    sumsAtStart = DelaySums.of(delays, terms, MOST_SUMS_AT_START);
    sumsLater = DelaySums.of(delays, terms, MOST_SUMS_LATER);
  }

  @Override
  public OdeSystem<S> system() {
    return system;
  }

  @Override
  public Stepper wrap(Stepper stepper, StepContext context) {
    double shortest = Arrays.stream(delays).min().orElseThrow();
    return new OverlapStepper(stepper, context, method, past, shortest);
  }

  @Override
  public void begin(double t) {
    past.begin(t);
    jumps.clear();
    kinks.clear();
    lastDisturbed = t;
    propagate(t, sumsAtStart);
    for (double jump : past.historyJumps) {
      if (jump < t && jump > t - past.longestDelay) {
        propagate(jump, sumsLater);
      }
    }
    jumps.removeThrough(t + past.blur(t));
    kinks.removeThrough(t + past.blur(t));
    // So that a bad history is refused as an argument.
    past.lookUp(t);
  }

  @Override
  public void record(double start, double end, double fullEnd, Interpolant interpolant) {
    past.record(start, end, fullEnd - start, interpolant);
  }

  @Override
  public void disturb() {
    if (past.now() != lastDisturbed) {
      lastDisturbed = past.now();
      propagate(lastDisturbed, sumsLater);
    }
  }

  private void propagate(double time, double[] sums) {
    for (double delay : delays) {
      jumps.add(time + delay);
    }
    for (double sum : sums) {
      kinks.add(time + sum);
    }
  }

  @Override
  public boolean passBreakpoints() {
    double reached = past.now() + past.blur(past.now());
    if (persistent && jumps.first() <= reached) {
      disturb();
    }
    boolean jumped = jumps.removeThrough(reached);
    boolean kinked = kinks.removeThrough(reached);
    return jumped || (kinked && method.isMultistep());
  }

  @Override
  public double nextStop(double goal) {
    double next = Math.min(jumps.first(), kinks.first());
    return next + past.blur(next) < goal ? next : goal;
  }

  @Override
  public void keep(Memory memory) {
    past.keep(memory);
    jumps.keep(memory);
    kinks.keep(memory);
    lastDisturbed = memory.keep(lastDisturbed);
  }
}

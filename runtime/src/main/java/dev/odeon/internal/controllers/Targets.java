package dev.odeon.internal.controllers;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.system.ConservedQuantity;

/**
 * The values at which a projection holds the invariants.
 *
 * <p>Taking them afresh at every restart would let them drift: a run that stops at an event resumes
 * from an interpolated state, slightly off the level set. So they change only if the state was
 * replaced, or if the invariants themselves have changed, through an input of the model.
 */
final class Targets {
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private final RunContext context;
  private final ConservedQuantity[] invariants;
  private final double[] values;
  private final double[] origin;
  private final double[] latest;
  private final double[] latestValues;
  private double originTime = Double.NaN;
  private double latestTime;
  private boolean latestIsState;
  private long jumpsSeen;
  private boolean jumped;

  Targets(RunContext context, ConservedQuantity[] invariants) {
    this.context = context;
    this.invariants = invariants;
    values = new double[invariants.length];
    latestValues = new double[invariants.length];
    origin = new double[context.dimension()];
    latest = new double[context.dimension()];
  }

  double value(int invariant) {
    return values[invariant];
  }

  /** Follows a restart at {@code (t, y)}, and returns whether the targets are finite. */
  boolean start(double t, double[] y) {
    noticeJumps();
    if (jumped || !isOnRun(t, y) || invariantsChanged()) {
      jumped = false;
      originTime = t;
      Vectors.copy(y, origin);
      for (int k = 0; k < values.length; k++) {
        values[k] = invariants[k].value(context.clamp(t), y);
      }
      reached(t, y, values);
    }
    return Vectors.firstNotFinite(values) < 0;
  }

  /** Notes the end of a step, with the invariants' values at exactly that point. */
  void reached(double t, double[] y, double[] valuesThere) {
    latestTime = t;
    latestIsState = true;
    Vectors.copy(y, latest);
    Vectors.copy(valuesThere, latestValues);
  }

  void corrected() {
    latestIsState = false;
  }

  private void noticeJumps() {
    jumped |= context.jumps() != jumpsSeen;
    jumpsSeen = context.jumps();
  }

  /** An outer controller may move the state unknown to the driver; the ends of the run show it. */
  private boolean isOnRun(double t, double[] y) {
    if (Math.abs(t - latestTime) <= ROUNDING * (Math.abs(t) + Math.abs(t - originTime))) {
      return !latestIsState || agree(y, latest);
    }
    return t == originTime ? agree(y, origin) : (t - originTime) * (latestTime - t) > 0;
  }

  private static boolean agree(double[] y, double[] known) {
    double size = 0;
    double difference = 0;
    for (int i = 0; i < y.length; i++) {
      size = Math.max(size, Math.abs(known[i]));
      difference = Math.max(difference, Math.abs(y[i] - known[i]));
    }
    return difference <= ROUNDING * size;
  }

  private boolean invariantsChanged() {
    for (int k = 0; k < values.length; k++) {
      if (invariants[k].value(context.clamp(latestTime), latest) != latestValues[k]) {
        return true;
      }
    }
    return false;
  }

  void keep(Memory memory) {
    noticeJumps();
    jumped = memory.keep(jumped);
    memory.keep(values);
    memory.keep(origin);
    memory.keep(latest);
    memory.keep(latestValues);
    originTime = memory.keep(originTime);
    latestTime = memory.keep(latestTime);
    latestIsState = memory.keep(latestIsState);
  }
}

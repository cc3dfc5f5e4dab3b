package dev.odeon.internal.driver;

import dev.odeon.EventOccurrence;
import dev.odeon.Solution;
import dev.odeon.Statistics;
import dev.odeon.Status;
import dev.odeon.method.Method;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers what a solve was asked to keep, and makes the solution of it. */
final class Recorder<S> {
  private static final double[] NONE = {};
  private static final int SAMPLE_BYTES = 80;

  /**
   * An OutOfMemoryError would lose the solution, so a run ends while there is room to return it.
   */
  private static final double SHARE_OF_HEAP = 0.6;

  final OdeSystem<S> system;
  final OutputPlan plan;
  final double from;
  final List<Sample> samples = new ArrayList<>();
  final List<EventOccurrence<S>> events = new ArrayList<>();
  final List<ConservedQuantity> invariants;

  /** The invariants' values at the start; empty until the run has begun. */
  double[] initialInvariants = NONE;

  private final double to;
  private final double direction;
  private final long heap = Runtime.getRuntime().maxMemory();
  private long bytes;
  private boolean begun;

  /** The next of the times that were asked for, or NaN. */
  private double due = Double.NaN;

  Recorder(OdeSystem<S> system, OutputPlan plan, double from, double to) {
    this.system = system;
    this.plan = plan;
    this.from = from;
    this.to = to;
    direction = to < from ? -1 : 1;
    invariants = system.invariants();
  }

  void begin(double[] y) {
    try {
      initialInvariants = invariantsAt(from, y);
    } catch (RuntimeException thrown) {
      throw Failure.of(thrown);
    }
    begun = true;
    Sample first = new Sample(from, y.clone(), initialInvariants, 0, 0, null);
    if (plan.keepsSteps()) {
      samples.add(first);
    }
    for (due = plan.time(0, from, to); due == from; due = plan.time(samples.size(), from, to)) {
      samples.add(first);
    }
  }

  void step(StepView<S> step) {
    if (plan.keepsSteps() && step.size() > 0) {
      Piece piece = plan.kind == OutputPlan.Kind.DENSE ? step.piece() : null;
      add(step.time(), step.endState.clone(), step.size(), step.order(), piece);
    }
    for (; direction * (due - step.time()) <= 0; due = plan.time(samples.size(), from, to)) {
      double[] y = new double[step.endState.length];
      step.evaluate(due, y);
      add(due, y, step.size(), step.order(), null);
    }
  }

  /** Notes the state after a jump, if it differs from that before. */
  void jump(double t, double[] y) {
    if (plan.keepsSteps() && begun && !Arrays.equals(y, samples.get(samples.size() - 1).state())) {
      add(t, y.clone(), 0, 0, null);
    }
  }

  void event(String name, double t, double[] y) {
    events.add(new Occurrence<>(system, name, t, y));
  }

  Solution<S> finish(
      Method method,
      double t,
      double[] y,
      Status status,
      @Nullable Failure failure,
      Statistics statistics) {
    // A step that failed under inspection may have left more than the run then took.
    while (!samples.isEmpty() && direction * (samples.get(samples.size() - 1).time() - t) > 0) {
      samples.remove(samples.size() - 1);
    }
    events.subList((int) Math.min(events.size(), statistics.events()), events.size()).clear();
    Failure outcome = failure;
    double[] last = y.clone();
    if (plan.kind == OutputPlan.Kind.FINAL_STATE || (plan.keepsSteps() && !begun)) {
      double[] values = NONE;
      try {
        values = begun ? invariantsAt(t, y) : NONE;
      } catch (RuntimeException thrown) {
        outcome = failure == null ? Failure.of(thrown) : failure;
      }
      samples.add(new Sample(t, last, values, 0, 0, null));
    }
    return new RecordedSolution<>(this, method.name(), t, last, status, outcome, statistics);
  }

  private void add(double t, double[] y, double size, int order, @Nullable Piece piece) {
    bytes += SAMPLE_BYTES + (long) Double.BYTES * (y.length + invariants.size());
    bytes += piece == null ? 0 : piece.bytes();
    if (bytes > SHARE_OF_HEAP * heap) {
      throw Failure.outputTooLarge(samples.size(), heap);
    }
    samples.add(new Sample(t, y, invariantsAt(t, y), size, order, piece));
  }

  private double[] invariantsAt(double t, double[] y) {
    double[] values = invariants.isEmpty() ? NONE : new double[invariants.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = invariants.get(i).value(t, y);
    }
    return values;
  }
}

package dev.odeon.internal.driver;

import dev.odeon.EventOccurrence;
import dev.odeon.Step;
import dev.odeon.method.Memory;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows each step to the events, the listener and the recorder, in that order. */
final class Onlookers<S> implements Observer {
  private final Driver driver;
  private final StepView<S> step;
  private final @Nullable Events<S> events;
  private final @Nullable InputWatch inputs;
  private final @Nullable Consumer<Step<S>> listener;
  private final @Nullable Recorder<S> recorder;

  Onlookers(
      Driver driver,
      StepView<S> step,
      @Nullable Events<S> events,
      @Nullable InputWatch inputs,
      @Nullable Consumer<Step<S>> listener,
      @Nullable Recorder<S> recorder) {
    this.driver = driver;
    this.step = step;
    this.events = events;
    this.inputs = inputs;
    this.listener = listener;
    this.recorder = recorder;
  }

  /** Returns whether an event or a listener may end the run early. */
  boolean canStop() {
    return listener != null || (events != null && events.canStop());
  }

  /** Forgets the events so far. */
  void reset() {
    if (events != null) {
      events.reset();
    }
  }

  Optional<EventOccurrence<S>> lastEvent() {
    return events == null ? Optional.empty() : events.last();
  }

  @Override
  public void interrupt() {
    if (events != null) {
      events.interrupt();
    }
    if (recorder != null) {
      recorder.jump(driver.t, driver.y);
    }
  }

  @Override
  public double inspect(double t, double end, double start, double h) {
    step.open(t, end, start, h);
    boolean completed = false;
    try {
      if (events != null) {
        events.inspect();
      }
      if (listener != null && step.size() > 0) {
        listener.accept(step);
      }
      if (recorder != null) {
        recorder.step(step);
      }
      if (driver.lookback != null && step.size() > 0) {
        driver.lookback.record(t, step.time(), end, step.interpolant());
      }
      completed = true;
      return step.time();
    } finally {
      step.close();
      if (!completed && events != null) {
        events.abandon();
      }
    }
  }

  @Override
  public boolean conclude() {
    if (events != null && events.act(driver.t, driver.y, driver.compensation)) {
      driver.invalidate();
      driver.takeJump();
    }
    if (listener != null && inputs != null && inputs.changed()) {
      driver.invalidate();
    }
    return step.stopRequested || (events != null && events.stops());
  }

  @Override
  public double[] endState() {
    return step.endState;
  }

  @Override
  public double longestStep(double planned) {
    return events == null ? Double.POSITIVE_INFINITY : events.longestStep(planned);
  }

  void keep(Memory memory) {
    if (events != null) {
      events.keep(memory);
    }
  }
}

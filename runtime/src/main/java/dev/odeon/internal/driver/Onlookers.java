package dev.odeon.internal.driver;

import dev.odeon.EventOccurrence;
import dev.odeon.Step;
import dev.odeon.method.Memory;
import dev.odeon.system.OdeSystem;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shows each step to the events, the listener and the recorder, in that order. */
final class Onlookers<S> implements Observer {
  private final Driver driver;
  private final StepView<S> step;
  private final @Nullable InputWatch inputs;
  private final @Nullable Consumer<Step<S>> listener;
  private final @Nullable Recorder<S> recorder;

  Onlookers(
      OdeSystem<S> system,
      Settings settings,
      Driver driver,
      StepView<S> step,
      Tally tally,
      @Nullable InputWatch inputs,
      @Nullable Consumer<Step<S>> listener,
      @Nullable Recorder<S> recorder) {
    if (!settings.events.isEmpty() || !system.events().isEmpty()) {
      throw new IllegalArgumentException("events aren't supported");
    }
    this.driver = driver;
    this.step = step;
    this.inputs = inputs;
    this.listener = listener;
    this.recorder = recorder;
  }

  Optional<EventOccurrence<S>> lastEvent() {
    return Optional.empty();
  }

  @Override
  public boolean canStop() {
    return listener != null;
  }

  @Override
  public void reset() {}

  @Override
  public void interrupt() {}

  @Override
  public double inspect(double t, double end, double start, double h) {
    step.open(t, end, start, h);
    if (listener != null) {
      listener.accept(step);
    }
    if (recorder != null) {
      recorder.step(step);
    }
    step.close();
    return end;
  }

  @Override
  public boolean conclude() {
    if (listener != null && inputs != null && inputs.changed()) {
      driver.invalidate();
    }
    return step.stopRequested;
  }

  @Override
  public double[] endState() {
    return step.endState;
  }

  @Override
  public double longestStep(double last) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public void keep(Memory memory) {}
}

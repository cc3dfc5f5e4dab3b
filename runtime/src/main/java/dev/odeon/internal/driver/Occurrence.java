package dev.odeon.internal.driver;

import dev.odeon.EventOccurrence;
import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;

/** The one kind of {@link EventOccurrence}. */
final class Occurrence<S> implements EventOccurrence<S> {
  private final OdeSystem<S> system;
  private final String name;
  private final double time;
  private final double[] state;

  Occurrence(OdeSystem<S> system, String name, double time, double[] state) {
    this.system = system;
    this.name = name;
    this.time = time;
    this.state = state.clone();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public S state() {
    return system.unpack(state);
  }

  @Override
  public double value(int variable) {
    return state[Require.within("variable", variable, 0, state.length - 1)];
  }

  @Override
  public String toString() {
    return name + " at t = " + time;
  }
}

package dev.odeon.examples.delay;

import dev.odeon.annotations.Delay;
import dev.odeon.annotations.Event;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.Rhs;

/**
 * An infectious disease that takes a time to break out, and leaves an immunity that wears off. From
 * Sofroniou and Knapp's tutorial on NDSolve, where the delays are 1 and 10.
 */
@Ode
public record Epidemic(double incubation, double immunity) {
  /** The three parts of the population. */
  public record State(double susceptible, double infected, double immune) {}

  @Rhs
  State derivative(State s, @Delay("incubation") State exposed, @Delay("immunity") State longAgo) {
    double infections = s.susceptible * exposed.infected;
    return new State(
        longAgo.infected - infections, infections - s.infected, s.infected - longAgo.infected);
  }

  @Event(direction = Event.Direction.FALLING)
  double peak(State s, @Delay("incubation") State exposed) {
    return s.susceptible * exposed.infected - s.infected;
  }
}

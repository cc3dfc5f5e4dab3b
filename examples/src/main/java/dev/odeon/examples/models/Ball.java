package dev.odeon.examples.models;

import dev.odeon.annotations.Event;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.OnEvent;
import dev.odeon.annotations.Rhs;

/** A ball that bounces on the ground. */
@Ode
public record Ball(double restitution) {
  public record State(double height, double speed) {}

  @Rhs
  State derivative(State s) {
    return new State(s.speed, -9.81);
  }

  @Event(direction = Event.Direction.FALLING)
  double ground(State s) {
    return s.height;
  }

  @OnEvent("ground")
  State bounce(State s) {
    return new State(s.height, -restitution * s.speed);
  }
}

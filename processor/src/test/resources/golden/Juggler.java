package golden;

import dev.odeon.annotations.*;

@Ode(kernels = {})
public final class Juggler {
  public record Vec(double x, double y) {}

  public record State(Vec at, Vec speed) {}

  static final double GRAVITY = 9.81;

  double wind;
  int catches;

  public Juggler(double wind) {
    this.wind = wind;
  }

  @Rhs
  State derivative(State s) {
    return new State(s.speed, new Vec(wind - s.speed.x, -GRAVITY));
  }

  @Event(direction = Event.Direction.FALLING, stopAfter = 1000)
  double hand(State s) {
    return s.at.y;
  }

  @OnEvent("hand")
  State toss(State s) {
    catches++;
    return new State(s.at, new Vec(-s.speed.x, 4.5));
  }
}

package library;

import dev.odeon.annotations.*;

public abstract class Library {
  public record Phase(@Position @Length(2) double[] q, @Momentum @Length(2) double[] p) {}

  @Rhs
  public Phase derivative(Phase s) {
    return new Phase(s.p, new double[] {-s.q[0], -s.q[1]});
  }
}

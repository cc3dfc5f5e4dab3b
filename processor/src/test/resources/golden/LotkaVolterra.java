package golden;

import dev.odeon.annotations.*;

@Ode(kernels = "rungeKutta4")
public record LotkaVolterra(double birth, double predation, double conversion, double death) {
  public record State(double prey, double predators) {}

  @Rhs
  State derivative(State s) {
    double meetings = s.prey * s.predators;
    return new State(
        birth * s.prey - predation * meetings, conversion * meetings - death * s.predators);
  }
}

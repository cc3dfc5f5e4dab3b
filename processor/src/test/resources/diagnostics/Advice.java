package advice;

import dev.odeon.annotations.*;

record S(double x, double y) {}

@Ode record RunTimeSize(int cells) {
  @Dimension int size() { return cells; }

  // note: [OdeCalledThrough] 'f' is called as it stands, because the model's size is known only at run time. Use @Ode(dimension = n) if it is a constant.
  @Rhs void f(double[] y, double[] dy) {}

  @Invariant double notMentionedAgain(double[] y) { return y[0]; }
}

@Ode class Impure {
  int calls;

  // warning: [OdeCalledThrough] 'f' is called as it stands, so each call makes a record, because at line {+1} it assigns the field 'calls'. *** To accept that, say @Ode(tracing = Ode.Tracing.OFF).
  @Rhs S f(S s) {
    calls++;
    return s;
  }
}

@Ode record SlowForces(int particles) {
  @Dimension int size() { return 2 * particles; }

  // warning: [OdeCalledThrough] 'energy' is called as it stands, so its forces are slow differences, good to about 11 digits, because the model's size ***
  @Hamiltonian double energy(double[] y) { return y[0]; }
}

@Ode(tracing = Ode.Tracing.OFF) record Accepted() {
  @Rhs S f(S s) { return s; }
}

@Ode(dimension = 1, tracing = Ode.Tracing.OFF) class Unwatched {
  // note: [OdeInput] The input 'gain' can't be watched, so each advance starts afresh and a checkpoint leaves it out. Give it accessors that do nothing else, or make it final.
  private double gain;

  // note: [OdeInput] The input 'law' can't be watched, so each advance starts afresh and a checkpoint leaves it out. Make it final, or a primitive, an enum or an array of them.
  java.util.function.DoubleUnaryOperator law;

  double watched;

  @Rhs void f(double[] y, double[] dy) { dy[0] = gain * law.applyAsDouble(y[0]) + watched; }
}

@Ode(dimension = 2, kernels = {}) record HalfWritten() {
  // warning: [OdeUnwritten] 'f' never writes element 1 of its result, which stays 0. Write it, as 0 if that is meant.
  @Rhs void f(double[] y, double[] dy) { dy[0] = y[1]; }
}

@Ode(kernels = {}) record WrongJacobian() {
  @Rhs S f(S s) { return new S(2 * s.y(), -s.x()); }

  // warning: [OdeJacobian] Entry [1][0], the derivative of y' by x, is 1.0 at a sample point, but the equations give -1.0. Mend it, or say @Jacobian(check = false).
  @Jacobian double[][] j(S s) { return new double[][] {{0, 2}, {1, 0}}; }
}

@Ode(kernels = {}) record RoughJacobian() {
  @Rhs S f(S s) { return new S(2 * s.y(), -s.x()); }

  @Jacobian(check = false) void j(S s, double[][] rows) { rows[0][1] = 2; }
}

@Ode(kernels = {}) record Invariants() {
  @Rhs S f(S s) { return new S(1, -1); }

  @Invariant double sum(S s) { return s.x() + s.y(); }

  @Invariant double moving(double t, S s) { return s.x() - t; }

  // warning: [OdeInvariant] The equations don't conserve 'difference': it changes at the rate 2.0 at a sample point. Mend it, or say @Invariant(check = false) if it holds only for some states or parameters.
  @Invariant double difference(S s) { return s.x() - s.y(); }

  @Invariant(check = false) double weak(S s) { return s.x(); }
}

// note: [OdeKernel] There is no kernel for leapfrog, since ***. The method runs on the general loop.
@Ode(kernels = "leapfrog") record Unpartitioned() {
  @Rhs S f(S s) { return s; }
}

@Ode record Clamped() {
  record Amount(double mass) {
    Amount { mass = Math.max(0, mass); }
  }

  record State(Amount fuel, Amount air, @Length(1) double[] heat) {
    State { heat = java.util.Arrays.copyOf(heat, 1); }
  }

  // warning: [OdeConstructor] The constructor of Amount changes 'mass', and so changes the derivative that 'f' returns too. ***
  @Rhs State f(State s) { return new State(new Amount(-s.fuel.mass), s.air, s.heat); }
}

package methods;

import dev.odeon.annotations.*;

record S(double x) {}

record Phase(@Position double q, @Momentum double p) {}

@Ode record Forms() {
  // error: [OdeSignature] 'f' doesn't have the form of @Rhs. Declare it as 'State f(State s)' or 'void f(double[] y, double[] dy)'; 'double t' may come first.
  @Rhs S f(S s, double t) { return s; }

  // error: [OdeSignature] 'single' doesn't have the form of @Invariant. Declare it as 'double name(State s)'; 'double t' may come first.
  @Invariant float single(S s) { return 0; }

  // error: [OdeSignature] 'generic' doesn't have the form of @Invariant. ***
  @Invariant <T> double generic(S s) { return 0; }

  // error: [OdeSignature] 'count' doesn't have the form of @Event. Declare it as 'double name(State s)' or 'boolean name(State s)'; 'double t' may come first.
  @Event int count(S s) { return 0; }

  // error: [OdeSignature] 'act' doesn't have the form of @OnEvent. Declare it as 'State name(State s)', 'void name(State s)' or 'void name()'; 'double t' may come first.
  @OnEvent("count") boolean act(S s) { return true; }

  // error: [OdeSignature] 'j' doesn't have the form of @Jacobian. Declare it as 'void jacobian(State s, double[][] rows)', or with a double[] or MatrixEntries; 'double t' may come first.
  @Jacobian double[] j(S s) { return null; }

  // error: [OdeSignature] 'part' doesn't have the form of @Part. Declare it as a right-hand side, or as a Hamiltonian that returns double; 'double t' may come first.
  @Part void part(S s) {}

  // error: [OdeSignature] 'flow' doesn't have the form of @Flow. Declare it as 'State flow(State s, double h)' or 'void flow(double[] y, double h)'; 'double t' may come first.
  @Flow("part") S flow(double h, S s) { return s; }

  // error: [OdeSignature] 'size' doesn't have the form of @Dimension. Declare it as a method without parameters that returns int.
  @Dimension long size() { return 1; }

  // error: [OdeSignature] 'mass' doesn't have the form of @MassMatrix. Declare it as a method without parameters that returns double[][] or double[] or dev.odeon.system.ConstantMatrix.
  @MassMatrix double[][] mass(S s) { return null; }

  // error: [OdeSignature] 'pattern' doesn't have the form of @JacobianPattern. Declare it as a method without parameters that returns dev.odeon.system.Sparsity or int[][].
  @JacobianPattern boolean[][] pattern() { return null; }
}

@Ode record CanonicalForms() {
  // error: [OdeSignature] 'energy' doesn't have the form of @Hamiltonian. Declare it as 'double energy(State s)'; 'double t' may come first.
  @Hamiltonian double energy(double q, double p) { return 0; }

  // error: [OdeSignature] 'force' doesn't have the form of @Force. Declare it as 'void force(double[] q, double[] force)'; 'double t' may come first.
  @Force double[] force(double[] q) { return q; }

  // error: [OdeSignature] 'velocity' doesn't have the form of @Velocity. Declare it as 'void velocity(double[] p, double[] velocity)'; 'double t' may come first.
  @Velocity void velocity(float[] p, float[] v) {}
}

@Ode record Uncallable() {
  // error: [OdeAccess] Generated code must be able to call 'f'. Don't make it private; if it is inherited from another package, make it public.
  @Rhs private S f(S s) { return s; }

  // error: [OdeSignature] 'read' declares the checked exception java.io.IOException, which a solver can't pass on. Wrap it in an unchecked one.
  @Invariant double read(S s) throws java.io.IOException { return 0; }

  @Invariant double unchecked(S s) throws IllegalStateException, AssertionError { return 0; }

  // error: [OdeAccess] Generated code must be able to call 'mass'. ***
  @MassMatrix private double[] mass() { return null; }
}

@Ode record Twice() {
  @Rhs Phase f(Phase s) { return s; }

  // error: [OdeConflict] @Rhs on 'g' can't go with @Rhs on 'f'. Remove one of them.
  @Rhs Phase g(Phase s) { return s; }

  // error: [OdeEquations] @Hamiltonian states the equations again, after @Rhs on 'f'. Keep one; an energy can be an @Invariant, and a term a @Part.
  @Hamiltonian double energy(Phase s) { return 0; }

  // error: [OdeConflict] @MassMatrix can't go with equations from a Hamiltonian or a @Force. Remove one of them.
  @MassMatrix double[] mass() { return null; }

  @Invariant double total(Phase s) { return 0; }

  // error: [OdeSignature] Two methods are named 'total', but @Invariant is known by its name alone. Rename one.
  @Invariant double total(double t, Phase s) { return 0; }

  // error: [OdeState] 'other' works on methods.S, but 'f' on methods.Phase. Use one type of state throughout.
  @Invariant double other(S s) { return 0; }
}

@Ode(dimension = 2) record OptionsOnTheEquations() {
  // error: [OdeConflict] 'f' can't be both @Rhs and @Jacobian. Options of the Jacobian belong on the model, beside @Ode.
  @Rhs @Jacobian(lowerBandwidth = 1, upperBandwidth = 1) void f(double[] y, double[] dy) {}
}

@Ode(dimension = 2) record BothHalves() {
  // error: [OdeConflict] 'f' can't be both @Force and @Velocity. Give each a method of its own.
  @Force @Velocity void f(double[] y, double[] dy) {}
}

@Ode(dimension = 2) record OnlyVelocity() {
  // error: [OdeEquations] @Velocity states only half of the equations. Add a @Force method.
  @Velocity void velocity(double[] p, double[] v) {}
}

@Ode record Events() {
  @Rhs S f(S s) { return s; }

  @Event double ground(S s) { return s.x(); }

  // error: [OdeOption] stopAfter is -1. Give a count of 1 or more.
  @Event(stopAfter = -1) double negative(S s) { return s.x(); }

  // error: [OdeConflict] stop = true can't go with stopAfter = 3. Remove one of them.
  @Event(stop = true, stopAfter = 3) double undecided(S s) { return s.x(); }

  // error: [OdeReference] There is no boolean method named 'armd'. Did you mean 'armed'?
  @Event(guard = "armd") double mistyped(S s) { return s.x(); }

  @Event(guard = "armed") double guarded(S s) { return s.x(); }

  // error: [OdeAccess] Generated code must be able to call 'armed'. ***
  private boolean armed() { return true; }

  @Event(guard = "ready") double ambiguous(S s) { return s.x(); }

  boolean ready(S s) { return true; }

  // error: [OdeSignature] Two methods are named 'ready', but a guard is known by its name alone. Rename one.
  boolean ready(int count) { return true; }

  // error: [OdeReference] There is no @Event method named 'grund'. Did you mean 'ground'?
  @OnEvent("grund") void lost() {}

  // error: [OdeOption] @OnEvent names no method. Name one or more.
  @OnEvent({}) void idle() {}

  @OnEvent("ground") void first() {}

  // error: [OdeConflict] @OnEvent("ground") on 'second' can't go with @OnEvent("ground") on 'first'. Remove one of them.
  @OnEvent("ground") void second() {}

  // error: [OdeReference] There is no @Part method named 'f'. Declare one.
  @Flow("f") S flow(S s, double h) { return s; }
}

@Ode final class Lagging {
  double tau = 1;

  @Rhs S f(S s,
      // error: [OdeDelay] The delay 'tau' can change, but delays are constant. Make it final.
      @Delay("tau") S past,
      // error: [OdeDelay] The delay '0' must be positive and finite.
      @Delay("0") S now) { return past; }

  // error: [OdeDelay] 'kept' can't take a lagged state. @Delay belongs in methods with @Rhs, ***
  @Invariant double kept(S s, @Delay("1") S past) { return 0; }

  // error: [OdeDelay] 'past' can't be a lagged state. Give it the type of the present state, ***
  @Event double crossing(S s, @Delay("1") double past) { return 0; }
}

@Ode record OwnRates() {
  // error: [OdeState] 'f' returns methods.Phase, but takes methods.S. Return the type of the state; it holds derivatives too.
  @Rhs Phase f(S s) { return null; }
}

package models;

import dev.odeon.annotations.*;

record S(double x) {}

interface Equations {
  @Rhs default S f(S s) { return s; }
}

// error: [OdeModel] AnInterface can't be a model, since it is neither a class nor a record. Put @Ode on a concrete record or class without type parameters that its package can see.
@Ode interface AnInterface extends Equations {}

// error: [OdeModel] AnEnum can't be a model, since it is neither a class nor a record. ***
@Ode enum AnEnum implements Equations {}

// error: [OdeModel] Abstract can't be a model, since it is abstract. ***
@Ode abstract class Abstract implements Equations {}

// error: [OdeModel] Generic can't be a model, since it is generic. ***
@Ode record Generic<T>(T value) implements Equations {}

class Outer {
  // error: [OdeModel] Hidden can't be a model, since it is private, or within a private type. ***
  @Ode private record Hidden() implements Equations {}

  private static class Closed {
    // error: [OdeModel] Within can't be a model, since it is private, or within a private type. ***
    @Ode public record Within() implements Equations {}
  }

  // error: [OdeModel] Inner can't be a model, since it is an inner class that isn't static. ***
  @Ode class Inner implements Equations {}
}

// error: [OdeName] The generated class can't be named 'a.B', since that is no simple name of a class. Choose another with @Ode(name = ...).
@Ode(name = "a.B") record Dotted() implements Equations {}

// error: [OdeName] The generated class can't be named 'int', since that is no simple name of a class. ***
@Ode(name = "int") record Keyword() implements Equations {}

// error: [OdeName] The generated class can't be named 'record', since that is no simple name of a class. ***
@Ode(name = "record") record Restricted() implements Equations {}

class TakenOde {}

// error: [OdeName] The generated class can't be named 'TakenOde', since its package has one of that name. ***
@Ode(kernels = {}) record Taken() implements Equations {}

// error: [OdeEquations] Empty states no equations. Give it a method with @Rhs, @Hamiltonian or @Force, or several with @Part.
@Ode record Empty() {}

// error: [OdeModel] TwoMistakes can't be a model, since it is abstract. ***
// error: [OdeEquations] TwoMistakes states no equations. ***
@Ode abstract class TwoMistakes {}

record Forgotten() {
  // error: [OdeStray] @Rhs has no effect here, since Forgotten is not a model. Annotate that with @Ode, or make it abstract if models extend it.
  @Rhs S f(S s) { return s; }
}

// error: [OdeStray] @Jacobian has no effect here, since Base is not a model. Put it beside @Ode.
@Jacobian(probe = true) abstract class Base {}

@Ode record Marked(
    // error: [OdeStray] @Length has no effect on 'masses', which is a parameter of the model. It belongs on a component of the state.
    @Length(3) double[] masses) implements Equations {}

// error: [OdeReference] There is no method named 'rungeKuta4'. Did you mean 'rungeKutta4'?
@Ode(kernels = "rungeKuta4") record MistypedKernel() implements Equations {}

// error: [OdeConflict] tracing = OFF can't go with mode = SYMBOLIC. Remove one of them.
@Ode(tracing = Ode.Tracing.OFF) @Jacobian(mode = Jacobian.Mode.SYMBOLIC) record Torn() implements Equations {}

// error: [OdeBandwidth] The bandwidths are 1 and -1. Give both, as 0 or more, or neither.
@Ode @Jacobian(lowerBandwidth = 1) record OneBandwidth() implements Equations {}

// error: [OdeBandwidth] The bandwidths are -2 and 0. ***
@Ode @Jacobian(lowerBandwidth = -2, upperBandwidth = 0) record NegativeBandwidth() implements Equations {}

// error: [OdeConflict] The Jacobian's structure is given twice. Keep one of the bandwidths, probe = true and @JacobianPattern.
@Ode @Jacobian(lowerBandwidth = 0, upperBandwidth = 0, probe = true) record BandAndProbe() implements Equations {}

@Ode @Jacobian(probe = true) record ProbeAndPattern() implements Equations {
  // error: [OdeConflict] The Jacobian's structure is given twice. ***
  @JacobianPattern int[][] pattern() { return null; }
}

@Ode @Jacobian(lowerBandwidth = 0, upperBandwidth = 0) record TwoBands() implements Equations {
  // error: [OdeConflict] The Jacobian's structure is given twice. ***
  @Jacobian(lowerBandwidth = 1, upperBandwidth = 1) void j(S s, double[] out) {}
}

@Ode @Jacobian(mode = Jacobian.Mode.FINITE_DIFFERENCE) record HandAndMode() implements Equations {
  // error: [OdeConflict] A Jacobian written by hand can't go with mode = FINITE_DIFFERENCE. Remove one of them.
  @Jacobian void j(S s, double[] out) {}
}

@Ode record HandAndProbe() implements Equations {
  // error: [OdeConflict] A Jacobian written by hand can't go with probe = true. Remove one of them.
  @Jacobian(probe = true) void j(S s, double[] out) {}
}

package bodies;

import dev.odeon.annotations.*;

@Ode(dimension = 2) record OutOfBounds() {
  // error: [OdeBody] 'f' is wrong: at line {+1} it uses the index 2 in an array of length 2. Mend the index or the size.
  @Rhs void f(double[] y, double[] dy) {
    dy[0] = y[2];
  }
}

@Ode(dimension = 1) record WritesTheState() {
  // error: [OdeBody] 'f' is wrong: at line {+1} it writes to the state, which belongs to the solver. Copy the value into a local variable.
  @Rhs void f(double[] y, double[] dy) {
    y[0] = Math.max(0, y[0]);
    dy[0] = -y[0];
  }
}

@Ode(dimension = 2) record WrongLength() {
  // error: [OdeBody] 'f' is wrong: it returns an array of length 1 where 2 is needed. Mend the length.
  @Rhs double[] f(double[] y) { return new double[] {y[0]}; }
}

@Ode record ChangesACopy() {
  record State(@Length(1) double[] x) {}

  @Rhs State f(State s) { return s; }

  @Event double zero(State s) { return s.x[0]; }

  // error: [OdeBody] 'reset' is wrong: it changes an array of a record, which is only a copy of the state. Return the record.
  @OnEvent("zero") void reset(State s) { s.x[0] = 1; }
}

@Ode(dimension = 1, tracing = Ode.Tracing.REQUIRED) class Demanding {
  int calls;

  // error: [OdeTracing] 'f' must be traced, as tracing = REQUIRED asks, but at line {+1} it assigns the field 'calls'. ***
  @Rhs void f(double[] y, double[] dy) {
    calls++;
  }
}

@Ode @Jacobian(mode = Jacobian.Mode.SYMBOLIC) record Symbolic(int cells) {
  @Dimension int size() { return cells; }

  // error: [OdeTracing] 'f' must be traced, as mode = SYMBOLIC asks, but the model's size is known only at run time. Use @Ode(dimension = n) if it is a constant.
  @Rhs void f(double[] y, double[] dy) {}
}

// error: [OdeBandwidth] The derivative of y[0] depends on y[2], which lies outside the declared bandwidths. They are 1 below and 2 above; correct them or leave them out.
@Ode(dimension = 3, kernels = {}) @Jacobian(lowerBandwidth = 1, upperBandwidth = 1) record Wide() {
  @Rhs void f(double[] y, double[] dy) { dy[0] = y[2]; dy[1] = y[0]; dy[2] = y[1]; }
}

@Ode(dimension = 1, kernels = {}) record MissingPart() {
  @Rhs void f(double[] y, double[] dy) { dy[0] = 3; }

  // error: [OdeParts] The parts don't sum to the equations: for y[0] they give 2.0 instead of 3.0 at a sample point. Mend them, or keep only the parts.
  @Part void part(double[] y, double[] dy) { dy[0] = 2; }
}

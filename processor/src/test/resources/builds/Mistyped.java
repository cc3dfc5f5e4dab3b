package builds;

import dev.odeon.annotations.*;

/** Each model has one mistake that only the compiler's check of types finds. */
class Mistyped {
  record S(double x, double y) {}

  @Ode(kernels = {}) record A() { @Rhs S f(S s) { return new S(sigm * s.x, 0); } } // wrong
  @Ode(kernels = {}) record B() { @Rhs S f(S s) { return new S(s.z, 0); } } // wrong
  @Ode(kernels = {}) record C() { @Rhs S f(S s) { return new S(s.x); } } // wrong
  @Ode(kernels = {}) record D() { @Rhs S f(S s) { return s.x; } } // wrong
  @Ode(kernels = {}) record E() { @Rhs S f(S s) { return new S(true, s.x > 0); } } // wrong
  @Ode(kernels = {}) record F() { @Rhs S f(S s) { return new S(s.x ? 1 : 2, s * 2); } } // wrong
  @Ode(kernels = {}) record G() { @Rhs S f(S s) { return new S(s.x ^ 2, s.y << 1); } } // wrong
  @Ode(kernels = {}) record H() { @Rhs S f(S s) { return new S(Math.sine(s.x), 0); } } // wrong
  @Ode(kernels = {}) record I() { @Rhs S f(S s) { return new S(Math.pow(s.x), 0); } } // wrong
  @Ode(kernels = {}) record J() { @Rhs S f(S s) { return new S(s.x[0], s.y.z()); } } // wrong
  @Ode(kernels = {}) record K() { @Rhs S f(S s) { return; } } // wrong
  @Ode(kernels = {}) record L() { @Rhs S f(S s) { return new S("1", null); } } // wrong
  @Ode(kernels = {}) record M() { @Rhs S f(S s) { break; } } // wrong
  @Ode(kernels = {}) record N() { @Rhs S f(S s) { Vector v = Mathe.of(s); return s; } } // wrong
  @Ode(kernels = {}) record O() { @Rhs S f(S s) { int i = s.x; return new S(!i, -true); } } // wrong
  @Ode(kernels = {}) record P() { @Rhs S f(S s) { for (double x : s) {} return s; } } // wrong
  @Ode(kernels = {}) record Q() { @Rhs S f(S s) { var v = null; 3 = v; return s; } } // wrong
  @Ode(dimension = 2) record R() { @Rhs void f(double[] y, double[] d) { d[y[0]] = y; } } // wrong
  @Ode(dimension = 2) record T() { @Hamiltonian double f(double[] y) { return y[0] > 0; } } // wrong
  @Ode(dimension = 2) record U() { @Hamiltonian double f(double[] y) { return y; } } // wrong
}

package builds;

import dev.odeon.annotations.*;

class Misdeclared {
  record S(double x) {}

  interface Decay { @Rhs default S f(S s) { return s; } }

  @Ode(dimension = "two") record A() implements Decay {} // wrong
  @Ode(tracing = NEVER) record B() implements Decay {} // wrong
  @Ode(kernels = {1}) record C() implements Decay {} // wrong
  @Ode(kernels = {}) record D() implements Decay { @OnEvent void act() {} } // wrong
  @Ode(kernels = {}) record E() implements Decay { @Event(direction = 1) double g() { return 0; } } // wrong
  @Ode record F() { record V(@Length double[] v) {} @Rhs V f(V v) { return v; } } // wrong
  @Ode(kernels = {}) static class G extends G implements Decay {} // wrong
  @Ode(kernels = {}) record H(double a, double a) implements Decay {} // wrong
  @Ode(kernels = {}) static class I implements Decay { @Rhs double field; } // wrong
  @Ode(name = Unknown.NAME) record J() implements Decay {} // wrong
}

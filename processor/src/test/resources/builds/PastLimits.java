package builds;

import dev.odeon.annotations.*;

@Ode(dimension = 1) record Endless() {
  // note: [OdeCalledThrough] 'f' is called as it stands, because *** it unrolls to more than ***
  @Rhs void f(double[] y, double[] dy) {
    for (int i = 0; i < Integer.MAX_VALUE; i++) {
      dy[0] = Math.sin(dy[0] + y[0]) * y[0] + i;
    }
  }
}

@Ode(dimension = 1) record Recursive() {
  // note: [OdeCalledThrough] 'f' is called as it stands, because *** deep. ***
  @Rhs void f(double[] y, double[] dy) {
    dy[0] = halved(y[0]);
  }

  private double halved(double x) {
    return x < 1 ? x : halved(x / 2);
  }
}

@Ode(dimension = 2_000_000_000) record Vast() {
  // note: [OdeCalledThrough] 'f' is called as it stands, because the model has more than 50000 variables. Nothing need change; declare the Jacobian's structure if it is sparse.
  @Force void f(double[] q, double[] force) {}
}

@Ode record Fields() {
  record State(@Position @Length(30_000) double[] u, @Momentum @Length(30_000) double[] v) {}

  // warning: [OdeCalledThrough] 'f' is called as it stands, so each call makes a record, because the model has more than 50000 variables. ***
  @Rhs State f(State s) { return s; }
}

// note: [OdeTooLarge] The Jacobian's code would take more than *** operations, so ***
@Ode(dimension = 700, kernels = {}) record MeanField() {
  @Rhs void f(double[] y, double[] dy) {
    double sum = 0;
    for (double value : y) {
      sum += value;
    }
    for (int i = 0; i < y.length; i++) {
      dy[i] = sum * y[i];
    }
  }
}

package dev.odeon.internal.controllers;

import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** The classical Runge-Kutta method as a user would write it, with only the public interfaces. */
record UsersRungeKutta(String name, int order) implements Method {
  static final Method METHOD = new UsersRungeKutta("usersRk4", 4);
  private static final double[] NODES = {0, 0.5, 0.5, 1};

  @Override
  public Stepper newStepper(StepContext context) {
    double[][] k = new double[4][context.dimension()];
    double[] point = new double[context.dimension()];
    return (t, y, h, increment) -> {
      for (int stage = 0; stage < 4; stage++) {
        for (int i = 0; i < y.length; i++) {
          point[i] = stage == 0 ? y[i] : y[i] + NODES[stage] * h * k[stage - 1][i];
        }
        context.rhs(t + NODES[stage] * h, point, k[stage]);
      }
      for (int i = 0; i < y.length; i++) {
        increment[i] = h * (k[0][i] + 2 * k[1][i] + 2 * k[2][i] + k[3][i]) / 6;
      }
      return 0;
    };
  }
}

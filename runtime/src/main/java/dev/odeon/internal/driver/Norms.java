package dev.odeon.internal.driver;

import dev.odeon.ErrorNorm;

/** The built-in norms. */
public enum Norms implements ErrorNorm {
  ROOT_MEAN_SQUARE,
  MAXIMUM;

  @Override
  public double of(double[] scaledErrors) {
    double total = 0;
    for (double error : scaledErrors) {
      total = this == MAXIMUM ? Math.max(total, Math.abs(error)) : total + error * error;
    }
    return this == MAXIMUM ? total : Math.sqrt(total / scaledErrors.length);
  }
}

package dev.odeon.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/** Wrappers that do to a stepper what must not change its results. */
final class Meddling {
  private static final int STEPS_BETWEEN_SAVES = 5;
  private static final int DETOUR_ATTEMPTS = 4;

  private Meddling() {}

  /** Never lets the stepper interpolate. */
  static Method withoutInterpolation(Method method) {
    return new ForwardingMethod(method) {
      @Override
      public Stepper newStepper(StepContext context) {
        return new ForwardingStepper(super.newStepper(context)) {
          @Override
          public boolean interpolate(
              double t, double[] y, double h, double[] increment, Interpolant out) {
            return true;
          }
        };
      }
    };
  }

  /** Saves the stepper every few steps; with detours it then steps on, and restores it. */
  static Method saving(Method method, boolean detours) {
    return new ForwardingMethod(method) {
      @Override
      public Stepper newStepper(StepContext context) {
        return new Saving(super.newStepper(context), detours);
      }
    };
  }

  private static final class Saving extends ForwardingStepper {
    private final boolean detours;
    private int steps;

    Saving(Stepper inner, boolean detours) {
      super(inner);
      this.detours = detours;
    }

    @Override
    public double attempt(double t, double[] y, double h, double[] increment) {
      if (steps == STEPS_BETWEEN_SAVES) {
        steps = 0;
        Tape tape = new Tape();
        keep(tape);
        if (detours) {
          detour(t, y.clone(), h / (DETOUR_ATTEMPTS + 1));
          tape.rewind();
          keep(tape);
          assertThat(tape.isAtEnd()).as("restoring reads all that saving wrote").isTrue();
        }
      }
      return super.attempt(t, y, h, increment);
    }

    @Override
    public double accept(double h) {
      steps++;
      return super.accept(h);
    }

    private void detour(double start, double[] y, double h) {
      double t = start;
      double[] increment = new double[y.length];
      for (int attempt = 0; attempt < DETOUR_ATTEMPTS; attempt++) {
        if (super.attempt(t, y, h, increment) <= 1) {
          super.accept(h);
          t += h;
          Arrays.setAll(y, i -> y[i] + increment[i]);
        } else {
          super.reject(h);
        }
      }
    }
  }
}

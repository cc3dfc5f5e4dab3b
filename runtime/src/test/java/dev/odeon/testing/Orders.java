package dev.odeon.testing;

import dev.odeon.IntegrationException;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Measures orders of convergence, from errors that are asymptotic and yet above rounding. */
public final class Orders {
  /** Also the tolerance of the runs, which is what an implicit method iterates to. */
  private static final double TOLERANCE = 1e-14;

  private static final double SMALLEST_ERROR = 2e-13;
  private static final double LARGEST_ERROR = 0.3;
  private static final int[] STEPS = {
    2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1024
  };
  private static final int USUAL_STEPS = 256;
  private static final int SAMPLES = 8;

  private Orders() {}

  /** Returns the order of the global error on {@link KnownSolution#general}. */
  public static double observed(Method method) {
    return observed(method, KnownSolution.general());
  }

  /** Returns the order of the largest error at the ends of equal steps. */
  public static double observed(Method method, KnownSolution problem) {
    return slope(steps -> largestError(method, problem, steps, steps));
  }

  /** Returns the order of the dense output on {@link KnownSolution#general}. */
  public static double observedDense(Method method) {
    return observedDense(method, KnownSolution.general());
  }

  /** Returns q if the error within one step from the exact solution is {@code O(h^(q + 1))}. */
  public static double observedDense(Method method, KnownSolution problem) {
    return slope(steps -> largestLocalError(method, problem, steps)) - 1;
  }

  /** Returns a method that takes the solver's step size, and whatever error comes of it. */
  public static Method withFixedSteps(Method method) {
    if (!method.isAdaptive()) {
      return method;
    }
    return new ForwardingMethod(method) {
      @Override
      public boolean isAdaptive() {
        return false;
      }

      @Override
      public Stepper newStepper(StepContext context) {
        return new Unjudged(super.newStepper(context.withoutErrorControl()));
      }
    };
  }

  /** Solves in equal steps. */
  public static Solution<double[]> solveInSteps(Method method, KnownSolution problem, int steps) {
    return Solver.of(problem.system())
        .method(withFixedSteps(method))
        .relativeTolerance(TOLERANCE)
        .absoluteTolerance(TOLERANCE)
        .stepSize(Math.abs(problem.to() - problem.from()) / steps)
        .solve(problem.initialState(), problem.from(), problem.to());
  }

  /** Takes steps about several times, since the leading error term may vanish at any one. */
  private static double largestLocalError(Method method, KnownSolution problem, int steps) {
    double largest = 0;
    for (int place = 2; place <= 6; place++) {
      double from = problem.timeAt(place / 8.0 - 0.5 / steps);
      double to = problem.timeAt(place / 8.0 + 0.5 / steps);
      largest = Math.max(largest, largestError(method, problem.between(from, to), 1, SAMPLES));
    }
    return largest;
  }

  private static double largestError(Method method, KnownSolution problem, int steps, int samples) {
    try {
      Solution<double[]> solution = solveInSteps(method, problem, steps);
      double largest = 0;
      for (int sample = 1; sample <= samples; sample++) {
        double t = problem.timeAt((double) sample / samples);
        largest = Math.max(largest, problem.error(t, solution.at(t)));
      }
      return largest;
    } catch (IntegrationException tooCoarse) {
      return Double.NaN;
    }
  }

  /**
   * Returns the slope over the last two halvings of the step that stay above rounding. One halving
   * is too short: the error dips where the leading term takes over from the next.
   */
  private static double slope(IntToDoubleFunction errorOfSteps) {
    double[] errors = new double[STEPS.length];
    int count = 0;
    while (count < STEPS.length) {
      errors[count] = errorOfSteps.applyAsDouble(STEPS[count]);
      if (isRounding(errors, count)) {
        break;
      }
      count++;
      if (STEPS[count - 1] >= USUAL_STEPS && errors[count - 1] < LARGEST_ERROR / 100) {
        break;
      }
    }
    int last = count - 1;
    int first = Math.max(0, last - 4);
    while (first < last && !(errors[first] < LARGEST_ERROR)) {
      first++;
    }
    if (first >= last || !Double.isFinite(errors[last])) {
      throw new AssertionError("no order shows in the errors " + Arrays.toString(errors));
    }
    return Math.log(errors[first] / errors[last]) / Math.log((double) STEPS[last] / STEPS[first]);
  }

  /** Large coefficients raise the level of rounding; a tiny error that stops falling has met it. */
  private static boolean isRounding(double[] errors, int i) {
    return errors[i] < SMALLEST_ERROR
        || (errors[i] < 100 * SMALLEST_ERROR
            && i >= 2
            && errors[i - 1] / errors[i] < Math.pow(errors[i - 2] / errors[i - 1], 0.7));
  }

  private static final class Unjudged extends ForwardingStepper {
    Unjudged(Stepper inner) {
      super(inner);
    }

    @Override
    public double attempt(double t, double[] y, double h, double[] increment) {
      double error = super.attempt(t, y, h, increment);
      return Double.isFinite(error) ? 0 : error;
    }

    @Override
    public double accept(double h) {
      super.accept(h);
      return h;
    }

    @Override
    public double firstStep(double t, double[] y, double guess) {
      return guess;
    }
  }
}

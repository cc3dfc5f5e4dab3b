package dev.odeon.internal.multistep;

import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.NordsieckMethod.Iteration;
import dev.odeon.method.StepContext;
import java.util.Arrays;

/**
 * Solves {@code h f(t, y + predicted + e) = scaledSlope + l1 e} for the correction {@code e}: Byrne
 * and Hindmarsh, eqs. (2.21) to (2.24), where {@code gamma = h / l1}.
 */
final class Corrector {
  private static final int MAX_ITERATIONS = 4;
  private static final int MAX_DIAGONAL_ITERATIONS = 8;

  /** For a caller who can't answer a failure with a shorter step. */
  private static final int PATIENT_ITERATIONS = 100;

  private static final int PATIENT_RENEWALS = 20;
  private static final double MAX_RATE = 0.9;

  /** Changes below this share of the tolerance may be noise, whose rate means nothing. */
  private static final double NEGLIGIBLE = 1e-4;

  /** A rate that may come from rounding rather than from the matrix. */
  private static final double SUSPECT_RATE = 0.2;

  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** A residual that an iteration changes by less than this share has stalled. */
  private static final double STALL = 0.1;

  /** A residual this many times a step's motion and tolerance is in doubt even if it has halved. */
  private static final double LARGE_RESIDUAL = 10;

  /** The predicted increment, which the stepper fills. */
  final double[] predicted;

  /** The predicted slope times the step's span, which the stepper fills. */
  final double[] scaledSlope;

  private final StepContext context;
  private final IterationMatrix matrix;
  private final String failure;
  private final double[] weights;
  private final double[] point;
  private final double[] slope;
  private final double[] change;
  private final double[] residual;
  private final double[] previousResidual;
  private final boolean diagonal;
  private final boolean doubtsNewMatrix;
  private final int maxIterations;
  private double t;
  private double gamma;
  private double inverseL1;
  private boolean solved;

  Corrector(StepContext context, Iteration iteration) {
    this.context = context;
    int n = context.dimension();
    predicted = new double[n];
    scaledSlope = new double[n];
    weights = new double[n];
    point = new double[n];
    slope = new double[n];
    change = new double[n];
    residual = new double[n];
    previousResidual = new double[n];
    diagonal = iteration == Iteration.CHORD_DIAGONAL;
    doubtsNewMatrix = context.controlsError() && !diagonal && iteration != Iteration.FUNCTIONAL;
    int usualIterations = diagonal ? MAX_DIAGONAL_ITERATIONS : MAX_ITERATIONS;
    maxIterations = context.controlsError() ? usualIterations : PATIENT_ITERATIONS;
    matrix =
        switch (iteration) {
          case FUNCTIONAL -> new IdentityMatrix();
          case CHORD -> new FactoredMatrix(context.newLinearization(), RunContext.of(context));
          case CHORD_DIFFERENCED ->
              new FactoredMatrix(ComplexLinearization.of(context, false), RunContext.of(context));
          case CHORD_DIAGONAL -> new DiagonalMatrix(RunContext.of(context));
        };
    failure =
        switch (iteration) {
          case FUNCTIONAL -> "functional iteration does not converge, as on a stiff system";
          case CHORD, CHORD_DIFFERENCED -> "the Newton iteration does not converge";
          case CHORD_DIAGONAL -> "the iteration with a diagonal Jacobian does not converge";
        };
  }

  /** Returns the size of a vector, relative to the tolerances of the last attempt. */
  double norm(double[] vector) {
    return context.norm(vector, weights);
  }

  /** Evaluates {@code f} at the predicted state, at the step's end. */
  void begin(double endTime, double[] y) {
    t = endTime;
    context.weights(y, predicted, weights);
    Vectors.addScaled(y, 1, predicted, point);
    context.rhs(t, point, slope);
  }

  /** Returns about how far a prediction over a short span is off, without a new matrix. */
  double predictionError(double span) {
    Columns.sum(span, slope, -1, scaledSlope, residual);
    double error = norm(residual);
    if (error > 1 && solved) {
      // A stiff component's slope is far off even if its value is not. The matrix knows by how
      // much.
      Vectors.scale(gamma / span, residual, residual);
      matrix.solve(residual, change);
      return Math.min(error, norm(change));
    }
    return error;
  }

  /**
   * Iterates until what remains of the error in {@code e} is below {@code tolerance}.
   *
   * @return the norm of {@code e}; infinity without convergence, NaN if values weren't finite
   */
  double solve(double[] y, double span, double l1, double tolerance, double[] e) {
    inverseL1 = 1 / l1;
    gamma = span * inverseL1;
    Arrays.fill(e, 0);
    int renewals = context.controlsError() ? 0 : PATIENT_RENEWALS;
    while (true) {
      double size = iterate(y, tolerance, e);
      solved = size < Double.POSITIVE_INFINITY;
      if (solved) {
        return size;
      }
      boolean stale = matrix.isStale();
      matrix.expire();
      if (stale) {
        Arrays.fill(e, 0);
      } else if (Double.isNaN(size) || renewals-- == 0) {
        return size;
      }
      evaluate(y, e);
    }
  }

  void restart() {
    solved = false;
    matrix.expire();
  }

  void keep(Memory memory) {
    matrix.keep(memory);
    gamma = memory.keep(gamma);
    solved = memory.keep(solved);
  }

  private double iterate(double[] y, double tolerance, double[] e) {
    writeResidual(e);
    if (!matrix.prepare(t, point, slope, residual, gamma)) {
      return failureOf(residual);
    }
    double rate = matrix.expectedRate();
    double previous = 0;
    for (int iteration = 1; ; iteration++) {
      matrix.solve(residual, change);
      double size = norm(change);
      if (!(size < Double.POSITIVE_INFINITY)) {
        return failureOf(change);
      }
      if (iteration > 1) {
        rate = size / previous;
        if (size <= NEGLIGIBLE * tolerance || (rate > SUSPECT_RATE && isRounding(size))) {
          rate = 0;
        }
        matrix.observe(rate);
      }
      boolean converged = size == 0 || (rate < MAX_RATE && size * rate <= tolerance * (1 - rate));
      if (converged && iteration <= 2 && mayMislead() && isDoubtful(iteration)) {
        converged = false;
      } else if (converged && diagonal) {
        // A diagonal freezes the slow motions that a coupling allows, so small changes prove
        // nothing.
        converged = norm(residual) <= tolerance || isRounding(size);
      }
      if (!converged && iteration > 1 && (rate >= MAX_RATE || iteration == maxIterations)) {
        context.explain(failure);
        return Double.POSITIVE_INFINITY;
      }
      Vectors.addScaled(e, 1, change, e);
      if (converged) {
        return iteration == 1 && context.controlsError() ? size : norm(e);
      }
      previous = size;
      Vectors.copy(residual, previousResidual);
      evaluate(y, e);
      writeResidual(e);
      if (mayMislead() && hasStalled()) {
        return Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Even a new Jacobian misleads if the prediction lies on the stiff side of a kink. */
  private boolean mayMislead() {
    return matrix.isStale() || doubtsNewMatrix;
  }

  /**
   * When a system stops being stiff, as when a contact opens, the old Jacobian turns a large
   * residual into a tiny change. Only another evaluation tells that from convergence. One is due if
   * the matrix explains away more than a tolerance of a residual that hasn't been seen to halve. A
   * large one may have fallen only because the first change led up to a kink.
   */
  private boolean isDoubtful(int iteration) {
    for (int i = 0; i < residual.length; i++) {
      boolean halved = iteration > 1 && 2 * Math.abs(residual[i]) <= Math.abs(previousResidual[i]);
      double bound = halved ? LARGE_RESIDUAL * (weights[i] + Math.abs(predicted[i])) : weights[i];
      if (Math.abs(residual[i] - change[i]) > bound) {
        return true;
      }
    }
    return false;
  }

  /** Looks at each variable, since in a norm those that converge would hide one that doesn't. */
  private boolean hasStalled() {
    boolean withinRounding = false;
    for (int i = 0; i < residual.length; i++) {
      double size = Math.abs(residual[i]);
      if (size > weights[i] && Math.abs(residual[i] - previousResidual[i]) < STALL * size) {
        if (Math.abs(change[i]) > ROUNDING * Math.abs(point[i])) {
          return true;
        }
        withinRounding = true;
      }
    }
    // A change that rounding swallows stalls under a good matrix too, so a longer one must tell.
    return withinRounding && matrix.isTooStiff(t, point, slope, change);
  }

  private boolean isRounding(double size) {
    return size <= ROUNDING * norm(point);
  }

  private static double failureOf(double[] values) {
    return Vectors.firstNotFinite(values) < 0 ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  private void evaluate(double[] y, double[] e) {
    for (int i = 0; i < point.length; i++) {
      point[i] = y[i] + (predicted[i] + e[i]);
    }
    context.rhs(t, point, slope);
  }

  private void writeResidual(double[] e) {
    for (int i = 0; i < residual.length; i++) {
      residual[i] = gamma * slope[i] - inverseL1 * scaledSlope[i] - e[i];
    }
  }
}

package dev.odeon.internal.implicit;

import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import org.jspecify.annotations.Nullable;

/**
 * Solves the stage equations of an {@link ImplicitTable}.
 *
 * <p>The Jacobian is taken at the stage nearest the middle of the step, where {@code f} is known
 * anyway, and kept while the iteration is fast. A step of fixed size can't retreat, so there a slow
 * iteration renews it as often as needed, and one that leaves the model's domain backtracks.
 */
final class StageSolver {
  /** Sofroniou and Knapp's "JacobianEvaluationParameter". */
  private static final double REUSE_RATE = 1e-3;

  private static final double SLOW_RATE = 0.25;
  private static final int NOISY_ITERATIONS = 16;
  private static final String NEWTON_FAILS = "Newton's iteration for the stages does not converge";
  private static final String FIXED_POINT_FAILS =
      "the fixed-point iteration for the stages does not converge; a stiff step needs Newton's";

  /** The unknowns {@code L}: the first guess before {@link #solve}, and the solution after it. */
  final double[][] unknowns;

  /** {@code f(t, y)}, for a table whose first stage is explicit. */
  final double[] startSlope;

  private final ImplicitTable table;
  private final StepContext context;
  private final @Nullable NewtonMatrix matrix;
  private final Convergence convergence;
  private final boolean adaptive;
  private final int limit;
  private final int allowedRises;
  private final int middle;
  private final Combination[] offsets;
  private final double[][] slopes;
  private final double[][] corrections;
  private final double[] point;
  private boolean jacobianWanted = true;
  private boolean jacobianOfThisStep;

  StageSolver(
      ImplicitTable table,
      StepContext context,
      IterationOptions options,
      @Nullable NewtonMatrix matrix,
      boolean adaptive) {
    this.table = table;
    this.context = context;
    this.matrix = matrix;
    this.adaptive = adaptive;
    convergence = new Convergence(context, options);
    limit = options.limit();
    // Like Picard's iteration, that for a fixed point may grow for a while before it converges.
    int adaptiveRises = options.newton() ? 0 : 1 + table.stages / 2;
    allowedRises = adaptive ? adaptiveRises : 8 + table.stages;
    middle = Math.max(table.first, Math.min(table.stages / 2, table.end - 1));
    offsets = Combination.ofRows(table.coupling);
    int n = context.dimension();
    unknowns = new double[table.stages][n];
    slopes = new double[table.stages][n];
    corrections = new double[table.stages][n];
    startSlope = slopes[0];
    point = new double[n];
  }

  /** Returns 0 on success, NaN if {@code f} isn't finite at the first guess, or else infinity. */
  double solve(double t, double[] y, double h) {
    if (table.first > 0) {
      context.rhs(t, y, startSlope);
    }
    jacobianOfThisStep = false;
    jacobianWanted |= matrix != null && adaptive && !matrix.isFactored();
    double outcome = evaluate(t, y, h) ? iterate(t, y, h) : Double.NaN;
    if (outcome != 0) {
      jacobianWanted = true;
    } else if (table.end < table.stages) {
      context.rhs(t + h, stagePoint(table.end, y), slopes[table.end]);
      Vectors.scale(h * table.b[table.end], slopes[table.end], unknowns[table.end]);
    }
    return outcome;
  }

  private double iterate(double t, double[] y, double h) {
    convergence.begin();
    double slowest = 0;
    int rises = 0;
    boolean finite = true;
    for (int iteration = 0; iteration < limit; iteration++) {
      if (finite) {
        if (!correct(t, y, h, jacobianWanted)) {
          return Double.POSITIVE_INFINITY;
        }
        if (needsJacobian(iteration)) {
          convergence.retract();
          if (!correct(t, y, h, true)) {
            return Double.POSITIVE_INFINITY;
          }
        }
        move(1);
        double rate = mayBeNoise(iteration) ? 0 : convergence.rate();
        slowest = rate > slowest ? rate : slowest;
        if (convergence.isReached()) {
          jacobianWanted = slowest > REUSE_RATE;
          return 0;
        }
        if (rate >= 1 && !convergence.isAcceptable()) {
          rises++;
        } else if (matrix == null) {
          rises = 0;
        }
      } else {
        backtrack();
      }
      if (rises > allowedRises || (adaptive && !finite)) {
        break;
      }
      finite = evaluate(t, y, h);
    }
    return fail(finite);
  }

  /** Small corrections end in noise within a few iterations, and their rate then says nothing. */
  private boolean mayBeNoise(int iteration) {
    return convergence.isRounding()
        || (convergence.isAcceptable() && iteration > 1 && iteration < NOISY_ITERATIONS);
  }

  private boolean needsJacobian(int iteration) {
    if (matrix == null) {
      return false;
    }
    boolean slow = convergence.rate() > SLOW_RATE;
    if (jacobianOfThisStep) {
      return slow && !adaptive && !convergence.isAcceptable();
    }
    return (slow && !mayBeNoise(iteration)) || (iteration == 1 && convergence.isFrozen());
  }

  /** Computes and measures the next correction from the slopes, and returns whether it could. */
  private boolean correct(double t, double[] y, double h, boolean renewJacobian) {
    for (int i = table.first; i < table.end; i++) {
      double[] residual = corrections[i];
      if (table.first > 0) {
        Vectors.addScaled(slopes[i], table.startShare[i], startSlope, residual);
      }
      Vectors.scale(h * table.b[i], table.first > 0 ? residual : slopes[i], residual);
      if (matrix == null) {
        Vectors.addScaled(residual, -1, unknowns[i], residual);
      } else {
        matrix.subtractMassTimes(unknowns[i], residual);
      }
    }
    if (matrix != null) {
      if (renewJacobian) {
        matrix.update(t + table.c[middle] * h, stagePoint(middle, y), slopes[middle], h);
        jacobianWanted = false;
        jacobianOfThisStep = true;
      }
      if (!matrix.prepare(h)) {
        return false;
      }
      matrix.solve(corrections);
    }
    boolean finite = convergence.measure(y, unknowns, corrections, table);
    if (!finite) {
      fail(true);
    }
    return finite;
  }

  private boolean evaluate(double t, double[] y, double h) {
    for (int i = table.first; i < table.end; i++) {
      context.rhs(t + table.c[i] * h, stagePoint(i, y), slopes[i]);
      if (Vectors.firstNotFinite(slopes[i]) >= 0) {
        return false;
      }
    }
    return true;
  }

  private double[] stagePoint(int stage, double[] y) {
    offsets[stage].apply(1, unknowns, point);
    Vectors.addScaled(y, 1, point, point);
    return point;
  }

  private void move(double share) {
    for (int i = table.first; i < table.end; i++) {
      Vectors.addScaled(unknowns[i], share, corrections[i], unknowns[i]);
    }
  }

  /** Takes back half of what is left of the last correction. */
  private void backtrack() {
    for (int i = table.first; i < table.end; i++) {
      Vectors.scale(0.5, corrections[i], corrections[i]);
    }
    move(-1);
    convergence.begin();
  }

  private double fail(boolean finite) {
    if (finite || matrix == null) {
      context.explain(matrix == null ? FIXED_POINT_FAILS : NEWTON_FAILS);
    } else {
      context.explain(NEWTON_FAILS + ", and leads to where the right-hand side is not finite");
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns whether the next attempt will start with the present Jacobian. */
  boolean keepsJacobian() {
    return matrix != null && !jacobianWanted;
  }

  void restart() {
    jacobianWanted = true;
  }

  void keep(Memory memory) {
    jacobianWanted = memory.keep(jacobianWanted);
    if (matrix != null) {
      matrix.keep(memory);
    }
  }
}

package dev.odeon.internal.linear;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import dev.odeon.method.Memory;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.jspecify.annotations.Nullable;

/** The run's {@link Linearization}. */
public final class JacobianSolver implements Linearization {
  private static final double TIME_STEP = Math.cbrt(Math.ulp(1.0));

  private final RunContext context;
  private final Sparsity pattern;
  private final @Nullable ConstantMatrix mass;
  private final @Nullable VectorField exact;
  private final @Nullable VectorField exactTimeDerivative;
  private final @Nullable DifferencedJacobian differences;
  private final double[] values;
  private final double[] scratch;
  private final DMatrixRMaj matrix;
  private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();
  private double factoredShift = Double.NaN;

  /** Makes one that uses the system's exact Jacobian, if it has one and {@code mayBeExact}. */
  public JacobianSolver(RunContext context, boolean mayBeExact) {
    this.context = context;
    OdeSystem<?> system = context.system();
    int n = context.dimension();
    pattern = context.sparsity();
    mass = system.massMatrix().orElse(null);
    exact = mayBeExact ? system.exactJacobian().orElse(null) : null;
    exactTimeDerivative = system.timeDerivative().orElse(null);
    differences = exact == null ? new DifferencedJacobian(context::rhs, pattern) : null;
    values = new double[pattern.size()];
    scratch = new double[n];
    matrix = new DMatrixRMaj(n, n);
    lu.setExpectedMaxSize(n, n);
  }

  @Override
  public void update(double t, double[] y, double[] slope, double h) {
    context.count(0, 1, 0);
    factoredShift = Double.NaN;
    if (exact != null) {
      exact.evaluate(context.clamp(t), y, values);
    } else if (differences != null) {
      for (int i = 0; i < y.length; i++) {
        scratch[i] = context.magnitude(i, y[i]);
      }
      differences.evaluate(t, y, slope, scratch, values);
    }
  }

  @Override
  public void timeDerivative(double t, double[] y, double[] slope, double h, double[] out) {
    double step = (t + Math.copySign(Math.max(Math.abs(h) * TIME_STEP, Math.ulp(t)), h)) - t;
    if (context.system().isAutonomous() || Math.abs(2 * step) > Math.abs(h)) {
      Arrays.fill(out, 0);
    } else if (exactTimeDerivative != null) {
      exactTimeDerivative.evaluate(context.clamp(t), y, out);
    } else {
      // One-sided and of second order.
      context.rhs(t + step, y, out);
      context.rhs(t + 2 * step, y, scratch);
      for (int i = 0; i < out.length; i++) {
        out[i] = (4 * (out[i] - slope[i]) - (scratch[i] - slope[i])) / (2 * step);
      }
    }
  }

  @Override
  public boolean factor(double shift) {
    context.count(0, 0, 1);
    return decompose(shift);
  }

  private boolean decompose(double shift) {
    int n = scratch.length;
    matrix.zero();
    for (int row = 0; row < n; row++) {
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        matrix.data[row * n + pattern.column(entry)] = -values[entry];
      }
      if (mass == null) {
        matrix.data[row * n + row] += shift;
      } else {
        Sparsity masses = mass.sparsity();
        for (int entry = masses.rowStart(row); entry < masses.rowStart(row + 1); entry++) {
          matrix.data[row * n + masses.column(entry)] += shift * mass.value(entry);
        }
      }
    }
    factoredShift = shift;
    lu.decompose(matrix);
    for (int row = 0; row < n; row++) {
      double pivot = lu.getLU().data[row * n + row];
      if (pivot == 0 || !Double.isFinite(pivot)) {
        context.explain("the iteration matrix is singular or not finite");
        return false;
      }
    }
    return true;
  }

  @Override
  public void solve(double[] b) {
    lu._solveVectorInternal(b);
  }

  @Override
  public void multiply(double[] v, double[] out) {
    for (int row = 0; row < out.length; row++) {
      double sum = 0;
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        sum += values[entry] * v[pattern.column(entry)];
      }
      out[row] = sum;
    }
  }

  @Override
  public void multiplyMass(double[] v, double[] out) {
    if (mass == null) {
      Vectors.copy(v, out);
    } else {
      mass.multiply(v, out);
    }
  }

  @Override
  public void keep(Memory memory) {
    memory.keep(values);
    factoredShift = memory.keep(factoredShift);
    if (memory.isRestoring() && !Double.isNaN(factoredShift)) {
      decompose(factoredShift);
    }
  }

  /** Returns the pattern of {@link #values}. */
  public Sparsity pattern() {
    return pattern;
  }

  /** Returns the Jacobian's entries as of the last update: the array itself, to be read only. */
  public double[] values() {
    return values;
  }
}

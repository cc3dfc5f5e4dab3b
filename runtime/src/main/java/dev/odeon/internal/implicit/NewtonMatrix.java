package dev.odeon.internal.implicit;

import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.linear.ComplexSolver;
import dev.odeon.internal.linear.FadingStiffness;
import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The matrix of the simplified Newton iteration over all stages, factored block by block. */
final class NewtonMatrix {
  /** Below this size the shifts could overflow, and no step is stiff. */
  private static final double NEGLIGIBLE_STEP = 1e-140;

  private final BlockTriangularForm form;
  private final ComplexLinearization jacobian;
  private final FadingStiffness fading;
  private final boolean hasMass;
  private final int[] starts;

  /** Null for the one real block that the linearization's own factors serve. */
  private final @Nullable ComplexSolver[] solvers;

  private final int filterBlock;
  private final Combination[] toBlocks;
  private final Combination[] fromLaterBlocks;
  private final Combination[] fromBlocks;
  private final double[][] blocks;
  private final double[] sum;
  private final double[] scratch;
  private double factoredStep = Double.NaN;

  NewtonMatrix(BlockTriangularForm form, StepContext context) {
    this.form = form;
    jacobian = ComplexLinearization.of(context, true);
    hasMass = context.system().massMatrix().isPresent();
    fading = new FadingStiffness(RunContext.of(context), jacobian);
    starts = form.blockStarts();
    solvers = new ComplexSolver[starts.length];
    fromLaterBlocks = new Combination[form.size()];
    boolean realTaken = false;
    int rightmost = 0;
    for (int block = 0; block < starts.length; block++) {
      int k = starts[block];
      if (form.isPair(k) || realTaken) {
        solvers[block] = jacobian.newComplexSolver();
      }
      realTaken |= !form.isPair(k);
      rightmost = form.real(k) > form.real(starts[rightmost]) ? block : rightmost;
      int after = k + (form.isPair(k) ? 2 : 1);
      for (int row = k; row < after; row++) {
        double[] later = form.triangle[row].clone();
        Arrays.fill(later, 0, after, 0);
        fromLaterBlocks[row] = new Combination(later);
      }
    }
    filterBlock = rightmost;
    toBlocks = Combination.ofRows(form.toBlocks);
    fromBlocks = Combination.ofRows(form.fromBlocks);
    blocks = new double[form.size()][context.dimension()];
    sum = new double[context.dimension()];
    scratch = new double[context.dimension()];
  }

  void update(double t, double[] y, double[] slope, double h) {
    factoredStep = Double.NaN;
    jacobian.update(t, y, slope, h);
  }

  /** Factors for a step, unless that was done for nearly the same one; false if it can't. */
  boolean prepare(double h) {
    if (Math.abs(h - factoredStep) <= 1e-9 * Math.abs(h)) {
      return true;
    }
    factoredStep = Double.NaN;
    double step = Math.copySign(Math.max(Math.abs(h), NEGLIGIBLE_STEP), h);
    for (int block = 0; block < starts.length; block++) {
      double real = form.real(starts[block]) / step;
      double imaginary = form.imaginary(starts[block]) / step;
      ComplexSolver solver = solvers[block];
      if (!(solver == null ? jacobian.factor(real) : solver.factor(real, imaginary))) {
        return false;
      }
    }
    factoredStep = step;
    return true;
  }

  /** Replaces the stages' residuals by the corrections that remove them. */
  void solve(double[][] residuals) {
    double inverseStep = 1 / factoredStep;
    for (int block = starts.length - 1; block >= 0; block--) {
      int k = starts[block];
      for (int row = form.isPair(k) ? k + 1 : k; row >= k; row--) {
        toBlocks[row].apply(inverseStep, residuals, blocks[row]);
        if (block < starts.length - 1) {
          fromLaterBlocks[row].apply(inverseStep, blocks, sum);
          subtractMassTimes(sum, blocks[row]);
        }
      }
      solveBlock(block, blocks[k], form.isPair(k) ? blocks[k + 1] : zero());
    }
    for (int i = 0; i < residuals.length; i++) {
      fromBlocks[i].apply(1, blocks, residuals[i]);
    }
  }

  /**
   * Replaces {@code v} by the real part of {@code σ (σ M - h J)⁻¹ v}, for the eigenvalue {@code σ}
   * of {@code A⁻¹} that lies furthest right. That keeps slow components, and damps stiff ones.
   */
  void filter(double[] v) {
    int k = starts[filterBlock];
    Vectors.scale(form.imaginary(k) / factoredStep, v, scratch);
    Vectors.scale(form.real(k) / factoredStep, v, v);
    solveBlock(filterBlock, v, scratch);
  }

  /** Returns {@code |σ|}, the stiffness {@code |hλ|} at which the filter sets in. */
  double filterModulus() {
    return form.modulus(starts[filterBlock]);
  }

  /**
   * Returns the scaled error that a Jacobian too stiff for the step's end hides in a change there.
   * A check may replace the Jacobian, and {@link #isFactored} is then false.
   */
  double hiddenError(
      double end, double[] point, double[] slope, double[] change, double[] y, double[] increment) {
    double shift = filterModulus() / factoredStep;
    if (!fading.showsAt(end, point, slope, change, y, increment, shift)) {
      return 0;
    }
    factoredStep = Double.NaN;
    return fading.hiddenError(end, point, slope, change, y, increment, shift);
  }

  boolean isFactored() {
    return !Double.isNaN(factoredStep);
  }

  /** {@code out -= M v}. */
  void subtractMassTimes(double[] v, double[] out) {
    if (hasMass) {
      jacobian.multiplyMass(v, scratch);
    }
    Vectors.addScaled(out, -1, hasMass ? scratch : v, out);
  }

  private double[] zero() {
    Arrays.fill(sum, 0);
    return sum;
  }

  private void solveBlock(int block, double[] real, double[] imaginary) {
    ComplexSolver solver = solvers[block];
    if (solver == null) {
      jacobian.solve(real);
    } else {
      solver.solve(real, imaginary);
    }
  }

  void keep(Memory memory) {
    jacobian.keep(memory);
    for (ComplexSolver solver : solvers) {
      if (solver != null) {
        solver.keep(memory);
      }
    }
    factoredStep = memory.keep(factoredStep);
  }
}

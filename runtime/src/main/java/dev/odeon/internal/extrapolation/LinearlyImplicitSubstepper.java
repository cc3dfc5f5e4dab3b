package dev.odeon.internal.extrapolation;

import dev.odeon.internal.linear.BlockContext;
import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.linear.MassMatrices;
import dev.odeon.internal.linear.Runaway;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Extrapolation.Check;
import dev.odeon.method.StepContext;
import dev.odeon.system.Sparsity;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The linearly implicit Euler and midpoint rules for {@code M y' = f}, with one Jacobian for the
 * whole step. Writing {@code W = M / h - J} and {@code d(i) = y(i+1) - y(i)}, they are
 *
 * <pre>
 * Euler:     W d(i) = f(y(i)) + h df/dt
 * midpoint:  W c(i) = f(y(i)) - M d(i-1) / h,   d(i) = d(i-1) + 2 c(i)
 * </pre>
 *
 * <p>The midpoint rule starts with an Euler step, and Bader's smoothing adds {@code c(i)} to {@code
 * y(i)}. In both, {@code c(1)} is the second Newton correction of an implicit Euler step.
 */
final class LinearlyImplicitSubstepper extends Substepper {
  /** The ways to take the substeps after the first. */
  enum Rule {
    EULER,
    MIDPOINT,
    SMOOTHED_MIDPOINT
  }

  /** Below this, the reciprocal of a substep could overflow. */
  private static final double SHORTEST_SUBSTEP = 1e-300;

  /** The slope at the end of the last crossing: central if that was smoothed, else backward. */
  final double[] endSlope;

  /** In Euler's rule, the second substep's slope less the first one's. */
  final double[] startBend;

  private final StepContext context;
  private final Rule rule;
  private final boolean checksConsistency;
  private final ComplexLinearization linear;
  private final Runaway runaway;
  private final NewtonChecks newton;
  private final double entriesPerRow;
  private final double[] startSlope;
  private final double[] timeDerivative;
  private final double[] point;
  private final double[] slope;
  private final double[] substep;
  private final double[] correction;
  private double shift;

  LinearlyImplicitSubstepper(StepContext context, Rule rule, Set<Check> checks) {
    this.context = context;
    this.rule = rule;
    boolean isAlgebraic =
        context.system().massMatrix().filter(MassMatrices::isSingular).isPresent();
    Require.that(
        !(isAlgebraic && rule == Rule.MIDPOINT),
        "the linearly implicit midpoint rule without smoothing can't honour a singular mass matrix,"
            + " since it never returns to the algebraic equations; use eulsim or linearlyImplicitEuler");
    int n = context.dimension();
    checksConsistency = checks.contains(Check.CONSISTENCY);
    linear = ComplexLinearization.of(context, true);
    runaway = new Runaway(context, linear);
    // The theory behind these tests is for differential equations; on algebraic ones they misfire.
    newton = new NewtonChecks(context, linear, isAlgebraic ? Set.of() : checks);
    Sparsity factored = BlockContext.factored(RunContext.of(context)).sparsity();
    entriesPerRow = (double) factored.size() / factored.dimension();
    startSlope = new double[n];
    timeDerivative = new double[n];
    point = new double[n];
    slope = new double[n];
    substep = new double[n];
    correction = new double[n];
    endSlope = new double[n];
    startBend = new double[rule == Rule.EULER ? n : 0];
  }

  @Override
  void prepare(double t, double[] y, double stepSize) {
    context.rhs(t, y, startSlope);
    linear.update(t, y, startSlope, stepSize);
    linear.timeDerivative(t, y, startSlope, stepSize, timeDerivative);
  }

  @Override
  double cross(
      double t,
      double[] y,
      double stepSize,
      int substeps,
      int row,
      Samples samples,
      double[] increment) {
    double h = stepSize / substeps;
    shift = Math.copySign(1 / Math.max(Math.abs(h), SHORTEST_SUBSTEP), h);
    if (!linear.factor(shift)) {
      return HALVE;
    }
    Vectors.addScaled(startSlope, h, timeDerivative, substep);
    linear.solve(substep);
    Vectors.copy(substep, increment);
    if (row == 0 && runaway.shows(y, substep, shift)) {
      return HALVE;
    }
    double verdict = row == 1 ? newton.checkGrowth(y, substep, shift) : CROSSED;
    int last = rule == Rule.SMOOTHED_MIDPOINT ? substeps : substeps - 1;
    for (int i = 1; i <= last && verdict == CROSSED; i++) {
      Vectors.addScaled(y, 1, increment, point);
      context.rhs(i == substeps ? t + stepSize : t + i * h, point, slope);
      boolean checked = i == 1 && newton.checksContraction(row);
      if (checked || rule != Rule.EULER) {
        linear.multiplyMass(substep, correction);
        Vectors.addScaled(slope, -shift, correction, correction);
        linear.solve(correction);
      }
      if (checked) {
        verdict = newton.checkContraction(y, substep, correction);
      }
      if (samples.wants(i)) {
        Vectors.addScaled(
            increment, rule == Rule.SMOOTHED_MIDPOINT ? 1 : 0, correction, samples.at(i));
      }
      if (rule == Rule.EULER) {
        Vectors.addScaled(slope, h, timeDerivative, substep);
        linear.solve(substep);
        if (i == 1) {
          Vectors.addScaled(substep, -1, increment, startBend);
          Vectors.scale(shift, startBend, startBend);
        }
      } else {
        Vectors.addScaled(substep, 2, correction, substep);
      }
      Vectors.addScaled(increment, 1, i == substeps ? correction : substep, increment);
    }
    Vectors.scale(shift, substep, endSlope);
    if (rule == Rule.SMOOTHED_MIDPOINT) {
      Vectors.addScaled(endSlope, -shift, correction, endSlope);
    }
    if (verdict == CROSSED
        && checksConsistency
        && Consistency.fails(context, row, correction, y, increment)) {
      return HALVE;
    }
    return verdict;
  }

  /** A differenced Jacobian takes about as many evaluations as it has entries in a row. */
  @Override
  double preparationWork() {
    return 1 + entriesPerRow;
  }

  /** Factors cost about a third of that many solutions. */
  @Override
  double work(int substeps) {
    return entriesPerRow / 3 + (rule == Rule.SMOOTHED_MIDPOINT ? substeps : substeps - 1);
  }

  @Override
  double largestRatio() {
    return newton.largestRatio();
  }

  /** Returns what the last crossing's smoothing step added. */
  double[] smoothing() {
    return correction;
  }

  /** Returns the shift of the last crossing's factors. */
  double shift() {
    return shift;
  }

  @Override
  SharedError newSharedError(Supplier<Table> newTable) {
    return new EndDefect(
        RunContext.of(context),
        this,
        linear,
        rule == Rule.MIDPOINT ? null : newTable.get(),
        rule == Rule.SMOOTHED_MIDPOINT ? newTable.get() : null,
        rule == Rule.EULER ? newTable.get() : null);
  }
}

package dev.odeon.internal.linear;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.spi.Arithmetic;
import dev.odeon.system.ConstantMatrix;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Moves a state onto the algebraic equations of an index-1 system {@code M y' = f}, without
 * changing {@code M y}: the charges of a circuit stay, and its other voltages follow. It is
 * Newton's method, damped until the next correction is smaller (Deuflhard's natural monotonicity).
 */
public final class ConsistentValues {
  /** From the steep side of an exponential, each iteration gains only a factor of e. */
  private static final int MAX_ITERATIONS = 750;

  private static final double SMALLEST_DAMPING = 1e-20;

  /** A correction of this fraction of the tolerance is not worth making. */
  private static final double NEGLIGIBLE = 1e-3;

  /** Of a variable's size: far above rounding, and far below the reach of any curvature. */
  private static final double PROBE = 1e-6;

  private static final String UNDETERMINED =
      "the algebraic equations don't determine their variables here: the index is above 1, or"
          + " their Jacobian is singular at the given values";

  private final RunContext context;
  private final @Nullable Constraints constraints;
  private final double[] point;
  private final double[] trial;
  private final double[] slope;
  private final double[] correction;
  private final double[] nextCorrection;
  private final double[] move;

  public ConsistentValues(RunContext context) {
    this.context = context;
    ConstantMatrix mass = context.system().massMatrix().orElse(null);
    List<DependentRows.Terms> dependencies = mass == null ? List.of() : DependentRows.of(mass);
    constraints =
        mass == null || dependencies.isEmpty()
            ? null
            : new Constraints(context, mass, dependencies);
    int n = constraints == null ? 0 : context.dimension();
    point = new double[n];
    trial = new double[n];
    slope = new double[n];
    correction = new double[n];
    nextCorrection = new double[n];
    move = new double[n];
  }

  /**
   * Makes {@code y} consistent at time {@code t}; a state that already is stays as it is. Otherwise
   * returns false, explains why to the context, and leaves {@code y} alone.
   */
  public boolean makeConsistent(double t, double[] y) {
    if (constraints == null) {
      return true;
    }
    Vectors.copy(y, point);
    context.rhs(t, point, slope);
    if (Vectors.firstNotFinite(slope) >= 0) {
      context.explain("the right-hand side is not finite at the given values");
      return false;
    }
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      context.count(0, 0, 1);
      if (!constraints.linearize(t, point, slope)) {
        if (iteration > 0) {
          break;
        }
        context.explain(UNDETERMINED);
        return false;
      }
      constraints.correct(slope, correction);
      double size = size(correction);
      if (size <= NEGLIGIBLE || !advance(constraints, t, size)) {
        // Within the tolerance, a correction that can't be improved on is rounding noise.
        if (!(size <= 1)) {
          break;
        }
        if (!isDetermined(constraints, t)) {
          context.explain(UNDETERMINED);
          return false;
        }
        Vectors.addScaled(point, iteration == 0 ? 0 : 1, correction, y);
        return true;
      }
    }
    context.explain(
        "Newton's method found no solution of the algebraic equations near the given values;"
            + " there may be none, or the index is above 1");
    return false;
  }

  /** Moves along the correction as far as does good, and returns false if no distance does. */
  private boolean advance(Constraints equations, double t, double size) {
    double smallest = size <= 1 ? 1 : SMALLEST_DAMPING;
    for (double damping = 1; damping >= smallest; damping /= 2) {
      Vectors.addScaled(point, damping, correction, trial);
      context.rhs(t, trial, slope);
      equations.correct(slope, nextCorrection);
      if (Vectors.firstNotFinite(slope) < 0 && size(nextCorrection) < (1 - damping / 4) * size) {
        Vectors.copy(trial, point);
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a correction undoes a small move from the solution. Errors of rounding and of
   * differences can make a singular matrix look regular, but the equations then ignore the move.
   */
  private boolean isDetermined(Constraints equations, double t) {
    equations.probe(move);
    double relativeLength = 0;
    double length = 0;
    double largestValue = 1;
    for (int i = 0; i < move.length; i++) {
      relativeLength = Math.max(relativeLength, Math.abs(move[i]) / context.magnitude(i, point[i]));
      length = Math.max(length, Math.abs(move[i]));
      largestValue = Math.max(largestValue, Math.abs(point[i]));
    }
    // To both sides because of kinks, and further for a variable at zero that shows no size.
    return undoes(equations, t, PROBE / relativeLength)
        || undoes(equations, t, -PROBE / relativeLength)
        || undoes(equations, t, PROBE * largestValue / length);
  }

  private boolean undoes(Constraints equations, double t, double distance) {
    Vectors.addScaled(point, distance, move, trial);
    context.rhs(t, trial, slope);
    equations.correct(slope, nextCorrection);
    double undone = 0;
    double moved = 0;
    for (int i = 0; i < move.length; i++) {
      undone += (correction[i] - nextCorrection[i]) / distance * move[i];
      moved += move[i] * move[i];
    }
    return Math.abs(undone / moved - 1) < 0.9;
  }

  /** Returns the largest component in units of its tolerance, or NaN. */
  private double size(double[] vector) {
    double largest = 0;
    for (int i = 0; i < vector.length; i++) {
      double weight =
          Arithmetic.weight(
              context.absoluteTolerance(i), context.relativeTolerance(), point[i], correction[i]);
      largest = Math.max(largest, Math.abs(vector[i]) / (weight + Double.MIN_NORMAL));
    }
    return largest;
  }
}

package dev.odeon.boundary;

import dev.odeon.Solution;
import dev.odeon.internal.support.Require;
import dev.odeon.sensitivity.SensitivitySolution;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The solution of a boundary value problem. Immutable.
 *
 * @param <S> the type of a state
 */
public final class BoundarySolution<S> {
  private final List<Solution<S>> segments;
  private final Map<String, Double> parameters;
  private final List<SensitivitySolution<S>> runs;
  private final double residual;
  private final int iterations;

  BoundarySolution(
      List<SensitivitySolution<S>> runs,
      Map<String, Double> parameters,
      double residual,
      int iterations) {
    this.runs = runs;
    this.segments = runs.stream().map(SensitivitySolution::solution).toList();
    this.parameters = parameters;
    this.residual = residual;
    this.iterations = iterations;
  }

  /** Returns the time at which the interval begins. */
  public double initialTime() {
    return segments.get(0).initialTime();
  }

  /** Returns the time at which the interval ends, which for a closed orbit is its period. */
  public double finalTime() {
    return segments.get(segments.size() - 1).finalTime();
  }

  /** Returns the state at the start. */
  public S initialState() {
    return segments.get(0).state(0);
  }

  /** Returns the state at the end. */
  public S finalState() {
    return segments.get(segments.size() - 1).finalState();
  }

  /** Returns the state at a time within the interval. */
  public S at(double time) {
    double from = initialTime();
    double to = finalTime();
    double slack = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
    Require.within("time", time, Math.min(from, to) - slack, Math.max(from, to) + slack);
    int index =
        Math.max(
            0,
            Math.min(segments.size() - 1, (int) ((time - from) / (to - from) * segments.size())));
    Solution<S> segment = segments.get(index);
    double earliest = Math.min(segment.initialTime(), segment.finalTime());
    double latest = Math.max(segment.initialTime(), segment.finalTime());
    return segment.at(Math.max(earliest, Math.min(latest, time)));
  }

  /** Returns the value that was found for an unknown parameter. */
  public double parameter(String name) {
    Double value = parameters.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          "name '" + name + "' is not among the unknowns, " + parameters.keySet());
    }
    return value;
  }

  /**
   * Returns the derivative of the final state by the initial one. For a closed orbit it is the
   * monodromy matrix, whose eigenvalues are the Floquet multipliers.
   */
  public double[][] toInitialState() {
    DMatrixRMaj product = new DMatrixRMaj(runs.get(0).toInitialState());
    for (SensitivitySolution<S> run : runs.subList(1, runs.size())) {
      product = CommonOps_DDRM.mult(new DMatrixRMaj(run.toInitialState()), product, null);
    }
    return product.get2DData();
  }

  /** Returns the run over each segment, as {@link SensitivitySolution#solution} gives it. */
  public List<Solution<S>> segments() {
    return segments;
  }

  /**
   * Returns the largest defect in a condition or between segments, as the relative change of the
   * variables that would remove it. Each variable is measured by its largest size in the interval.
   */
  public double residual() {
    return residual;
  }

  /** Returns the number of Newton steps that were taken. */
  public int iterations() {
    return iterations;
  }
}

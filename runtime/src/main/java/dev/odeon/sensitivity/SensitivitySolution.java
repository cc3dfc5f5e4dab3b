package dev.odeon.sensitivity;

import dev.odeon.Solution;
import dev.odeon.internal.driver.ConfiguredSolver;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A solution with its derivatives. Immutable. In a matrix, element {@code [i][j]} is the derivative
 * of variable {@code i} by initial value {@code j}.
 *
 * <p>A method that is asked for a derivative which the run didn't compute throws an {@link
 * IllegalArgumentException} with the reason.
 *
 * @param <S> the type of a state
 */
public final class SensitivitySolution<S> {
  private final Solution<S> solution;
  private final Columns columns;
  private final double[] last;
  private final double[] finalTimeChanges;

  SensitivitySolution(Solution<S> solution, Columns columns, Jumps.@Nullable Stop stop) {
    this.solution = solution;
    this.columns = columns;
    last = ConfiguredSolver.finalValues(solution);
    finalTimeChanges = stop == null ? new double[columns.count] : stop.delays();
    for (int column = 0; stop != null && column < columns.count; column++) {
      for (int i = 0; i < columns.n; i++) {
        last[columns.start(column) + i] += stop.slope()[i] * finalTimeChanges[column];
      }
    }
  }

  /**
   * Returns the run, with its states, events and statistics. Its variables are the system's,
   * followed by the derivatives under names such as {@code dx/drho} and {@code dx/dy(0)}.
   */
  public Solution<S> solution() {
    return solution;
  }

  /** Returns the state at which the run ended. */
  public S finalState() {
    return solution.finalState();
  }

  /** Returns the parameters whose derivatives are there. */
  public List<String> parameterNames() {
    return columns.parameterNames();
  }

  /**
   * Returns the derivative of the final state by the initial state. If an event stopped the run, it
   * includes the effect of that event coming sooner or later.
   */
  public double[][] toInitialState() {
    return matrix(last);
  }

  /** Returns the derivative of the state at a fixed time that the solution holds. */
  public double[][] toInitialState(double time) {
    return matrix(at(time));
  }

  /**
   * Returns the derivative of the final state by a parameter. If an event stopped the run, it
   * includes the effect of that event coming sooner or later.
   */
  public double[] toParameter(String name) {
    return column(last, name);
  }

  /** Returns the derivative of the state at a fixed time that the solution holds. */
  public double[] toParameter(String name, double time) {
    return column(at(time), name);
  }

  /** Returns the derivatives of the time at which an event stopped the run; else zeros. */
  public double[] finalTimeToInitialState() {
    columns.requireInitialState();
    return Arrays.copyOf(finalTimeChanges, columns.n);
  }

  /** Returns the derivative of the time at which an event stopped the run; else zero. */
  public double finalTimeToParameter(String name) {
    return finalTimeChanges[columns.of(name)];
  }

  private double[] at(double time) {
    double[] values = new double[last.length];
    solution.at(time, values);
    return values;
  }

  private double[] column(double[] values, String name) {
    int start = columns.start(columns.of(name));
    return Arrays.copyOfRange(values, start, start + columns.n);
  }

  private double[][] matrix(double[] values) {
    columns.requireInitialState();
    double[][] matrix = new double[columns.n][columns.n];
    for (int i = 0; i < columns.n; i++) {
      for (int j = 0; j < columns.n; j++) {
        matrix[i][j] = values[columns.start(j) + i];
      }
    }
    return matrix;
  }
}

package dev.odeon.lines;

import dev.odeon.Solution;

/**
 * One field of a solution, as a function of time and space. In time it follows the solver's dense
 * output; in space it is a {@link Profile}. Immutable.
 */
public final class FieldSolution {
  private final Field field;
  private final Solution<PdeState> solution;
  private final Grid grid;

  FieldSolution(Field field, Solution<PdeState> solution) {
    this.field = field;
    this.solution = solution;
    grid = solution.finalState().profile(field, solution.finalTime()).grid();
  }

  /** Returns the field at a time. To read many places at one time, keep the result. */
  public Profile at(double t) {
    return solution.at(t).profile(field, t);
  }

  /** Returns the value at a time and a place on a line. */
  public double at(double t, double x) {
    return at(t).at(x);
  }

  /** Returns the value at a time and a place on a rectangle. */
  public double at(double t, double x, double y) {
    return at(t).at(x, y);
  }

  /** Returns the field. */
  public Field field() {
    return field;
  }

  /** Returns the grid. */
  public Grid grid() {
    return grid;
  }

  /** Returns the solution of which this is a view. */
  public Solution<PdeState> solution() {
    return solution;
  }
}

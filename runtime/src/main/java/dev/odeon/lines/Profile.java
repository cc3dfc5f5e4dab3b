package dev.odeon.lines;

import dev.odeon.internal.support.Require;

/**
 * A field at one time, as a function of space. Between nodes it is interpolated to at least the
 * order of the grid's scheme, and a periodic axis repeats without end. Immutable.
 */
public final class Profile {
  private final Grid grid;
  private final double[] values;

  Profile(Grid grid, double[] values) {
    this.grid = grid;
    this.values = values;
  }

  /** Returns the function with the given values at a grid's nodes. */
  public static Profile of(Grid grid, double[] values) {
    Require.length("values", values, Require.present("grid", grid).size());
    return new Profile(grid, values.clone());
  }

  /** Returns the value at a place on a line. */
  public double at(double x) {
    grid.requireDimensions(1);
    return grid.interpolation(x, 0).apply(values, 0, 1);
  }

  /** Returns the value at a place on a rectangle. */
  public double at(double x, double y) {
    grid.requireDimensions(2);
    return grid.interpolation(x, y).apply(values, 0, 1);
  }

  /** Returns the same function on another grid, which must lie within this one. */
  public Profile on(Grid other) {
    grid.requireDimensions(Require.present("other", other).dimensions());
    int ny = grid.yAxis.size();
    int otherNy = other.yAxis.size();
    double[] alongY = new double[grid.xAxis.size() * otherNy];
    for (int j = 0; j < otherNy; j++) {
      Stencil weights = grid.yAxis.interpolation("y", other.yAxis.nodes[j]);
      for (int i = 0; i < grid.xAxis.size(); i++) {
        alongY[i * otherNy + j] = weights.apply(values, i * ny, 1);
      }
    }
    double[] result = new double[other.size()];
    for (int i = 0; i < other.xAxis.size(); i++) {
      Stencil weights = grid.xAxis.interpolation("x", other.xAxis.nodes[i]);
      for (int j = 0; j < otherNy; j++) {
        result[i * otherNy + j] = weights.apply(alongY, j, otherNy);
      }
    }
    return new Profile(other, result);
  }

  /** Returns the values at all of the grid's nodes. */
  public double[] values() {
    return values.clone();
  }

  /** Returns the grid. */
  public Grid grid() {
    return grid;
  }
}

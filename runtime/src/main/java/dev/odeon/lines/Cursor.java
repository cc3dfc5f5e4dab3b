package dev.odeon.lines;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One thread's workspace: the point that moves over the grid, and the arrays that it reads. */
final class Cursor implements Point {
  private final Layout layout;
  private final Terms terms;
  private final double[][] values;
  private final double[][] derivatives;
  private final boolean[] current; // A derivative is taken, at all nodes, when it is first read.
  private double t;
  private int node;
  private int equation;

  Cursor(Layout layout, Terms terms) {
    this.layout = layout;
    this.terms = terms;
    values = new double[layout.fields.size()][layout.grid.size()];
    derivatives = new double[terms.size()][layout.grid.size()];
    current = new boolean[terms.size()];
  }

  void evaluate(List<ToDoubleFunction<Point>> equations, double time, double[] y, double[] dy) {
    t = time;
    Arrays.fill(current, false);
    for (int field = 0; field < values.length; field++) {
      expand(field, time, y);
    }
    for (int variable = 0; variable < layout.size(); variable++) {
      node = layout.nodeOf[variable];
      equation = layout.fieldOf[variable];
      dy[variable] = equations.get(equation).applyAsDouble(this);
    }
  }

  /** Returns a field's values at all nodes, in an array that the next call overwrites. */
  double[] expand(int field, double time, double[] y) {
    layout.expand(field, time, y, values[field]);
    return values[field];
  }

  @Override
  public double t() {
    return t;
  }

  @Override
  public double x() {
    return layout.grid.x(node);
  }

  @Override
  public double y() {
    layout.grid.requireDimensions(2);
    return layout.grid.y(node);
  }

  @Override
  public double value(Field field) {
    return values[layout.indexOf(field)][node];
  }

  @Override
  public double derivative(Field field, int timesByX, int timesByY) {
    if (timesByX == 0 && timesByY == 0) {
      return value(field);
    }
    Terms.Term term = terms.get(equation, layout.indexOf(field), timesByX, timesByY);
    if (!current[term.index()]) {
      term.operator().apply(values[term.field()], derivatives[term.index()]);
      current[term.index()] = true;
    }
    return derivatives[term.index()][node];
  }

  @Override
  public double laplacian(Field field) {
    return layout.grid.dimensions() == 1 ? dxx(field) : dxx(field) + dyy(field);
  }
}

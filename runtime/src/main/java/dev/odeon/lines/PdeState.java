package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * The fields of a {@link Pde} at one time, or from {@link dev.odeon.Solution#derivativeAt} their
 * rates of change. Immutable.
 */
public final class PdeState {
  final Layout layout;
  final double[] variables;
  private final boolean rates;

  PdeState(Layout layout, double[] variables, boolean rates) {
    this.rates = rates;
    this.layout = layout;
    this.variables = variables;
  }

  /** Returns this state with a field set to a function of x. */
  public PdeState with(Field field, DoubleUnaryOperator function) {
    return with(field, layout.grid.sample(function));
  }

  /** Returns this state with a field set to a function of x and y. */
  public PdeState with(Field field, DoubleBinaryOperator function) {
    return with(field, layout.grid.sample(function));
  }

  /** Returns this state with a field's values at all nodes. Boundary conditions overrule them. */
  public PdeState with(Field field, double[] values) {
    int index = layout.indexOf(field);
    Require.length("values", values, layout.grid.size());
    double[] changed = variables.clone();
    for (int variable = 0; variable < changed.length; variable++) {
      if (layout.fieldOf[variable] == index) {
        changed[variable] = values[layout.nodeOf[variable]];
      }
    }
    return new PdeState(layout, changed, rates);
  }

  /**
   * Returns a field as a function of space.
   *
   * @param t the time of this state, at which the boundary conditions are evaluated
   */
  public Profile profile(Field field, double t) {
    double[] values = new double[layout.grid.size()];
    Require.finite("t", t);
    if (rates) {
      layout.expandRates(layout.indexOf(field), t, variables, values);
    } else {
      layout.expand(layout.indexOf(field), t, variables, values);
    }
    return new Profile(layout.grid, values);
  }

  @Override
  public String toString() {
    return "PdeState" + layout.fields + " on " + layout.grid;
  }
}

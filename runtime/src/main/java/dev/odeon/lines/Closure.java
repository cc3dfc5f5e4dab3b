package dev.odeon.lines;

import dev.odeon.internal.support.AdaptiveDifference;
import dev.odeon.internal.support.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One field's boundary conditions, solved for the nodes at which they hold. Those nodes are then no
 * unknowns, so the system stays an ordinary one, and no condition has to be differentiated.
 */
final class Closure {
  /** A node's value is {@code others + scale * data(t, place)}. */
  private record Rule(
      int node, Stencil others, double scale, DoubleBinaryOperator data, double place) {}

  /** For differences in time. It is irrational, so that no round period hides a change. */
  private static final double FIRST_STEP = AdaptiveDifference.RELATIVE_STEP / Math.E;

  private final Field field;
  private final Grid grid;
  private final @Nullable Rule[] ruleOfNode;
  private final List<Rule> rules = new ArrayList<>(); // each after those that it reads

  Closure(Field field, Grid grid) {
    this.field = field;
    this.grid = grid;
    ruleOfNode = new Rule[grid.size()];
    for (Side side : Side.values()) {
      Boundary boundary = field.boundary(side);
      if (boundary != null) {
        String subject = field + " has a " + side + " boundary, but ";
        Require.that(side.axis < grid.dimensions(), subject + "the grid has no y axis");
        Require.that(!grid.axis(side.axis).periodic, subject + "that axis is periodic");
        if (!boundary.isFree()) {
          addRules(side, boundary);
        }
      }
    }
  }

  boolean isUnknown(int node) {
    return ruleOfNode[node] == null;
  }

  /** Fills in the boundary nodes of an array that holds the values of all others. */
  void complete(double t, double[] values) {
    for (int k = 0; k < rules.size(); k++) {
      Rule rule = rules.get(k);
      values[rule.node] =
          rule.others.apply(values, 0, 1) + rule.scale * rule.data.applyAsDouble(t, rule.place);
    }
  }

  /** Does the same for rates of change, which obey the conditions differentiated by time. */
  void completeRates(double t, double[] rates) {
    for (Rule rule : rules) {
      rates[rule.node] = rule.others.apply(rates, 0, 1) + rule.scale * dataRate(rule, t);
    }
  }

  private static double dataRate(Rule rule, double t) {
    var difference = new AdaptiveDifference(1);
    AdaptiveDifference.Curve data =
        (offset, out) -> out[0] = rule.data.applyAsDouble(t + offset, rule.place);
    double[] rate = new double[1];
    difference.differentiate(data, FIRST_STEP * Math.max(1, 1e-3 * Math.abs(t)), rate);
    if (!difference.wasSmooth(0) && Math.abs(t) < FIRST_STEP) {
      // The problem's whole time may be shorter than the steps that were tried.
      difference.differentiate(data, 1e-6 * FIRST_STEP, rate);
    }
    return rate[0];
  }

  /** Passes on the unknown nodes on which the value at a node depends. */
  void forEachSource(int node, IntConsumer action) {
    Rule rule = ruleOfNode[node];
    if (rule == null) {
      action.accept(node);
      return;
    }
    for (int other : rule.others.indices) {
      forEachSource(other, action);
    }
  }

  private void addRules(Side side, Boundary boundary) {
    Axis axis = grid.axis(side.axis);
    Axis edge = side.axis == 0 ? grid.yAxis : grid.xAxis;
    int stride = side.axis == 0 ? edge.size() : 1;
    int end = side.upper ? axis.size() - 1 : 0;
    boolean dirichlet = boundary.slopeFactor == 0;
    // A slope's stencil must not reach the other end, whose value isn't known yet.
    Require.that(
        dirichlet || axis.size() >= axis.order + 2,
        "a slope at order %s needs %s nodes, but the grid has %s; add nodes or lower its order"
            .formatted(axis.order, axis.order + 2, axis.size()));
    Stencil slope = dirichlet ? new Stencil(new int[] {end}, new double[1]) : axis.slopeAt(end);
    int own = side.upper ? slope.indices.length - 1 : 0;
    double pivot = boundary.valueFactor + boundary.slopeFactor * slope.weights[own];
    Require.that(
        Math.abs(pivot) > 1e-8 * Math.abs(boundary.valueFactor),
        "the " + side + " condition doesn't determine " + field + " on this grid; add nodes");
    int[] others = IntStream.range(0, slope.indices.length).filter(k -> k != own).toArray();
    double[] weights =
        Arrays.stream(others)
            .mapToDouble(k -> -boundary.slopeFactor * slope.weights[k] / pivot)
            .toArray();
    for (int line = 0; line < edge.size(); line++) {
      int start = side.axis == 0 ? line : line * axis.size();
      int node = start + end * stride;
      if (isUnknown(node) && (side.axis == 1 || !yieldsCorner(line, dirichlet))) {
        int[] nodes = Arrays.stream(others).map(k -> start + slope.indices[k] * stride).toArray();
        Rule rule =
            new Rule(node, new Stencil(nodes, weights), 1 / pivot, boundary.data, edge.nodes[line]);
        ruleOfNode[node] = rule;
        rules.add(rule);
      }
    }
  }

  /** At a corner a given value wins over a slope; otherwise the bottom or the top decides. */
  private boolean yieldsCorner(int row, boolean dirichlet) {
    if (row != 0 && row != grid.yAxis.size() - 1) {
      return false;
    }
    Boundary across = field.boundary(row == 0 ? Side.BOTTOM : Side.TOP);
    return across != null && !across.isFree() && (!dirichlet || across.slopeFactor == 0);
  }
}

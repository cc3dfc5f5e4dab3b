package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Nodes on a line or a rectangle, and the scheme that differentiates on them: finite differences of
 * order 4 unless told otherwise. Immutable.
 *
 * <p>An array of values on a rectangle holds that of {@code (x[i], y[j])} at {@code i * ny + j}.
 */
public final class Grid {
  private static final int DEFAULT_ORDER = 4;

  final Axis xAxis;
  final Axis yAxis;

  private Grid(Axis xAxis, Axis yAxis) {
    this.xAxis = xAxis;
    this.yAxis = yAxis;
  }

  /** Returns a line of equally spaced nodes, both ends among them. */
  public static Grid uniform(double from, double to, int size) {
    double[] nodes = spaced(from, to, size, size - 1);
    nodes[size - 1] = to;
    return line(nodes, to, false);
  }

  /** Returns a line of equally spaced nodes on which {@code to} is {@code from} again. */
  public static Grid periodic(double from, double to, int size) {
    return line(spaced(from, to, size, size), to, true);
  }

  /**
   * Returns a line of rising nodes. Where their spacing jumps instead of changing smoothly, even
   * derivatives lose one order.
   */
  public static Grid of(double... nodes) {
    Require.atLeast("the number of nodes", Require.present("nodes", nodes).length, 2);
    return line(nodes.clone(), nodes[nodes.length - 1], false);
  }

  /** Returns the rectangle of two lines, each of which keeps its scheme. */
  public static Grid product(Grid x, Grid y) {
    Require.that(Require.present("x", x).dimensions() == 1, "x must be a line");
    Require.that(Require.present("y", y).dimensions() == 1, "y must be a line");
    Require.that(
        (long) x.size() * y.size() <= Integer.MAX_VALUE, "x and y have too many nodes together");
    return new Grid(x.xAxis, y.xAxis);
  }

  /** Uses finite differences of an even order: centred, and one-sided near the ends. */
  public Grid order(int order) {
    Require.that(order >= 2 && order % 2 == 0, "order must be even and positive, but is " + order);
    return withOrder(order);
  }

  /**
   * Differentiates by Fourier transforms, which needs a periodic grid. It is fastest on sizes with
   * small prime factors. The Jacobian is then dense along each line.
   */
  public Grid pseudospectral() {
    Require.that(
        xAxis.periodic && (dimensions() == 1 || yAxis.periodic),
        "pseudospectral derivatives need a grid from Grid.periodic");
    return withOrder(Axis.SPECTRAL);
  }

  /** Returns 1 for a line and 2 for a rectangle. */
  public int dimensions() {
    return yAxis.size() == 1 ? 1 : 2;
  }

  /** Returns the number of nodes. */
  public int size() {
    return xAxis.size() * yAxis.size();
  }

  /** Returns the coordinates of the nodes along an axis: 0 for x, 1 for y. */
  public double[] nodes(int axis) {
    return axis(axis).nodes.clone();
  }

  /** Returns the lowest coordinate along an axis. */
  public double from(int axis) {
    return axis(axis).nodes[0];
  }

  /** Returns the highest coordinate along an axis; on a periodic one, the end of the period. */
  public double to(int axis) {
    return axis(axis).end;
  }

  /** Returns the values of a function of x at the nodes. */
  public double[] sample(DoubleUnaryOperator function) {
    Require.present("function", function);
    return IntStream.range(0, size()).mapToDouble(k -> function.applyAsDouble(x(k))).toArray();
  }

  /** Returns the values of a function of x and y at the nodes of a rectangle. */
  public double[] sample(DoubleBinaryOperator function) {
    Require.present("function", function);
    requireDimensions(2);
    return IntStream.range(0, size())
        .mapToDouble(k -> function.applyAsDouble(x(k), y(k)))
        .toArray();
  }

  /** Returns the operator that differentiates so many times by x. */
  public Derivative derivative(int timesByX) {
    return derivative(timesByX, 0);
  }

  /** Returns the operator that differentiates so many times by x and so many by y. */
  public Derivative derivative(int timesByX, int timesByY) {
    return derivative(timesByX, timesByY, side -> 0);
  }

  /** Returns the sum of the second derivatives along the axes. */
  public Derivative laplacian() {
    return dimensions() == 1
        ? derivative(2)
        : new Derivative(this, xAxis.derivative(2, 0, 0), yAxis.derivative(2, 0, 0), true);
  }

  @Override
  public String toString() {
    return "Grid[" + describe(xAxis) + (dimensions() == 1 ? "" : " by " + describe(yAxis)) + "]";
  }

  /** Returns an operator whose one-sided formulas lose so many orders at each side. */
  Derivative derivative(int timesByX, int timesByY, ToIntFunction<Side> loss) {
    Require.atLeast("timesByX", timesByX, 0);
    Require.atLeast("timesByY", timesByY, 0);
    LineOperator alongX = null;
    if (timesByX > 0 || timesByY == 0) {
      alongX = xAxis.derivative(timesByX, loss.applyAsInt(Side.LEFT), loss.applyAsInt(Side.RIGHT));
    }
    LineOperator alongY = null;
    if (timesByY > 0) {
      requireDimensions(2);
      alongY = yAxis.derivative(timesByY, loss.applyAsInt(Side.BOTTOM), loss.applyAsInt(Side.TOP));
    }
    return new Derivative(this, alongX, alongY, false);
  }

  Axis axis(int axis) {
    return Require.within("axis", axis, 0, dimensions() - 1) == 0 ? xAxis : yAxis;
  }

  double x(int node) {
    return xAxis.nodes[node / yAxis.size()];
  }

  double y(int node) {
    return yAxis.nodes[node % yAxis.size()];
  }

  /** Returns the weights of the nodes in the value at a place; y is 0 on a line. */
  Stencil interpolation(double x, double y) {
    Stencil alongX = xAxis.interpolation("x", x);
    Stencil alongY = yAxis.interpolation("y", y);
    int width = alongY.indices.length;
    int[] indices = new int[alongX.indices.length * width];
    double[] weights = new double[indices.length];
    Arrays.setAll(
        indices, k -> alongX.indices[k / width] * yAxis.size() + alongY.indices[k % width]);
    Arrays.setAll(weights, k -> alongX.weights[k / width] * alongY.weights[k % width]);
    return new Stencil(indices, weights);
  }

  void requireDimensions(int dimensions) {
    if (dimensions != dimensions()) {
      throw new IllegalArgumentException(
          dimensions == 1
              ? "the grid is a rectangle, so y is needed too"
              : "the grid has no y axis");
    }
  }

  private Grid withOrder(int order) {
    return new Grid(xAxis.withOrder(order), dimensions() == 1 ? yAxis : yAxis.withOrder(order));
  }

  private static String describe(Axis axis) {
    return "%s%s nodes from %s to %s, %s"
        .formatted(
            axis.size(),
            axis.periodic ? " periodic" : "",
            axis.nodes[0],
            axis.end,
            axis.order == Axis.SPECTRAL ? "pseudospectral" : "order " + axis.order);
  }

  private static double[] spaced(double from, double to, int size, int intervals) {
    Require.finite("from", from);
    Require.finite("to", to);
    Require.that(from < to, "from must be below to, but they are " + from + " and " + to);
    Require.atLeast("size", size, 2);
    return IntStream.range(0, size).mapToDouble(i -> from + (to - from) * i / intervals).toArray();
  }

  private static Grid line(double[] nodes, double end, boolean periodic) {
    for (int i = 0; i < nodes.length; i++) {
      Require.finite("each of the nodes", nodes[i]);
      if (i > 0 && nodes[i] <= nodes[i - 1]) {
        throw new IllegalArgumentException(
            "nodes must rise, but " + nodes[i] + " follows " + nodes[i - 1]);
      }
    }
    return new Grid(new Axis(nodes, end, periodic, DEFAULT_ORDER), Axis.SINGLE_NODE);
  }
}

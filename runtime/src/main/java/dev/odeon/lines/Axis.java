package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One direction of a grid: its nodes, and the scheme that differentiates along them. */
final class Axis {
  /** The order that stands for the pseudospectral scheme. */
  static final int SPECTRAL = 0;

  /** The second axis of a grid that has only one. */
  static final Axis SINGLE_NODE = new Axis(new double[] {0}, 0, false, 2);

  final double[] nodes;
  final double end;
  final boolean periodic;
  final int order;

  Axis(double[] nodes, double end, boolean periodic, int order) {
    this.nodes = nodes;
    this.end = end;
    this.periodic = periodic;
    this.order = order;
  }

  int size() {
    return nodes.length;
  }

  Axis withOrder(int newOrder) {
    return new Axis(nodes, end, periodic, newOrder);
  }

  boolean hasNodesOf(Axis other) {
    return periodic == other.periodic && Arrays.equals(nodes, other.nodes);
  }

  boolean isEquallySpaced() {
    double mean = (nodes[size() - 1] - nodes[0]) / (size() - 1);
    return IntStream.range(1, size())
        .allMatch(i -> Math.abs(nodes[i] - nodes[i - 1] - mean) <= 1e-6 * mean);
  }

  /** Returns whether there are enough nodes for a derivative. */
  boolean supports(int times) {
    return order == SPECTRAL || size() >= (periodic ? 2 * halfWidth(times) + 1 : times + order);
  }

  /** Near each end, the one-sided formulas fall short of the order by that end's loss. */
  LineOperator derivative(int times, int lowerLoss, int upperLoss) {
    if (order == SPECTRAL && times > 0) {
      return new FourierOperator(size(), period(), times);
    }
    int half = halfWidth(times);
    Stencil[] rows = new Stencil[size()];
    for (int node = 0; node < rows.length; node++) {
      if (periodic || (node >= half && node + half < size())) {
        rows[node] = stencil(times, nodes[node], node - half, 2 * half + 1);
      } else if (node < half) {
        rows[node] = stencil(times, nodes[node], 0, times + order - lowerLoss);
      } else {
        rows[node] = stencil(times, nodes[node], size(), times + order - upperLoss);
      }
    }
    return new DifferenceOperator(rows);
  }

  /** Returns the one-sided first derivative at an end of a bounded axis. */
  Stencil slopeAt(int endNode) {
    return stencil(1, nodes[endNode], endNode, order + 1);
  }

  /** Returns the weights that give the value at a coordinate, two orders better than the scheme. */
  Stencil interpolation(String name, double coordinate) {
    double x = inside(name, coordinate);
    int found = Arrays.binarySearch(nodes, x);
    if (found >= 0) {
      return new Stencil(new int[] {found}, new double[] {1});
    }
    if (order == SPECTRAL) {
      return trigonometricInterpolation(x);
    }
    int width = Math.min(order + 2, size());
    return stencil(0, x, -found - 1 - width / 2, width);
  }

  private double inside(String name, double x) {
    if (periodic) {
      return Require.finite(name, x) - period() * Math.floor((x - nodes[0]) / period());
    }
    // A coordinate that the caller computed may miss the end by rounding.
    double slack = 4 * Math.ulp(Math.max(Math.abs(nodes[0]), Math.abs(end)));
    double nearest = Math.max(nodes[0], Math.min(end, x));
    return Math.abs(x - nearest) <= slack ? nearest : Require.within(name, x, nodes[0], end);
  }

  /** The barycentric form, whose weights are alternating cotangents, or cosecants for odd sizes. */
  private Stencil trigonometricInterpolation(double x) {
    double[] weights = new double[size()];
    double sum = 0;
    for (int node = 0; node < weights.length; node++) {
      double angle = Math.PI * (x - nodes[node]) / period();
      if (Math.abs(angle) < Math.ulp(1.0) / size()) {
        return new Stencil(new int[] {node}, new double[] {1});
      }
      weights[node] =
          (node % 2 == 0 ? 1 : -1) / (size() % 2 == 0 ? Math.tan(angle) : Math.sin(angle));
      sum += weights[node];
    }
    for (int node = 0; node < weights.length; node++) {
      weights[node] /= sum;
    }
    return new Stencil(IntStream.range(0, size()).toArray(), weights);
  }

  /** Uses the nodes from {@code first} on, wrapped around or moved inside the ends. */
  private Stencil stencil(int times, double x, int first, int width) {
    if (width > size()) {
      throw new IllegalArgumentException(
          "derivative %s at order %s needs %s nodes, but the grid has %s; add nodes or lower its order"
              .formatted(times, order, width, size()));
    }
    int start = periodic ? first : Math.max(0, Math.min(size() - width, first));
    int[] indices = new int[width];
    double[] offsets = new double[width];
    for (int k = 0; k < width; k++) {
      indices[k] = Math.floorMod(start + k, size());
      offsets[k] = nodes[indices[k]] - x + Math.floorDiv(start + k, size()) * period();
    }
    return new Stencil(indices, FiniteDifferences.weights(times, 0, offsets));
  }

  /** Symmetry gains an even derivative one order, so it needs one node fewer when centred. */
  private int halfWidth(int times) {
    return times == 0 ? 0 : (times + order - 1) / 2;
  }

  private double period() {
    return end - nodes[0];
  }
}

package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import dev.odeon.system.Sparsity;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A spatial derivative on a {@link Grid}, as an operator on arrays. It knows no boundary
 * conditions: near the ends of a bounded axis it is one-sided. It is immutable, several threads may
 * share it, and it allocates nothing after a thread's first call.
 */
public final class Derivative {
  private final int nx;
  private final int ny;
  private final @Nullable LineOperator alongX;
  private final @Nullable LineOperator alongY;
  private final boolean summed; // rather than applied one after the other

  @SuppressWarnings("ThreadLocalUsage") // The array's length belongs to this operator.
  private final ThreadLocal<double[]> scratch;

  Derivative(
      Grid grid, @Nullable LineOperator alongX, @Nullable LineOperator alongY, boolean summed) {
    this.nx = grid.xAxis.size();
    this.ny = grid.yAxis.size();
    this.alongX = alongX;
    this.alongY = alongY;
    this.summed = summed;
    scratch = ThreadLocal.withInitial(() -> new double[grid.size()]);
  }

  /** Writes the derivative at every node. The arrays must differ and have the grid's size. */
  public void apply(double[] values, double[] out) {
    Require.length("values", values, (long) nx * ny);
    Require.length("out", out, (long) nx * ny);
    apply(values, 0, out, 0);
  }

  /** Does the same for parts of longer arrays, which hold several fields one after another. */
  public void apply(double[] values, int offset, double[] out, int outOffset) {
    int size = nx * ny;
    Require.atLeast("the length of values", Require.present("values", values).length, size);
    Require.atLeast("the length of out", Require.present("out", out).length, size);
    Require.within("offset", offset, 0, values.length - size);
    Require.within("outOffset", outOffset, 0, out.length - size);
    Require.that(
        values != out || Math.abs(offset - outOffset) >= size, "out must not overlap values");
    if (alongX != null && alongY != null) {
      double[] byX = scratch.get();
      sweep(alongX, ny, 1, ny, values, offset, byX, 0);
      sweep(alongY, nx, ny, 1, summed ? values : byX, summed ? offset : 0, out, outOffset);
      for (int node = 0; summed && node < size; node++) {
        out[outOffset + node] += byX[node];
      }
    } else if (alongX != null) {
      sweep(alongX, ny, 1, ny, values, offset, out, outOffset);
    } else if (alongY != null) {
      sweep(alongY, nx, ny, 1, values, offset, out, outOffset);
    }
  }

  /** Returns the pattern of the operator's matrix, the diagonal included. */
  public Sparsity sparsity() {
    return Sparsity.of(nx * ny, node -> reach(node).toArray());
  }

  /** Returns the nodes on which the derivative at a node depends, perhaps more than once. */
  IntStream reach(int node) {
    int i = node / ny;
    int j = node % ny;
    int[] xs = alongX == null ? new int[] {i} : alongX.reach(i);
    int[] ys = alongY == null ? new int[] {j} : alongY.reach(j);
    return summed
        ? IntStream.concat(
            Arrays.stream(xs).map(x -> x * ny + j), Arrays.stream(ys).map(y -> i * ny + y))
        : IntStream.range(0, xs.length * ys.length)
            .map(k -> xs[k / ys.length] * ny + ys[k % ys.length]);
  }

  private static void sweep(
      LineOperator operator,
      int lines,
      int lineStride,
      int stride,
      double[] values,
      int offset,
      double[] out,
      int outOffset) {
    for (int start = 0; start < lines * lineStride; start += lineStride) {
      operator.apply(values, offset + start, out, outOffset + start, stride);
    }
  }
}

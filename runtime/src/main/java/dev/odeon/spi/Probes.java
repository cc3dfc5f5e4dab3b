package dev.odeon.spi;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.Sparsity;
import dev.odeon.system.VectorField;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Evaluates a function at seeded points around a state, to see what it depends on. */
final class Probes {
  /** The distances of the points, relative to each variable's size. */
  static final double[] REACHES = {1e-3, 0.1, 0.9, 3};

  private Probes() {}

  /** Returns a state moved at random in some variables, by up to a multiple of their sizes. */
  static double[] near(double[] y, int[] variables, double reach, SplittableRandom random) {
    double largest = Arrays.stream(variables).mapToDouble(i -> Math.abs(y[i])).max().orElse(0);
    double[] point = y.clone();
    for (int i : variables) {
      double size = y[i] != 0 ? Math.abs(y[i]) : largest > 0 ? largest : 1;
      // Only a long reach changes signs, since a concentration must stay positive.
      double sign = reach > 1 && random.nextBoolean() ? -1 : 1;
      point[i] += sign * reach * size * random.nextDouble(0.5, 1);
    }
    return point;
  }

  /** Returns the value, or NaNs if the point lies outside of the model's domain. */
  static double[] value(VectorField function, double t, double[] y) {
    double[] out = new double[y.length];
    try {
      function.evaluate(t, y, out);
    } catch (RuntimeException outsideDomain) {
      Arrays.fill(out, Double.NaN);
    }
    return out;
  }

  /**
   * Makes each variable in turn NaN, which shows through any rounding, and moves it, which shows
   * through a comparison.
   */
  static Sparsity sparsity(VectorField rhs, double t, double[] y) {
    int n = y.length;
    int[] all = Tables.range(0, n);
    SplittableRandom random = new SplittableRandom(n);
    List<Set<Integer>> columns =
        IntStream.range(0, n).<Set<Integer>>mapToObj(row -> new HashSet<>(Set.of(row))).toList();
    boolean evaluated = false;
    for (double reach : new double[] {0, REACHES[1], REACHES[3]}) {
      double[] point = near(y, all, reach, random);
      double[] moved = near(point, all, REACHES[1], random);
      double[] base = value(rhs, t, point);
      if (Vectors.firstNotFinite(base) >= 0) {
        continue;
      }
      evaluated = true;
      for (int column = 0; column < n; column++) {
        double original = point[column];
        for (double trial : new double[] {moved[column], Double.NaN}) {
          point[column] = trial;
          double[] changed = value(rhs, t, point);
          // All NaN says only that the model threw, unless a finite move does the same.
          if (Double.isFinite(trial) || !Arrays.stream(changed).allMatch(Double::isNaN)) {
            for (int row = 0; row < n; row++) {
              if (changed[row] != base[row]) {
                columns.get(row).add(column);
              }
            }
          }
        }
        point[column] = original;
      }
    }
    return evaluated
        ? Sparsity.of(n, row -> columns.get(row).stream().mapToInt(Integer::intValue).toArray())
        : Sparsity.dense(n);
  }
}

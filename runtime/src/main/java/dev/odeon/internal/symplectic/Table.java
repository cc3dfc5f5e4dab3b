package dev.odeon.internal.symplectic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients of a step that follows a first field over {@code kick[i] h} and a second over
 * {@code drift[i] h}, in turn. Only the first kick and the last drift can be zero. Nobody changes
 * the arrays.
 *
 * @param quadraticKinetic whether the order holds only if the drift is linear in the momenta
 * @param weights those of the same step as a composition of Strang's, if it is known to be one
 */
@SuppressWarnings("ArrayRecordComponent")
record Table(
    int order,
    boolean quadraticKinetic,
    double[] kick,
    double[] drift,
    double @Nullable [] weights) {
  /** What rounding leaves of a sum of coefficients that should vanish. */
  static final double ROUNDING = 1e-14;

  /** Makes a table, merging the flows that a zero makes neighbours. */
  static Table of(int order, boolean quadraticKinetic, double[] kick, double[] drift) {
    double[] kicks = new double[kick.length];
    double[] drifts = new double[kick.length];
    int last = 0;
    for (int i = 0; i < kick.length; i++) {
      if (kick[i] != 0 && drifts[last] != 0) {
        last++;
      }
      kicks[last] += kick[i];
      drifts[last] += drift[i];
    }
    return new Table(
        order,
        quadraticKinetic,
        Arrays.copyOf(kicks, last + 1),
        Arrays.copyOf(drifts, last + 1),
        null);
  }

  /** Makes the composition of Strang's steps of the given sizes. */
  static Table ofWeights(int order, double[] weights) {
    Table merged =
        of(2, false, new double[] {0.5, 0.5}, new double[] {1, 0}).composed(order, weights);
    return new Table(order, false, merged.kick, merged.drift, weights);
  }

  /** Makes the composition of Lie and Trotter's step and its adjoint, in turn. */
  static Table ofAlternatingWeights(int order, double[] weights) {
    double[] kick = new double[weights.length / 2 + 1];
    double[] drift = new double[kick.length];
    for (int i = 0; i < weights.length; i++) {
      kick[(i + 1) / 2] += weights[i];
      drift[i / 2] += weights[i];
    }
    return of(order, false, kick, drift);
  }

  /** Returns steps of this table with the given sizes, as one table of the given order. */
  Table composed(int composedOrder, double[] sizes) {
    double[] kicks = new double[sizes.length * kick.length];
    double[] drifts = new double[kicks.length];
    for (int i = 0; i < kicks.length; i++) {
      kicks[i] = sizes[i / kick.length] * kick[i % kick.length];
      drifts[i] = sizes[i / kick.length] * drift[i % kick.length];
    }
    return of(composedOrder, quadraticKinetic, kicks, drifts);
  }

  /** Returns the table with the roles of the two fields exchanged. */
  Table exchanged() {
    double[] kicks = new double[kick.length + 1];
    System.arraycopy(drift, 0, kicks, 1, drift.length);
    return of(order, quadraticKinetic, kicks, Arrays.copyOf(kick, kicks.length));
  }

  /**
   * Returns the sizes with which any first-order method and its adjoint, taken in turn, reach this
   * table's order (McLachlan, 1995). It inverts {@link #ofAlternatingWeights}.
   */
  double[] alternatingWeights() {
    double[] sizes = new double[2 * kick.length];
    if (weights != null) {
      for (int i = 0; i < 2 * weights.length; i++) {
        sizes[i] = weights[i / 2] / 2;
      }
      return Arrays.copyOf(sizes, 2 * weights.length);
    }
    int count = 0;
    for (int i = 0; i < sizes.length - 1; i++) {
      double size = (i % 2 == 0 ? kick : drift)[i / 2] - (i == 0 ? 0 : sizes[i - 1]);
      if (Math.abs(size) > ROUNDING) {
        sizes[i] = size;
        count = i + 1;
      }
    }
    return Arrays.copyOf(sizes, count);
  }

  boolean isSymmetric() {
    double[] flows = new double[2 * kick.length];
    Arrays.setAll(flows, i -> (i % 2 == 0 ? kick : drift)[i / 2]);
    double[] taken = withoutZeros(flows);
    return taken.length % 2 == 1 && isPalindrome(taken);
  }

  /** Returns whether forces are evaluated within the step. */
  boolean kicksWithinStep() {
    return staysWithinStep(drift);
  }

  /** Returns the forces per step, given that a last one serves the next step too. */
  int stages() {
    return kick[0] == 0 || drift[drift.length - 1] == 0 ? kick.length - 1 : kick.length;
  }

  /** Returns the sums of the first 0, 1, ... and all of the sizes, which add up to 1. */
  static double[] nodes(double[] sizes) {
    double[] nodes = new double[sizes.length + 1];
    for (int i = 0; i < sizes.length; i++) {
      nodes[i + 1] = nodes[i] + sizes[i];
    }
    for (int i = sizes.length; i == sizes.length || sizes[i] == 0; i--) {
      nodes[i] = 1;
    }
    return nodes;
  }

  static boolean staysWithinStep(double[] sizes) {
    return Arrays.stream(nodes(sizes)).allMatch(c -> c >= -ROUNDING && c <= 1 + ROUNDING);
  }

  static boolean isPalindrome(double[] sizes) {
    return IntStream.range(0, sizes.length)
        .allMatch(i -> Math.abs(sizes[i] - sizes[sizes.length - 1 - i]) <= ROUNDING);
  }

  static double[] withoutZeros(double[] sizes) {
    return Arrays.stream(sizes).filter(size -> size != 0).toArray();
  }
}

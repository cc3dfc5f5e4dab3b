package dev.odeon.internal.symplectic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the order of a table from the conditions on rooted trees whose vertices are forces and
 * velocities in turn (Abia and Sanz-Serna, 1993). They are also the conditions for splitting two
 * arbitrary fields. With quadratic kinetic energy a velocity has no second derivative, so the trees
 * in which one branches drop out.
 */
final class OrderConditions {
  /** The trees triple in number with each order. */
  static final int HIGHEST = 12;

  private static final double TOLERANCE = 1e-8;

  private final Table table;
  private final boolean quadraticKinetic;
  private final List<Tree> forces = new ArrayList<>();
  private final List<Tree> velocities = new ArrayList<>();

  /**
   * A tree as a branch of another.
   *
   * @param integral its weight at each stage of the other colour, times its density
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Tree(int size, double[] integral) {}

  private OrderConditions(Table table, boolean quadraticKinetic) {
    this.table = table;
    this.quadraticKinetic = quadraticKinetic;
  }

  /** Returns the table's order, or {@code limit} if that is lower. */
  static int order(Table table, boolean quadraticKinetic, int limit) {
    var conditions = new OrderConditions(table, quadraticKinetic);
    double[] root = new double[table.kick().length];
    Arrays.fill(root, 1);
    for (int size = 1; size <= limit; size++) {
      if (!conditions.holds(true, size, size - 1, 0, root)
          || !conditions.holds(false, size, size - 1, 0, root)) {
        return size - 1;
      }
    }
    return limit;
  }

  /**
   * Checks each way to give a root {@code missing} more vertices in branches from {@code first}.
   */
  private boolean holds(boolean force, int size, int missing, int first, double[] product) {
    if (missing == 0) {
      return add(force, size, product);
    }
    List<Tree> branches = force ? velocities : forces;
    for (int b = first; b < branches.size() && branches.get(b).size() <= missing; b++) {
      Tree branch = branches.get(b);
      if (force || !quadraticKinetic || branch.size() == missing) {
        double[] grown = new double[product.length];
        Arrays.setAll(grown, i -> product[i] * branch.integral()[i]);
        if (!holds(force, size, missing - branch.size(), b, grown)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean add(boolean force, int size, double[] product) {
    double[] weights = force ? table.kick() : table.drift();
    double[] integral = new double[product.length];
    double sum = 0;
    for (int i = 0; i < product.length; i++) {
      double before = sum;
      sum += size * weights[i] * product[i];
      // A stage's drift sees its own kick, but its kick comes before its drift.
      integral[i] = force ? sum : before;
    }
    (force ? forces : velocities).add(new Tree(size, integral));
    return Math.abs(sum - 1) <= TOLERANCE;
  }
}

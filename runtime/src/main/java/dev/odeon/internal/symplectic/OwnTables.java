package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Require;
import java.util.Arrays;

/** Copies a user's coefficients, and checks them against the order that the user states. */
final class OwnTables {
  private static final double SUM_TOLERANCE = 1e-12;

  private OwnTables() {}

  /** Returns kicks and drifts, which may owe their order to quadratic kinetic energy. */
  static Table kickDrift(int order, double[] kick, double[] drift) {
    Table table = pair(order, "kick", kick, "drift", drift);
    if (OrderConditions.order(table, false, order) == order) {
      return table;
    }
    requireOrder(table, true, "kick and drift");
    return Table.of(order, true, table.kick(), table.drift());
  }

  static Table splitting(int order, double[] first, double[] second) {
    Table table = pair(order, "first", first, "second", second);
    requireOrder(table, false, "first and second");
    return table;
  }

  /** Returns weights for a symmetric method of the given order. */
  static double[] weights(int order, double[] weights, int baseOrder) {
    double[] sizes = Table.withoutZeros(checked(order, "weights", weights));
    if (order > baseOrder) {
      // A table of the base's order stands in for it: it has the same error terms to cancel.
      int standIn = Math.min(10, baseOrder + baseOrder % 2);
      Table base = PublishedTables.read(PublishedTables.ofOrder(standIn));
      requireOrder(base.composed(order, sizes), false, "weights");
    }
    return sizes;
  }

  /** Returns weights for a method and its adjoint in turn. */
  static double[] alternatingWeights(int order, double[] weights) {
    double[] sizes = checked(order, "weights", weights);
    requireOrder(Table.ofAlternatingWeights(order, sizes), false, "weights");
    return sizes;
  }

  private static Table pair(
      int order, String name, double[] row, String otherName, double[] other) {
    double[] first = checked(order, name, row);
    Require.length(otherName, other, first.length);
    return Table.of(order, false, first, checked(order, otherName, other));
  }

  private static double[] checked(int order, String name, double[] values) {
    Require.within("order", order, 1, OrderConditions.HIGHEST);
    double[] copy = Require.present(name, values).clone();
    for (int i = 0; i < copy.length; i++) {
      Require.finite(name + "[" + i + "]", copy[i]);
    }
    double sum = Arrays.stream(copy).sum();
    Require.that(
        Math.abs(sum - 1) <= SUM_TOLERANCE, name + " must sum to 1, but the sum is " + sum);
    return copy;
  }

  private static void requireOrder(Table table, boolean quadraticKinetic, String name) {
    int reached = OrderConditions.order(table, quadraticKinetic, table.order());
    Require.that(
        reached == table.order(),
        "order is "
            + table.order()
            + ", but "
            + name
            + " meet the conditions only up to order "
            + reached);
  }
}

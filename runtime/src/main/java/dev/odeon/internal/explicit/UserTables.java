package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import java.util.Arrays;

/** Copies and checks the coefficients that a user gives. */
final class UserTables {
  private UserTables() {}

  static Tableau tableau(String name, int order, double[] c, double[][] a, double[] b) {
    Require.that(!Require.present("name", name).isBlank(), "name must not be blank");
    int stages = Require.present("b", b).length;
    Require.that(stages > 0, "b must have a weight for at least one stage");
    double[] weights = finiteCopy("b", b, stages);
    double[] nodes = finiteCopy("c", c, stages);
    Require.that(
        Require.present("a", a).length == stages,
        "a must have " + stages + " rows, the first one empty or zero, but has " + a.length);
    double[][] rows = new double[stages][];
    for (int i = 0; i < stages; i++) {
      rows[i] = row(a[i], i, nodes[i], stages);
    }
    OrderConditions.require("b", rows, weights, order);
    return Tableau.of(name, order, nodes, rows, weights);
  }

  static Tableau withEmbedded(Tableau tableau, int order, double[] weights) {
    double[] embedded = finiteCopy("weights", weights, tableau.stages());
    OrderConditions.require("weights", tableau.a(), embedded, order);
    double[] error = new double[embedded.length];
    Vectors.addScaled(tableau.b(), -1, embedded, error);
    Require.that(
        Math.sqrt(Vectors.dot(error, error)) > OrderConditions.TOLERANCE,
        "weights must differ from b, or they estimate no error");
    int power = Math.min(order, tableau.order()) + 1;
    return tableau.withErrors(power, new double[][] {error}, Tableau.Estimates.LARGEST);
  }

  private static double[] row(double[] given, int i, double node, int stages) {
    String name = "a[" + i + "]";
    int length = Require.present(name, given).length;
    Require.that(
        length == i || length == stages,
        name + " must have length " + i + " or " + stages + ", but has length " + length);
    double[] row = finiteCopy(name, given, length);
    double sum = 0;
    double size = 0;
    for (int j = 0; j < length; j++) {
      Require.that(j < i || row[j] == 0, name + "[" + j + "] must be 0 in an explicit method");
      sum += row[j];
      size += Math.abs(row[j]);
    }
    Require.that(
        Math.abs(sum - node) <= OrderConditions.TOLERANCE * size,
        name + " must sum to c[" + i + "] = " + node + ", but sums to " + sum);
    return Arrays.copyOf(row, i);
  }

  private static double[] finiteCopy(String name, double[] values, int length) {
    Require.length(name, values, length);
    double[] copy = values.clone();
    for (int i = 0; i < length; i++) {
      Require.finite(name + "[" + i + "]", copy[i]);
    }
    return copy;
  }
}

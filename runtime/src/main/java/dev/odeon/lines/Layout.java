package dev.odeon.lines;

import dev.odeon.internal.support.Require;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Which value of which field each variable of the system holds. The fields of a node lie side by
 * side, which keeps the Jacobian's band narrow.
 */
final class Layout {
  final Grid grid;
  final List<Field> fields;
  final int[] fieldOf;
  final int[] nodeOf;

  private final String[] names;
  private final Closure[] closures;
  private final int[][] variableAt; // by field and node; -1 where a boundary gives the value

  Layout(Grid grid, List<Field> fields) {
    this.grid = grid;
    this.fields = fields;
    names = fields.stream().map(Field::name).toArray(String[]::new);
    closures = fields.stream().map(field -> new Closure(field, grid)).toArray(Closure[]::new);
    variableAt = new int[names.length][grid.size()];
    IntStream.Builder fieldList = IntStream.builder();
    IntStream.Builder nodeList = IntStream.builder();
    int count = 0;
    for (int node = 0; node < grid.size(); node++) {
      for (int field = 0; field < names.length; field++) {
        variableAt[field][node] = -1;
        if (closures[field].isUnknown(node)) {
          variableAt[field][node] = count++;
          fieldList.add(field);
          nodeList.add(node);
        }
      }
    }
    Require.that(count > 0, "the grid has no node inside its boundaries");
    fieldOf = fieldList.build().toArray();
    nodeOf = nodeList.build().toArray();
  }

  int size() {
    return nodeOf.length;
  }

  int indexOf(Field field) {
    String name = Require.present("field", field).name();
    for (int index = 0; index < names.length; index++) {
      if (names[index].equals(name)) {
        return index;
      }
    }
    throw new IllegalArgumentException(
        "field " + name + " has no equation; those of " + fields + " do");
  }

  /** Writes a field's values at all nodes, those on the boundary too. */
  void expand(int field, double t, double[] y, double[] values) {
    scatter(field, y, values);
    closures[field].complete(t, values);
  }

  /** Writes a field's rates of change at all nodes, from those of the variables. */
  void expandRates(int field, double t, double[] dy, double[] rates) {
    scatter(field, dy, rates);
    closures[field].completeRates(t, rates);
  }

  private void scatter(int field, double[] y, double[] values) {
    int[] variables = variableAt[field];
    for (int node = 0; node < variables.length; node++) {
      if (variables[node] >= 0) {
        values[node] = y[variables[node]];
      }
    }
  }

  /** Passes on the variables on which a field's value at a node depends. */
  void forEachVariable(int field, int node, IntConsumer action) {
    closures[field].forEachSource(node, source -> action.accept(variableAt[field][source]));
  }

  /** Returns whether the variables of both mean the same, so that they can share states. */
  boolean matches(Layout other) {
    return Arrays.equals(names, other.names)
        && grid.xAxis.hasNodesOf(other.grid.xAxis)
        && grid.yAxis.hasNodesOf(other.grid.yAxis)
        && Arrays.equals(nodeOf, other.nodeOf)
        && Arrays.equals(fieldOf, other.fieldOf);
  }

  String variableName(int variable) {
    int node = nodeOf[variable];
    String y = grid.dimensions() == 1 ? "" : ", " + shortened(grid.y(node));
    return names[fieldOf[variable]] + "(" + shortened(grid.x(node)) + y + ")";
  }

  private static String shortened(double coordinate) {
    return new BigDecimal(coordinate, new MathContext(10)).stripTrailingZeros().toPlainString();
  }
}

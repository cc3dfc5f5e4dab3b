package dev.odeon.processor.derive;

import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Walks;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Decides from the form of expressions whether they are affine in some of the variables. */
final class Linearity {
  private static final int NONLINEAR = 2;

  private Linearity() {}

  static boolean isAffine(List<Node> roots, BitSet variables) {
    Map<Node, Integer> degrees = new HashMap<>();
    ToIntFunction<Node> degree = node -> degrees.getOrDefault(node, 0);
    for (Node node : Walks.cone(roots, candidate -> candidate.dependsOn(Node.STATE))) {
      int highest = node.inputs().stream().mapToInt(degree).max().orElse(0);
      int own =
          switch (node.op()) {
            case STATE -> variables.get(node.detail(Integer.class)) ? 1 : 0;
            case ADD, SUBTRACT, NEGATE -> highest;
            case MULTIPLY ->
                degree.applyAsInt(node.operand(0)) + degree.applyAsInt(node.operand(1));
            case DIVIDE -> degree.applyAsInt(node.operand(1)) == 0 ? highest : NONLINEAR;
            case SELECT -> degree.applyAsInt(node.operand(0)) == 0 ? highest : NONLINEAR;
            default -> highest == 0 ? 0 : NONLINEAR;
          };
      degrees.put(node, Math.min(own, NONLINEAR));
    }
    return roots.stream().mapToInt(degree).allMatch(value -> value < NONLINEAR);
  }
}

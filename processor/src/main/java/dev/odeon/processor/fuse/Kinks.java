package dev.odeon.processor.fuse;

import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import dev.odeon.processor.graph.Walks;
import java.util.List;
import java.util.Set;

/** Tells whether equations can jump or bend sharply as time and state move on. */
final class Kinks {
  private static final Set<String> PIECEWISE =
      Set.of("abs min max clamp floor ceil rint signum copySign IEEEremainder".split(" "));

  private Kinks() {}

  static boolean mayOccurIn(List<Node> expressions) {
    return Walks.cone(expressions).stream()
        .filter(node -> node.dependsOn(Node.TIME | Node.STATE))
        // A truth or a whole number that moves can only move in jumps.
        .anyMatch(
            node ->
                !node.type().isReal()
                    || node.op() == Op.REMAINDER
                    || PIECEWISE.contains(node.function()));
  }
}

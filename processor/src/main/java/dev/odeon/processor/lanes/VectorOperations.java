package dev.odeon.processor.lanes;

import dev.odeon.processor.graph.KnownFunction;
import dev.odeon.processor.graph.Node;
import dev.odeon.processor.graph.Op;
import java.util.Set;

/** Says which operations a vector has. All others go column by column. */
public final class VectorOperations {
  private static final Set<String> EXACT = Set.of("abs", "sqrt", "min", "max", "fma");

  /** Without {@code pow}, which HotSpot has for few sizes of vector, and else boxes. */
  private static final Set<String> FROM_LIBRARY =
      Set.of(
          "sin cos tan asin acos atan atan2 sinh cosh tanh exp expm1 log log10 log1p cbrt"
              .split(" "));

  private VectorOperations() {}

  /** Returns whether the JVM's library of vector functions computes a node, to about an ulp. */
  public static boolean isFromLibrary(Node node) {
    return FROM_LIBRARY.contains(node.function())
        && node.detail(KnownFunction.class).owner() == Math.class;
  }

  static boolean canExpress(Node node) {
    return node.op() == Op.FUNCTION
        ? EXACT.contains(node.function()) || isFromLibrary(node)
        : node.op() != Op.REMAINDER;
  }
}

package dev.odeon.processor.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The values of nodes at one seeded point, for the checks that are made when compiling. */
public final class Sample {
  private final Map<Node, Object> values = new HashMap<>();
  private final Map<String, Object> drawn = new HashMap<>();
  private final SplittableRandom random;
  private final boolean signed;

  /** Evaluates a cone. Parameters are positive; with an odd seed variables take both signs. */
  public Sample(List<Node> cone, int seed) {
    random = new SplittableRandom(seed);
    signed = seed % 2 == 1;
    for (Node node : cone) {
      Object value = evaluate(node);
      if (value != null) {
        values.put(node, value);
      }
    }
  }

  /** Returns a value, or NaN if it rests on something that can't be known when compiling. */
  public double value(Node node) {
    return values.get(node) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  private @Nullable Object evaluate(Node node) {
    if (node.op() == Op.TIME || node.op() == Op.STATE || node.op() == Op.ARGUMENT) {
      double size = random.nextDouble(0.25, 1.25);
      return signed && random.nextBoolean() ? -size : size;
    }
    if (node.op() == Op.MEMBER && node.detail(Member.class).value() != null) {
      return node.detail(Member.class).value();
    }
    if (node.op() == Op.MEMBER || node.op() == Op.ELEMENT) {
      return Paths.ofIndependent(node).map(path -> draw(path, node.type())).orElse(null);
    }
    List<Object> operands = new ArrayList<>();
    for (Node operand : node.operands()) {
      Object value = values.get(operand);
      if (value == null) {
        return null;
      }
      operands.add(value);
    }
    return Folding.apply(node.with(node.operands(), null), operands);
  }

  private @Nullable Object draw(String path, ValueType type) {
    return switch (type) {
      case DOUBLE -> drawn.computeIfAbsent(path, key -> random.nextDouble(0.5, 1.5));
      case BOOLEAN -> drawn.computeIfAbsent(path, key -> random.nextBoolean());
      default -> null;
    };
  }
}

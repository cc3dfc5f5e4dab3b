package dev.odeon.processor.graph;

import java.util.Optional;

/** Names the values that are read from a model: {@code rho}, {@code rates[3]}, {@code sun.mass}. */
public final class Paths {
  private Paths() {}

  /** Returns the path from the model to a node, if no other value of the model is tied to it. */
  public static Optional<String> ofIndependent(Node node) {
    if (node.op() == Op.ELEMENT && node.operand(1).isConstant()) {
      return ofIndependent(node.operand(0))
          .map(array -> array + "[" + node.operand(1).detail(Integer.class) + "]");
    }
    if (node.op() != Op.MEMBER || node.operands().isEmpty()) {
      return Optional.empty();
    }
    Member member = node.detail(Member.class);
    if (!member.independent()) {
      return Optional.empty();
    }
    return node.operand(0).op() == Op.MODEL
        ? Optional.of(member.name())
        : ofIndependent(node.operand(0)).map(owner -> owner + "." + member.name());
  }
}

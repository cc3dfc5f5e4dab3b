package dev.odeon.processor.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One value of a {@link Graph}. Equal expressions are the same object.
 *
 * <p>Any node may be evaluated anywhere. One that can throw, or that calls the user's code, has as
 * its guard the condition under which the Java reaches it; where that fails its value is zero.
 */
public final class Node {
  /** Changes from model to model only. */
  public static final int PARAMETER = 1;

  /** May change between any two evaluations. */
  public static final int INPUT = 2;

  public static final int TIME = 4;
  public static final int STATE = 8;
  public static final int ARGUMENT = 16;

  private final int id;
  private final Op op;
  private final ValueType type;
  private final List<Node> operands;
  private final @Nullable Object detail;
  private final @Nullable Node guard;
  private final int sources;

  Node(int id, Graph.Key key) {
    this.id = id;
    op = key.op();
    type = key.type();
    operands = key.operands();
    detail = key.detail();
    guard = key.guard();
    int all = ownSources() | (guard == null ? 0 : guard.sources);
    for (Node operand : operands) {
      all |= operand.sources;
    }
    sources = all;
  }

  private int ownSources() {
    return switch (op) {
      case TIME -> TIME;
      case STATE -> STATE;
      case ARGUMENT -> ARGUMENT;
      case CALL -> INPUT;
      case MEMBER -> detail(Member.class).isFinal() ? PARAMETER : INPUT;
      case ELEMENT -> operand(0).isCopiedArray() ? PARAMETER : INPUT;
      default -> 0;
    };
  }

  /** Returns a number above that of every operand. */
  public int id() {
    return id;
  }

  public Op op() {
    return op;
  }

  public ValueType type() {
    return type;
  }

  public List<Node> operands() {
    return operands;
  }

  public Node operand(int index) {
    return operands.get(index);
  }

  public @Nullable Node guard() {
    return guard;
  }

  /** Returns the operands and the guard. */
  public List<Node> inputs() {
    if (guard == null) {
      return operands;
    }
    List<Node> all = new ArrayList<>(operands);
    all.add(guard);
    return all;
  }

  public <T> T detail(Class<T> kind) {
    return kind.cast(Objects.requireNonNull(detail));
  }

  /** Returns whether the value depends on any of the given sources, such as {@link #TIME}. */
  public boolean dependsOn(int mask) {
    return (sources & mask) != 0;
  }

  /** Returns whether the value is the same in every evaluation for one model. */
  public boolean isFixed() {
    return !dependsOn(~PARAMETER);
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  public boolean isCopiedArray() {
    return detail instanceof Member member && member.copied();
  }

  /** Returns the value of a numeric constant. */
  public double number() {
    return detail(Number.class).doubleValue();
  }

  public boolean is(double value) {
    return isConstant() && type.isNumeric() && number() == value;
  }

  public boolean is(boolean value) {
    return isConstant() && Boolean.valueOf(value).equals(detail);
  }

  /** Returns the name of the known function that the node applies, or an empty string. */
  public String function() {
    return detail instanceof KnownFunction function ? function.name() : "";
  }

  Graph.Key with(List<Node> newOperands, @Nullable Node newGuard) {
    return new Graph.Key(op, type, newOperands, detail, newGuard);
  }

  /** Comes from the id, so that hashed collections, and with them the output, are reproducible. */
  @Override
  public int hashCode() {
    return Integer.rotateLeft(id * 0x9E3779B9, 15) * 0x85EBCA6B;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}

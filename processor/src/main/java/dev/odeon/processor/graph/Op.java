package dev.odeon.processor.graph;

/** What a node does, with the symbol and precedence that Java gives it. */
public enum Op {
  CONSTANT,
  NULL,
  MODEL,
  TIME,
  STATE,
  /** Another value that the generated method receives; see {@link Argument}. */
  ARGUMENT,
  /** A field, of the operand or static; see {@link Member}. */
  MEMBER,
  LENGTH,
  ELEMENT,
  /** A static function that is known by name; see {@link KnownFunction}. */
  FUNCTION,
  /** A method that can't be seen into. Its operands start with the receiver, if it has one. */
  CALL,
  NEGATE("-", 13),
  NOT("!", 13),
  CAST("", 13),
  MULTIPLY("*", 12),
  DIVIDE("/", 12),
  REMAINDER("%", 12),
  ADD("+", 11),
  SUBTRACT("-", 11),
  SHIFT_LEFT("<<", 10),
  SHIFT_RIGHT(">>", 10),
  SHIFT_UNSIGNED(">>>", 10),
  LESS("<", 9),
  AT_MOST("<=", 9),
  GREATER(">", 9),
  AT_LEAST(">=", 9),
  EQUAL("==", 8),
  UNEQUAL("!=", 8),
  BIT_AND("&", 7),
  XOR("^", 6),
  BIT_OR("|", 5),
  AND("&&", 4),
  OR("||", 3),
  SELECT("?", 2);

  private final String symbol;
  private final int precedence;

  Op() {
    this("", 14);
  }

  Op(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  public String symbol() {
    return symbol;
  }

  public int precedence() {
    return precedence;
  }

  public boolean isComparison() {
    return precedence == LESS.precedence || precedence == EQUAL.precedence;
  }

  public boolean isShift() {
    return precedence == SHIFT_LEFT.precedence;
  }
}

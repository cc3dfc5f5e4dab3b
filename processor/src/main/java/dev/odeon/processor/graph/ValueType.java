package dev.odeon.processor.graph;

import java.util.Locale;

/** The type of a node. The numeric ones stand in the order in which Java widens them. */
public enum ValueType {
  BOOLEAN,
  INT,
  LONG,
  FLOAT,
  DOUBLE,
  OBJECT;

  public boolean isNumeric() {
    return this != BOOLEAN && this != OBJECT;
  }

  public boolean isReal() {
    return this == FLOAT || this == DOUBLE;
  }

  /** Returns the type to which Java promotes two numbers. */
  public ValueType widest(ValueType other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  static ValueType of(Object constant) {
    if (constant instanceof Boolean) {
      return BOOLEAN;
    }
    if (constant instanceof Integer) {
      return INT;
    }
    if (constant instanceof Long) {
      return LONG;
    }
    return constant instanceof Float ? FLOAT : DOUBLE;
  }
}

package dev.odeon.processor.read;

/**
 * What an annotated method is for, and the forms that it may have, as a pattern. A form is a letter
 * for the result and one for each parameter after the time: {@code r} a record, {@code a} an array,
 * {@code d} a double, {@code z} a boolean, {@code v} void, {@code m} a {@code double[][]} and
 * {@code e} a {@code MatrixEntries}.
 */
public enum Role {
  RHS("Rhs", "[ra]:[ra]|v:aa", "'State f(State s)' or 'void f(double[] y, double[] dy)'"),
  HAMILTONIAN("Hamiltonian", "d:[ra]", "'double energy(State s)'"),
  INVARIANT("Invariant", "d:[ra]", "'double name(State s)'"),
  FORCE("Force", "v:aa", "'void force(double[] q, double[] force)'"),
  VELOCITY("Velocity", "v:aa", "'void velocity(double[] p, double[] velocity)'"),
  PART("Part", "[rad]:[ra]|v:aa", "a right-hand side, or as a Hamiltonian that returns double"),
  FLOW(
      "Flow",
      "[ra]:[ra]d|v:ad",
      "'State flow(State s, double h)' or 'void flow(double[] y, double h)'"),
  JACOBIAN(
      "Jacobian",
      "v:[ra][ame]|m:[ra]",
      "'void jacobian(State s, double[][] rows)', or with a double[] or MatrixEntries"),
  EVENT("Event", "[dz]:[ra]?", "'double name(State s)' or 'boolean name(State s)'"),
  GUARD("Event(guard)", "z:[ra]?", "'boolean name(State s)'"),
  ACTION("OnEvent", "[rav]:[ra]?", "'State name(State s)', 'void name(State s)' or 'void name()'");

  private final String annotation;
  private final String forms;
  private final String advice;

  Role(String annotation, String forms, String advice) {
    this.annotation = annotation;
    this.forms = forms;
    this.advice = advice;
  }

  String annotation() {
    return annotation;
  }

  boolean allows(String form) {
    return form.matches(forms);
  }

  String advice() {
    return advice;
  }

  /** Returns whether a model may have several, which are then known by their names. */
  boolean isNamed() {
    return this == INVARIANT || this == PART || this == EVENT;
  }
}

package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/** The classical methods without an error estimate. Their own stages give their dense output. */
final class ClassicalTables {
  static final ExplicitRungeKutta EULER =
      new TableMethod(
          Tableau.parse("euler", 1, "0", ";", "1").withDenseOutput(new DenseFormula("1;")));

  static final ExplicitRungeKutta MIDPOINT =
      new TableMethod(
          Tableau.parse("midpoint", 2, "0 1/2", "; 1/2;", "0 1")
              .withDenseOutput(new DenseFormula("1 -1; 0 1;")));

  static final ExplicitRungeKutta RUNGE_KUTTA_4 =
      new TableMethod(
          Tableau.parse("rungeKutta4", 4, "0 1/2 1/2 1", "; 1/2; 0 1/2; 0 0 1;", "1/6 1/3 1/3 1/6")
              .withDenseOutput(new DenseFormula("1 -3/2 2/3; 0 1 -2/3; 0 1 -2/3; 0 -1/2 2/3;")));

  private ClassicalTables() {}
}

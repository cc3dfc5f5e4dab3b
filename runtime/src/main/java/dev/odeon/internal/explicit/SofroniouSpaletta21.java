package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/**
 * Sofroniou-Spaletta 2(1) (Sofroniou and Spaletta, 2004). Dense output of order 2: cubic Hermite.
 */
final class SofroniouSpaletta21 {
  private static final String C =
      """
      0 1 1
      """;

  private static final String A =
      """
      ;
      1;
      1/2 1/2;
      """;

  private static final String B =
      """
      1/2 1/2 0
      """;

  private static final String ERRORS =
      """
      -1/2 2/3 -1/6;
      """;

  private static final String DENSE =
      """
      1 -1/2 0;
      0 3/2 -1;
      0 -1 1;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("sofroniouSpaletta21", 2, C, A, B)
              .withErrors(2, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(DENSE)));

  private SofroniouSpaletta21() {}
}

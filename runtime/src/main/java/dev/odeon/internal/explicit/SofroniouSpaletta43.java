package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/**
 * Sofroniou-Spaletta 4(3) (Sofroniou and Spaletta, 2004). Dense output of order 3: cubic Hermite.
 */
final class SofroniouSpaletta43 {
  private static final String C =
      """
      0 2/5 3/5 1 1
      """;

  private static final String A =
      """
      ;
      2/5;
      -3/20 3/4;
      19/44 -15/44 10/11;
      11/72 25/72 25/72 11/72;
      """;

  private static final String B =
      """
      11/72 25/72 25/72 11/72 0
      """;

  private static final String ERRORS =
      """
      119041/8970912 -595205/8970912 595205/8970912 1309451/8970912 -119041/747576;
      """;

  private static final String DENSE =
      """
      1 -37/24 25/36;
      0 25/24 -25/36;
      0 25/24 -25/36;
      0 11/24 -11/36;
      0 -1 1;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("sofroniouSpaletta43", 4, C, A, B)
              .withErrors(4, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(DENSE)));

  private SofroniouSpaletta43() {}
}

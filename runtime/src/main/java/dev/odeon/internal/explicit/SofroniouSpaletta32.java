package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/**
 * Sofroniou-Spaletta 3(2) (Sofroniou and Spaletta, 2004). Dense output of order 3: cubic Hermite.
 */
final class SofroniouSpaletta32 {
  private static final String C =
      """
      0 1/2 1 1
      """;

  private static final String A =
      """
      ;
      1/2;
      -1 2;
      1/6 2/3 1/6;
      """;

  private static final String B =
      """
      1/6 2/3 1/6 0
      """;

  private static final String ERRORS =
      """
      -0.01311965085920254685314155323633241092983 0.02623930171840509370628310647266482185966
        0.1315598254296012734265707766181662054649 -0.1446794762888038202797123298544986163947;
      """;

  private static final String DENSE =
      """
      1 -3/2 2/3;
      0 2 -4/3;
      0 1/2 -1/3;
      0 -1 1;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("sofroniouSpaletta32", 3, C, A, B)
              .withErrors(3, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(DENSE)));

  private SofroniouSpaletta32() {}
}

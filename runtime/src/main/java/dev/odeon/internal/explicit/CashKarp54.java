package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/** Cash-Karp 5(4) (Cash and Karp, 1990). Dense output of order 3: cubic Hermite. */
final class CashKarp54 {
  private static final String C =
      """
      0 1/5 3/10 3/5 1 7/8
      """;

  private static final String A =
      """
      ;
      1/5;
      3/40 9/40;
      3/10 -9/10 6/5;
      -11/54 5/2 -70/27 35/27;
      1631/55296 175/512 575/13824 44275/110592 253/4096;
      """;

  private static final String B =
      """
      37/378 0 250/621 125/594 0 512/1771
      """;

  private static final String ERRORS =
      """
      -277/64512 0 6925/370944 -6925/202752 -277/14336 277/7084;
      """;

  private static final String EXTRA_C =
      """
      1
      """;

  private static final String EXTRA_A =
      """
      37/378 0 250/621 125/594 0 512/1771;
      """;

  private static final String DENSE =
      """
      1 -215/126 152/189;
      0 0 0;
      0 250/207 -500/621;
      0 125/198 -125/297;
      0 0 0;
      0 1536/1771 -1024/1771;
      0 -1 1;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("cashKarp54", 5, C, A, B)
              .withErrors(5, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(EXTRA_C, EXTRA_A, DENSE)));

  private CashKarp54() {}
}

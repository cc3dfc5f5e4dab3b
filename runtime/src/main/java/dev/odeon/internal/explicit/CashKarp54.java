package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/**
 * Cash-Karp 5(4) (Cash and Karp, 1990). Dense output of order 4: the cubic Hermite polynomial plus
 * a multiple of θ²(1 - θ)², solved from the order conditions, with the one free weight near the
 * least error at the midpoint.
 */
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
      1 -87443/32256 136121/48384 -1543/1536;
      0 0 0 0;
      0 650075/185472 -1502225/278208 6175/2688;
      0 21925/101376 62225/152064 -425/1024;
      0 877/7168 -877/3584 877/7168;
      0 -9325/3542 11373/1771 -7/2;
      0 3/2 -4 5/2;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("cashKarp54", 5, C, A, B)
              .withErrors(5, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(EXTRA_C, EXTRA_A, DENSE)));

  private CashKarp54() {}
}

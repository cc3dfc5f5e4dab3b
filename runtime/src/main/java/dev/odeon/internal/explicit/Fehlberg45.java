package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/**
 * Fehlberg 4(5) (Fehlberg, 1969). Dense output of order 4: the cubic Hermite polynomial plus a
 * multiple of θ²(1 - θ)², solved from the order conditions, with the one free weight near the least
 * error at the midpoint.
 */
final class Fehlberg45 {
  private static final String C =
      """
      0 1/4 3/8 12/13 1 1/2
      """;

  private static final String A =
      """
      ;
      1/4;
      3/32 9/32;
      1932/2197 -7200/2197 7296/2197;
      439/216 -8 3680/513 -845/4104;
      -8/27 2 -3544/2565 1859/4104 -11/40;
      """;

  private static final String B =
      """
      25/216 0 1408/2565 2197/4104 -1/5 0
      """;

  private static final String ERRORS =
      """
      -1/360 0 128/4275 2197/75240 -1/50 -2/55;
      """;

  private static final String EXTRA_C =
      """
      1
      """;

  private static final String EXTRA_A =
      """
      25/216 0 1408/2565 2197/4104 -1/5 0;
      """;

  private static final String DENSE =
      """
      1 -239/96 1055/432 -241/288;
      0 0 0 0;
      0 1376/285 -19136/2565 544/171;
      0 -2197/608 76895/8208 -28561/5472;
      0 51/40 -67/20 15/8;
      0 -3/2 3 -3/2;
      0 3/2 -4 5/2;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("fehlberg45", 4, C, A, B)
              .withErrors(5, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(EXTRA_C, EXTRA_A, DENSE)));

  private Fehlberg45() {}
}

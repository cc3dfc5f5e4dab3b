package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/** Bogacki-Shampine 3(2) (Bogacki and Shampine, 1989). Dense output of order 3: cubic Hermite. */
final class BogackiShampine32 {
  private static final String C =
      """
      0 1/2 3/4 1
      """;

  private static final String A =
      """
      ;
      1/2;
      0 3/4;
      2/9 1/3 4/9;
      """;

  private static final String B =
      """
      2/9 1/3 4/9 0
      """;

  private static final String ERRORS =
      """
      -5/72 1/12 1/9 -1/8;
      """;

  private static final String DENSE =
      """
      1 -4/3 5/9;
      0 1 -2/3;
      0 4/3 -8/9;
      0 -1 1;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("bogackiShampine32", 3, C, A, B)
              .withErrors(3, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(DENSE)));

  private BogackiShampine32() {}
}

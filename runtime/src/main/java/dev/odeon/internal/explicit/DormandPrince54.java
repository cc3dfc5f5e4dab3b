package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;

/** Dormand-Prince 5(4) (Dormand and Prince, 1980). Dense output of order 4: Shampine, 1986. */
final class DormandPrince54 {
  private static final String C =
      """
      0 1/5 3/10 4/5 8/9 1 1
      """;

  private static final String A =
      """
      ;
      1/5;
      3/40 9/40;
      44/45 -56/15 32/9;
      19372/6561 -25360/2187 64448/6561 -212/729;
      9017/3168 -355/33 46732/5247 49/176 -5103/18656;
      35/384 0 500/1113 125/192 -2187/6784 11/84;
      """;

  private static final String B =
      """
      35/384 0 500/1113 125/192 -2187/6784 11/84 0
      """;

  private static final String ERRORS =
      """
      71/57600 0 -71/16695 71/1920 -17253/339200 22/525 -1/40;
      """;

  private static final String DENSE =
      """
      1 -8048581381/2820520608 8663915743/2820520608 -12715105075/11282082432;
      0 0 0 0;
      0 131558114200/32700410799 -68118460800/10900136933 87487479700/32700410799;
      0 -1754552775/470086768 14199869525/1410260304 -10690763975/1880347072;
      0 127303824393/49829197408 -318862633887/49829197408 701980252875/199316789632;
      0 -282668133/205662961 2019193451/616988883 -1453857185/822651844;
      0 40617522/29380423 -110615467/29380423 69997945/29380423;
      """;

  static final ExplicitRungeKutta METHOD =
      new TableMethod(
          Tableau.parse("dormandPrince54", 5, C, A, B)
              .withErrors(5, ERRORS, Tableau.Estimates.LARGEST)
              .withDenseOutput(new DenseFormula(DENSE)));

  private DormandPrince54() {}
}

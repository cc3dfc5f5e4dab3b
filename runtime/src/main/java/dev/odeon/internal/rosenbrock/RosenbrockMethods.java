package dev.odeon.internal.rosenbrock;

import static dev.odeon.internal.support.Coefficients.matrix;
import static dev.odeon.internal.support.Coefficients.vector;

import dev.odeon.internal.rosenbrock.RosenbrockTable.Mass;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Rosenbrock;

/**
 * The published methods. The coefficients are those of {@link KernelTable.Rosenbrock}, in its
 * order, and then the weights of the dense output.
 *
 * <p>Shampine's method and GRK4T were published without dense output, and Hermite's cubic would
 * magnify their errors by the stiffness. Their weights here use a fifth stage at the end of the
 * step. They are the only ones that meet the four conditions of order 3 and also reproduce a
 * quadratic {@code φ} in {@code y' = λ (y - φ(t))} as {@code λ} goes to infinity.
 */
public final class RosenbrockMethods {
  private RosenbrockMethods() {}

  public static Rosenbrock rodas5P() {
    return Rodas5P.METHOD;
  }

  public static Rosenbrock rodas4() {
    return Rodas4.METHOD;
  }

  public static Rosenbrock rosenbrock23() {
    return Rosenbrock23.METHOD;
  }

  public static Rosenbrock shampine43() {
    return Shampine43.METHOD;
  }

  public static Rosenbrock kapsRentrop43() {
    return KapsRentrop43.METHOD;
  }

  /** Steinebach, 2023. */
  private static final class Rodas5P {
    static final KernelTable.Rosenbrock STAGES =
        new KernelTable.Rosenbrock(
            0.21193756319429072,
            vector(
                """
                0 0.6358126895828721 0.40957983933975955 0.9769306725060709 0.4288403609558743 1 1 1
                """),
            vector(
                """
                0.21193756319429072 -0.4238751263885806 -0.3384627126235983 1.8046452872882548
                  2.3258256397650126 0 0 0
                """),
            matrix(
                """
                ;
                3;
                2.849394379747983 0.4584224220446503;
                -6.954028509809416 2.489845061869547 -10.358996098473584;
                2.8029986275628382 0.5072464736228416 -0.3988312541770996 -0.047211872304041856;
                -7.502846399306426 2.5618461448038916 -11.627539656261042 -0.1826876765994197
                  0.03019817200837762;
                -7.502846399306426 2.5618461448038916 -11.627539656261042 -0.1826876765994197
                  0.03019817200837762 1;
                -7.502846399306426 2.5618461448038916 -11.627539656261042 -0.1826876765994197
                  0.03019817200837762 1 1;
                """),
            matrix(
                """
                ;
                -14.155112264123701;
                -17.972960358859684 -2.8596932954513408;
                147.12150275711775 -1.4122140271820989 71.68940251302324;
                165.43517024871505 -0.4592823456491105 42.909383369586486 -5.9619867215731555;
                24.854864614690626 -3.0009227002832475 47.49311100207576 5.5814197821557325
                  -0.6610691825249453;
                30.912732140286344 -3.120824334993838 77.79954646070746 34.28646028294788
                  -19.097331116725897 -28.087943162872744;
                37.802771233905574 -3.25719690290728 112.26918849496182 66.93472312440564
                  -40.0661893709111 -54.66780262878044 -9.488616523096226;
                """),
            vector(
                """
                -7.502846399306426 2.5618461448038916 -11.627539656261042 -0.1826876765994197
                  0.03019817200837762 1 1 1
                """),
            vector("0 0 0 0 0 0 0 1"));
    static final double[][] DENSE =
        matrix(
            """
            25.948786856664228 -2.5579724845845897 10.43381540488893 -2.3679251022685177
              0.5249485413210645 1.1241088310450538 0.4272876194431733 -0.17202221070155493;
            -9.91568850695254 -0.9689944594115363 3.043803724297872 -24.495224566216045
              20.176138334709535 15.98066361424656 -6.789040303419874 -6.710236069923372;
            11.419903575921706 2.8879645146136603 72.92137995995789 80.1251183462258
              -52.072871366152846 -59.78993625266674 -0.15582684282752962 4.883087185713722;
            """);
    static final Rosenbrock METHOD =
        new RosenbrockMethod(new RosenbrockTable("rodas5P", 5, 4, Mass.ANY, STAGES, DENSE));
  }

  /** Hairer and Wanner, 1996. */
  private static final class Rodas4 {
    static final KernelTable.Rosenbrock STAGES =
        new KernelTable.Rosenbrock(
            0.25,
            vector("0 193/500 21/100 63/100 1 1"),
            vector("1/4 -1043/10000 207/2000 -181/5000 0 0"),
            matrix(
                """
                ;
                193/125;
                0.9466785280815825 0.25570116989832803;
                3.314825187068521 2.8961240159722017 0.9986419139977815;
                1.221224509226642 6.0191344812886305 12.537083329320872 -0.6878860361058953;
                1.221224509226642 6.0191344812886305 12.537083329320872 -0.6878860361058953 1;
                """),
            matrix(
                """
                ;
                -3543/625;
                -2.4300933568338747 -0.20635991570919143;
                -0.1073529058151367 -9.594562251023358 -20.470286148096157;
                7.496443313967649 -10.246804314643523 -33.99990352819905 11.708908932061597;
                8.083246795921525 -7.9811329880648945 -31.521594328743713 16.319305431231363
                  -6.058818238834054;
                """),
            vector(
                """
                1.221224509226642 6.0191344812886305 12.537083329320872 -0.6878860361058953 1 1
                """),
            vector("0 0 0 0 0 1"));
    static final double[][] DENSE =
        matrix(
            """
            10.126235083445863 -7.48799587761017 -34.800918615557464 -7.992771707568821
              1.025137723295662 0;
            -0.6762803392801253 6.087714651680017 16.430843208924763 24.767225114183862
              -6.594389125716874 0;
            """);
    static final Rosenbrock METHOD =
        new RosenbrockMethod(new RosenbrockTable("rodas4", 4, 3, Mass.ANY, STAGES, DENSE));
  }

  /** Shampine and Reichelt, 1997. */
  private static final class Rosenbrock23 {
    static final KernelTable.Rosenbrock STAGES =
        new KernelTable.Rosenbrock(
            0.2928932188134525,
            vector("0 1/2 1"),
            vector("0.2928932188134525 0 -0.2928932188134525"),
            matrix("; 1.7071067811865475; 3.414213562373095 3.414213562373095;"),
            matrix("; -3.414213562373095; -6.82842712474619 -25.31370849898476;"),
            vector("3.414213562373095 3.414213562373095 0"),
            vector("-0.5690355937288492 -3.080880229039762 -0.5690355937288492"));
    static final double[][] DENSE = matrix("0 -8.242640687119286 0;");
    static final Rosenbrock METHOD =
        new RosenbrockMethod(new RosenbrockTable("rosenbrock23", 2, 3, Mass.ANY, STAGES, DENSE));
  }

  /** Shampine, 1982. */
  private static final class Shampine43 {
    static final KernelTable.Rosenbrock STAGES =
        new KernelTable.Rosenbrock(
            0.5,
            vector("0 1 3/5 3/5"),
            vector("1/2 -3/2 121/50 29/250"),
            matrix("; 2; 48/25 6/25; 48/25 6/25 0;"),
            matrix("; -8; 372/25 12/5; -112/125 -54/125 -2/5;"),
            vector("19/9 1/2 25/108 125/108"),
            vector("17/54 7/36 0 125/108"));
    static final double[][] DENSE =
        matrix("32/9 -1/2 -25/27 -125/27 1/2; -16/9 0 25/54 125/54 -1;");
    static final Rosenbrock METHOD =
        new RosenbrockMethod(new RosenbrockTable("shampine43", 4, 3, Mass.REGULAR, STAGES, DENSE));
  }

  /** GRK4T of Kaps and Rentrop, 1979. */
  private static final class KapsRentrop43 {
    static final KernelTable.Rosenbrock STAGES =
        new KernelTable.Rosenbrock(
            0.231,
            vector("0 231/500 169/192 169/192"),
            vector(
                """
                231/1000 -0.039629667752443 0.5507789395789142 -0.05535098457052878
                """),
            matrix(
                """
                ;
                2;
                4.524708207373115 4.163528788597646;
                4.524708207373115 4.163528788597646 0;
                """),
            matrix(
                """
                ;
                -5.071675338776316;
                6.020152728650815 0.1597506846727113;
                -1.85634361868611 -8.505380858179814 -2.08407513602319;
                """),
            vector(
                """
                3.9575037466407723 4.624892388363307 0.6174772638750127 1.2826129452690358
                """),
            vector(
                """
                -2.302155402933002 -3.0736344853926307 0.8732808018045052 1.2826129452690358
                """));
    static final double[][] DENSE =
        matrix(
            """
            2.0281993840207333 -9.205961030775093 -2.6595454713877067 -0.5967880100753716
              2.5906735751295336;
            -0.947617318408624 6.61048866148887 2.9467073701481876 -0.9896463711308284
              -5.181347150259067;
            """);
    static final Rosenbrock METHOD =
        new RosenbrockMethod(
            new RosenbrockTable("kapsRentrop43", 4, 3, Mass.REGULAR, STAGES, DENSE));
  }
}

package dev.odeon;

import dev.odeon.internal.controllers.Controllers;
import dev.odeon.internal.explicit.ExplicitMethods;
import dev.odeon.internal.extrapolation.Extrapolations;
import dev.odeon.internal.implicit.ImplicitMethods;
import dev.odeon.internal.multistep.Multistep;
import dev.odeon.internal.radau.RadauMethod;
import dev.odeon.internal.rosenbrock.RosenbrockMethods;
import dev.odeon.internal.switching.SwitchingMethods;
import dev.odeon.internal.symplectic.GeometricMethods;
import dev.odeon.method.DoubleStep;
import dev.odeon.method.ExplicitRungeKutta;
import dev.odeon.method.Extrapolation;
import dev.odeon.method.ImplicitRungeKutta;
import dev.odeon.method.Method;
import dev.odeon.method.MultistepMethod;
import dev.odeon.method.NordsieckMethod;
import dev.odeon.method.OrthogonalProjection;
import dev.odeon.method.Projection;
import dev.odeon.method.Radau;
import dev.odeon.method.Rosenbrock;
import dev.odeon.method.Splitting;
import dev.odeon.method.SplittingTable;
import java.util.List;

/**
 * The integration methods. Each is immutable, and its options are fluent methods of the type that
 * its factory returns. An adaptive method follows the solver's tolerances; one with fixed steps
 * needs {@link Solver#stepSize}.
 */
public final class Methods {
  private Methods() {}

  /** Returns the name of every factory that takes no argument. */
  public static List<String> names() {
    return MethodNames.ALL;
  }

  /**
   * Returns what the factory of that name returns.
   *
   * @throws IllegalArgumentException if the name isn't one of {@link #names}
   */
  public static Method byName(String name) {
    return MethodNames.find(name);
  }

  /**
   * Returns the default method, which needs only tolerances. It switches between an explicit pair
   * and a stiff method as the system asks, and picks both by tolerance, size and structure. It
   * takes a mass matrix, also a singular one.
   */
  public static Method automatic() {
    return SwitchingMethods.automatic(new StandardRepertoire());
  }

  /**
   * Returns Euler's method: order 1, fixed steps, one evaluation a step. For teaching and as a base
   * for controllers.
   */
  public static ExplicitRungeKutta euler() {
    return ExplicitMethods.euler();
  }

  /** Returns the explicit midpoint rule: order 2, fixed steps, two evaluations a step. */
  public static ExplicitRungeKutta midpoint() {
    return ExplicitMethods.midpoint();
  }

  /** Returns the classical Runge-Kutta method: order 4, fixed steps, four evaluations a step. */
  public static ExplicitRungeKutta rungeKutta4() {
    return ExplicitMethods.rungeKutta4();
  }

  /**
   * Returns the 2(1) pair of Sofroniou and Spaletta (2004): two evaluations a step, for rough
   * answers.
   */
  public static ExplicitRungeKutta sofroniouSpaletta21() {
    return ExplicitMethods.sofroniouSpaletta21();
  }

  /**
   * Returns the 3(2) pair of Bogacki and Shampine (1989): three evaluations a step, for loose
   * tolerances.
   */
  public static ExplicitRungeKutta bogackiShampine32() {
    return ExplicitMethods.bogackiShampine32();
  }

  /**
   * Returns the 3(2) pair of Sofroniou and Spaletta (2004): three evaluations a step, for loose
   * tolerances.
   */
  public static ExplicitRungeKutta sofroniouSpaletta32() {
    return ExplicitMethods.sofroniouSpaletta32();
  }

  /**
   * Returns the 4(3) pair of Sofroniou and Spaletta (2004): four evaluations a step, for loose
   * tolerances.
   */
  public static ExplicitRungeKutta sofroniouSpaletta43() {
    return ExplicitMethods.sofroniouSpaletta43();
  }

  /**
   * Returns Fehlberg's 4(5) pair (1969), which advances with order 4: six evaluations a step. For
   * comparison with older codes.
   */
  public static ExplicitRungeKutta fehlberg45() {
    return ExplicitMethods.fehlberg45();
  }

  /**
   * Returns the 5(4) pair of Cash and Karp (1990): six evaluations a step, for moderate tolerances.
   */
  public static ExplicitRungeKutta cashKarp54() {
    return ExplicitMethods.cashKarp54();
  }

  /**
   * Returns the 5(4) pair of Dormand and Prince (1980): six evaluations a step, with free dense
   * output. For moderate tolerances.
   */
  public static ExplicitRungeKutta dormandPrince54() {
    return ExplicitMethods.dormandPrince54();
  }

  /**
   * Returns the 5(4) pair of Tsitouras (2011): six evaluations a step, with free dense output. A
   * good first choice for non-stiff systems.
   */
  public static ExplicitRungeKutta tsitouras54() {
    return ExplicitMethods.tsitouras54();
  }

  /**
   * Returns the 5(4) pair of Bogacki and Shampine (1996): seven evaluations a step and three more
   * for dense output, with two error estimates. For moderate tolerances.
   */
  public static ExplicitRungeKutta bogackiShampine54() {
    return ExplicitMethods.bogackiShampine54();
  }

  /**
   * Returns Verner's 6(5) pair (2010): eight evaluations a step and three more for dense output.
   * For moderate to tight tolerances.
   */
  public static ExplicitRungeKutta verner65() {
    return ExplicitMethods.verner65();
  }

  /**
   * Returns Verner's 7(6) pair (2010): ten evaluations a step and five more for dense output. For
   * tight tolerances.
   */
  public static ExplicitRungeKutta verner76() {
    return ExplicitMethods.verner76();
  }

  /**
   * Returns the order-8 method DOP853 of Hairer, Nørsett and Wanner (1993): twelve evaluations a
   * step and three more for dense output. For tight tolerances.
   */
  public static ExplicitRungeKutta dormandPrince853() {
    return ExplicitMethods.dormandPrince853();
  }

  /**
   * Returns Verner's 8(7) pair (2010): thirteen evaluations a step and seven more for dense output.
   * For tight tolerances on smooth problems: its estimate often misses a jump or a kink.
   */
  public static ExplicitRungeKutta verner87() {
    return ExplicitMethods.verner87();
  }

  /**
   * Returns Verner's 9(8) pair (2010): sixteen evaluations a step and nine more for dense output.
   * For the tightest tolerances.
   */
  public static ExplicitRungeKutta verner98() {
    return ExplicitMethods.verner98();
  }

  /**
   * Returns a method that starts with {@code nonstiff}, changes to {@code stiff} where a fast mode
   * holds the steps back, and changes back when that is cheaper. Both must be adaptive, or neither.
   */
  public static Method stiffnessSwitching(Method nonstiff, Method stiff) {
    return SwitchingMethods.stiffnessSwitching(nonstiff, stiff);
  }

  /** Returns a method that picks, for each run, the explicit pair that suits its tolerances. */
  public static Method explicitRungeKutta() {
    return ExplicitMethods.explicitRungeKutta();
  }

  /** Returns the explicit pair of an order from 2 to 9, as Sofroniou and Knapp choose them. */
  public static ExplicitRungeKutta explicitRungeKutta(int order) {
    return ExplicitMethods.explicitRungeKutta(order);
  }

  /**
   * Returns the fixed-step method of your own Butcher table; {@link ExplicitRungeKutta#embedded}
   * makes it adaptive. Its shape, its row sums and its order conditions are checked.
   *
   * @param order from 1 to 14
   * @param c the nodes, from the first stage's 0
   * @param a the rows: either row {@code i} has {@code i} entries, or the matrix is square
   * @param b the weights
   */
  public static ExplicitRungeKutta explicitRungeKutta(
      String name, int order, double[] c, double[][] a, double[] b) {
    return ExplicitMethods.explicitRungeKutta(name, order, c, a, b);
  }

  /**
   * Returns Rodas5P (Steinebach, 2023), a Rosenbrock method of order 5 with dense output of order
   * 4. It is the first choice for a small or banded stiff system, and solves index-1 DAEs.
   */
  public static Rosenbrock rodas5P() {
    return RosenbrockMethods.rodas5P();
  }

  /**
   * Returns Rodas4 (Hairer and Wanner, 1996), a Rosenbrock method of order 4 with dense output of
   * order 3, for stiff systems and index-1 DAEs at moderate tolerances.
   */
  public static Rosenbrock rodas4() {
    return RosenbrockMethods.rodas4();
  }

  /**
   * Returns the Rosenbrock method of order 2 of Shampine and Reichelt (1997), for stiff systems at
   * loose tolerances.
   */
  public static Rosenbrock rosenbrock23() {
    return RosenbrockMethods.rosenbrock23();
  }

  /**
   * Returns the Rosenbrock method of order 4 with Shampine's parameters (1982), for stiff systems
   * at loose tolerances. It refuses a singular mass matrix.
   */
  public static Rosenbrock shampine43() {
    return RosenbrockMethods.shampine43();
  }

  /**
   * Returns GRK4T, the Rosenbrock method of order 4 of Kaps and Rentrop (1979), for stiff systems
   * at loose tolerances. It refuses a singular mass matrix.
   */
  public static Rosenbrock kapsRentrop43() {
    return RosenbrockMethods.kapsRentrop43();
  }

  /**
   * Returns Radau IIA of order 5 (Hairer and Wanner, 1996), with dense output of order 3. It suits
   * very stiff systems and index-1 DAEs at tight tolerances, and needs only a rough Jacobian.
   */
  public static Radau radau5() {
    return RadauMethod.radau5();
  }

  /**
   * Returns the Bulirsch-Stoer method: Gragg's midpoint rule extrapolated to orders 4 to 18, under
   * the control of Hairer and Wanner's ODEX. For smooth non-stiff problems at tight tolerances.
   */
  public static Extrapolation bulirschStoer() {
    return Extrapolations.bulirschStoer();
  }

  /**
   * Returns EULEX (Hohmann and Wulff, 1992): Euler's method extrapolated to orders 2 to 10, under
   * Deuflhard's control. For non-stiff problems.
   */
  public static Extrapolation eulex() {
    return Extrapolations.eulex();
  }

  /**
   * Returns DIFEX (Hohmann and Wulff, 1992): Gragg's midpoint rule extrapolated to orders 4 to 18,
   * under Deuflhard's control. For smooth non-stiff problems.
   */
  public static Extrapolation difex() {
    return Extrapolations.difex();
  }

  /**
   * Returns EULSIM (Hohmann and Wulff, 1992): the linearly implicit Euler method extrapolated to
   * orders 2 to 10, under Deuflhard's control. For stiff problems, with any constant mass matrix.
   */
  public static Extrapolation eulsim() {
    return Extrapolations.eulsim();
  }

  /**
   * Returns METAN, after Bader and Deuflhard (1983): the smoothed linearly implicit midpoint rule
   * extrapolated to orders 3 to 13, under Deuflhard's control. For stiff problems.
   */
  public static Extrapolation metan() {
    return Extrapolations.metan();
  }

  /**
   * Returns SIMP (Shampine, 1987): the scheme of {@link #metan} under a control that needs fewer
   * Jacobians where the solution changes sharply. For stiff problems.
   */
  public static Extrapolation simp() {
    return Extrapolations.simp();
  }

  /**
   * Returns the extrapolation of a base scheme, with the work-per-step control and the stability
   * check until told otherwise.
   */
  public static Extrapolation extrapolation(Extrapolation.Scheme scheme) {
    return Extrapolations.of(scheme);
  }

  /**
   * Returns the extrapolation of any one-step method, which gains one order a row, or two if it is
   * symmetric.
   */
  public static Extrapolation extrapolation(Method base) {
    return Extrapolations.of(base);
  }

  /**
   * Returns the linearly implicit Euler method: order 1, fixed steps, L-stable, one Jacobian and
   * one solve a step. For stiff problems, with any constant mass matrix.
   */
  public static Method linearlyImplicitEuler() {
    return Extrapolations.linearlyImplicitEuler();
  }

  /**
   * Returns the linearly implicit midpoint rule of Bader and Deuflhard (1983), over two substeps:
   * order 2, fixed steps. A-stable, but it doesn't damp stiff components.
   */
  public static Method linearlyImplicitMidpoint() {
    return Extrapolations.linearlyImplicitMidpoint();
  }

  /**
   * Returns the implicit Adams method of orders 1 to 12 in Nordsieck form, with functional
   * iteration. It suits smooth, non-stiff systems whose right-hand side is costly. Byrne and
   * Hindmarsh (1975).
   */
  public static NordsieckMethod adams() {
    return Multistep.adams();
  }

  /**
   * Returns the backward differentiation formulas of orders 1 to 5 in Nordsieck form, with a chord
   * iteration that reuses Jacobians and factors over many steps. It suits large stiff systems.
   * Byrne and Hindmarsh (1975).
   */
  public static NordsieckMethod bdf() {
    return Multistep.bdf();
  }

  /**
   * Returns the Adams-Bashforth-Moulton method of orders 2 to 13 in divided differences, which
   * takes two evaluations a step. It suits smooth, non-stiff systems whose right-hand side is
   * costly. After Shampine and Gordon, as given by Sofroniou and Knapp.
   */
  public static MultistepMethod adamsPece() {
    return Multistep.adamsPece();
  }

  /**
   * Returns the Adams-Bashforth-Moulton pair of one order, from 1 to 10, for fixed steps of two
   * evaluations each. A Runge-Kutta method takes the first {@code order - 1} steps. Press and
   * others, Numerical Recipes, section 16.7.
   */
  public static Method adamsPece(int order) {
    return Multistep.adamsPece(order, order <= 4 ? rungeKutta4() : verner98());
  }

  /**
   * Returns leapfrog (Störmer-Verlet; kick, drift, kick): symplectic, order 2, one force a step.
   * For separable systems, with a fixed step size.
   */
  public static Method leapfrog() {
    return GeometricMethods.leapfrog();
  }

  /**
   * Returns the symplectic method of order 4 with three forces a step (Forest and Ruth, 1990;
   * Yoshida, 1990). For separable systems, with a fixed step size. It evaluates forces at times
   * outside the step.
   */
  public static Method yoshida4() {
    return GeometricMethods.yoshida4();
  }

  /**
   * Returns the symplectic method whose order, from 2 to 10, suits the tolerances at the initial
   * state (Sofroniou and Knapp, Algorithms 4 and 5). Without a step size it chooses that too. Both
   * then stay fixed, so start an orbit where it is fastest: a run fails if its own step turns out
   * far too long.
   */
  public static Method symplectic() {
    return GeometricMethods.symplectic(ImplicitMethods::gauss);
  }

  /**
   * Returns a fixed-step symplectic method of order 1, 2, 3, 4, 6, 8 or 10, for long runs of
   * Hamiltonian systems. It is explicit if the system is separable. Otherwise it is Gauss's method,
   * with an odd order rounded up.
   */
  public static Method symplectic(int order) {
    return GeometricMethods.symplectic(order, ImplicitMethods::gauss);
  }

  /** Returns the explicit symplectic method with a published table, for separable systems. */
  public static Method symplectic(SplittingTable table) {
    return GeometricMethods.symplectic(table);
  }

  /**
   * Returns the explicit symplectic method that takes {@code p += h kick[i] F(t, q)} and then
   * {@code q += h drift[i] v(p)} for each {@code i}. If the coefficients have the order only for
   * quadratic kinetic energy, the method refuses other systems.
   *
   * @throws IllegalArgumentException if they don't have the order, which may be up to 12
   */
  public static Method symplectic(int order, double[] kick, double[] drift) {
    return GeometricMethods.symplectic(order, kick, drift);
  }

  /** Returns Strang's splitting: order 2, symmetric, for a system with any number of parts. */
  public static Splitting splitting() {
    return GeometricMethods.splitting();
  }

  /** Returns the splitting with a published table, for a system with any number of parts. */
  public static Splitting splitting(SplittingTable table) {
    return GeometricMethods.splitting(table);
  }

  /**
   * Returns the splitting that follows one part over {@code first[i] h} and then the other over
   * {@code second[i] h} for each {@code i}. It has the same order for any number of parts.
   *
   * @throws IllegalArgumentException if the coefficients don't have the order, which may be up to
   *     12
   */
  public static Splitting splitting(int order, double[] first, double[] second) {
    return GeometricMethods.splitting(order, first, second);
  }

  /**
   * Returns steps of a symmetric method composed to the table's order, with a fixed step size. The
   * result is symplectic if the base is.
   */
  public static Method composition(Method base, SplittingTable table) {
    return GeometricMethods.composition(base, table);
  }

  /**
   * Returns the composition of a symmetric method's steps of the sizes {@code weights[i] h}.
   *
   * @throws IllegalArgumentException if the weights don't give this base the order, which may be up
   *     to 12
   */
  public static Method composition(Method base, int order, double[] weights) {
    return GeometricMethods.composition(base, order, weights);
  }

  /**
   * Returns steps of a method and its adjoint in turn, composed to the table's order. A step back
   * by the adjoint undoes a step of the method, as implicit Euler does for Euler; the first step
   * checks that.
   */
  public static Method composition(Method method, Method adjoint, SplittingTable table) {
    return GeometricMethods.composition(method, adjoint, table);
  }

  /**
   * Returns steps of the sizes {@code weights[i] h}, by the method for even {@code i} and by its
   * adjoint for odd.
   *
   * @throws IllegalArgumentException if the weights don't give a first-order method the order,
   *     which may be up to 12
   */
  public static Method composition(Method method, Method adjoint, int order, double[] weights) {
    return GeometricMethods.composition(method, adjoint, order, weights);
  }

  /**
   * Returns the Gauss-Legendre method of an even order up to 64: A-stable, symmetric and
   * symplectic, with fixed steps unless made {@code adaptive()}. It keeps quadratic invariants. As
   * given by Sofroniou and Knapp, like the other implicit Runge-Kutta families.
   */
  public static ImplicitRungeKutta gauss(int order) {
    return ImplicitMethods.gauss(order);
  }

  /** Returns the adaptive Radau IA method of an odd order up to 63: L-stable. */
  public static ImplicitRungeKutta radauIA(int order) {
    return ImplicitMethods.radauIA(order);
  }

  /**
   * Returns the adaptive Radau IIA method of an odd order up to 63: L-stable, for stiff systems and
   * mass matrices at tight tolerances.
   */
  public static ImplicitRungeKutta radauIIA(int order) {
    return ImplicitMethods.radauIIA(order);
  }

  /**
   * Returns the Lobatto IIIA method of an even order up to 64: fixed steps, A-stable, symmetric.
   */
  public static ImplicitRungeKutta lobattoIIIA(int order) {
    return ImplicitMethods.lobattoIIIA(order);
  }

  /**
   * Returns the Lobatto IIIB method of an even order up to 64: fixed steps, A-stable, symmetric,
   * but inaccurate on very stiff steps.
   */
  public static ImplicitRungeKutta lobattoIIIB(int order) {
    return ImplicitMethods.lobattoIIIB(order);
  }

  /**
   * Returns the adaptive Lobatto IIIC method of an even order up to 64: L-stable, for stiff systems
   * and mass matrices.
   */
  public static ImplicitRungeKutta lobattoIIIC(int order) {
    return ImplicitMethods.lobattoIIIC(order);
  }

  /** Returns the implicit Euler method: order 1, fixed steps, L-stable; takes a mass matrix. */
  public static ImplicitRungeKutta implicitEuler() {
    return ImplicitMethods.implicitEuler();
  }

  /** Returns the implicit midpoint rule: order 2, fixed steps, A-stable and symplectic. */
  public static ImplicitRungeKutta implicitMidpoint() {
    return ImplicitMethods.implicitMidpoint();
  }

  /** Returns the trapezoidal rule (Crank-Nicolson): order 2, fixed steps, A-stable, symmetric. */
  public static ImplicitRungeKutta trapezoid() {
    return ImplicitMethods.trapezoid();
  }

  /**
   * Returns a method that takes steps of the solver's {@code stepSize}, whatever their error.
   *
   * @throws IllegalArgumentException if the method is an adaptive multistep one of order above 2
   */
  public static Method fixedStep(Method method) {
    return Controllers.fixedStep(method);
  }

  /**
   * Returns an adaptive method that compares each step of a one-step method with two half steps,
   * and gains an order from the difference (Richardson's extrapolation).
   *
   * @throws IllegalArgumentException if the method is a multistep one
   */
  public static DoubleStep doubleStep(Method method) {
    return Controllers.doubleStep(method);
  }

  /** Returns a method that projects each step onto the system's invariants, to rounding level. */
  public static Projection projection(Method method) {
    return Controllers.projection(method);
  }

  /**
   * Returns a method that keeps a matrix orthonormal by Schulz iteration after each step. The state
   * holds the matrix row by row; its columns are orthonormal, or its rows if it is wider than tall.
   */
  public static OrthogonalProjection orthogonalProjection(Method method, int rows, int columns) {
    return Controllers.orthogonalProjection(method, rows, columns);
  }
}

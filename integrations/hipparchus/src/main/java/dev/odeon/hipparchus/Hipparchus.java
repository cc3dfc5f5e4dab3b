package dev.odeon.hipparchus;

import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import java.util.function.UnaryOperator;
import org.hipparchus.ode.ODEJacobiansProvider;
import org.hipparchus.ode.OrdinaryDifferentialEquation;

/**
 * Converts between Hipparchus's equations and Odeon's systems.
 *
 * <pre>{@code
 * Solution<double[]> solution =
 *     Hipparchus.solve(equation, y0, 0, 10, solver -> solver.method(Methods.radau5()));
 * }</pre>
 */
public final class Hipparchus {
  private Hipparchus() {}

  /** Calls the equation's {@code init}, and solves it with the default options. */
  public static Solution<double[]> solve(
      OrdinaryDifferentialEquation equation, double[] initial, double from, double to) {
    return solve(equation, initial, from, to, UnaryOperator.identity());
  }

  /** Calls the equation's {@code init}, and solves it with the options set on the solver. */
  public static Solution<double[]> solve(
      OrdinaryDifferentialEquation equation,
      double[] initial,
      double from,
      double to,
      UnaryOperator<Solver<double[]>> options) {
    return Require.present("options", options)
        .apply(Solver.of(system(equation, initial, from, to)))
        .solve(initial, from, to);
  }

  /**
   * Calls the equation's {@code init} for a run, and returns the equation as a system. If it is an
   * {@link ODEJacobiansProvider}, stiff methods use its Jacobian. Its fields can't be watched:
   * after changing one between advances, call {@link dev.odeon.Integrator#restart}.
   */
  public static OdeSystem<double[]> system(
      OrdinaryDifferentialEquation equation, double[] initial, double from, double to) {
    Require.length("initial", initial, Require.present("equation", equation).getDimension());
    equation.init(from, initial.clone(), to);
    return EquationAsSystem.of(equation);
  }

  /**
   * Returns a system as an equation for Hipparchus, with its Jacobian and, where the system has
   * them, the derivatives by its parameters. The state is in the order of {@link OdeSystem#pack}.
   *
   * @throws IllegalArgumentException if the system has a mass matrix, or events that act or stop,
   *     since Hipparchus would solve another problem without them
   */
  public static ODEJacobiansProvider equation(OdeSystem<?> system) {
    Require.that(
        Require.present("system", system).massMatrix().isEmpty(),
        "system has a mass matrix, which Hipparchus can't take");
    for (Trigger event : system.events()) {
      Require.that(
          event.action().isEmpty() && event.stopCount() == 0,
          "system's event '"
              + event.name()
              + "' would be lost; pass OdeSystem.of(system.dimension(), system::rhs) and give"
              + " Hipparchus a detector of its own");
    }
    return new SystemAsEquation(system);
  }
}

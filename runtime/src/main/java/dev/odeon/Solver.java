package dev.odeon;

import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import dev.odeon.system.Trigger;
import java.util.function.Consumer;

/**
 * A system with the options for solving it. Each option returns a new solver, so one whose model is
 * immutable may be shared by threads. Odeon implements it, and may add to it.
 *
 * <pre>{@code
 * Solution<double[]> solution = Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = -y[0]))
 *     .relativeTolerance(1e-10)
 *     .solve(new double[] {1}, 0, 5);
 * }</pre>
 *
 * <p>A wrong argument gets an {@link IllegalArgumentException} that names it. Options that
 * contradict each other are refused when a run starts.
 *
 * @param <S> the type of a state
 */
public interface Solver<S> {
  /** Returns a solver with the default options. */
  static <S> Solver<S> of(OdeSystem<S> system) {
    return ConfiguredSolver.withDefaults(system);
  }

  /** Returns the system. */
  OdeSystem<S> system();

  /** Returns the method. */
  Method method();

  /** Chooses the method; the default is {@code Methods.automatic()}. */
  Solver<S> method(Method method);

  /** Returns the relative tolerance. */
  double relativeTolerance();

  /** Sets the error allowed in a step, relative to a variable's size: 1e-8, and at least 1e-15. */
  Solver<S> relativeTolerance(double tolerance);

  /** Returns the absolute tolerance of each variable, in a new array. */
  double[] absoluteTolerance();

  /** Sets the error allowed in a step however small a variable is; the default is 1e-10. */
  Solver<S> absoluteTolerance(double tolerance);

  /** Sets an absolute tolerance for each variable. */
  Solver<S> absoluteTolerance(double... tolerances);

  /** Chooses how the variables' errors combine; the default is the root mean square. */
  Solver<S> errorNorm(ErrorNorm norm);

  /** Chooses the size to which the relative tolerance refers; the default is mixed scaling. */
  Solver<S> scaling(Scaling scaling);

  /** Sets the step of a fixed-step method. It is positive, in backward runs too. */
  Solver<S> stepSize(double size);

  /** Sets the first step that an adaptive method tries; by default it is estimated. */
  Solver<S> initialStep(double size);

  /** Bounds the steps of an adaptive method. */
  Solver<S> maxStep(double size);

  /**
   * Bounds the steps of one solve or advance, beyond which it fails. The default is a million,
   * except that a fixed-step run to a finite time has no limit.
   */
  Solver<S> maxSteps(long count);

  /** Chooses what a {@link Solution} keeps; the default is {@link Output#dense}. */
  Solver<S> output(Output output);

  /** Adds an event, after those of the system and those added before. */
  Solver<S> event(Trigger trigger);

  /**
   * Adds times at which the right-hand side jumps or has a kink. No step crosses one, and the
   * right-hand side is evaluated just before and just after it.
   */
  Solver<S> breakpoints(double... times);

  /** Adds a listener that sees each accepted step, and may stop the run. */
  Solver<S> onStep(Consumer<Step<S>> listener);

  /**
   * Adds a monitor that sees the point of each evaluation of the right-hand side, and must not
   * change it. The run then uses no fused kernel.
   */
  Solver<S> onEvaluation(StateAction monitor);

  /**
   * Solves from {@code from} to {@code to}, forward or backward. The end may be infinite if an
   * event or a listener can stop the run.
   *
   * @throws IntegrationException if the run can't go on; it holds the solution up to there
   */
  Solution<S> solve(S initial, double from, double to);

  /** Solves as {@link #solve} does, but returns a failed run with {@link Status#FAILED}. */
  Solution<S> trySolve(S initial, double from, double to);

  /** Starts a run that its caller advances, and that stores nothing. */
  Integrator<S> start(S initial, double time);
}

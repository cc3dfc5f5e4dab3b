package dev.odeon.sensitivity;

import dev.odeon.IntegrationException;
import dev.odeon.Solver;
import dev.odeon.Step;
import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.driver.Hereditary;
import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Solves a system together with its variational equations, which give the derivatives of the
 * solution by the initial state and by parameters. The solver's method, tolerances, events and
 * output all apply. Immutable; each option returns a new object.
 *
 * <pre>{@code
 * var change = Sensitivities.of(solver).solve(new Lorenz.State(1, 0, 0), 0, 1);
 * double[][] byStart = change.toInitialState();
 * double[] byRho = change.toParameter("rho");
 * }</pre>
 *
 * @param <S> the type of a state
 */
public final class Sensitivities<S> {
  private final ConfiguredSolver<S> solver;
  private final boolean initialState;

  /** Null for all that there are. */
  private final @Nullable List<String> parameters;

  private Sensitivities(
      ConfiguredSolver<S> solver, boolean initialState, @Nullable List<String> parameters) {
    this.solver = solver;
    this.initialState = initialState;
    this.parameters = parameters;
  }

  /** Returns the sensitivities to the initial state and to every parameter that has one. */
  public static <S> Sensitivities<S> of(Solver<S> solver) {
    Require.that(
        !(ConfiguredSolver.of(solver).system() instanceof Hereditary),
        "the solver's system has delays, for which there are no sensitivities");
    return new Sensitivities<>(ConfiguredSolver.of(solver), true, null);
  }

  /**
   * Chooses the parameters, which may be none. Each costs about as much as one initial value.
   *
   * @throws IllegalArgumentException if a name is unknown or has no derivative, with the reason
   */
  public Sensitivities<S> parameters(String... names) {
    Parameters known = new Parameters(solver.system());
    for (String name : Require.present("names", names)) {
      known.require(Require.present("each of names", name));
    }
    return new Sensitivities<>(solver, initialState, Arrays.stream(names).distinct().toList());
  }

  /** Leaves out the derivatives by the initial state, which for n variables are n² more. */
  public Sensitivities<S> withoutInitialState() {
    return new Sensitivities<>(solver, false, parameters);
  }

  /**
   * Solves from {@code from} to {@code to}, as {@link Solver#solve} does.
   *
   * @throws IllegalArgumentException if the method or an event allows no derivatives, with the
   *     reason; if that shows only during the run, the cause holds the solution up to there
   * @throws IntegrationException if the run can't go on
   */
  public SensitivitySolution<S> solve(S initial, double from, double to) {
    OdeSystem<S> system = solver.system();
    double[] start = new double[system.dimension()];
    system.pack(Require.present("initial", initial), start);
    var columns = new Columns(system, initialState, parameters);
    var scales = new Scales(solver.settings(), columns, start);
    var jumps = new Jumps(solver, columns, scales, from, to);
    var variational =
        new VariationalSystem<>(system, columns, scales, jumps.triggers(), from, start);

    Solver<S> extended =
        ConfiguredSolver.with(
                variational, solver.settings().forOtherVariables(variational::ofState))
            .method(new VariationalMethod(solver.method(), variational, scales))
            .absoluteTolerance(scales.absoluteTolerances());
    Consumer<Step<S>> listener = solver.listener().orElse(null);
    if (listener != null) {
      var view = new StateStep<S>(start.length, variational.dimension());
      extended = extended.onStep(step -> listener.accept(view.of(step)));
    }
    try {
      return new SensitivitySolution<>(extended.solve(initial, from, to), columns, jumps.stop());
    } catch (IntegrationException failure) {
      if (failure.getCause() instanceof Columns.Refusal refusal) {
        throw new IllegalArgumentException(refusal.getMessage(), failure);
      }
      throw failure;
    }
  }
}

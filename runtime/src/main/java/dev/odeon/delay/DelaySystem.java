package dev.odeon.delay;

import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/**
 * A system {@code M y'(t) = f(t, y(t), y(t - τ₀), y(t - τ₁), ...)} with constant delays. The
 * processor generates one for a model with {@code @Delay} parameters; {@link #of} makes one from
 * lambdas. It can be solved, forward in time, once it has a history:
 *
 * <pre>{@code
 * DelaySystem<double[]> system =
 *     DelaySystem.of(1, new double[] {1}, (t, y, past, dy) -> dy[0] = -past[0][0]);
 * Solution<double[]> solution =
 *     Solver.of(system.withConstantHistory(new double[] {1})).solve(new double[] {1}, 0, 10);
 * }</pre>
 *
 * <p>A history gives the states up to the start of a run. The initial state may differ from its
 * last value. Only a run has a past, so a system with a history can't be evaluated outside of one.
 *
 * @param <S> the type in which users pass and receive a state
 */
public interface DelaySystem<S> {
  /** Returns the system {@code y' = rhs(t, y, past)}. */
  static DelaySystem<double[]> of(int dimension, double[] delays, DelayField rhs) {
    Require.atLeast("dimension", dimension, 1);
    Require.present("rhs", rhs);
    return of(delays, past -> OdeSystem.of(dimension, (t, y, dy) -> rhs.evaluate(t, y, past, dy)));
  }

  /**
   * Returns a system that offers more than a right-hand side, such as names, events or a Jacobian.
   *
   * @param equations does what {@link #equations} does, most easily by {@link OdeSystem#builder}
   */
  static <S> DelaySystem<S> of(double[] delays, Function<double[][], OdeSystem<S>> equations) {
    double[] copy = SystemWithHistory.checked(delays);
    Require.present("equations", equations);
    return new DelaySystem<>() {
      @Override
      public double[] delays() {
        return copy.clone();
      }

      @Override
      public OdeSystem<S> equations(double[][] past) {
        return equations.apply(past);
      }
    };
  }

  /** Returns the delays, all positive, in a new array. */
  double[] delays();

  /**
   * Returns the equations as an ordinary system that reads its lagged states from {@code past}.
   * Each run asks for its own. Before it calls the right-hand side, the Jacobian or any function of
   * an event with a time {@code t}, it fills {@code past[k]} with the state at {@code t} less delay
   * {@code k}. Only those may read the arrays, and nothing may write them. The Jacobian is the one
   * by the present state.
   */
  OdeSystem<S> equations(double[][] past);

  /** Returns the system for a solver, with the same state at all times before a run. */
  default OdeSystem<S> withConstantHistory(S state) {
    OdeSystem<S> layout = SystemWithHistory.layout(this);
    double[] values = new double[layout.dimension()];
    layout.pack(Require.present("state", state), values);
    return withHistory((t, y) -> System.arraycopy(values, 0, y, 0, values.length));
  }

  /** Returns the system for a solver, with a function that gives the states before a run. */
  default OdeSystem<S> withHistory(DoubleFunction<S> history) {
    Require.present("history", history);
    OdeSystem<S> layout = SystemWithHistory.layout(this);
    return withHistory(
        (t, y) -> layout.pack(Require.present("the history's state", history.apply(t)), y));
  }

  /**
   * Returns the system for a solver, with a history that needs no objects: it writes the variables
   * into an array of zeros.
   */
  default OdeSystem<S> withHistory(StateAction history) {
    return new SystemWithHistory<>(this, Require.present("history", history));
  }
}

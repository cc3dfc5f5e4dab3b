package dev.odeon.sensitivity;

import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import dev.odeon.system.StateCondition;
import dev.odeon.system.StateFunction;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Carries the derivatives through the events of one run. Where {@code g(τ, y, p) = 0} fires the
 * action {@code a}, a column {@code s} jumps by the chain rule:
 *
 * <pre>
 * dτ = -(g_y s + g_p) / (g_t + g_y f⁻)
 * s⁺ = a_y (s + f⁻ dτ) + a_t dτ + a_p - f⁺ dτ
 * </pre>
 */
final class Jumps {
  /** The derivatives of the time at which an event stopped the run, and the slope there. */
  @SuppressWarnings("ArrayRecordComponent")
  record Stop(double[] delays, double[] slope) {}

  private final OdeSystem<?> system;
  private final Columns columns;
  private final Scales scales;
  private final int n;
  private final double span;
  private final List<Trigger> triggers = new ArrayList<>();
  private final OneSidedSlope slopes;
  private final double[] state;
  private final double[] before;
  private final double[] after;
  private final double[] moved;
  private final double[] term;
  private final double[] delays;

  // Events that tie were all found on the way to the same state, before any of their actions.
  private final double[] arrival;
  private final double[] arrivalState;
  private final double[] arrivalSlope;
  private double arrivalTime = Double.NaN;
  private @Nullable Stop stop;

  Jumps(ConfiguredSolver<?> solver, Columns columns, Scales scales, double from, double to) {
    system = solver.system();
    this.columns = columns;
    this.scales = scales;
    n = columns.n;
    span = Math.abs(to - from);
    slopes = new OneSidedSlope(system, scales, from, to);
    state = new double[n];
    before = new double[n];
    after = new double[n];
    moved = new double[n];
    term = new double[n];
    delays = new double[columns.count];
    arrival = new double[columns.size()];
    arrivalState = new double[n];
    arrivalSlope = new double[n];
    List<Trigger> own = system.events();
    List<Trigger> added = solver.settings().events();
    for (int i = 0; i < own.size() + added.size(); i++) {
      int index = i;
      Function<OdeSystem<?>, Trigger> in =
          any -> index < own.size() ? any.events().get(index) : added.get(index - own.size());
      triggers.add(extended(in, solver.method()));
    }
  }

  /** Returns the events of the system and the solver, as events of the variational system. */
  List<Trigger> triggers() {
    return triggers;
  }

  @Nullable Stop stop() {
    return stop;
  }

  private Trigger extended(Function<OdeSystem<?>, Trigger> in, Method method) {
    Trigger own = in.apply(system);
    Trigger trigger = Trigger.onZero(own.name(), onState(own.function())).locatedBy(own.location());
    if (own.direction() != 0) {
      trigger = own.direction() > 0 ? trigger.rising() : trigger.falling();
    }
    if (own.stopCount() > 0) {
      trigger = trigger.stopAfter(own.stopCount());
    }
    StateCondition guard = own.guard().orElse(null);
    if (guard != null) {
      trigger = trigger.onlyIf((t, z) -> guard.holds(t, stateIn(z)));
    }
    if (own.rate().isPresent()) {
      trigger = trigger.withRate(onState(own.rate().orElseThrow()));
    }
    boolean located = own.location() == Trigger.Location.BRENT;
    boolean hasMass = system.massMatrix().isPresent();
    if (own.action().isPresent() || own.stopCount() > 0) {
      String cause = "the event '" + own.name() + "' acts or stops the run, which ";
      Require.that(located, cause + "has a derivative only if it is located by BRENT");
      Require.that(!hasMass, cause + "sensitivities don't support with a mass matrix");
    } else if (!located || hasMass || !method.isAdaptive()) {
      return trigger;
    }
    // Even an event without an action may mark a place where the right-hand side jumps.
    return trigger.then(new Firing(in));
  }

  private StateFunction onState(StateFunction function) {
    return (t, z) -> function.value(t, stateIn(z));
  }

  private double[] stateIn(double[] z) {
    System.arraycopy(z, 0, state, 0, n);
    return state;
  }

  /** Returns the size of a time, for differences. */
  private double timeScale(double t) {
    return Math.min(span, Math.max(1, Math.abs(t)));
  }

  private final class Firing implements StateAction {
    private final Trigger own;
    private final Directional function;
    private final List<Optional<VectorField>> functionByParameter = new ArrayList<>();
    private final @Nullable ActionDerivative action;
    private final double[] value = new double[1];
    private long count;

    Firing(Function<OdeSystem<?>, Trigger> in) {
      own = in.apply(system);
      Function<OdeSystem<?>, VectorField> values =
          any -> {
            StateFunction g = in.apply(any).function();
            return (t, y, out) -> out[0] = g.value(t, y);
          };
      function = new Directional(values.apply(system), n, 1, scales);
      for (int column = columns.initial; column < columns.count; column++) {
        functionByParameter.add(
            columns.parameters.derivative(columns.parameter(column), 1, values));
      }
      action = own.action().isEmpty() ? null : new ActionDerivative(system, in, columns, scales);
    }

    @Override
    public void apply(double t, double[] z) {
      double[] y = stateIn(z);
      slopes.before(t, y, timeScale(t), before);
      if (t != arrivalTime) {
        arrivalTime = t;
        Vectors.copy(z, arrival);
        Vectors.copy(y, arrivalState);
        Vectors.copy(before, arrivalSlope);
      }
      boolean stops = own.stopCount() > 0 && ++count % own.stopCount() == 0;
      if (action == null) {
        slopes.after(t, y, timeScale(t), after);
        if (!stops && Arrays.equals(before, after)) {
          return;
        }
      }
      findDelays(t);
      shift(z, 1, before);
      if (action != null) {
        act(action, t, z);
        slopes.after(t, stateIn(z), timeScale(t), after);
      }
      shift(z, -1, after);
      if (stops) {
        // It shares the slope, which an action that ties with this one may yet change.
        stop = new Stop(delays.clone(), after);
      }
    }

    private void findDelays(double t) {
      function.along(t, arrivalState, 1, arrivalSlope, timeScale(t), value);
      double rate = function.wasSmooth(0) ? value[0] : Double.NaN;
      for (int column = 0; column < columns.count; column++) {
        function.along(t, arrivalState, arrival, columns.start(column), value);
        double change = value[0];
        if (column >= columns.initial) {
          VectorField byParameter = functionByParameter.get(column - columns.initial).orElse(null);
          if (byParameter != null) {
            byParameter.evaluate(t, arrivalState, value);
            change += value[0];
          }
        }
        delays[column] = change == 0 ? 0 : -change / rate;
        if (!Double.isFinite(delays[column])) {
          delays[column] = 0;
          columns.spoil(
              column,
              ("the time of the event '" + own.name() + "' has none at t = " + t)
                  + "; it needs a smooth function that crosses zero at an angle, not a condition");
        }
      }
    }

    private void act(ActionDerivative derivative, double t, double[] z) {
      derivative.begin(t, stateIn(z));
      for (int column = 0; column < columns.count; column++) {
        System.arraycopy(z, columns.start(column), moved, 0, n);
        derivative.along(column, delays[column], moved, timeScale(t), term);
        System.arraycopy(term, 0, z, columns.start(column), n);
      }
      derivative.finish(term);
      Vectors.copy(term, z);
    }

    /** Moves each column between a fixed time and the event's own. */
    private void shift(double[] z, double sign, double[] slope) {
      for (int column = 0; column < columns.count; column++) {
        for (int i = 0; delays[column] != 0 && i < n; i++) {
          z[columns.start(column) + i] += sign * delays[column] * slope[i];
        }
      }
    }
  }
}

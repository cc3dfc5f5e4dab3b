package dev.odeon.sensitivity;

import dev.odeon.internal.support.Vectors;
import dev.odeon.system.Inputs;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Differences an event's action. Each trial is undone in the model's inputs, and checked for having
 * left the same model behind: what an action stores there has no column to carry its derivative.
 */
final class ActionDerivative {
  private final OdeSystem<?> system;
  private final Columns columns;
  private final String name;
  private final StateAction action;
  private final @Nullable Inputs inputs;
  private final Directional byState;
  private final List<Optional<VectorField>> byParameter = new ArrayList<>();
  private final double[] parameterValues;
  private final double[] state;
  private final double[] result;
  private final double[] resultSlope;
  private final double[] term;
  private final double[] trialSlope;
  private long[] atEvent = {};
  private long[] expected = {};
  private long[] atTrial = {};
  private long[] afterTrial = {};
  private double time;
  private boolean leaked;

  ActionDerivative(
      OdeSystem<?> system, Function<OdeSystem<?>, Trigger> in, Columns columns, Scales scales) {
    this.system = system;
    this.columns = columns;
    int n = columns.n;
    name = in.apply(system).name();
    action = in.apply(system).action().orElseThrow();
    inputs = system.inputs().orElse(null);
    parameterValues = new double[columns.count];
    state = new double[n];
    result = new double[n];
    resultSlope = new double[n];
    term = new double[n];
    trialSlope = new double[n];
    byState = new Directional(trial(action, true), n, n, scales);
    for (int column = columns.initial; column < columns.count; column++) {
      byParameter.add(
          columns.parameters.derivative(
              columns.parameter(column),
              n,
              any -> trial(in.apply(any).action().orElseThrow(), false)));
    }
  }

  /** Learns what the action does at an event. */
  void begin(double t, double[] y) {
    time = t;
    Vectors.copy(y, state);
    Vectors.copy(y, result);
    if (inputs != null && inputs.count() != atEvent.length) {
      atEvent = new long[inputs.count()];
      expected = new long[atEvent.length];
      atTrial = new long[atEvent.length];
      afterTrial = new long[atEvent.length];
    }
    for (int column = columns.initial; column < columns.count; column++) {
      parameterValues[column] = columns.parameterValue(column);
    }
    read(atEvent);
    action.apply(t, result);
    read(expected);
    system.rhs(t, result, resultSlope);
    restore(atEvent);
  }

  /** Writes how the action's result changes in a column, given how its time and state do. */
  void along(int column, double dt, double[] dy, double timeScale, double[] out) {
    leaked = false;
    byState.along(time, state, dt, dy, timeScale, out);
    VectorField derivative =
        column < columns.initial ? null : byParameter.get(column - columns.initial).orElse(null);
    if (derivative != null) {
      derivative.evaluate(time, state, term);
      Vectors.addScaled(out, 1, term, out);
    }
    if (leaked) {
      Arrays.fill(out, 0);
      spoil(column, "leaves a value in the model that depends on it; make that value a variable");
    }
  }

  /** Runs the action in earnest, and writes the new state. */
  void finish(double[] out) {
    Vectors.copy(state, out);
    action.apply(time, out);
    system.rhs(time, out, trialSlope);
    boolean repeats = Arrays.equals(out, result) && Arrays.equals(trialSlope, resultSlope);
    for (int column = 0; column < columns.count; column++) {
      if (!repeats) {
        spoil(column, "does something else each time; declare what it changes as inputs");
      }
      if (column >= columns.initial && columns.parameterValue(column) != parameterValues[column]) {
        spoil(column, "changes it");
      }
    }
  }

  private void spoil(int column, String reason) {
    columns.spoil(column, "the action of the event '" + name + "' " + reason);
  }

  /** Returns an action as a function; {@code sameEquations} is false in a variant. */
  private VectorField trial(StateAction tried, boolean sameEquations) {
    return (t, y, out) -> {
      Vectors.copy(y, out);
      read(atTrial);
      try {
        tried.apply(t, out);
        read(afterTrial);
        for (int i = 0; i < atTrial.length; i++) {
          // The one input that differs beforehand is the parameter under variation.
          leaked |= afterTrial[i] != (atTrial[i] == atEvent[i] ? expected[i] : atTrial[i]);
        }
        if (sameEquations) {
          system.rhs(time, result, trialSlope);
          leaked |= !Arrays.equals(trialSlope, resultSlope);
        }
      } finally {
        restore(atTrial);
      }
    };
  }

  private void read(long[] bits) {
    if (inputs != null) {
      inputs.read(bits);
    }
  }

  private void restore(long[] bits) {
    if (inputs != null) {
      inputs.write(bits);
    }
  }
}

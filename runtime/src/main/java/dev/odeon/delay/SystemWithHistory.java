package dev.odeon.delay;

import dev.odeon.internal.driver.Hereditary;
import dev.odeon.internal.driver.Lookback;
import dev.odeon.internal.driver.Settings;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import java.util.Arrays;
import java.util.List;

/** What a solver holds of a delay equation. It keeps no past, so runs and threads may share it. */
final class SystemWithHistory<S> implements Hereditary<S> {
  private final DelaySystem<S> system;
  private final StateAction history;
  private final double[] delays;
  private final OdeSystem<S> layout;

  SystemWithHistory(DelaySystem<S> system, StateAction history) {
    this.system = system;
    this.history = history;
    delays = checked(system.delays());
    layout = layout(system);
  }

  /** Returns a copy of valid delays. */
  static double[] checked(double[] delays) {
    double[] copy = Require.present("delays", delays).clone();
    Require.that(copy.length > 0, "delays must hold at least one delay");
    for (int k = 0; k < copy.length; k++) {
      Require.positive("delays[" + k + "]", copy[k]);
    }
    return copy;
  }

  /** Returns equations that serve for all but evaluation: their past is unknown. */
  static <S> OdeSystem<S> layout(DelaySystem<S> system) {
    double[][] past = new double[system.delays().length][0];
    OdeSystem<S> equations = Require.present("equations", system.equations(past));
    double[] unknown = new double[equations.dimension()];
    Arrays.fill(unknown, Double.NaN);
    Arrays.fill(past, unknown);
    return equations;
  }

  @Override
  public Lookback<S> newLookback(Settings settings) {
    Method method = settings.method();
    Require.that(
        method.staysWithinStep(),
        ("the method " + method.name() + " evaluates the system outside of its steps, where a")
            + " delay equation's past is unknown or not smooth: choose another");
    var past = new Past(delays, layout, history, settings.breakpoints());
    return new MethodOfSteps<>(system.equations(past.lagged), past, delays, method);
  }

  @Override
  public int dimension() {
    return layout.dimension();
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    throw new IllegalArgumentException(
        "the system has delays, so only a Solver's own run, which keeps its past, can evaluate it");
  }

  @Override
  public void pack(S state, double[] y) {
    layout.pack(state, y);
  }

  @Override
  public S unpack(double[] y) {
    return layout.unpack(y);
  }

  @Override
  public S unpackDerivative(double[] dy) {
    return layout.unpackDerivative(dy);
  }

  @Override
  public String variableName(int index) {
    return layout.variableName(index);
  }

  @Override
  public List<ConservedQuantity> invariants() {
    return layout.invariants();
  }
}

package dev.odeon.internal.driver;

import dev.odeon.ErrorNorm;
import dev.odeon.Methods;
import dev.odeon.Scaling;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateAction;
import dev.odeon.system.Trigger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The options of a solver that don't depend on the type of its states. Only {@link
 * ConfiguredSolver} writes the fields, and only in a copy that nothing else has seen.
 */
public final class Settings {

  /** Longer steps and later times than this would overflow in the arithmetic of a step. */
  static final double FOREVER = 1e300;

  @Nullable Method method;
  double relativeTolerance = 1e-8;

  /** One for all variables, or one for each. */
  double[] absoluteTolerances = {1e-10};

  ErrorNorm norm = Norms.ROOT_MEAN_SQUARE;
  Scaling scaling = Scaling.MIXED;
  double stepSize;
  double initialStep;
  double maxStep = FOREVER;
  long maxSteps;
  OutputPlan output = OutputPlan.DENSE;
  List<Trigger> events = List.of();
  double[] breakpoints = {};
  @Nullable StateAction monitor;

  Settings copy() {
    Settings copy = new Settings();
    copy.method = method;
    copy.relativeTolerance = relativeTolerance;
    copy.absoluteTolerances = absoluteTolerances;
    copy.norm = norm;
    copy.scaling = scaling;
    copy.stepSize = stepSize;
    copy.initialStep = initialStep;
    copy.maxStep = maxStep;
    copy.maxSteps = maxSteps;
    copy.output = output;
    copy.events = events;
    copy.breakpoints = breakpoints;
    copy.monitor = monitor;
    return copy;
  }

  /** Returns these options without the events, and with any monitor adapted to other variables. */
  public Settings forOtherVariables(UnaryOperator<StateAction> adapter) {
    Settings copy = copy();
    copy.events = List.of();
    copy.monitor = monitor == null ? null : adapter.apply(monitor);
    return copy;
  }

  public Method method() {
    return method != null ? method : Methods.automatic();
  }

  public double relativeTolerance() {
    return relativeTolerance;
  }

  public double absoluteTolerance(int variable) {
    return absoluteTolerances[absoluteTolerances.length == 1 ? 0 : variable];
  }

  public ErrorNorm norm() {
    return norm;
  }

  public Scaling scaling() {
    return scaling;
  }

  /** Returns the fixed step, or 0 if none is set. */
  public double stepSize() {
    return stepSize;
  }

  /** Returns the first step, or 0 if it is to be estimated. */
  public double initialStep() {
    return initialStep;
  }

  public double maxStep() {
    return maxStep;
  }

  /** Returns the limit on steps, or 0 if the default holds. */
  public long maxSteps() {
    return maxSteps;
  }

  public OutputPlan output() {
    return output;
  }

  /** Returns the solver's events, without the system's. */
  public List<Trigger> events() {
    return events;
  }

  /** Returns the breakpoints in rising order. */
  public double[] breakpoints() {
    return breakpoints.clone();
  }

  /** Returns whether the norm, the scaling and the monitors allow fused kernels. */
  public boolean allowsKernels() {
    return norm == Norms.ROOT_MEAN_SQUARE && scaling == Scaling.MIXED && monitor == null;
  }

  /** Refuses options that contradict each other or the system. */
  void check(Method chosen, OdeSystem<?> system) {
    if (chosen.isAdaptive()) {
      refuseIf(
          stepSize > 0,
          chosen,
          " chooses its own steps, so stepSize doesn't apply: use Methods.fixedStep(method) for"
              + " equal steps, or initialStep for the first one");
    } else {

      refuseIf(initialStep > 0, chosen, " takes steps of stepSize, so initialStep doesn't apply");
      refuseIf(stepSize > maxStep, chosen, " takes steps of stepSize, which exceeds maxStep");
    }
    if (system.massMatrix().isPresent()) {
      refuseIf(
          !chosen.supportsMassMatrix(),
          chosen,
          " can't solve a system with a mass matrix: use Methods.rodas5P() or Methods.radau5()");
      Require.that(scaling != Scaling.ADVANCED, "the ADVANCED scaling allows no mass matrix");
    }
    if (absoluteTolerances.length != 1) {
      Require.length("absoluteTolerance", absoluteTolerances, system.dimension());
    }
  }

  private static void refuseIf(boolean wrong, Method chosen, String why) {
    if (wrong) {
      throw new IllegalArgumentException("the method " + chosen.name() + why);
    }
  }
}

package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.ExplicitRungeKutta;
import dev.odeon.method.StepContext;
import dev.odeon.method.StepControl;
import dev.odeon.method.Stepper;
import java.util.List;

/** The method of one tableau. */
final class TableMethod implements ExplicitRungeKutta, Fusable, Lockstep {
  private final Scheme scheme;
  private final StepControl control;

  TableMethod(Tableau tableau) {
    this(new Scheme(tableau), usualControl(tableau.order()));
  }

  private TableMethod(Scheme scheme, StepControl control) {
    this.scheme = scheme;
    this.control = control;
  }

  /**
   * On the standard problems these take about 5% less work at equal error than integral control
   * with safety 0.9, and they damp the swings of the step size at the edge of stability.
   */
  private static StepControl usualControl(int order) {
    return order <= 5
        ? StepControl.proportionalIntegral(0.8, 0.3).safety(0.85, 1)
        : StepControl.proportionalIntegral(0.8, 0.2).safety(0.8, 1);
  }

  @Override
  public String name() {
    return scheme.tableau.name();
  }

  @Override
  public int order() {
    return scheme.tableau.order();
  }

  @Override
  public boolean isAdaptive() {
    return scheme.tableau.isPair();
  }

  @Override
  public double stabilityBoundary() {
    return scheme.stabilityBoundary;
  }

  @Override
  public double[] stabilityFunction() {
    return LinearStability.function(scheme.tableau);
  }

  @Override
  public ExplicitRungeKutta stepControl(StepControl control) {
    Require.that(isAdaptive(), "control needs an error estimate, and " + name() + " has none");
    return new TableMethod(scheme, Require.present("control", control));
  }

  @Override
  public ExplicitRungeKutta embedded(int order, double... weights) {
    return new TableMethod(
        new Scheme(UserTables.withEmbedded(scheme.tableau, order, weights)), control);
  }

  @Override
  public boolean staysWithinStep() {
    for (double node : scheme.tableau.c()) {
      if (node < 0 || node > 1) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    RunContext run = RunContext.of(context);
    return isAdaptive() ? new PairStepper(scheme, control, run) : new FixedStepper(scheme, run);
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return List.of(scheme.tableau.kernelTable());
  }

  @Override
  public Plan lockstep(RunContext context) {
    return isAdaptive()
        ? new Adaptive(scheme.kernelKey, order(), control, scheme.tableau.errorPower(), null)
        : new Fixed(scheme.kernelKey, false);
  }

  @Override
  public String toString() {
    return name();
  }
}

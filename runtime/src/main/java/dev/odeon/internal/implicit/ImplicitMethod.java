package dev.odeon.internal.implicit;

import dev.odeon.internal.support.Require;
import dev.odeon.method.ImplicitRungeKutta;
import dev.odeon.method.StepContext;
import dev.odeon.method.StepControl;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/** A table with its options. */
record ImplicitMethod(
    String name,
    ImplicitTable table,
    boolean isAdaptive,
    IterationOptions iteration,
    StepControl control)
    implements ImplicitRungeKutta {

  static ImplicitMethod of(String name, Family family, int order, boolean adaptive) {
    StepControl control = StepControl.integral().safety(0.9, 0.9).ratioBounds(0.125, 4);
    return new ImplicitMethod(
        name, ImplicitTable.of(family, order), adaptive, IterationOptions.DEFAULT, control);
  }

  @Override
  public ImplicitRungeKutta adaptive() {
    return new ImplicitMethod(name, table, true, iteration, control);
  }

  @Override
  public ImplicitRungeKutta fixedPoint() {
    return iterating(false, iteration.fraction(), iteration.limit());
  }

  @Override
  public ImplicitRungeKutta iterateToRounding() {
    return iterating(iteration.newton(), 0, iteration.limit());
  }

  @Override
  public ImplicitRungeKutta iterationTolerance(double fraction) {
    Require.within("fraction", fraction, 0, 1);
    return iterating(iteration.newton(), fraction, iteration.limit());
  }

  @Override
  public ImplicitRungeKutta maxIterations(int limit) {
    Require.within("limit", limit, 2, 10_000);
    return iterating(iteration.newton(), iteration.fraction(), limit);
  }

  private ImplicitMethod iterating(boolean newton, double fraction, int limit) {
    return new ImplicitMethod(
        name, table, isAdaptive, new IterationOptions(newton, fraction, limit), control);
  }

  @Override
  public ImplicitRungeKutta stepControl(StepControl stepControl) {
    Require.that(
        isAdaptive,
        "control has no effect on " + name + ", which takes fixed steps; call adaptive() first");
    return new ImplicitMethod(
        name, table, true, iteration, Require.present("control", stepControl));
  }

  @Override
  public int order() {
    return table.order;
  }

  @Override
  public boolean isSymmetric() {
    return table.family.symmetric;
  }

  @Override
  public boolean isSymplectic() {
    return table.family == Family.GAUSS;
  }

  @Override
  public boolean isStiff() {
    return iteration.newton();
  }

  @Override
  public boolean supportsMassMatrix() {
    return iteration.newton() && table.family.solvesConstraints();
  }

  /** Every table is A-stable, but fixed-point iteration diverges once {@code |hλ| ρ(A) > 1}. */
  @Override
  public double stabilityBoundary() {
    if (iteration.newton()) {
      return Double.POSITIVE_INFINITY;
    }
    return Arrays.stream(table.form.blockStarts())
        .mapToDouble(table.form::modulus)
        .min()
        .orElseThrow();
  }

  @Override
  public Stepper newStepper(StepContext context) {
    Require.that(
        supportsMassMatrix() || context.system().massMatrix().isEmpty(),
        name + " can't solve a system with a mass matrix; use radauIIA with Newton's iteration");
    return new ImplicitStepper(this, context);
  }

  @Override
  public String toString() {
    return name;
  }
}

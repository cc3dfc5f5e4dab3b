package dev.odeon.internal.rosenbrock;

import dev.odeon.internal.linear.MassMatrices;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Rosenbrock;
import dev.odeon.method.StepContext;
import dev.odeon.method.StepControl;
import dev.odeon.method.Stepper;
import java.util.List;

/** A table with its options. */
record RosenbrockMethod(
    RosenbrockTable table, StepControl control, boolean mayBeExact, boolean controlsDenseOutput)
    implements Rosenbrock, Fusable {
  private static final StepControl DEFAULT_CONTROL = StepControl.integral().ratioBounds(0.2, 6);

  RosenbrockMethod(RosenbrockTable table) {
    this(table, DEFAULT_CONTROL, true, true);
  }

  /**
   * A control that the user chose acts by its own formula alone. And a table that leaves stiff
   * errors undamped, as those without a DAE order do, has estimates that swing without a trend.
   */
  boolean followsTrend() {
    return control == DEFAULT_CONTROL && table.mass == RosenbrockTable.Mass.ANY;
  }

  @Override
  public String name() {
    return table.name;
  }

  @Override
  public int order() {
    return table.order;
  }

  @Override
  public boolean isAdaptive() {
    return true;
  }

  @Override
  public boolean isStiff() {
    return true;
  }

  @Override
  public boolean supportsMassMatrix() {
    return true;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    if (table.mass == RosenbrockTable.Mass.REGULAR
        && context.system().massMatrix().filter(MassMatrices::isSingular).isPresent()) {
      throw new IllegalArgumentException(
          "method "
              + name()
              + " can't solve a system whose mass matrix is singular; use rodas5P or radau5");
    }
    return new RosenbrockStepper(this, RunContext.of(context));
  }

  @Override
  public Rosenbrock stepControl(StepControl newControl) {
    return new RosenbrockMethod(
        table, Require.present("control", newControl), mayBeExact, controlsDenseOutput);
  }

  @Override
  public Rosenbrock differencedJacobian() {
    return new RosenbrockMethod(table, control, false, controlsDenseOutput);
  }

  @Override
  public Rosenbrock denseOutputControl(boolean on) {
    return new RosenbrockMethod(table, control, mayBeExact, on);
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return mayBeExact ? List.of(table.coefficients) : List.of();
  }

  @Override
  public String toString() {
    return name();
  }
}

package dev.odeon.internal.rosenbrock;

import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.linear.DenseOutputError;
import dev.odeon.internal.support.Accuracy;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.StepController;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Attempts steps by the system's kernel if it has one, and otherwise by {@link Stages}. */
final class RosenbrockStepper implements Stepper {
  /** An error of 0.01, squared: smaller ones say nothing about the trend. */
  private static final double SMALLEST_TELLING = 1e-4;

  /** A relative error from which a step that nobody controls is searched for a blow-up. */
  private static final double SUSPECT_ERROR = 1e-4;

  private final RosenbrockTable table;
  private final RunContext context;
  private final StepController controller;
  private final Stages stages;
  private final Kernel.@Nullable Rosenbrock kernel;
  private final double[] tolerances;
  private final boolean keepsStages;
  private final boolean autonomous;
  private final @Nullable DenseOutputError denseError;

  /**
   * Whether only the dense output, by its stage at the end, can show a late jump in the forcing.
   */
  private final boolean blindAtEnd;

  private final boolean followsTrend;
  private final double minRatio;
  private final double squaredSuspect;
  private double squaredError;
  private double previousProposal;

  RosenbrockStepper(RosenbrockMethod method, RunContext context) {
    this.context = context;
    table = method.table();
    controller = new StepController(method.control(), table.errorPower);
    followsTrend = method.followsTrend();
    minRatio = method.control().minRatio();
    ComplexLinearization linearization = ComplexLinearization.of(context, method.mayBeExact());
    stages = new Stages(table, context, linearization);
    kernel =
        method.mayBeExact() && context.system().massMatrix().isEmpty()
            ? context.kernel(table.key, Kernel.Rosenbrock.class)
            : null;
    squaredSuspect =
        context.controlsError()
            ? Double.POSITIVE_INFINITY
            : Math.pow(SUSPECT_ERROR / Accuracy.asked(context), 2);
    tolerances = context.kernelTolerances();
    autonomous = context.system().isAutonomous();
    blindAtEnd = context.controlsError() && !autonomous && table.coefficients.c()[table.latest] < 1;
    keepsStages = context.interpolates() || blindAtEnd;
    denseError =
        blindAtEnd || (method.controlsDenseOutput() && DenseOutputError.matters(context))
            ? new DenseOutputError(context, linearization)
            : null;
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    double squared = -1;
    // A kernel can't move a time that rounding put past the end of the run.
    if (kernel != null && (autonomous || context.clamp(t + h) == t + h)) {
      squared = kernel.attempt(t, y, h, stages.u, keepsStages, tolerances, increment);
      context.count(table.evaluations, 1, 1);
    }
    // The general loop pivots, and differences a derivative that is infinite.
    if (!(squared >= 0 && squared < Double.POSITIVE_INFINITY)) {
      double error = stages.attempt(t, y, h, increment);
      squared = error * error;
    }
    if (denseError != null && squared <= 1 && stages.prepare(t, y, h)) {
      double error =
          blindAtEnd
              ? denseError.estimateAnyStep(this, t, y, h, increment)
              : denseError.estimate(this, t, y, h, increment, stages.shift(h));
      squared = Math.max(squared, error * error);
    }
    if (squared > squaredSuspect && stages.runsAway(t, y, h, increment)) {
      squared = Double.POSITIVE_INFINITY;
    }
    squaredError = squared;
    return Math.sqrt(squared);
  }

  @Override
  public double accept(double h) {
    stages.forget();
    double proposal = controller.accept(h, squaredError);
    double before = previousProposal;
    previousProposal = Math.abs(proposal);
    // Gustafsson's prediction: where the best size has been falling, it will fall as much again.
    if (followsTrend && previousProposal < before && squaredError > SMALLEST_TELLING) {
      double predicted = proposal * (previousProposal / before);
      return Math.abs(predicted) < minRatio * Math.abs(h) ? minRatio * h : predicted;
    }
    return proposal;
  }

  @Override
  public double reject(double h) {
    return controller.reject(h, squaredError);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (table.interpolatesWithEndStage && !stages.addEndStage(t, y, h, increment)) {
      return false;
    }
    double[][] terms = out.terms(table.terms.length);
    for (int m = 0; m < table.terms.length; m++) {
      table.terms[m].apply(1, stages.u, terms[m]);
    }
    return true;
  }

  @Override
  public void restart() {
    stages.forget();
    controller.restart();
    previousProposal = 0;
  }

  @Override
  public void corrected() {
    stages.forget();
  }

  @Override
  public void keep(Memory memory) {
    // The Jacobian depends on the state alone, so evaluating it again gives the same bits.
    stages.forget();
    controller.keep(memory);
    previousProposal = memory.keep(previousProposal);
  }
}

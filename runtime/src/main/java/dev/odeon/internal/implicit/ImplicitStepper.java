package dev.odeon.internal.implicit;

import dev.odeon.internal.support.StepController;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import org.jspecify.annotations.Nullable;

/** Guesses the stages, solves for them, and judges the step. */
final class ImplicitStepper implements Stepper {
  /** Sofroniou and Knapp's "LUDecompositionEvaluationParameter". */
  private static final double GROWTH_WORTH_FACTORING = 1.2;

  private final StageSolver solver;
  private final Predictor predictor;
  private final StagePolynomial polynomial;
  private final StepController controller;
  private final @Nullable Defects defects;
  private final @Nullable Refinement refinement;
  private double error;

  ImplicitStepper(ImplicitMethod method, StepContext context) {
    ImplicitTable table = method.table();
    boolean adaptive = method.isAdaptive() && context.controlsError();
    IterationOptions options = method.iteration().resolve(table.family, adaptive);
    NewtonMatrix matrix = options.newton() ? new NewtonMatrix(table.form, context) : null;
    solver = new StageSolver(table, context, options, matrix, adaptive);
    predictor = new Predictor(table, context.dimension());
    polynomial = new StagePolynomial(table, matrix, context.dimension());
    controller = new StepController(method.control(), table.denseErrorPower());
    defects = adaptive ? new Defects(table, context, matrix) : null;
    boolean refines =
        !adaptive
            && table.denseErrorPower() < table.order
            && context.system().massMatrix().isEmpty();
    refinement = refines ? new Refinement(context, matrix, table.order) : null;
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    boolean guessed = predictor.guess(h, solver.unknowns);
    error = solver.solve(t, y, h);
    if (error != 0 && guessed && defects == null) {
      Predictor.clear(solver.unknowns);
      error = solver.solve(t, y, h);
    }
    if (error != 0) {
      return error;
    }
    polynomial.fit(solver, h);
    Vectors.copy(polynomial.modes[0], increment);
    if (Vectors.firstNotFinite(increment) >= 0) {
      error = Double.NaN;
    } else if (defects != null) {
      error = defects.estimate(t, y, h, polynomial.modes);
    }
    return error;
  }

  @Override
  public double accept(double h) {
    predictor.accept(h, solver.unknowns, polynomial.modes);
    if (defects == null) {
      return h;
    }
    double next = controller.accept(h, error * error);
    double ratio = next / h;
    return solver.keepsJacobian() && ratio > 1 && ratio < GROWTH_WORTH_FACTORING ? h : next;
  }

  @Override
  public double reject(double h) {
    double next = controller.reject(h, error * error);
    return defects == null || error == Double.POSITIVE_INFINITY ? h / 2 : next;
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    polynomial.shape(out);
    if (refinement != null && !refinement.improve(t, y, h, increment, out)) {
      polynomial.shape(out);
    }
    return true;
  }

  @Override
  public void restart() {
    solver.restart();
    predictor.restart();
    controller.restart();
  }

  /** Only guesses are carried from step to step, and a small correction doesn't spoil them. */
  @Override
  public void corrected() {}

  @Override
  public void keep(Memory memory) {
    solver.keep(memory);
    predictor.keep(memory);
    controller.keep(memory);
  }
}

package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/** Predicts, evaluates, corrects and evaluates, at an order and a step of its own choice. */
final class PeceStepper implements Stepper {
  private static final int STEPS_TO_RAISE = 2;
  private static final int FAILURES_TO_LOWER = 2;
  private static final int FAILURES_TO_RESTART = 4;

  private final StepContext context;
  private final int maxPredictorOrder;
  private final Mesh mesh = new Mesh();
  private final DifferenceHistory history;
  private final OrderControl control;
  private final double[] weights;
  private int predictorOrder = 1;
  private int attemptedOrder = 2;
  private int stepsAtOrder;
  private boolean coasting;
  private double defectSize;
  private double error;

  PeceStepper(Pece method, StepContext context) {
    this.context = context;
    maxPredictorOrder = method.order() - 1;
    history = new DifferenceHistory(context, mesh, maxPredictorOrder);
    control =
        new OrderControl(
            OrderControl.Policy.SMOOTH, method.errorInterval(), context.controlsError());
    weights = new double[context.dimension()];
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (mesh.breaksWith(h)) {
      restart();
    }
    int k = predictorOrder;
    attemptedOrder = k + 1;
    double span = mesh.span(h);
    history.refresh(t, y);
    history.predict(k, h, increment);
    history.evaluate(t + h, y, increment);
    context.weights(y, increment, weights);
    defectSize = context.norm(history.defect(), weights);
    if (mesh.isSliver(h)) {
      error = control.scaled(Math.abs(span) * history.weight(k) * defectSize, mesh.planned());
      coasting = control.passes(error);
      if (coasting) {
        return error;
      }
      if (mesh.isNegligible(h)) {
        restart();
        return attempt(t, y, h, increment);
      }
    }
    coasting = false;
    Vectors.addScaled(increment, span * history.weight(k), history.defect(), increment);
    // The difference between the correctors of orders k and k + 1.
    double floor = AdamsCoefficients.leastErrorFactor(k) * history.weight(k - 1);
    error =
        Math.abs(span) * Math.max(history.weight(k - 1) - history.weight(k), floor) * defectSize;
    double scaledError = control.scaled(error, span);
    if (control.passes(scaledError)) {
      history.evaluate(t + h, y, increment);
    }
    if (Vectors.firstNotFinite(history.defect()) >= 0) {
      error = Double.NaN;
      return error;
    }
    return scaledError;
  }

  @Override
  public double accept(double h) {
    if (coasting) {
      return mesh.coast(h);
    }
    int k = predictorOrder;
    double span = mesh.span(h);
    boolean first = mesh.steps() == 0;
    history.advance(span);
    control.begin(span, mesh.planned(), k, steadyError(k, span, defectSize));
    stepsAtOrder = Math.min(stepsAtOrder + 1, STEPS_TO_RAISE);
    if (k > 1) {
      control.offer(k - 1, steadyError(k - 1, span, size(k - 1)));
    }
    if (k < maxPredictorOrder && mesh.steps() > k && stepsAtOrder == STEPS_TO_RAISE) {
      control.offer(k + 1, steadyError(k + 1, span, size(k + 1)));
    }
    if (control.bestOrder() != k) {
      stepsAtOrder = 0;
    }
    predictorOrder = control.bestOrder();
    return mesh.plan(control.accept(first));
  }

  @Override
  public double reject(double h) {
    double span = mesh.span(h);
    double next = control.reject(span, predictorOrder, coasting ? Double.NaN : error);
    if (mesh.crowds(next)) {
      next *= h / span;
      history.catchUp(predictorOrder);
    }
    if (control.failures() >= FAILURES_TO_RESTART) {
      predictorOrder = 1;
    } else if (control.failures() >= FAILURES_TO_LOWER) {
      predictorOrder = Math.max(1, predictorOrder - 1);
    }
    return mesh.plan(next);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    history.interpolate(h, !coasting, out);
    return true;
  }

  @Override
  public void restart() {
    history.clear();
    control.restart();
    predictorOrder = 1;
    attemptedOrder = 2;
    stepsAtOrder = 0;
  }

  @Override
  public void corrected() {
    history.invalidateSlope();
  }

  @Override
  public void keep(Memory memory) {
    history.keep(memory);
    control.keep(memory);
    predictorOrder = memory.keep(predictorOrder);
    attemptedOrder = memory.keep(attemptedOrder);
    stepsAtOrder = memory.keep(stepsAtOrder);
  }

  @Override
  public int order() {
    return attemptedOrder;
  }

  @Override
  public double firstStep(double t, double[] y, double guess) {
    return mesh.plan(guess);
  }

  private double size(int j) {
    return context.norm(history.difference(j), weights);
  }

  /** Returns the error of order j at constant steps, given the size of difference j. */
  private double steadyError(int j, double span, double size) {
    return Math.abs(span) * AdamsCoefficients.steadyError(j) * history.termFactor(j) * size;
  }
}

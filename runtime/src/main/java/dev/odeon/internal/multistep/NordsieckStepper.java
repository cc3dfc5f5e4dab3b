package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.NordsieckMethod.Iteration;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;

/** Predicts from the history, corrects, and chooses the next order and step. */
final class NordsieckStepper implements Stepper {
  /**
   * The share of the tolerance that the iteration may add to the error estimate. What it leaves
   * comes back magnified by the predictor, and a larger share costs more steps than it saves
   * evaluations.
   */
  private static final double ITERATION_SHARE = 0.015;

  private static final int FAILURES_TO_LOWER = 3;
  private static final int FAILURES_TO_RESTART = 5;

  private final StepContext context;
  private final int maxOrder;
  private final StepCoefficients coefficients;
  private final NordsieckHistory history;
  private final Corrector corrector;
  private final OrderControl control;
  private final Mesh mesh = new Mesh();
  private final double[] xi = new double[StepPolynomial.SIZE];
  private final double[] l = new double[StepPolynomial.SIZE];
  private final double[] neutral = new double[StepPolynomial.SIZE];

  /** The first term beyond the history, as of the last step. */
  private final double[] nextTerm;

  private boolean started;
  private boolean coasting;
  private int stepsAtOrder;
  private int attemptedOrder = 1;
  private double correctionSize;

  NordsieckStepper(Nordsieck method, StepContext context) {
    this.context = context;
    maxOrder = method.order();
    coefficients = method.formula().newCoefficients();
    history = new NordsieckHistory(maxOrder, context.dimension());
    corrector = new Corrector(context, method.iteration());
    boolean smooth =
        method.formula() == Formula.ADAMS && method.iteration() == Iteration.FUNCTIONAL;
    OrderControl.Policy policy = smooth ? OrderControl.Policy.SMOOTH : OrderControl.Policy.STEADY;
    control = new OrderControl(policy, method.errorInterval(), context.controlsError());
    nextTerm = new double[context.dimension()];
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (mesh.breaksWith(h)) {
      restart();
    }
    if (!started) {
      history.start(context, t, y, h);
      started = true;
    }
    attemptedOrder = history.order();
    double span = mesh.span(h);
    history.predict(span, corrector.predicted, corrector.scaledSlope);
    if (mesh.lead() != 0) {
      history.change(mesh.lead(), h, corrector.predicted);
    }
    corrector.begin(t + h, y);
    if (mesh.isSliver(h)) {
      double error = control.scaled(corrector.predictionError(span), mesh.planned());
      coasting = control.passes(error);
      if (coasting) {
        Vectors.copy(corrector.predicted, increment);
        dropCorrection();
        return error;
      }
      if (mesh.isNegligible(h)) {
        restart();
        return attempt(t, y, h, increment);
      }
    }
    coasting = false;
    for (int i = 1; i <= attemptedOrder + 2; i++) {
      xi[i] = 1 + mesh.age(i - 1) / span;
    }
    coefficients.prepare(attemptedOrder, xi, l);
    double errorFactor = coefficients.errorFactor();
    double[] e = history.correction();
    double tolerance = ITERATION_SHARE / control.scaled(errorFactor, span);
    correctionSize = corrector.solve(y, span, l[1], tolerance, e);
    Vectors.addScaled(corrector.predicted, 1, e, increment);
    return control.scaled(errorFactor * correctionSize, span);
  }

  @Override
  public double accept(double h) {
    if (coasting) {
      return mesh.coast(h);
    }
    int q = history.order();
    double span = mesh.span(h);
    history.advance(span, l);
    double termFactor = coefficients.termFactor();
    control.begin(
        span, mesh.planned(), q, coefficients.steadyErrorFactor(q) * termFactor * correctionSize);
    int settlingSteps = coefficients.settlingSteps(q);
    stepsAtOrder = Math.min(stepsAtOrder + 1, settlingSteps);
    if (stepsAtOrder == settlingSteps) {
      offerNeighbours(q, span);
    }
    if (stepsAtOrder >= settlingSteps - 1 && q < maxOrder) {
      Vectors.scale(termFactor, history.correction(), nextTerm);
    }
    boolean first = mesh.steps() == 0;
    mesh.advance(span);
    if (control.bestOrder() > q) {
      coefficients.neutralPolynomial(q + 1, xi, neutral);
      history.raise(nextTerm, neutral);
      stepsAtOrder = 0;
    } else if (control.bestOrder() < q) {
      lowerOrder();
    }
    return mesh.plan(control.accept(first));
  }

  @Override
  public double reject(double h) {
    double span = mesh.span(h);
    double error = coasting ? Double.NaN : coefficients.errorFactor() * correctionSize;
    double next = control.reject(span, history.order(), error);
    if (mesh.crowds(next)) {
      next *= h / span;
      dropCorrection();
      history.advance(mesh.lead(), l);
      mesh.advance(mesh.lead());
      stepsAtOrder = 0;
    }
    if (control.failures() >= FAILURES_TO_RESTART && mesh.steps() > 0) {
      next = Math.copySign(Math.min(Math.abs(next), Math.abs(h) / 2), h);
      forgetHistory();
    } else if (control.failures() >= FAILURES_TO_LOWER && history.order() > 1) {
      lowerOrder();
    }
    return mesh.plan(next);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    history.interpolate(mesh.lead(), h, l, out);
    return true;
  }

  @Override
  public void restart() {
    forgetHistory();
    corrector.restart();
    control.restart();
    attemptedOrder = 1;
  }

  /** The history is relative to the state, so it moves with a correction. */
  @Override
  public void corrected() {}

  @Override
  public void keep(Memory memory) {
    history.keep(memory);
    corrector.keep(memory);
    control.keep(memory);
    mesh.keep(memory);
    memory.keep(nextTerm);
    started = memory.keep(started);
    stepsAtOrder = memory.keep(stepsAtOrder);
    attemptedOrder = memory.keep(attemptedOrder);
  }

  @Override
  public int order() {
    return attemptedOrder;
  }

  @Override
  public double firstStep(double t, double[] y, double guess) {
    return mesh.plan(guess);
  }

  /** Eqs. (2.42) and (2.44), or (3.22) and (3.23). The mesh is still that of the step before. */
  private void offerNeighbours(int q, double span) {
    if (q > 1) {
      double size = corrector.norm(history.lastTerm());
      control.offer(q - 1, coefficients.steadyErrorFactor(q - 1) * size / coefficients.handicap(q));
    }
    if (q < maxOrder) {
      double ratio = span / mesh.age(1);
      double rescaling = ratio;
      for (int j = 0; j < q; j++) {
        rescaling *= ratio;
      }
      Columns.sum(coefficients.termFactor(), history.correction(), -rescaling, nextTerm, nextTerm);
      double size = coefficients.nextTermFactor(q, xi) * corrector.norm(nextTerm);
      control.offer(
          q + 1, coefficients.steadyErrorFactor(q + 1) * size * coefficients.handicap(q + 1));
    }
  }

  private void lowerOrder() {
    int q = history.order();
    for (int i = 1; i < q; i++) {
      xi[i] = mesh.age(i) / mesh.age(1);
    }
    coefficients.neutralPolynomial(q, xi, neutral);
    history.lower(neutral);
    stepsAtOrder = 0;
  }

  private void dropCorrection() {
    Arrays.fill(history.correction(), 0);
    Arrays.fill(l, 0);
  }

  private void forgetHistory() {
    mesh.clear();
    started = false;
    stepsAtOrder = 0;
  }
}

package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Combination;
import dev.odeon.internal.support.Course;
import dev.odeon.internal.support.EigenvalueProbe;
import dev.odeon.internal.support.Gliding;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.StepController;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepControl;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import org.jspecify.annotations.Nullable;

/** Steps of an embedded pair, by the system's kernel if it has one and else by the general loop. */
final class PairStepper implements Stepper, EigenvalueProbe, Gliding {
  /** The first stage has to be evaluated at the caller's state. */
  private static final int UNKNOWN = 0;

  /** It has to be evaluated at {@link #endPoint}, as dense output would have done. */
  private static final int DEFERRED = 1;

  private static final int KNOWN = 2;

  private static final int HIGHEST_ORDER_FOR_CUBIC = 4;

  private final RunContext context;
  private final Scheme scheme;
  private final Stages stages;
  private final double[][] k;
  private final StepController controller;
  private final Kernel.@Nullable ExplicitPair kernel;
  private final double[] tolerances;
  private final boolean endsWithSlope;
  private final int kernelEvaluations;
  private final double[] error;
  private final double[] endPoint;
  private final double[] weights;
  private boolean keepsStages;
  private double endTime;
  private boolean endKnown;
  private int firstStage = UNKNOWN;
  private double squaredError;

  PairStepper(Scheme scheme, StepControl control, RunContext context) {
    this.context = context;
    this.scheme = scheme;
    stages = new Stages(scheme, context);
    k = stages.k;
    controller = new StepController(control, scheme.tableau.errorPower());
    kernel = context.kernel(scheme.kernelKey, Kernel.ExplicitPair.class);
    tolerances = context.kernelTolerances();
    endsWithSlope = scheme.endsWithSlope;
    keepsStages = stages.hasDenseOutput();
    kernelEvaluations = scheme.tableau.stages() - 1;
    error = new double[context.dimension()];
    weights = new double[context.dimension()];
    endPoint = new double[endsWithSlope ? 0 : context.dimension()];
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (firstStage != KNOWN) {
      evaluateFirstStage(t, y);
    }
    double squared;
    if (kernel != null) {
      squared = kernel.attempt(t, y, h, k, keepsStages, tolerances, increment);
      context.count(kernelEvaluations, 0, 0);
    } else {
      stages.step(t, y, h, increment);
      squared = estimateError(y, h, increment);
    }
    if (!endsWithSlope) {
      noteEnd(t + h, y, increment);
    }
    squaredError = squared;
    return Math.sqrt(squared);
  }

  @Override
  public int quietSteps() {
    boolean ready = kernel instanceof Kernel.GlidingPair && firstStage == KNOWN && !keepsStages;
    return ready ? Integer.MAX_VALUE : 0;
  }

  @Override
  public void glide(Course course, double[] y, double[] compensation) {
    if (kernel instanceof Kernel.GlidingPair glider) {
      course.run(glider, controller, y, compensation, k[0], tolerances);
      context.count(kernelEvaluations * (course.steps() + (course.isRefused() ? 1 : 0)), 0, 0);
      squaredError = course.refusedSquaredError();
    }
  }

  private void evaluateFirstStage(double t, double[] y) {
    if (firstStage == DEFERRED) {
      context.rhs(endTime, endPoint, k[0]);
    } else {
      context.rhs(t, y, k[0]);
    }
    firstStage = KNOWN;
  }

  /**
   * The caller's next state differs from this end by rounding. Taking the next first stage here
   * lets dense output share it, and still leaves later steps the same with and without dense
   * output.
   */
  private void noteEnd(double time, double[] y, double[] increment) {
    endTime = context.clamp(time);
    Vectors.addScaled(y, 1, increment, endPoint);
    endKnown = false;
  }

  private double estimateError(double[] y, double h, double[] increment) {
    double first = squaredNorm(scheme.errors[0], y, h, increment);
    if (scheme.errors.length == 1) {
      return first;
    }
    double second = squaredNorm(scheme.errors[1], y, h, increment);
    if (scheme.tableau.estimates() == Tableau.Estimates.LARGEST) {
      return Math.max(first, second);
    }
    return first == 0 ? 0 : first * (first / (first + 0.01 * second));
  }

  private double squaredNorm(Combination estimate, double[] y, double h, double[] increment) {
    estimate.apply(h, k, error);
    double norm = context.errorNorm(error, y, increment);
    return norm * norm;
  }

  @Override
  public double accept(double h) {
    if (endsWithSlope || endKnown) {
      stages.carryEnd();
    } else {
      firstStage = DEFERRED;
    }
    return controller.accept(h, squaredError);
  }

  @Override
  public double reject(double h) {
    if (!(squaredError < Double.POSITIVE_INFINITY) && Vectors.firstNotFinite(k[0]) >= 0) {
      firstStage = UNKNOWN;
    }
    return controller.reject(h, squaredError);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (!stages.hasDenseOutput() && order() > HIGHEST_ORDER_FOR_CUBIC) {
      return false;
    }
    evaluateEnd();
    if (stages.hasDenseOutput()) {
      stages.interpolate(t, y, h, out);
    } else {
      out.hermite(k[0], k[stages.end]);
    }
    return true;
  }

  private void evaluateEnd() {
    if (!endsWithSlope && !endKnown) {
      context.rhs(endTime, endPoint, k[stages.end]);
      endKnown = true;
    }
  }

  @Override
  public void prepareProbe() {
    keepsStages = true;
  }

  @Override
  public double eigenvalueModulus(double[] y, double h, double[] increment) {
    keepsStages = stages.hasDenseOutput();
    TwinStages twins = scheme.twins;
    if (twins == null) {
      return Double.NaN;
    }
    if (twins.last() == stages.end) {
      evaluateEnd();
    }
    context.weights(y, increment, weights);
    twins.separation().apply(h, k, error);
    double distance = context.norm(error, weights);
    Vectors.addScaled(k[twins.last()], -1, k[twins.other()], error);
    return distance > 0 ? context.norm(error, weights) / distance : 0;
  }

  @Override
  public int order() {
    return scheme.tableau.order();
  }

  @Override
  public void restart() {
    firstStage = UNKNOWN;
    controller.restart();
  }

  @Override
  public void corrected() {
    firstStage = UNKNOWN;
  }

  @Override
  public void keep(Memory memory) {
    firstStage = memory.keep(firstStage);
    endTime = memory.keep(endTime);
    memory.keep(endPoint);
    memory.keep(k[0]);
    controller.keep(memory);
  }
}

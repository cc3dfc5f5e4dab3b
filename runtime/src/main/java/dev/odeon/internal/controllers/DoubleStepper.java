package dev.odeon.internal.controllers;

import dev.odeon.internal.linear.DenseOutputError;
import dev.odeon.internal.support.StepController;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Takes the whole step, withdraws it, and takes the halves; so the inner stepper sees an ordinary
 * run, and reuses at the start of a step what it would reuse after a rejection.
 */
final class DoubleStepper implements Stepper {
  /**
   * Methods of high order take steps too long for halving to divide the error by {@code 2^p}, so
   * step control counts on no more than order 6 would give.
   */
  private static final double SMALLEST_SHARE = 1.0 / 63;

  private final DoubleStepMethod method;
  private final StepContext context;
  private final Stepper inner;
  private final int highestOrder;
  private final int orderGain;
  private final StepController[] controllerOfOrder;
  private final @Nullable JoinedHalves dense;
  private final @Nullable InteriorError interior;
  private final double[] whole;
  private final double[] first;
  private final double[] second;
  private final double[] middle;
  private final double[] estimate;
  private int baseOrder;
  private boolean oneOrder;
  private boolean pastMiddle;
  private double error;

  DoubleStepper(DoubleStepMethod method, StepContext context) {
    this.method = method;
    this.context = context;
    inner = method.base.newStepper(context.withoutErrorControl());
    highestOrder = method.base.order();
    orderGain = method.orderGain();
    controllerOfOrder = new StepController[highestOrder + 1];
    Arrays.setAll(controllerOfOrder, p -> new StepController(method.control, p + 1));
    int n = context.dimension();
    dense = context.interpolates() ? new JoinedHalves(context, inner, method) : null;
    interior =
        JoinedHalves.shapesItsOwn(method.base) && DenseOutputError.matters(context)
            ? new InteriorError(context, inner, highestOrder)
            : null;
    whole = new double[n];
    first = new double[n];
    second = new double[n];
    middle = new double[n];
    estimate = new double[n];
    baseOrder = innerOrder();
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    pastMiddle = false;
    error = inner.attempt(t, y, h, whole);
    if (!Double.isFinite(error)) {
      return error;
    }
    baseOrder = innerOrder();
    oneOrder = true;
    if (interior != null) {
      interior.leaveWhole(t, y, h, whole);
    }
    inner.reject(h);
    if (!half(t, y, h / 2, first)) {
      return error;
    }
    if (dense != null) {
      dense.leaveFirstHalf(t, y, h / 2, first);
    }
    double within = interior == null ? 0 : interior.leaveFirstHalf(t, y, h / 2, first);
    inner.accept(h / 2);
    pastMiddle = true;
    Vectors.addScaled(y, 1, first, middle);
    if (!half(t + h / 2, middle, h / 2, second)) {
      return error;
    }
    // Where the method changed its order on the way, only the plain difference bounds the error.
    double share = oneOrder ? 1 / (Math.scalb(1.0, baseOrder) - 1) : 1;
    double added = method.extrapolates && oneOrder ? 1 : 0;
    for (int i = 0; i < y.length; i++) {
      double halves = first[i] + second[i];
      estimate[i] = share * (halves - whole[i]);
      increment[i] = halves + added * estimate[i];
    }
    error = context.errorNorm(estimate, y, increment) * Math.max(1, SMALLEST_SHARE / share);
    error = Math.max(error, within);
    return error;
  }

  private boolean half(double t, double[] y, double h, double[] increment) {
    error = inner.attempt(t, y, h, increment);
    int order = innerOrder();
    oneOrder &= order == baseOrder;
    baseOrder = Math.min(baseOrder, order);
    return Double.isFinite(error);
  }

  private int innerOrder() {
    int order = inner.order();
    return order <= 0 || order > highestOrder ? highestOrder : order;
  }

  @Override
  public double accept(double h) {
    inner.accept(h / 2);
    if (method.extrapolates) {
      inner.corrected();
    }
    return controllerOfOrder[baseOrder].accept(h, error * error);
  }

  @Override
  public double reject(double h) {
    if (pastMiddle) {
      inner.restart();
    } else {
      inner.reject(h);
    }
    return controllerOfOrder[baseOrder].reject(h, error * error);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    return dense != null
        && (dense.join(t, y, h / 2, first, middle, second, out)
            || dense.standIn(t, y, h, first, increment, out));
  }

  @Override
  public void restart() {
    inner.restart();
    for (StepController controller : controllerOfOrder) {
      controller.restart();
    }
    baseOrder = innerOrder();
  }

  @Override
  public void corrected() {
    inner.corrected();
  }

  @Override
  public void keep(Memory memory) {
    inner.keep(memory);
    for (StepController controller : controllerOfOrder) {
      controller.keep(memory);
    }
    baseOrder = memory.keep(baseOrder);
  }

  @Override
  public int order() {
    return baseOrder + orderGain;
  }
}

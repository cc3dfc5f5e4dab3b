package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;

/**
 * Takes the steps that it is given, at one order. Its coefficients follow the actual steps, so a
 * shortened one keeps the order. A one-step method fills the history.
 */
final class FixedPeceStepper implements Stepper {
  private final int order;
  private final Stepper starter;
  private final Mesh mesh = new Mesh();
  private final DifferenceHistory history;
  private boolean sliver;

  FixedPeceStepper(int order, Stepper starter, StepContext context) {
    this.order = order;
    this.starter = starter;
    history = new DifferenceHistory(context, mesh, order);
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    if (mesh.breaksWith(h)) {
      restart();
    }
    sliver = mesh.isSliver(h);
    double span = mesh.span(h);
    history.refresh(t, y);
    if (isStarting()) {
      double error = starter.attempt(t, y, h, increment);
      if (!(error < Double.POSITIVE_INFINITY)) {
        return error;
      }
      history.extrapolate(mesh.steps() + 1, span);
    } else {
      history.predict(order, h, increment);
      if (!sliver) {
        history.evaluate(t + h, y, increment);
        Vectors.addScaled(increment, span * history.weight(order - 1), history.defect(), increment);
      }
    }
    history.evaluate(t + h, y, increment);
    return Vectors.firstNotFinite(history.defect()) < 0 ? 0 : Double.NaN;
  }

  @Override
  public double accept(double h) {
    if (isStarting()) {
      starter.accept(h);
    }
    if (sliver) {
      mesh.coast(h);
    } else {
      double span = mesh.span(h);
      history.advance(span);
      mesh.plan(span);
    }
    return h;
  }

  @Override
  public double reject(double h) {
    if (isStarting()) {
      starter.reject(h);
    }
    return h / 2;
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    if (isStarting()) {
      return starter.interpolate(t, y, h, increment, out);
    }
    history.interpolate(h, !sliver, out);
    return true;
  }

  @Override
  public void restart() {
    history.clear();
    starter.restart();
  }

  @Override
  public void corrected() {
    history.invalidateSlope();
    starter.corrected();
  }

  @Override
  public void keep(Memory memory) {
    history.keep(memory);
    starter.keep(memory);
  }

  private boolean isStarting() {
    return mesh.steps() < order - 1;
  }
}

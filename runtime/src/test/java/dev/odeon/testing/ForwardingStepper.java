package dev.odeon.testing;

import dev.odeon.method.Interpolant;
import dev.odeon.method.Memory;
import dev.odeon.method.Stepper;

/** A stepper that is another in all that a subclass doesn't override. */
public abstract class ForwardingStepper implements Stepper {
  private final Stepper inner;

  protected ForwardingStepper(Stepper inner) {
    this.inner = inner;
  }

  @Override
  public double attempt(double t, double[] y, double h, double[] increment) {
    return inner.attempt(t, y, h, increment);
  }

  @Override
  public double accept(double h) {
    return inner.accept(h);
  }

  @Override
  public double reject(double h) {
    return inner.reject(h);
  }

  @Override
  public boolean interpolate(double t, double[] y, double h, double[] increment, Interpolant out) {
    return inner.interpolate(t, y, h, increment, out);
  }

  @Override
  public void restart() {
    inner.restart();
  }

  @Override
  public void corrected() {
    inner.corrected();
  }

  @Override
  public void keep(Memory memory) {
    inner.keep(memory);
  }

  @Override
  public int order() {
    return inner.order();
  }

  @Override
  public double firstStep(double t, double[] y, double guess) {
    return inner.firstStep(t, y, guess);
  }

  @Override
  public double stretch() {
    return inner.stretch();
  }
}

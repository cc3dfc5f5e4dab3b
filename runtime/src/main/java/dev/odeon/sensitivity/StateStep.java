package dev.odeon.sensitivity;

import dev.odeon.Step;
import dev.odeon.internal.support.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A step as the solver's own listener expects it: without the derivatives. */
final class StateStep<S> implements Step<S> {
  private final int n;
  private final double[] all;
  private @Nullable Step<S> shown;

  StateStep(int n, int size) {
    this.n = n;
    all = new double[size];
  }

  Step<S> of(Step<S> step) {
    shown = step;
    return this;
  }

  private Step<S> whole() {
    return Objects.requireNonNull(shown);
  }

  @Override
  public double startTime() {
    return whole().startTime();
  }

  @Override
  public double time() {
    return whole().time();
  }

  @Override
  public double size() {
    return whole().size();
  }

  @Override
  public int order() {
    return whole().order();
  }

  @Override
  public double value(int variable) {
    return whole().value(Require.within("variable", variable, 0, n - 1));
  }

  @Override
  public S state() {
    return whole().state();
  }

  @Override
  public S at(double time) {
    return whole().at(time);
  }

  @Override
  public void at(double time, double[] into) {
    whole().at(time, all);
    copyState(into);
  }

  @Override
  public void derivativeAt(double time, double[] into) {
    whole().derivativeAt(time, all);
    copyState(into);
  }

  private void copyState(double[] into) {
    Require.length("into", into, n);
    System.arraycopy(all, 0, into, 0, n);
  }

  @Override
  public void stop() {
    whole().stop();
  }
}

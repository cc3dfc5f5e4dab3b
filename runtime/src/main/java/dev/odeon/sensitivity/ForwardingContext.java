package dev.odeon.sensitivity;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import org.jspecify.annotations.Nullable;

/** A context that passes on to the run's whatever a subclass leaves alone. */
abstract class ForwardingContext implements RunContext {
  final RunContext run;

  ForwardingContext(RunContext run) {
    this.run = run;
  }

  @Override
  public OdeSystem<?> system() {
    return run.system();
  }

  @Override
  public int dimension() {
    return run.dimension();
  }

  @Override
  public double initialTime() {
    return run.initialTime();
  }

  @Override
  public double[] initialState() {
    return run.initialState();
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    run.rhs(t, y, dy);
  }

  @Override
  public double clamp(double t) {
    return run.clamp(t);
  }

  @Override
  public void count(int evaluations, int jacobians, int factorizations) {
    run.count(evaluations, jacobians, factorizations);
  }

  @Override
  public double relativeTolerance() {
    return run.relativeTolerance();
  }

  @Override
  public double absoluteTolerance(int index) {
    return run.absoluteTolerance(index);
  }

  @Override
  public double errorNorm(double[] error, double[] y, double[] increment) {
    return run.errorNorm(error, y, increment);
  }

  @Override
  public void weights(double[] y, double[] increment, double[] weights) {
    run.weights(y, increment, weights);
  }

  @Override
  public double norm(double[] vector, double[] weights) {
    return run.norm(vector, weights);
  }

  @Override
  public boolean controlsError() {
    return run.controlsError();
  }

  @Override
  public boolean interpolates() {
    return run.interpolates();
  }

  @Override
  public Linearization newLinearization() {
    return run.newLinearization();
  }

  @Override
  public void explain(String cause) {
    run.explain(cause);
  }

  @Override
  public void explain(String cause, String cure) {
    run.explain(cause, cure);
  }

  @Override
  public StepContext withoutErrorControl() {
    return run.withoutErrorControl();
  }

  @Override
  public StepContext forPart(OdeSystem<?> part) {
    return run.forPart(part);
  }

  @Override
  public <K extends Kernel> @Nullable K kernel(String key, Class<K> type) {
    return run.kernel(key, type);
  }

  @Override
  public double[] kernelTolerances() {
    return run.kernelTolerances();
  }

  @Override
  public void evaluated(double t, double[] y) {
    run.evaluated(t, y);
  }

  @Override
  public double magnitude(int index, double value) {
    return run.magnitude(index, value);
  }

  @Override
  public Sparsity sparsity() {
    return run.sparsity();
  }

  @Override
  public long jumps() {
    return run.jumps();
  }
}

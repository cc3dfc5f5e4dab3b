package dev.odeon.internal.driver;

import dev.odeon.internal.linear.JacobianSolver;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.StateAction;
import org.jspecify.annotations.Nullable;

/** What a run offers to its steppers. The contexts of wrapped methods share the root's window. */
final class Context implements RunContext {
  final Tally tally;
  final Tolerances tolerances;

  private final Context root;
  private final OdeSystem<?> system;
  private final @Nullable StateAction monitor;
  private final boolean kernels;
  private final boolean controlsError;
  private final boolean interpolates;
  private final double initialTime;
  private final double[] initialState;
  private double earliest = Double.NEGATIVE_INFINITY;
  private double latest = Double.POSITIVE_INFINITY;
  private @Nullable Sparsity sparsity;

  Context(
      OdeSystem<?> system,
      Settings settings,
      Tolerances tolerances,
      boolean controlsError,
      boolean interpolates,
      double t,
      double[] y) {
    this.root = this;
    this.system = system;
    this.tolerances = tolerances;
    this.controlsError = controlsError;
    this.interpolates = interpolates;
    tally = new Tally();
    monitor = settings.monitor;
    kernels = settings.allowsKernels();
    initialTime = t;
    initialState = y.clone();
  }

  private Context(Context parent, OdeSystem<?> system) {
    this.system = system;
    root = parent.root;
    tally = parent.tally;
    tolerances = parent.tolerances;
    monitor = parent.monitor;
    kernels = parent.kernels;
    controlsError = false;
    interpolates = parent.interpolates;
    initialTime = parent.initialTime;
    initialState = parent.initialState;
  }

  /** Keeps evaluations between two times, given in either order. */
  void confine(double one, double other) {
    earliest = one < other ? one : other;
    latest = one < other ? other : one;
  }

  void release() {
    confine(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  @Override
  public OdeSystem<?> system() {
    return system;
  }

  @Override
  public int dimension() {
    return initialState.length;
  }

  @Override
  public double initialTime() {
    return initialTime;
  }

  @Override
  public double[] initialState() {
    return initialState.clone();
  }

  @Override
  public void rhs(double t, double[] y, double[] dy) {
    double time = clamp(t);
    evaluated(time, y);
    system.rhs(time, y, dy);
  }

  @Override
  public double clamp(double t) {
    if (t > root.latest) {
      return root.latest;
    }
    return t < root.earliest ? root.earliest : t;
  }

  @Override
  public void evaluated(double t, double[] y) {
    tally.evaluations++;
    if (monitor != null) {
      monitor.apply(t, y);
    }
  }

  @Override
  public void count(int evaluations, int jacobians, int factorizations) {
    tally.evaluations += evaluations;
    tally.jacobians += jacobians;
    tally.factorizations += factorizations;
  }

  @Override
  public double relativeTolerance() {
    return tolerances.values[initialState.length];
  }

  @Override
  public double absoluteTolerance(int index) {
    return tolerances.values[index];
  }

  @Override
  public double errorNorm(double[] error, double[] y, double[] increment) {
    return tolerances.errorNorm(error, y, increment);
  }

  @Override
  public void weights(double[] y, double[] increment, double[] weights) {
    tolerances.weights(y, increment, weights);
  }

  @Override
  public double norm(double[] vector, double[] weights) {
    return tolerances.norm(vector, weights);
  }

  @Override
  public boolean controlsError() {
    return controlsError;
  }

  @Override
  public boolean interpolates() {
    return interpolates;
  }

  @Override
  public Linearization newLinearization() {
    return new JacobianSolver(this, true);
  }

  @Override
  public void explain(String cause) {
    tally.explanation = cause;
    tally.cure = null;
    tally.explainedAt = tally.steps;
  }

  @Override
  public void explain(String cause, String cure) {
    explain(cause);
    tally.cure = cure;
  }

  @Override
  public StepContext withoutErrorControl() {
    return controlsError ? new Context(this, system) : this;
  }

  @Override
  public StepContext forPart(OdeSystem<?> part) {
    if (part.dimension() != dimension()) {
      throw new IllegalArgumentException(
          "part must have dimension " + dimension() + ", but has " + part.dimension());
    }
    return new Context(this, part);
  }

  @Override
  public <K extends Kernel> @Nullable K kernel(String key, Class<K> type) {
    Kernel kernel = kernels ? system.kernel(key).orElse(null) : null;
    return type.isInstance(kernel) ? type.cast(kernel) : null;
  }

  @Override
  public double[] kernelTolerances() {
    return tolerances.values;
  }

  @Override
  public double magnitude(int index, double value) {
    return tolerances.magnitude(index, value);
  }

  @Override
  public long jumps() {
    return tally.jumps;
  }

  @Override
  public Sparsity sparsity() {
    if (sparsity == null) {
      sparsity = system.sparsity(initialTime, initialState());
    }
    return sparsity;
  }
}

package dev.odeon.sensitivity;

import dev.odeon.internal.linear.BlockContext;
import dev.odeon.internal.linear.BlockTriangularSolver;
import dev.odeon.internal.linear.ComplexLinearization;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import dev.odeon.method.StepContext;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;

/**
 * The run's context, with the norm of {@link Scales} and a linearization that factors one block.
 */
final class VariationalContext extends ForwardingContext implements BlockContext {
  private final VariationalMethod method;
  private final Scales scales;

  VariationalContext(RunContext run, VariationalMethod method) {
    super(run);
    this.method = method;
    scales = method.scales;
  }

  @Override
  public double errorNorm(double[] error, double[] z, double[] increment) {
    return scales.errorNorm(run, error, z, increment);
  }

  @Override
  public void weights(double[] z, double[] increment, double[] weights) {
    scales.weights(run, z, increment, weights);
  }

  @Override
  public double norm(double[] vector, double[] weights) {
    return scales.norm(run, vector, weights);
  }

  @Override
  public StepContext withoutErrorControl() {
    return new VariationalContext(RunContext.of(run.withoutErrorControl()), method);
  }

  @Override
  public StepContext forPart(OdeSystem<?> part) {
    return new VariationalContext(RunContext.of(run.forPart(part)), method);
  }

  @Override
  public RunContext block() {
    return new Block(run, method.system);
  }

  @Override
  public Linearization newLinearization() {
    return newLinearization(true);
  }

  @Override
  public ComplexLinearization newLinearization(boolean mayBeExact) {
    return new BlockTriangularSolver(this, block(), mayBeExact, !method.isMultistep());
  }

  /** As much of the model's own context as its Jacobian needs. */
  private static final class Block extends ForwardingContext {
    private final VariationalSystem<?> whole;
    private final OdeSystem<?> first;

    Block(RunContext run, VariationalSystem<?> whole) {
      super(run);
      this.whole = whole;
      first = run.system() instanceof VariationalSystem ? whole.model : firstBlockOfPart();
    }

    /** The state's equations don't depend on the derivatives, so zeros may stand for those. */
    private OdeSystem<?> firstBlockOfPart() {
      double[] z = new double[run.dimension()];
      double[] slope = new double[z.length];
      return OdeSystem.of(
          whole.model.dimension(),
          (t, y, out) -> {
            Vectors.copy(y, z);
            run.system().rhs(t, z, slope);
            System.arraycopy(slope, 0, out, 0, out.length);
          });
    }

    @Override
    public OdeSystem<?> system() {
      return first;
    }

    @Override
    public int dimension() {
      return first.dimension();
    }

    @Override
    public Sparsity sparsity() {
      return whole.modelSparsity();
    }

    @Override
    public void rhs(double t, double[] y, double[] dy) {
      run.evaluated(run.clamp(t), y);
      first.rhs(run.clamp(t), y, dy);
    }
  }
}

package dev.odeon.internal.linear;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Memory;
import java.util.Arrays;

/**
 * The linearization for a {@link BlockContext}, which factors one block:
 *
 * <pre>
 * (shift M - J) x[0] = b[0],   (shift M - J) x[k] = b[k] + C[k] x[0]
 * </pre>
 *
 * <p>The coupling blocks {@code C[k]} hold second derivatives of the model. They are never formed:
 * one difference of the whole right-hand side along {@code x[0]} gives all their products.
 */
public final class BlockTriangularSolver implements ComplexLinearization {
  /** Suits a central difference, and a right-hand side that is itself differenced. */
  private static final double RELATIVE_STEP = 2e-5;

  /** A variable that passes through zero keeps this fraction of its size, against rounding. */
  private static final double REMEMBERED = 1e-2;

  private final RunContext context;
  private final JacobianSolver diagonal;
  private final boolean central;
  private final int n;
  private final double[] point;
  private final double[] pointSlope;
  private final double[] moved;
  private final double[] behind;
  private final double[] coupling;
  private final double[] largest;
  private final double[] scales;
  private final double[] part;
  private final double[] otherPart;
  private double time;
  private boolean slopeKnown;

  /**
   * Makes the linearization of {@code context}.
   *
   * @param central false if it serves only Newton's iteration, for which one side is enough; a
   *     Rosenbrock formula takes its order from the accuracy of the whole matrix
   */
  public BlockTriangularSolver(
      RunContext context, RunContext block, boolean mayBeExact, boolean central) {
    this.context = context;
    this.central = central;
    diagonal = new JacobianSolver(block, mayBeExact);
    n = block.dimension();
    point = new double[context.dimension()];
    pointSlope = new double[point.length];
    moved = new double[point.length];
    behind = new double[point.length];
    coupling = new double[point.length];
    largest = new double[n];
    scales = new double[n];
    part = new double[n];
    otherPart = new double[n];
  }

  @Override
  public void update(double t, double[] y, double[] slope, double h) {
    time = t;
    slopeKnown = false;
    Vectors.copy(y, point);
    for (int i = 0; i < n; i++) {
      largest[i] = Math.max(largest[i], Math.abs(y[i]));
      scales[i] = Math.max(context.magnitude(i, y[i]), REMEMBERED * largest[i]);
    }
    System.arraycopy(y, 0, part, 0, n);
    System.arraycopy(slope, 0, otherPart, 0, n);
    diagonal.update(t, part, otherPart, h);
  }

  @Override
  public void suspectKink() {
    diagonal.suspectKink();
  }

  @Override
  public void timeDerivative(double t, double[] y, double[] slope, double h, double[] out) {
    if (context.system().isAutonomous()) {
      Arrays.fill(out, 0);
    } else {
      Derivatives.differenceInTime(context, t, y, slope, h, out, behind);
    }
  }

  @Override
  public boolean factor(double shift) {
    return diagonal.factor(shift);
  }

  @Override
  public void solve(double[] b) {
    for (int start = 0; start < b.length; start += n) {
      System.arraycopy(b, start, part, 0, n);
      diagonal.solve(part);
      System.arraycopy(part, 0, b, start, n);
      if (start == 0) {
        addCoupling(b, central, b);
      }
    }
  }

  @Override
  public void multiply(double[] v, double[] out) {
    for (int start = 0; start < v.length; start += n) {
      System.arraycopy(v, start, part, 0, n);
      diagonal.multiply(part, otherPart);
      System.arraycopy(otherPart, 0, out, start, n);
    }
    addCoupling(v, central, out);
  }

  @Override
  public void multiplyMass(double[] v, double[] out) {
    for (int start = 0; start < v.length; start += n) {
      System.arraycopy(v, start, part, 0, n);
      diagonal.multiplyMass(part, otherPart);
      System.arraycopy(otherPart, 0, out, start, n);
    }
  }

  /** Adds {@code C[k] x[0]} to each block of {@code out} but the first. */
  private void addCoupling(double[] x, boolean bothSides, double[] out) {
    double length = 0;
    for (int i = 0; i < n; i++) {
      length = Math.max(length, Math.abs(x[i]) / scales[i]);
    }
    double step = RELATIVE_STEP / length;
    // At the edge of the model's domain only one side may be there.
    if (step > 0
        && step < Double.POSITIVE_INFINITY
        && ((bothSides && difference(x, step, -step))
            || difference(x, step, 0)
            || difference(x, -step, 0))) {
      for (int i = n; i < out.length; i++) {
        out[i] += coupling[i];
      }
    }
  }

  private boolean difference(double[] x, double one, double other) {
    slopeAt(x, one, coupling);
    if (other != 0) {
      slopeAt(x, other, behind);
    } else if (!slopeKnown) {
      context.rhs(time, point, pointSlope);
      slopeKnown = true;
    }
    Vectors.addScaled(coupling, -1, other != 0 ? behind : pointSlope, coupling);
    Vectors.scale(1 / (one - other), coupling, coupling);
    return Vectors.firstNotFinite(coupling) < 0;
  }

  private void slopeAt(double[] x, double step, double[] out) {
    Vectors.copy(point, moved);
    for (int i = 0; i < n; i++) {
      moved[i] += step * x[i];
    }
    context.rhs(time, moved, out);
  }

  @Override
  public void keep(Memory memory) {
    diagonal.keep(memory);
    memory.keep(point);
    memory.keep(largest);
    memory.keep(scales);
    time = memory.keep(time);
    slopeKnown = false;
  }

  @Override
  public boolean hasEigenvalueBeyondShift() {
    return diagonal.hasEigenvalueBeyondShift();
  }

  @Override
  public ComplexSolver newComplexSolver() {
    return new ComplexBlocks();
  }

  private final class ComplexBlocks implements ComplexSolver {
    private final ComplexSolver block = diagonal.newComplexSolver();

    @Override
    public boolean factor(double real, double imaginary) {
      return block.factor(real, imaginary);
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      for (int start = 0; start < real.length; start += n) {
        System.arraycopy(real, start, part, 0, n);
        System.arraycopy(imaginary, start, otherPart, 0, n);
        block.solve(part, otherPart);
        System.arraycopy(part, 0, real, start, n);
        System.arraycopy(otherPart, 0, imaginary, start, n);
        if (start == 0) {
          addCoupling(real, false, real);
          addCoupling(imaginary, false, imaginary);
        }
      }
    }

    @Override
    public void keep(Memory memory) {
      block.keep(memory);
    }
  }
}

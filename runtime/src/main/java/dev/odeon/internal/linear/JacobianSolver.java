package dev.odeon.internal.linear;

import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.Linearization;
import dev.odeon.method.Memory;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.Sparsity;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The run's {@link Linearization}. Its factors follow the structure of both matrices. */
public final class JacobianSolver implements ComplexLinearization {
  /** A factor that takes a shift beyond the eigenvalues, but not beyond what rounding allows. */
  private static final double FAR = 1e6;

  private final RunContext context;
  private final Derivatives derivatives;
  private final @Nullable ConstantMatrix mass;
  private final Coordinates coordinates;
  private final Structure structure;
  private final Factors factors;

  /** Those of {@code -J}, then those of {@code shift * M}. */
  private final double[] entries;

  private double factoredShift = Double.NaN;

  /** With a mass matrix, a shift beyond all eigenvalues, and the determinant's sign there. */
  private double farShift;

  private boolean negativeAtFarShift;

  /** Makes one that uses the system's exact Jacobian, if it has one and {@code mayBeExact}. */
  public JacobianSolver(RunContext context, boolean mayBeExact) {
    this.context = context;
    derivatives = new Derivatives(context, mayBeExact);
    mass = context.system().massMatrix().orElse(null);
    coordinates = Coordinates.of(derivatives.pattern, mass);
    structure = new Structure(coordinates);
    factors = structure.newFactors();
    entries = new double[coordinates.size()];
  }

  @Override
  public void update(double t, double[] y, double[] slope, double h) {
    factoredShift = Double.NaN;
    derivatives.update(t, y, slope);
  }

  @Override
  public void suspectKink() {
    derivatives.kinkSuspected = true;
  }

  @Override
  public void timeDerivative(double t, double[] y, double[] slope, double h, double[] out) {
    derivatives.byTime(t, y, slope, h, out);
  }

  @Override
  public boolean factor(double shift) {
    factoredShift = shift;
    return report(decompose());
  }

  private boolean decompose() {
    return assemble(factoredShift) && factors.factor(entries);
  }

  private boolean assemble(double shift) {
    double[] values = derivatives.values;
    for (int entry = 0; entry < values.length; entry++) {
      entries[entry] = -values[entry];
    }
    putMass(shift, entries);
    return Vectors.firstNotFinite(entries) < 0;
  }

  private void putMass(double shift, double[] out) {
    int first = derivatives.values.length;
    if (mass == null) {
      Arrays.fill(out, first, out.length, shift);
    } else {
      for (int entry = first; entry < out.length; entry++) {
        out[entry] = shift * mass.value(entry - first);
      }
    }
  }

  private boolean report(boolean factored) {
    context.count(0, 0, 1);
    if (!factored) {
      context.explain(
          Vectors.firstNotFinite(derivatives.values) < 0
              ? "the iteration matrix is singular"
              : "the Jacobian is not finite");
    }
    return factored;
  }

  @Override
  public void solve(double[] b) {
    factors.solve(b);
  }

  @Override
  public void multiply(double[] v, double[] out) {
    double[] values = derivatives.values;
    for (int row = 0, entry = 0; row < out.length; row++) {
      double sum = 0;
      for (int end = derivatives.pattern.rowStart(row + 1); entry < end; entry++) {
        sum += values[entry] * v[coordinates.columns[entry]];
      }
      out[row] = sum;
    }
  }

  @Override
  public void multiplyMass(double[] v, double[] out) {
    if (mass == null) {
      Vectors.copy(v, out);
    } else {
      mass.multiply(v, out);
    }
  }

  @Override
  public void keep(Memory memory) {
    memory.keep(derivatives.values);
    factoredShift = memory.keep(factoredShift);
    if (memory.isRestoring() && !Double.isNaN(factoredShift)) {
      decompose();
    }
  }

  @Override
  public boolean hasEigenvalueBeyondShift() {
    boolean negative = factors.isNegative();
    if (mass == null) {
      return negative != (factoredShift < 0 && coordinates.dimension % 2 == 1);
    }
    if (!(farShift * factoredShift > 0) || negative != negativeAtFarShift) {
      farShift = FAR * factoredShift;
      negativeAtFarShift =
          (assemble(farShift) && factors.factor(entries)) ? factors.isNegative() : negative;
      decompose();
    }
    return negative != negativeAtFarShift;
  }

  @Override
  public ComplexSolver newComplexSolver() {
    return new ComplexShift();
  }

  /** Returns the pattern of {@link #values}. */
  public Sparsity pattern() {
    return derivatives.pattern;
  }

  /** Returns the Jacobian's entries as of the last update: the array itself, to be read only. */
  public double[] values() {
    return derivatives.values;
  }

  private final class ComplexShift implements ComplexSolver {
    private final ComplexFactors complexFactors = structure.newComplexFactors();
    private final double[] imaginaryEntries = new double[entries.length];
    private double realShift = Double.NaN;
    private double imaginaryShift;

    @Override
    public boolean factor(double real, double imaginary) {
      realShift = real;
      imaginaryShift = imaginary;
      return report(decomposeComplex());
    }

    private boolean decomposeComplex() {
      putMass(imaginaryShift, imaginaryEntries);
      return assemble(realShift)
          && Double.isFinite(imaginaryShift)
          && complexFactors.factor(entries, imaginaryEntries);
    }

    @Override
    public void solve(double[] real, double[] imaginary) {
      complexFactors.solve(real, imaginary);
    }

    @Override
    public void keep(Memory memory) {
      realShift = memory.keep(realShift);
      imaginaryShift = memory.keep(imaginaryShift);
      if (memory.isRestoring() && !Double.isNaN(realShift)) {
        decomposeComplex();
      }
    }
  }
}

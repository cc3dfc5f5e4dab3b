package dev.odeon.internal.controllers;

import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Memory;
import dev.odeon.method.StepContext;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.mult.MatrixMatrixMult_DDRM;

/**
 * The Schulz iteration {@code Y += Y (I - YᵀY) / 2}, applied to the increment so that compensated
 * summation keeps its effect (Sofroniou and Knapp, "OrthogonalProjection"). A matrix that is wider
 * than tall gets orthonormal rows.
 */
final class OrthonormalMatrices implements Manifold {
  /** Lets through entries that were typed with four digits. */
  static final double LARGEST_INITIAL_DEPARTURE = 1e-3;

  /** The iteration squares the departure, so one more from here leaves only rounding. */
  private static final double LAST_DEPARTURE = 1e-9;

  private final StepContext context;
  private final int offset;
  private final int maxIterations;
  private final boolean tall;
  private final DMatrixRMaj matrix;
  private final DMatrixRMaj defect;
  private final DMatrixRMaj correction;
  private double departureOfStep;

  OrthonormalMatrices(StepContext context, int rows, int columns, int offset, int maxIterations) {
    this.context = context;
    this.offset = offset;
    this.maxIterations = maxIterations;
    tall = rows >= columns;
    matrix = new DMatrixRMaj(rows, columns);
    correction = new DMatrixRMaj(rows, columns);
    defect = new DMatrixRMaj(Math.min(rows, columns), Math.min(rows, columns));
  }

  /** Returns the Frobenius norm of {@code I - YᵀY} for the matrix in a state. */
  double departure(double[] y) {
    System.arraycopy(y, offset, matrix.data, 0, matrix.data.length);
    return measure();
  }

  private double measure() {
    if (tall) {
      MatrixMatrixMult_DDRM.multTransA_reorder(matrix, matrix, defect);
    } else {
      MatrixMatrixMult_DDRM.multTransB(matrix, matrix, defect);
    }
    double sum = 0;
    for (int i = 0; i < defect.data.length; i++) {
      defect.data[i] = (i % (defect.numCols + 1) == 0 ? 1 : 0) - defect.data[i];
      sum += defect.data[i] * defect.data[i];
    }
    return Math.sqrt(sum);
  }

  @Override
  public boolean start(double t, double[] y) {
    // A run may resume within its last step, about as far off as that step's end was.
    if (departure(y) <= LARGEST_INITIAL_DEPARTURE + 10 * departureOfStep) {
      return true;
    }
    RunContext.of(context)
        .explain(
            "the state does not hold an orthonormal matrix",
            "Start from a matrix that is orthonormal, and check the rows and columns given.");
    return false;
  }

  @Override
  public boolean project(double t, double[] y, double[] increment) {
    for (int iteration = 0; iteration < maxIterations; iteration++) {
      for (int i = 0; i < matrix.data.length; i++) {
        matrix.data[i] = y[offset + i] + increment[offset + i];
      }
      double departure = measure();
      // Beyond 1 the iteration may reach an orthonormal matrix other than the nearest.
      if (!(departure < 1)) {
        context.explain("the step ends too far from an orthonormal matrix to be projected");
        return false;
      }
      if (iteration == 0) {
        departureOfStep = departure;
      }
      if (tall) {
        MatrixMatrixMult_DDRM.mult_reorder(matrix, defect, correction);
      } else {
        MatrixMatrixMult_DDRM.mult_reorder(defect, matrix, correction);
      }
      for (int i = 0; i < matrix.data.length; i++) {
        increment[offset + i] += correction.data[i] / 2;
      }
      if (departure <= LAST_DEPARTURE) {
        return true;
      }
    }
    context.explain("the Schulz iteration does not converge within its limit");
    return false;
  }

  @Override
  public void keep(Memory memory) {
    departureOfStep = memory.keep(departureOfStep);
  }
}

package dev.odeon.spi;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.ExactFlow;
import dev.odeon.system.MatrixEntries;
import dev.odeon.system.Partition;
import dev.odeon.system.Sparsity;
import dev.odeon.system.StateFunction;
import dev.odeon.system.VectorField;
import java.util.Arrays;

/**
 * Makes the capabilities of a system out of a model's methods, where those are called as they
 * stand.
 */
public final class Adapters {
  private static final String MASS_MATRIX = "the model's @MassMatrix";
  private static final String PATTERN = "the model's @JacobianPattern";

  private Adapters() {}

  /** A Jacobian that fills rows. */
  @FunctionalInterface
  public interface RowsJacobian {
    /** Returns the rows: those that it is given, which hold zeros, or others. */
    double[][] evaluate(double t, double[] y, double[][] rows);
  }

  /** A Jacobian that sets entries. */
  @FunctionalInterface
  public interface EntriesJacobian {
    /** Sets the entries that aren't zero. */
    void evaluate(double t, double[] y, MatrixEntries entries);
  }

  /** Checks a size that is known only at run time; positions and momenta need an even one. */
  public static int dimension(int size, boolean paired) {
    Require.atLeast("the model's @Dimension", size, 1);
    Require.that(
        !paired || size % 2 == 0,
        "the model's @Dimension counts positions and momenta, so it must be even, but is " + size);
    return size;
  }

  /**
   * Checks that a model is of the class whose methods were traced, and so overrides none of them.
   */
  public static void requireExactly(Class<?> traced, Object model) {
    requireModel(model);
    if (model.getClass() != traced) {
      throw new IllegalArgumentException(
          "model is a subclass of "
              + traced.getName()
              + ", whose methods it may override; annotate the subclass with @Ode");
    }
  }

  /** Checks a delay of a model. */
  public static double delay(String name, double value) {
    return Require.positive("the delay " + name, value);
  }

  /** Checks that there is a model. */
  public static void requireModel(Object model) {
    Require.present("model", model);
  }

  /** Checks the length of an array in a state. */
  public static void requireLength(String name, double[] array, int expected) {
    Require.length(name, array, expected);
  }

  /** Checks the length of an array of records in a state. */
  public static void requireLength(String name, Object[] array, int expected) {
    Require.length(name, Require.present(name, array).length, expected);
  }

  /** Returns a model's mass matrix, having checked its size. */
  public static ConstantMatrix massMatrix(ConstantMatrix matrix, int dimension) {
    Require.length(
        MASS_MATRIX, Require.present(MASS_MATRIX, matrix).sparsity().dimension(), dimension);
    return matrix;
  }

  /** Returns a model's mass matrix from its rows. */
  public static ConstantMatrix massMatrix(double[][] rows, int dimension) {
    requireLength(MASS_MATRIX, rows, dimension);
    for (double[] row : rows) {
      requireLength("each row of " + MASS_MATRIX, row, dimension);
    }
    return ConstantMatrix.of(rows);
  }

  /** Returns a model's mass matrix from its diagonal. */
  public static ConstantMatrix massMatrix(double[] diagonal, int dimension) {
    requireLength(MASS_MATRIX, diagonal, dimension);
    return ConstantMatrix.diagonal(diagonal);
  }

  /** Returns a model's pattern, having checked its size. */
  public static Sparsity pattern(Sparsity pattern, int dimension) {
    Require.length(PATTERN, Require.present(PATTERN, pattern).dimension(), dimension);
    return pattern;
  }

  /** Returns a model's pattern from the columns of each row. */
  public static Sparsity pattern(int[][] columnsOfRows, int dimension) {
    requireLength(PATTERN, columnsOfRows, dimension);
    return Sparsity.of(
        dimension, row -> Require.present("each row of " + PATTERN, columnsOfRows[row]));
  }

  /** Returns the sum of vector fields. */
  public static VectorField sum(int dimension, VectorField... terms) {
    Scratch scratch = new Scratch(dimension);
    return (t, y, out) -> {
      double[] term = scratch.get();
      terms[0].evaluate(t, y, out);
      for (int i = 1; i < terms.length; i++) {
        terms[i].evaluate(t, y, term);
        Vectors.addScaled(out, 1, term, out);
      }
    };
  }

  /**
   * Applies a function of {@code half} values to the state from {@code from} on, writing from
   * {@code to} on.
   */
  public static VectorField ofHalves(int half, int from, int to, VectorField function) {
    Scratch arguments = new Scratch(half);
    Scratch results = new Scratch(half);
    return (t, y, out) -> {
      double[] argument = arguments.get();
      double[] result = results.get();
      System.arraycopy(y, from, argument, 0, half);
      Arrays.fill(result, 0);
      function.evaluate(t, argument, result);
      System.arraycopy(result, 0, out, to, half);
    };
  }

  /**
   * Returns {@code sign * dH/dy} by the variables {@code by}, written at the indices {@code at}.
   */
  public static VectorField halfOfHamiltonsEquations(
      StateFunction energy, int[] by, int[] at, double sign) {
    return new DifferencedGradient(energy, by, at, sign);
  }

  /** Returns a partition whose structure is found by evaluating it around the initial state. */
  public static Partition probedPartition(
      int[] positions,
      int[] momenta,
      VectorField velocity,
      VectorField force,
      boolean hamiltonian,
      boolean velocityTakesTime) {
    Partition.Structure coupled =
        hamiltonian ? Partition.Structure.HAMILTONIAN : Partition.Structure.COUPLED;
    return new ProbedPartition(
        Partition.of(positions, momenta, velocity, force, coupled), velocityTakesTime);
  }

  /** Returns the pattern that evaluations around a state show. */
  public static Sparsity probedSparsity(VectorField rhs, double t, double[] y) {
    return Probes.sparsity(rhs, t, y);
  }

  /** Returns the entries of a pattern, from a Jacobian that fills rows. */
  public static VectorField jacobianOfRows(Sparsity pattern, RowsJacobian jacobian) {
    int n = pattern.dimension();
    ThreadLocal<double[][]> scratch = ThreadLocal.withInitial(() -> new double[n][n]);
    // The model may swap in rows of its own, which the next call must not wipe.
    ThreadLocal<double[][]> lent = ThreadLocal.withInitial(() -> new double[n][]);
    return jacobianOfEntries(
        pattern,
        (t, y, entries) -> {
          double[][] blank = lent.get();
          System.arraycopy(scratch.get(), 0, blank, 0, n);
          for (double[] row : blank) {
            Arrays.fill(row, 0);
          }
          double[][] rows = jacobian.evaluate(t, y, blank);
          requireLength("the model's @Jacobian", rows, n);
          for (int i = 0; i < n; i++) {
            Require.length("each row of the model's @Jacobian", rows[i], n);
            setRow(entries, i, rows[i], 0, n);
          }
        });
  }

  /** Returns the entries of a pattern, from a Jacobian that fills a row-major array. */
  public static VectorField jacobianOfRowMajor(Sparsity pattern, VectorField jacobian) {
    int n = pattern.dimension();
    Scratch scratch = new Scratch(Sparsity.dense(n).size());
    return jacobianOfEntries(
        pattern,
        (t, y, entries) -> {
          double[] matrix = scratch.get();
          Arrays.fill(matrix, 0);
          jacobian.evaluate(t, y, matrix);
          for (int i = 0; i < n; i++) {
            setRow(entries, i, matrix, i * n, n);
          }
        });
  }

  /** Returns the entries of a pattern, from a Jacobian that sets them. */
  public static VectorField jacobianOfEntries(Sparsity pattern, EntriesJacobian jacobian) {
    ThreadLocal<PatternEntries> scratch =
        ThreadLocal.withInitial(() -> new PatternEntries(pattern));
    return (t, y, out) -> {
      PatternEntries entries = scratch.get();
      entries.begin(out);
      jacobian.evaluate(t, y, entries);
    };
  }

  /**
   * Returns the flow of a field that is affine in the variables it changes.
   *
   * @param blocks those variables, in groups that drive each other
   * @param matrices writes the field's derivative within each block, row by row
   */
  public static ExactFlow linearFlow(VectorField field, int[][] blocks, VectorField matrices) {
    return new LinearFlow(field, blocks, matrices);
  }

  private static void setRow(MatrixEntries entries, int row, double[] values, int offset, int n) {
    for (int column = 0; column < n; column++) {
      entries.set(row, column, values[offset + column]);
    }
  }
}

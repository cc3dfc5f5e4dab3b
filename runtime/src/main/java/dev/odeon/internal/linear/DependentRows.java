package dev.odeon.internal.linear;

import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.Sparsity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a sparse matrix that are combinations of others, by Gaussian elimination row by
 * row. EJML's sparse factorisations stop at the first such row.
 */
final class DependentRows {
  /** An entry that cancels to this fraction of the terms that made it counts as zero. */
  private static final double CANCELLED = 1e-12;

  /** The diagonal stays the pivot down to this fraction of the row's largest entry. */
  private static final double DIAGONAL_PREFERENCE = 0.1;

  /** A sparse vector, of which the first index is special as each use says. */
  @SuppressWarnings("ArrayRecordComponent")
  record Terms(int[] indices, double[] values) {}

  private final ConstantMatrix matrix;
  private final List<Terms> dependencies = new ArrayList<>();

  /** For each step of the elimination: the reduced row, with its pivot first. */
  private final List<Terms> reducedRows = new ArrayList<>();

  /** For each step: the multiples of earlier steps' reduced rows that were taken from its row. */
  private final List<Terms> multiples = new ArrayList<>();

  private final IntList rowOfStep = new IntList();
  private final int[] stepOfColumn;
  private final double[] work;
  private final double[] magnitudes;
  private final double[] byStep;
  private final boolean[] touched;
  private final PriorityQueue<Integer> pendingSteps = new PriorityQueue<>();

  private DependentRows(ConstantMatrix matrix) {
    this.matrix = matrix;
    int n = matrix.sparsity().dimension();
    stepOfColumn = new int[n];
    Arrays.fill(stepOfColumn, -1);
    work = new double[n];
    magnitudes = new double[n];
    byStep = new double[n];
    touched = new boolean[n];
  }

  /**
   * Returns a basis of the vectors {@code w} with {@code wᵀM = 0}. The first index of each is a row
   * that is in no other; the matrix without those rows has full rank.
   */
  static List<Terms> of(ConstantMatrix matrix) {
    List<Terms> zeroRows = zeroRowsIfOthersDominant(matrix);
    if (zeroRows != null) {
      return zeroRows;
    }
    DependentRows elimination = new DependentRows(matrix);
    for (int row : new FillReducingOrder(Coordinates.of(matrix.sparsity())).order()) {
      elimination.reduce(row);
    }
    return elimination.dependencies;
  }

  /** Rows whose diagonal outweighs the rest are independent, which settles most mass matrices. */
  private static @Nullable List<Terms> zeroRowsIfOthersDominant(ConstantMatrix matrix) {
    Sparsity pattern = matrix.sparsity();
    List<Terms> zeroRows = new ArrayList<>();
    for (int row = 0; row < pattern.dimension(); row++) {
      double diagonal = 0;
      double sum = 0;
      for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
        sum += Math.abs(matrix.value(entry));
        diagonal += pattern.column(entry) == row ? Math.abs(matrix.value(entry)) : 0;
      }
      if (sum == 0) {
        zeroRows.add(new Terms(new int[] {row}, new double[] {1}));
      } else if (diagonal < 0.501 * sum) {
        return null;
      }
    }
    return zeroRows;
  }

  private void reduce(int row) {
    Sparsity pattern = matrix.sparsity();
    IntList columns = new IntList();
    for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
      add(pattern.column(entry), matrix.value(entry), columns);
    }
    IntList steps = new IntList();
    while (!pendingSteps.isEmpty()) {
      int step = pendingSteps.remove();
      Terms reduced = reducedRows.get(step);
      if (!isCancelled(reduced.indices[0])) {
        steps.add(step);
        byStep[step] = work[reduced.indices[0]] / reduced.values[0];
        for (int k = 1; k < reduced.indices.length; k++) {
          add(reduced.indices[k], -byStep[step] * reduced.values[k], columns);
        }
      }
    }
    int[] all = columns.toArray();
    columns.retain(column -> stepOfColumn[column] < 0 && !isCancelled(column));
    if (columns.size() == 0) {
      dependencies.add(combination(row, steps.toArray()));
    } else {
      int[] remaining = pivotFirst(row, columns.toArray());
      stepOfColumn[remaining[0]] = reducedRows.size();
      rowOfStep.add(row);
      reducedRows.add(take(remaining, work));
      multiples.add(take(steps.toArray(), byStep));
    }
    for (int column : all) {
      work[column] = 0;
      magnitudes[column] = 0;
      touched[column] = false;
    }
  }

  private void add(int column, double term, IntList columns) {
    if (!touched[column]) {
      touched[column] = true;
      columns.add(column);
      if (stepOfColumn[column] >= 0) {
        pendingSteps.add(stepOfColumn[column]);
      }
    }
    work[column] += term;
    magnitudes[column] += Math.abs(term);
  }

  private boolean isCancelled(int column) {
    return Math.abs(work[column]) <= CANCELLED * magnitudes[column];
  }

  private int[] pivotFirst(int row, int[] columns) {
    int best = 0;
    double largest = 0;
    for (int k = 0; k < columns.length; k++) {
      double size = Math.abs(work[columns[k]]) / (columns[k] == row ? DIAGONAL_PREFERENCE : 1);
      if (size > largest) {
        largest = size;
        best = k;
      }
    }
    int pivot = columns[best];
    columns[best] = columns[0];
    columns[0] = pivot;
    return columns;
  }

  /** Rewrites the multiples of reduced rows in {@code byStep} as multiples of original rows. */
  private Terms combination(int row, int[] steps) {
    TreeSet<Integer> pending = new TreeSet<>();
    Arrays.stream(steps).forEach(pending::add);
    IntStream.Builder rows = IntStream.builder().add(row);
    DoubleStream.Builder weights = DoubleStream.builder().add(1);
    for (Integer step = pending.pollLast(); step != null; step = pending.pollLast()) {
      double weight = byStep[step];
      byStep[step] = 0;
      if (weight != 0) {
        rows.add(rowOfStep.get(step));
        weights.add(-weight);
        Terms earlier = multiples.get(step);
        for (int k = 0; k < earlier.indices.length; k++) {
          byStep[earlier.indices[k]] -= weight * earlier.values[k];
          pending.add(earlier.indices[k]);
        }
      }
    }
    return new Terms(rows.build().toArray(), weights.build().toArray());
  }

  /** Moves values out of a work array, and leaves zeros. */
  private static Terms take(int[] indices, double[] from) {
    double[] values = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      values[k] = from[indices[k]];
      from[indices[k]] = 0;
    }
    return new Terms(indices, values);
  }
}

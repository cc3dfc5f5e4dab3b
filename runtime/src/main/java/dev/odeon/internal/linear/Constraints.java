package dev.odeon.internal.linear;

import dev.odeon.internal.linear.DependentRows.Terms;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.support.Vectors;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.Sparsity;
import java.util.Arrays;
import java.util.List;

/**
 * The algebraic equations of {@code M y' = f}, which are {@code wᵀf = 0} for each {@code w} with
 * {@code wᵀM = 0}, and Newton's corrections for them. A correction {@code δ} solves {@code M δ = 0}
 * in the independent rows of {@code M}, and {@code wᵀJ δ = -wᵀf} in the place of each other row.
 * That matrix is regular exactly if the index is 1.
 */
final class Constraints {
  private final Derivatives derivatives;
  private final Terms[] combinations;

  /** The variables that a row of the mass matrix holds alone, so that they never move. */
  private final int[] fixed;

  /** The entries of the {@code wᵀJ}, one per term, then those of the mass matrix. */
  private final double[] entries;

  private final Factors factors;
  private final double[] scales;

  Constraints(RunContext context, ConstantMatrix mass, List<Terms> dependencies) {
    derivatives = new Derivatives(context, true);
    combinations = dependencies.toArray(new Terms[0]);
    scales = new double[combinations.length];
    int n = context.dimension();
    IntList rows = new IntList();
    IntList columns = new IntList();
    boolean[] dependent = new boolean[n];
    Sparsity pattern = derivatives.pattern;
    for (Terms combination : combinations) {
      dependent[combination.indices()[0]] = true;
      for (int row : combination.indices()) {
        for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
          rows.add(combination.indices()[0]);
          columns.add(pattern.column(entry));
        }
      }
    }
    double[] all = new double[rows.size() + mass.sparsity().size()];
    IntList alone = new IntList();
    for (int row = 0; row < n; row++) {
      int first = rows.size();
      if (!dependent[row]) {
        appendMassRow(mass, row, rows, columns, all);
      }
      if (rows.size() == first + 1) {
        alone.add(columns.get(first));
      }
    }
    fixed = alone.toArray();
    entries = Arrays.copyOf(all, rows.size());
    factors = new Structure(new Coordinates(n, rows.toArray(), columns.toArray())).newFactors();
  }

  private static void appendMassRow(
      ConstantMatrix mass, int row, IntList rows, IntList columns, double[] values) {
    Sparsity pattern = mass.sparsity();
    int first = rows.size();
    for (int entry = pattern.rowStart(row); entry < pattern.rowStart(row + 1); entry++) {
      if (mass.value(entry) != 0) {
        values[rows.size()] = mass.value(entry);
        rows.add(row);
        columns.add(pattern.column(entry));
      }
    }
    normalise(values, first, rows.size());
  }

  /** Scales a row to about 1, since pivoting compares rows of any units, and returns the factor. */
  private static double normalise(double[] values, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += Math.abs(values[k]);
    }
    double scale = Math.scalb(1.0, -Math.getExponent(sum));
    for (int k = from; k < to; k++) {
      values[k] *= scale;
    }
    return scale;
  }

  /** Prepares corrections near {@code y}, and returns false if their matrix is singular. */
  boolean linearize(double t, double[] y, double[] slope) {
    derivatives.update(t, y, slope);
    Sparsity pattern = derivatives.pattern;
    int next = 0;
    for (int c = 0; c < combinations.length; c++) {
      int first = next;
      int[] rows = combinations[c].indices();
      for (int k = 0; k < rows.length; k++) {
        for (int e = pattern.rowStart(rows[k]); e < pattern.rowStart(rows[k] + 1); e++) {
          entries[next++] = combinations[c].values()[k] * derivatives.values[e];
        }
      }
      scales[c] = normalise(entries, first, next);
    }
    return Vectors.firstNotFinite(entries) < 0 && factors.factor(entries);
  }

  /** Writes a direction along which every equation changes by about as much. */
  void probe(double[] direction) {
    Arrays.fill(direction, 0);
    for (int c = 0; c < combinations.length; c++) {
      // Uneven, so that no symmetry of the equations cancels it.
      direction[combinations[c].indices()[0]] = 1 + Math.sin(c) / 2;
    }
    factors.solve(direction);
  }

  /** Writes the correction for a point at which the right-hand side is {@code slope}. */
  void correct(double[] slope, double[] correction) {
    Arrays.fill(correction, 0);
    for (int c = 0; c < combinations.length; c++) {
      int[] rows = combinations[c].indices();
      double residual = 0;
      for (int k = 0; k < rows.length; k++) {
        residual += combinations[c].values()[k] * slope[rows[k]];
      }
      correction[rows[0]] = -scales[c] * residual;
    }
    factors.solve(correction);
    for (int variable : fixed) {
      correction[variable] = 0;
    }
  }
}

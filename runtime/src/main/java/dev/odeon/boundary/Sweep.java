package dev.odeon.boundary;

import dev.odeon.sensitivity.SensitivitySolution;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** One integration of all segments, from the unknowns {@code x}. */
final class Sweep<S> {
  final double[] x;
  final List<SensitivitySolution<S>> runs;

  /** The end of each segment less the start of the next. */
  final double[] gaps;

  /** For each segment and each unknown that is no state, the derivative of the segment's end. */
  final double[][][] byExtra;

  Sweep(double[] x, List<SensitivitySolution<S>> runs, double[] gaps, double[][][] byExtra) {
    this.x = x;
    this.runs = runs;
    this.gaps = gaps;
    this.byExtra = byExtra;
  }

  /** Returns the least and the greatest value of a variable. */
  DoubleSummaryStatistics range(int variable) {
    return runs.stream()
        .flatMapToDouble(run -> Arrays.stream(run.solution().values(variable)))
        .summaryStatistics();
  }
}

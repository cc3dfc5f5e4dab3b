package dev.odeon.ensemble;

import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.support.Require;
import dev.odeon.spi.LaneKernel;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One solve of an ensemble: what all its threads and results share. Immutable. */
final class Job<S> {
  /** Few enough that a block stays in the cache, and enough that its last lanes seldom idle. */
  private static final int LARGEST_BLOCK = 1024;

  private static final int MOST_VALUES_IN_BLOCK = 1 << 18;

  final Options<S> options;
  final ConfiguredSolver<S> solver;
  final IntFunction<? extends S> initial;
  final int dimension;
  final List<String> variableNames;
  final double from;
  final double direction;
  final int sampleCount;

  /** The times of the samples in the order of the run, and then the end. */
  final double[] goals;

  final boolean triesLanes;
  final int blockSize;

  Job(Options<S> options, double from, double to) {
    this.options = options;
    this.from = Require.finite("from", from);
    Require.that(!Double.isNaN(to), "to must not be NaN");
    if (options.initial == null) {
      throw new IllegalArgumentException("initial is not set: give the members initial states");
    }
    initial = options.initial;
    solver = options.solver;
    dimension = solver.system().dimension();
    variableNames = IntStream.range(0, dimension).mapToObj(solver.system()::variableName).toList();
    direction = to < from ? -1 : 1;
    sampleCount = options.samples.length;
    goals = new double[sampleCount + 1];
    for (int i = 0; i < sampleCount; i++) {
      goals[i] = within(options.samples[to < from ? sampleCount - 1 - i : i], from, to);
    }
    goals[sampleCount] = to;
    Require.that(
        (long) goals.length * dimension <= Integer.MAX_VALUE / LaneKernel.WIDTH,
        "times has too many samples for a system of this dimension");
    triesLanes = options.lanes && Boarding.suits(solver, options.size, from, to);
    blockSize = blockSize();
  }

  /** Rounding must not lose the last sample: 3 * 0.1 lies past 0.3. */
  private static double within(double time, double from, double to) {
    double inside = Math.max(Math.min(from, to), Math.min(Math.max(from, to), time));
    double slack = 4 * Math.ulp(Math.max(Math.abs(from), Math.abs(inside)));
    if (Math.abs(time - inside) > slack) {
      throw new IllegalArgumentException(
          "the sample time " + time + " lies outside the run from " + from + " to " + to);
    }
    return inside;
  }

  private int blockSize() {
    int share = options.size / options.threads;
    int largest = Math.min(LARGEST_BLOCK, MOST_VALUES_IN_BLOCK / (goals.length * dimension));
    if (!triesLanes) {
      return Math.max(1, Math.min(share / 64, largest / 4));
    }
    int packs = Math.min(share / 16, largest) / LaneKernel.WIDTH;
    return Math.max(1, packs > 0 ? packs * LaneKernel.WIDTH : Math.min(share, LaneKernel.WIDTH));
  }

  static int variable(List<String> names, String variable) {
    int index = names.indexOf(Require.present("variable", variable));
    Require.that(index >= 0, "variable must be one of " + names + ", but is " + variable);
    return index;
  }
}

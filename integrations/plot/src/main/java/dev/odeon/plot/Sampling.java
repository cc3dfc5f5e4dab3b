package dev.odeon.plot;

import dev.odeon.Solution;
import dev.odeon.internal.support.Require;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads a solution finely enough for a picture, from its dense output if it has one. */
final class Sampling {
  private static final int ACROSS = 1600; // samples over the axis, however few the steps
  private static final int BUDGET = 2_000_000; // values, beyond which steps get fewer samples
  private static final int FEWEST_PER_STEP = 4;
  private static final int MOST_PER_STEP = 32;
  private static final int BISECTIONS = 60;

  private final Solution<?> solution;
  private final int[] variables;
  private final double[] state;

  Sampling(Solution<?> solution, String... names) {
    this.solution = Require.present("solution", solution);
    Require.that(solution.sampleCount() > 0, "solution has no samples");
    List<String> known = solution.variableNames();
    state = new double[known.size()];
    variables = Stream.of(names).mapToInt(name -> indexOf("variable", name, known)).toArray();
  }

  static int indexOf(String kind, String name, List<String> known) {
    int index = known.indexOf(Require.present(kind, name));
    if (index < 0) {
      String some = String.join(", ", known.subList(0, Math.min(12, known.size())));
      throw new IllegalArgumentException(
          "there is no %s '%s' among [%s%s]"
              .formatted(kind, name, some, known.size() > 12 ? ", ..." : ""));
    }
    return index;
  }

  /** Returns the times, and then the values of each variable at them. */
  double[][] columns(boolean logTime) {
    double[][] columns = new double[variables.length + 1][];
    if (!solution.isDense()) {
      Arrays.setAll(columns, k -> k == 0 ? solution.times() : solution.values(variables[k - 1]));
      return columns;
    }
    return at(times(logTime));
  }

  /** Returns the columns at some times. */
  double[][] at(double[] times) {
    double[][] columns = new double[variables.length + 1][times.length];
    columns[0] = times;
    for (int i = 0; i < times.length; i++) {
      solution.at(times[i], state);
      for (int k = 0; k < variables.length; k++) {
        columns[k + 1][i] = state[variables[k]];
      }
    }
    return columns;
  }

  /** Returns the times at which the first variable rises through a level. */
  double[] risings(double level) {
    Require.that(solution.isDense(), "solution must have dense output; or name an event");
    double[][] columns = columns(false);
    int forward = solution.finalTime() < solution.initialTime() ? 0 : 1;
    DoubleStream.Builder found = DoubleStream.builder();
    for (int i = 1; i < columns[0].length; i++) {
      int earlier = i - forward;
      int later = i - 1 + forward;
      if (columns[1][earlier] < level && columns[1][later] >= level) {
        found.add(bisect(columns[0][earlier], columns[0][later], level));
      }
    }
    return found.build().toArray();
  }

  private double bisect(double below, double above, double level) {
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = below + (above - below) / 2;
      solution.at(middle, state);
      if (state[variables[0]] < level) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return above;
  }

  private double[] times(boolean logTime) {
    double[] ends = solution.times();
    double first = Arrays.stream(ends).filter(t -> t > 0).min().orElse(1);
    double last = Arrays.stream(ends).max().orElse(1);
    long affordable = BUDGET / ((long) ends.length * state.length);
    long perStep = Math.max(FEWEST_PER_STEP, Math.min(MOST_PER_STEP, affordable));
    DoubleStream.Builder times = DoubleStream.builder().add(ends[0]);
    for (int i = 1; i < ends.length; i++) {
      double from = ends[i - 1];
      double to = ends[i];
      if (from == to) {
        // An action's jump: the solution gives the earlier state at this very time.
        times.add(Math.nextAfter(to, solution.finalTime()));
        continue;
      }
      boolean geometric = logTime && from > 0 && to > 0;
      double logRatio = Math.log(to) - Math.log(from);
      double share =
          geometric
              ? logRatio / (Math.log(last) - Math.log(first))
              : (to - from) / (ends[ends.length - 1] - ends[0]);
      long count = Math.max(perStep, (long) Math.ceil(ACROSS * Math.abs(share)));
      // A logarithmic axis starts at the end of the step that leaves zero.
      for (int k = 1; k < count && (geometric || !logTime); k++) {
        times.add(
            geometric ? from * Math.exp(logRatio * k / count) : from + (to - from) * k / count);
      }
      times.add(to);
    }
    return times.build().toArray();
  }
}

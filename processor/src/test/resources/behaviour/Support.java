package behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Solver;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** What the checks share. The test sets the two constants for each of its builds. */
final class Support {
  static final boolean TRACED = true;
  static final boolean SEES_SOURCE = true;

  private Support() {}

  static <S> Solver<S> tight(OdeSystem<S> system) {
    return Solver.of(system).relativeTolerance(1e-11).absoluteTolerance(1e-13);
  }

  /** Evaluates into an array of NaN, since a solver's holds anything. */
  static double[] slope(OdeSystem<?> system, double t, double... y) {
    double[] out = new double[y.length];
    Arrays.fill(out, Double.NaN);
    system.rhs(t, y, out);
    return out;
  }

  static double[] jacobian(OdeSystem<?> system, double t, double... y) {
    double[] out = new double[y.length * y.length];
    system.jacobian(t, y, out);
    return out;
  }

  /** Draws a pattern with x and a dot, row after row. */
  static String pattern(OdeSystem<?> system, double... y) {
    Sparsity pattern = system.sparsity(0, y);
    StringJoiner rows = new StringJoiner(" ");
    for (int row = 0; row < y.length; row++) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < y.length; column++) {
        cells.append(pattern.indexOf(row, column) < 0 ? '.' : 'x');
      }
      rows.add(cells);
    }
    return rows.toString();
  }

  static String names(OdeSystem<?> system) {
    return String.join(" ", IntStream.range(0, system.dimension()).mapToObj(system::variableName).toList());
  }

  static void assertNear(double[] actual, double tolerance, double... expected) {
    assertThat(actual).containsExactly(expected, within(tolerance));
  }

  static void assertNear(double actual, double tolerance, double expected) {
    assertThat(actual).isCloseTo(expected, within(tolerance));
  }

  /** The JVM's own work can show in one measurement, so the least of three counts. */
  static void assertAllocatesNothing(Runnable code) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    code.run();
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < 3; i++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      code.run();
      fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(fewest).as("bytes allocated").isZero();
  }
}

package dev.odeon.benchmarks;

import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times one {@link Task} of a library on the JVM. */
@State(Scope.Thread)
@Warmup(iterations = 7, time = 1) // Hipparchus's extrapolation takes seconds to be compiled.
public class SolveBenchmark {
  @Param("ODEON/lorenz/dormandPrince54/1e-8/100")
  public String task = "";

  /** Whether other models and methods run first, so that no call in the library has one target. */
  @Param("false")
  public boolean crowded;

  private Supplier<double[]> solve = () -> new double[0];

  @Setup
  public void prepare() {
    for (int round = 0; crowded && round < 30; round++) {
      for (Problem problem :
          List.of(Problems.BRUSSELATOR, Problems.ARENSTORF, Problems.KEPLER, Problems.RIGID_BODY)) {
        for (String method :
            List.of(
                "tsitouras54",
                "dormandPrince54",
                "verner98",
                "rodas5P",
                "adams",
                "bulirschStoer")) {
          Objects.requireNonNull(
              of(new Task(Library.ODEON, problem, method, 1e-8, problem.endTime())).get());
        }
      }
    }
    solve = of(Task.parse(task));
  }

  @Benchmark
  public double[] solve() {
    return solve.get();
  }

  /**
   * Prints the seconds that the first solve in a new JVM takes, set-up and class loading included.
   */
  public static void main(String[] arguments) {
    Task first = Task.parse(arguments[0]);
    long start = System.nanoTime();
    Objects.requireNonNull(of(first).get());
    System.out.println((System.nanoTime() - start) * 1e-9);
  }

  static Supplier<double[]> of(Task task) {
    return switch (task.library()) {
      case HIPPARCHUS -> HipparchusSolve.of(task);
      case COMMONS_MATH -> CommonsMathSolve.of(task);
      default -> OdeonSolve.of(task);
    };
  }
}

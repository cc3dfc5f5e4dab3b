package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.SystemBuilder;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** One named method, with the means to pose it small problems in a form that it accepts. */
record Trial(String name, Method method, boolean needsPartition) {
  static final String ALL = "dev.odeon.Trial#all";
  static final String GENERAL = "dev.odeon.Trial#general";
  static final String ADAPTIVE = "dev.odeon.Trial#adaptive";
  static final String FIXED = "dev.odeon.Trial#fixed";
  static final double STEP = 1.0 / 1024;

  private static final List<Trial> TRIALS = Methods.names().stream().map(Trial::of).toList();

  static Trial of(String name) {
    Method method = Methods.byName(name);
    var plain = new Trial(name, method, false);
    try {
      plain.scalar((t, y) -> 0).start(new double[1], 0);
      return plain;
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageContaining("positions");
      return new Trial(name, method, true);
    }
  }

  static Stream<Trial> all() {
    return TRIALS.stream();
  }

  /** The methods that take any right-hand side. */
  static Stream<Trial> general() {
    return all().filter(trial -> !trial.needsPartition);
  }

  static Stream<Trial> adaptive() {
    return general().filter(trial -> trial.method.isAdaptive());
  }

  static Stream<Trial> fixed() {
    return all().filter(trial -> !trial.method.isAdaptive());
  }

  /** The system x'' = force(t, x) in the state (x, v). */
  static SystemBuilder particle(DoubleBinaryOperator force) {
    return particle(0, 1, force).names("x", "v");
  }

  private static SystemBuilder particle(int x, int v, DoubleBinaryOperator force) {
    return OdeSystem.builder(
            2,
            (t, y, dy) -> {
              dy[x] = y[v];
              dy[v] = force.applyAsDouble(t, y[x]);
            })
        .partition(
            Partition.of(
                new int[] {x},
                new int[] {v},
                (t, y, dy) -> dy[x] = y[v],
                (t, y, dy) -> dy[v] = force.applyAsDouble(t, y[x]),
                Partition.Structure.QUADRATIC_KINETIC));
  }

  Solver<double[]> solver(SystemBuilder system) {
    return withStep(Solver.of(system.build()).method(method), STEP);
  }

  /** Sets the step of a fixed-step method, and leaves an adaptive one alone. */
  Solver<double[]> withStep(Solver<double[]> solver, double step) {
    return method.isAdaptive() ? solver : solver.stepSize(step);
  }

  /** Returns a solver of y' = f(t, y), for a method that needs no partition. */
  Solver<double[]> scalar(DoubleBinaryOperator f) {
    return solver(OdeSystem.builder(1, (t, y, dy) -> dy[0] = f.applyAsDouble(t, y[0])));
  }

  /** The system y' = f(t) in variable 0, which is a momentum if the method needs one. */
  SystemBuilder quadrature(DoubleUnaryOperator f) {
    return needsPartition
        ? particle(1, 0, (t, x) -> f.applyAsDouble(t))
        : OdeSystem.builder(1, (t, y, dy) -> dy[0] = f.applyAsDouble(t));
  }

  /** Returns a solver of y' = f(t). */
  Solver<double[]> integral(DoubleUnaryOperator f) {
    return solver(quadrature(f));
  }

  /** Returns a state of {@link #quadrature}. */
  double[] state(double y) {
    return needsPartition ? new double[] {y, 0} : new double[] {y};
  }

  /**
   * Returns the error to allow in a smooth solution of size 1 over a time of about 1: a multiple of
   * the default tolerance, or of the step to the power of the order.
   */
  double error() {
    if (method.isAdaptive()) {
      return method.order() <= 2 ? 1e-5 : 1e-6;
    }
    return 2 * Math.pow(STEP, order()) + 1e-10;
  }

  /** Returns the order, or the lowest that the method may choose for small steps. */
  int order() {
    return name.equals("symplectic") ? 2 : method.order();
  }

  static double[] times(Solution<?> solution) {
    return solution.events().stream().mapToDouble(EventOccurrence::time).toArray();
  }

  static List<String> names(Solution<?> solution) {
    return solution.events().stream().map(EventOccurrence::name).toList();
  }

  static IntegrationException.Reason reason(Solution<?> solution) {
    return solution.failure().map(IntegrationException::reason).orElse(null);
  }

  @Override
  public String toString() {
    return name;
  }
}

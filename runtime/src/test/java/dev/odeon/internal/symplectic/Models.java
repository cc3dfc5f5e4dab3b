package dev.odeon.internal.symplectic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.Solver;
import dev.odeon.internal.implicit.ImplicitMethods;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.Partition.Structure;
import dev.odeon.system.SplitPart;
import dev.odeon.system.SystemBuilder;
import dev.odeon.system.VectorField;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.Orders;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Systems for this family's tests. Their forcing terms are made to give a chosen solution. */
final class Models {
  static final IntFunction<Method> GAUSS =
      order -> ImplicitMethods.gauss(order).iterateToRounding();

  private Models() {}

  /** Starts a system whose first half are the positions. */
  static SystemBuilder mechanical(int n, VectorField rhs, Structure structure) {
    int[] positions = IntStream.range(0, n / 2).toArray();
    int[] momenta = IntStream.range(n / 2, n).toArray();
    return OdeSystem.builder(n, rhs)
        .partition(Partition.of(positions, momenta, rhs, rhs, structure));
  }

  static OdeSystem<double[]> oscillator(Structure structure) {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = -y[0];
        };
    return mechanical(2, rhs, structure).build();
  }

  static OdeSystem<double[]> oscillator() {
    return oscillator(Structure.QUADRATIC_KINETIC);
  }

  /**
   * Two driven, coupled pendulums; unless quadratic, the kinetic energy has {@code p0² p1² / 2}.
   */
  static KnownSolution driven(boolean quadratic) {
    double k = quadratic ? 0 : 1;
    VectorField rhs =
        (t, y, dy) -> {
          double q0 = swing(k, Math.sin(t));
          double q1 = -swing(k, Math.cos(t));
          double coupling = Math.sin(y[0] - y[1]) - Math.sin(q0 - q1);
          dy[0] = y[2] * (1 + k * y[3] * y[3]);
          dy[1] = y[3] * (1 + k * y[2] * y[2]);
          dy[2] = -Math.sin(t) - 2 * (y[0] - q0) - coupling;
          dy[3] = Math.cos(t) - 3 * (y[1] - q1) + coupling;
        };
    Structure structure = quadratic ? Structure.QUADRATIC_KINETIC : Structure.SEPARABLE;
    return new KnownSolution(
        observer -> mechanical(4, KnownSolution.observed(rhs, observer), structure).build(),
        t -> new double[] {swing(k, Math.sin(t)), -swing(k, Math.cos(t)), Math.cos(t), Math.sin(t)},
        0.5,
        6.5);
  }

  private static double swing(double k, double x) {
    return x + k * x * x * x / 3;
  }

  /** The Hamiltonian {@code (q² + p²)² / 4}, which isn't separable, on the unit circle. */
  static KnownSolution inseparable() {
    VectorField rhs =
        (t, y, dy) -> {
          double rate = y[0] * y[0] + y[1] * y[1];
          dy[0] = rate * y[1];
          dy[1] = -rate * y[0];
        };
    return new KnownSolution(
        observer ->
            mechanical(2, KnownSolution.observed(rhs, observer), Structure.HAMILTONIAN).build(),
        t -> new double[] {Math.cos(t), -Math.sin(t)},
        0.5,
        6.5);
  }

  /** The parts "push", "decay" and "pull": nonlinear, time-dependent, and no two commute. */
  static KnownSolution threeParts() {
    VectorField push =
        (t, y, dy) -> {
          dy[0] = Math.sin(y[1]) - Math.sin(Math.sin(t)) - Math.sin(t) + damping(t) * Math.cos(t);
          dy[1] = 0;
        };
    VectorField decay =
        (t, y, dy) -> {
          dy[0] = -damping(t) * y[0];
          dy[1] = -damping(t) * y[1];
        };
    VectorField pull =
        (t, y, dy) -> {
          dy[0] = 0;
          dy[1] = swing(1, Math.cos(t)) - swing(1, y[0]) + Math.cos(t) + damping(t) * Math.sin(t);
        };
    return new KnownSolution(
        observer ->
            sum(
                    2,
                    shear("push", KnownSolution.observed(push, observer)),
                    SplitPart.of("decay", decay)
                        .withFlow(
                            (t, y, h, out) -> {
                              out[0] = Math.expm1(-damping(t) * h) * y[0];
                              out[1] = Math.expm1(-damping(t) * h) * y[1];
                            }),
                    shear("pull", pull))
                .build(),
        t -> new double[] {Math.cos(t), Math.sin(t)},
        0.5,
        6.5);
  }

  private static double damping(double t) {
    return 0.3 * Math.cos(2 * t);
  }

  /** Returns a part that doesn't depend on the variables that it changes. */
  static SplitPart shear(String name, VectorField field) {
    return SplitPart.of(name, field)
        .withFlow(
            (t, y, h, out) -> {
              field.evaluate(t, y, out);
              for (int i = 0; i < out.length; i++) {
                out[i] *= h;
              }
            });
  }

  static SystemBuilder sum(int n, SplitPart... parts) {
    double[] term = new double[n];
    SystemBuilder builder =
        OdeSystem.builder(
            n,
            (t, y, dy) -> {
              Arrays.fill(dy, 0);
              for (SplitPart part : parts) {
                part.field().evaluate(t, y, term);
                for (int i = 0; i < n; i++) {
                  dy[i] += term[i];
                }
              }
            });
    Arrays.stream(parts).forEach(builder::part);
    return builder;
  }

  static double[] advance(
      OdeSystem<double[]> system, Method method, double h, double[] y, double to) {
    var run = Solver.of(system).method(method).stepSize(h).start(y, 0);
    run.advanceTo(to);
    return run.state();
  }

  static void showsItsOrder(Method method, KnownSolution problem) {
    double observed = Orders.observed(method, problem);
    assertThat(observed).isGreaterThan(method.order() - 0.35);
    // At order 10 the next error term still shows when rounding takes over. TablesTest finds that
    // order exactly.
    if (method.order() < 10) {
      assertThat(observed).isLessThan(method.order() + 0.35);
    }
  }

  /** Returns the largest entry of {@code Dᵀ J D - J}, for the derivative D of one long step. */
  static double symplecticDefect(OdeSystem<double[]> system, Method method) {
    int n = system.dimension();
    double delta = 1e-6;
    double[][] columns = new double[n][n];
    for (int j = 0; j < n; j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] y = Arrays.copyOf(new double[] {0.9, -0.4, 0.3, 0.7}, n);
        y[j] += sign * delta;
        double[] end = advance(system, method, 0.4, y, 0.4);
        for (int i = 0; i < n; i++) {
          columns[j][i] += sign * end[i] / (2 * delta);
        }
      }
    }
    double largest = 0;
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        double form = b == a + n / 2 ? -1 : 0;
        for (int i = 0; i < n / 2; i++) {
          form += columns[a][i] * columns[b][i + n / 2] - columns[a][i + n / 2] * columns[b][i];
        }
        largest = Math.max(largest, Math.abs(form));
      }
    }
    return largest;
  }

  /** Returns by how much a long step back misses the start of a step forward. */
  static double asymmetry(KnownSolution problem, Method method) {
    Solver<double[]> solver = Solver.of(problem.system()).method(method).stepSize(0.5);
    double[] there = solver.solve(problem.exact().apply(1), 1, 1.5).finalState();
    return problem.error(1, solver.solve(there, 1.5, 1).finalState());
  }
}

package dev.odeon.internal.symplectic;

import static dev.odeon.spi.Arithmetic.fma;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Solver;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Partition;
import dev.odeon.system.SplitPart;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the steppers with kernels that interpret their tables, in place of generated ones. */
class KernelsTest {
  static Stream<Arguments> fusable() {
    OdeSystem<double[]> driven = Models.driven(false).system();
    OdeSystem<double[]> parts = Models.threeParts().system();
    return Stream.of(
        Arguments.of(GeometricMethods.leapfrog(), driven),
        Arguments.of(GeometricMethods.symplectic(3, Models.GAUSS), driven),
        Arguments.of(GeometricMethods.symplectic(Models.GAUSS), driven),
        Arguments.of(GeometricMethods.splitting().sequence("drift"), driven),
        Arguments.of(
            GeometricMethods.composition(GeometricMethods.leapfrog(), SplittingTable.KAHAN_LI_6),
            driven),
        Arguments.of(GeometricMethods.splitting(SplittingTable.RUTH_3).sequence("pull"), parts),
        Arguments.of(
            GeometricMethods.composition(GeometricMethods.splitting(), SplittingTable.SUZUKI_4),
            parts));
  }

  @ParameterizedTest
  @MethodSource("fusable")
  void marchingSingleStepsAndTheGeneralLoopAgree(Method method, OdeSystem<double[]> system) {
    var fused = new Fused(system, (Fusable) method);
    Integrator<double[]> general = start(system, method);
    Integrator<double[]> marched = start(fused, method);
    Integrator<double[]> stepped = start(fused, method);

    general.advanceTo(5.03);
    while (stepped.time() < 5.03) {
      stepped.stepToward(5.03);
    }
    assertThat(fused.steps).isGreaterThanOrEqualTo(51);
    marched.advanceTo(5.03);

    assertThat(fused.marches).isPositive();
    assertThat(marched.state())
        .isEqualTo(stepped.state())
        .containsExactly(general.state(), within(1e-14));
    assertThat(marched.statistics().evaluations()).isEqualTo(general.statistics().evaluations());
  }

  private static Integrator<double[]> start(OdeSystem<double[]> system, Method method) {
    double[] y = new double[system.dimension()];
    Arrays.fill(y, 0.5);
    return Solver.of(system).method(method).stepSize(0.1).start(y, 0);
  }

  private static final class Fused implements OdeSystem<double[]> {
    private final OdeSystem<double[]> plain;
    private final List<KernelTable> tables;
    private int steps;
    private int marches;

    Fused(OdeSystem<double[]> plain, Fusable method) {
      this.plain = plain;
      var structure = plain.partition().map(p -> p.structure(0, new double[0]));
      tables =
          method.kernelTables(
              new Fusable.Shape(plain.dimension(), structure, Parts.names(plain.parts())));
    }

    @Override
    public int dimension() {
      return plain.dimension();
    }

    @Override
    public void rhs(double t, double[] y, double[] dy) {
      plain.rhs(t, y, dy);
    }

    @Override
    public void pack(double[] state, double[] y) {
      plain.pack(state, y);
    }

    @Override
    public double[] unpack(double[] y) {
      return plain.unpack(y);
    }

    @Override
    public Optional<Partition> partition() {
      return plain.partition();
    }

    @Override
    public List<SplitPart> parts() {
      return plain.parts();
    }

    @Override
    public Optional<Kernel> kernel(String key) {
      return tables.stream()
          .filter(table -> table.key().equals(key))
          .findFirst()
          .map(Interpreter::new);
    }

    private final class Interpreter implements Kernel.FixedStep {
      private final KernelTable table;

      Interpreter(KernelTable table) {
        this.table = table;
      }

      @Override
      public void step(
          double t, double[] y, double h, double[] carried, double[] next, double[] increment) {
        steps++;
        Arrays.fill(increment, 0);
        double[] f = new double[y.length];
        if (table instanceof KernelTable.Splitting flows) {
          for (int s = 0; s < flows.parts().length; s++) {
            var flow = plain.parts().get(flows.parts()[s]).flow().orElseThrow();
            flow.increment(t + flows.times()[s] * h, sum(y, increment), flows.weights()[s] * h, f);
            add(1, f, increment, 0, y.length);
          }
        } else if (table instanceof KernelTable.KickDrift stages) {
          double node = 0;
          for (int s = 0; s < stages.kick().length; s++) {
            plain.rhs(t + node * h, sum(y, increment), next);
            double[] force = s == 0 && stages.carriesForce() ? carried : next;
            add(h * stages.kick()[s], force, increment, y.length / 2, y.length);
            plain.rhs(t + node * h, sum(y, increment), f);
            add(h * stages.drift()[s], f, increment, 0, y.length / 2);
            node += stages.drift()[s];
          }
        }
      }

      @Override
      public boolean march(
          double origin,
          long first,
          int count,
          double h,
          double[] y,
          double[] compensation,
          double[] carried) {
        marches++;
        double[] increment = new double[y.length];
        for (long n = first; n < first + count; n++) {
          step(origin + n * h, y, h, carried.clone(), carried, increment);
          double[] total = sum(increment, compensation);
          double[] end = sum(y, total);
          Arrays.setAll(compensation, i -> total[i] - (end[i] - y[i]));
          System.arraycopy(end, 0, y, 0, y.length);
        }
        return true;
      }
    }

    private static double[] sum(double[] a, double[] b) {
      return IntStream.range(0, a.length).mapToDouble(i -> a[i] + b[i]).toArray();
    }

    private static void add(double size, double[] slope, double[] increment, int from, int to) {
      for (int i = from; i < to; i++) {
        increment[i] = fma(size, slope[i], increment[i]);
      }
    }
  }
}

package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.Status;
import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.SplitPart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Kernels, the general loops and calling through are three routes to the same steps. */
class KernelTest {
  private static final List<String> FIXED = List.of("euler", "midpoint", "rungeKutta4");
  private static final List<String> PAIRS =
      List.of(
          "sofroniouSpaletta21",
          "bogackiShampine32",
          "sofroniouSpaletta32",
          "sofroniouSpaletta43",
          "fehlberg45",
          "cashKarp54",
          "dormandPrince54",
          "tsitouras54",
          "bogackiShampine54",
          "verner65",
          "verner76",
          "dormandPrince853",
          "verner87",
          "verner98");
  private static final List<String> ROSENBROCK =
      List.of("rosenbrock23", "shampine43", "kapsRentrop43", "rodas4", "rodas5P");

  /** Nonlinear, driven, and with a branch that both sides of meet smoothly. */
  private static final String PENDULUM =
      """
      record %s(double mass) {
        record State(@Position double q, @Momentum double p) {}
        @Rhs State f(double t, State s) {
          double wall = s.q > 0 ? s.q * s.q * s.q * s.q * s.q * s.q * s.q * s.q / 100 : 0;
          return new State(s.p / mass, Math.cos(t) - Math.sin(s.q) - wall);
        }
      }
      """;

  /** Long enough for its stages to loop, and for its run to be held in arrays. */
  private static final String CHAIN =
      """
      record %s(double stiffness) {
        @Force void force(double t, double[] q, double[] f) {
          for (int i = 0; i < q.length; i++) {
            double left = q[(i + 23) %% 24] - q[i];
            double right = q[(i + 1) %% 24] - q[i];
            f[i] = stiffness * (left + right + left * left * left + right * right * right) + t / 9;
          }
        }
      }
      """;

  private static final String HUNT =
      """
      record %s(double rate) {
        record State(double u, double v) {}
        @Part State prey(double t, State s) { return new State(s.u * (s.v - rate - t / 5), 0); }
        @Part State predators(State s) { return new State(0, s.v * (1 - s.u)); }
      }
      """;

  private static final List<Case> CASES = cases();
  private static final Compiled COMPILED =
      Compiled.of(
          Stream.of(
                  routes("Pendulum", "", PENDULUM),
                  routes("Chain", "dimension = 48, ", CHAIN),
                  routes("Hunt", "", HUNT),
                  Stream.of(
                      """
          @Ode(dimension = 2, kernels = "rodas5P") record Saddle(double rate) {
            @Rhs void f(double[] y, double[] dy) { dy[0] = rate * y[0] + y[1]; dy[1] = y[0]; }
          }
          """,
                      """
          @Ode(dimension = 1, kernels = {"rodas5P", "shampine43"}) record Clamp(double rate) {
            @Rhs void f(double t, double[] y, double[] dy) { dy[0] = t < 1 ? rate * (1 - y[0]) : -y[0]; }
          }
          """,
                      """
          @Ode(dimension = 1, kernels = {"shampine43", "kapsRentrop43"}) record Wall(double rate) {
            @Rhs void f(double t, double[] y, double[] dy) { dy[0] = 1 - t - rate * Math.max(0, y[0] - 1); }
          }
          """))
              .flatMap(sources -> sources)
              .toArray(String[]::new));

  private record Case(String model, String kernel, Method method) {
    @Override
    public String toString() {
      return kernel + " on " + model;
    }
  }

  static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    Stream.of(FIXED, PAIRS, ROSENBROCK, List.of("leapfrog", "yoshida4"))
        .flatMap(List::stream)
        .forEach(name -> cases.add(new Case("Pendulum", name, Methods.byName(name))));
    for (SplittingTable table : SplittingTable.values()) {
      cases.add(new Case("Pendulum", "symplectic(" + table + ")", Methods.symplectic(table)));
    }
    cases.add(
        new Case(
            "Pendulum",
            "composition(leapfrog, SUZUKI_4)",
            Methods.composition(Methods.leapfrog(), SplittingTable.SUZUKI_4)));
    cases.add(new Case("Chain", "leapfrog", Methods.leapfrog()));
    for (SplittingTable table :
        List.of(
            SplittingTable.RUTH_3, SplittingTable.MCLACHLAN_ATELA_4, SplittingTable.KAHAN_LI_8)) {
      cases.add(new Case("Chain", "symplectic(" + table + ")", Methods.symplectic(table)));
    }
    cases.add(new Case("Hunt", "splitting", Methods.splitting()));
    cases.add(
        new Case(
            "Hunt", "splitting(BLANES_MOAN_4)", Methods.splitting(SplittingTable.BLANES_MOAN_4)));
    return cases;
  }

  private static Stream<String> routes(String model, String options, String source) {
    String kernels =
        CASES.stream()
            .filter(each -> each.model.equals(model))
            .map(each -> '"' + each.kernel + '"')
            .collect(Collectors.joining(", "));
    return Stream.of(
        "@Ode(" + options + "kernels = {" + kernels + "}) " + source.formatted(model),
        "@Ode(" + options + "kernels = {}) " + source.formatted("Looped" + model),
        "@Ode(" + options + "tracing = Ode.Tracing.OFF) " + source.formatted("Called" + model));
  }

  @Test
  void everyKernelThatIsAskedForIsGenerated() {
    assertThat(COMPILED.messages()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void allRoutesAgree(Case each) {
    OdeSystem<?> fused = COMPILED.system(each.model, 1.5);
    List<String> parts = fused.parts().stream().map(SplitPart::name).toList();
    var shape =
        new Fusable.Shape(
            fused.dimension(),
            fused.partition().map(partition -> partition.structure(0, new double[0])),
            parts);
    assertThat(((Fusable) each.method).kernelTables(shape))
        .isNotEmpty()
        .allMatch(table -> fused.kernel(table.key()).isPresent());
    for (double end : new double[] {2, -2}) {
      for (Output output : List.of(Output.finalState(), Output.dense())) {
        double[] byKernel = solve(fused, each.method, output, end);
        // An estimate's rounding moves the steps a little, and with them a part of the error.
        double allowed = each.method.isAdaptive() ? 1e-9 : 1e-12;
        assertThat(solve(COMPILED.system("Looped" + each.model, 1.5), each.method, output, end))
            .containsExactly(byKernel, within(allowed));
        // Only tracing derives flows. A differenced Jacobian has half the digits.
        if (parts.isEmpty()) {
          assertThat(solve(COMPILED.system("Called" + each.model, 1.5), each.method, output, end))
              .containsExactly(byKernel, within(each.method.isStiff() ? 1e-7 : allowed));
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void singleStepsGiveTheBitsOfALongAdvance(Case each) {
    OdeSystem<?> system = COMPILED.system(each.model, 1.5);
    assertThat(advance(system, each.method, true))
        .containsExactly(advance(system, each.method, false));
  }

  @Test
  void aPivotThatVanishesFallsBackToPivoting() {
    // The first diagonal entry of I / (γ h) - J is zero, though the matrix is regular.
    double h = 0.125;
    var shape = new Fusable.Shape(2, Optional.empty(), List.of());
    var table = (KernelTable.Rosenbrock) ((Fusable) Methods.rodas5P()).kernelTables(shape).get(0);
    var kernel =
        (Kernel.Rosenbrock)
            COMPILED.system("Saddle", 1 / (table.gamma() * h)).kernel(table.key()).orElseThrow();
    double[] tolerances = {1e-8, 1e-8, 1e-8};
    assertThat(
            kernel.attempt(
                0, new double[] {1, 1}, h, new double[8][2], false, tolerances, new double[2]))
        .isEqualTo(-1);
    assertThat(
            kernel.attempt(
                0, new double[] {1, 1}, h / 2, new double[8][2], false, tolerances, new double[2]))
        .isPositive();
  }

  @Test
  void aKernelNoticesThatAFastTermSwitchesOff() {
    for (Method method : List.of(Methods.rodas5P(), Methods.shampine43())) {
      assertThat(endFromOne(COMPILED.system("Clamp", 1e9), method))
          .isCloseTo(Math.exp(-2), within(1e-6));
    }
  }

  @Test
  void aKernelNoticesAReleaseAfterItsLastStage() {
    for (Method method : List.of(Methods.shampine43(), Methods.kapsRentrop43())) {
      for (double rate = 1e5; rate < 1e9; rate *= 1.05) {
        assertThat(endFromOne(COMPILED.system("Wall", rate), method)).isCloseTo(-1, within(1e-6));
      }
    }
  }

  private static <S> double endFromOne(OdeSystem<S> system, Method method) {
    Integrator<S> run = Solver.of(system).method(method).start(system.unpack(new double[] {1}), 0);
    run.advanceTo(3);
    return run.value(0);
  }

  @ParameterizedTest
  @CsvSource({
    "Math.sin(t) * y[0], true",
    "a > 0 ? Math.abs(a) * y[0] : t, true",
    "t < a ? 0 : -y[0], false",
    "Math.abs(y[0]), false",
    "t % a, false",
    "(int) t, false"
  })
  void onlyASmoothModelGetsThePairThatCanMissKinks(String slope, boolean smooth) {
    OdeSystem<?> system =
        Compiled.of(
                "@Ode(dimension = 1) record Model(double a) {"
                    + " @Rhs void f(double t, double[] y, double[] dy) { dy[0] = %s; } }"
                        .formatted(slope))
            .system("Model", 1.5);
    assertThat(finalState(system, Methods.automatic()))
        .isEqualTo(finalState(system, smooth ? Methods.dormandPrince853() : Methods.tsitouras54()));
  }

  private static <S> double finalState(OdeSystem<S> system, Method method) {
    Integrator<S> run =
        Solver.of(system).method(method).initialStep(0.1).start(system.unpack(new double[] {1}), 0);
    run.advanceTo(2);
    return run.value(0);
  }

  @Test
  void anUnknownKeyGivesNoKernel() {
    assertThat(COMPILED.system("Pendulum", 1.5).kernel("pair0/1234")).isEmpty();
  }

  /** Returns the final state, and then one between the steps if there is dense output. */
  private static <S> double[] solve(OdeSystem<S> system, Method method, Output output, double end) {
    Solution<S> solution = solver(system, method).output(output).solve(initial(system), 0, end);
    List<S> states =
        output.equals(Output.dense())
            ? List.of(solution.finalState(), solution.at(0.3217 * end))
            : List.of(solution.finalState());
    return states.stream()
        .flatMapToDouble(
            state -> {
              double[] y = new double[system.dimension()];
              system.pack(state, y);
              return Arrays.stream(y);
            })
        .toArray();
  }

  private static <S> double[] advance(OdeSystem<S> system, Method method, boolean singly) {
    Integrator<S> run = solver(system, method).start(initial(system), 0);
    for (Status status = Status.OUT_OF_WORK; status == Status.OUT_OF_WORK; ) {
      status = run.advanceTo(2, singly ? 1 : 1_000_000);
    }
    double[] y = new double[system.dimension()];
    run.copyState(y);
    return y;
  }

  private static <S> Solver<S> solver(OdeSystem<S> system, Method method) {
    Solver<S> solver = Solver.of(system).method(method);
    // The estimate of a very short first step is mere rounding, which differs from route to route.
    return method.isAdaptive()
        ? solver.absoluteTolerance(1e-8).initialStep(0.5)
        : solver.stepSize(0.03);
  }

  private static <S> S initial(OdeSystem<S> system) {
    return system.unpack(
        IntStream.range(0, system.dimension()).mapToDouble(i -> 0.5 + Math.sin(i) / 3).toArray());
  }
}

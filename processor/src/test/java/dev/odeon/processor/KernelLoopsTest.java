package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.Statistics;
import dev.odeon.Status;
import dev.odeon.internal.support.Fusable;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A kernel that takes many steps in one call ends where single steps do, also on failure. */
class KernelLoopsTest {
  private static final Compiled COMPILED =
      Compiled.of(
          """
          @Ode(dimension = 2, kernels = {"default", "bogackiShampine32"}) record Oscillator(double mu) {
            @Rhs void f(double t, double[] y, double[] dy) {
              dy[0] = y[1];
              dy[1] = mu * (1 - y[0] * y[0]) * y[1] - y[0] + Math.cos(t);
            }
          }
          """,
          """
          @Ode(dimension = 2, kernels = {"default", "bogackiShampine32"}) record Drain(double rate) {
            @Rhs void f(double[] y, double[] dy) { dy[0] = -rate; dy[1] = Math.sqrt(y[0]); }
          }
          """,
          """
          @Ode(dimension = 2, kernels = {"default", "bogackiShampine32"}) record Growth(double rate) {
            @Rhs void f(double[] y, double[] dy) { dy[0] = rate * y[0]; dy[1] = 0; }
          }
          """,
          """
          @Ode record Timetable(double[] forces) {
            record State(@Position double q, @Momentum double p) {}
            @Rhs State f(double t, State s) { return new State(s.p, forces[(int) t]); }
          }
          """);

  static Stream<String> gliders() {
    return Stream.of("bogackiShampine32", "dormandPrince54", "tsitouras54", "automatic");
  }

  @Test
  void smallPairsHaveALoopUnlessTheModelMayThrow() {
    var shape = new Fusable.Shape(2, Optional.empty(), List.of());
    String key = ((Fusable) Methods.tsitouras54()).kernelTables(shape).get(0).key();
    for (String model : List.of("Oscillator", "Drain", "Growth")) {
      assertThat(COMPILED.system(model, 1.0).kernel(key))
          .containsInstanceOf(Kernel.GlidingPair.class);
    }
    assertThat(timetable().kernel(key)).get().isNotInstanceOf(Kernel.GlidingPair.class);
  }

  @ParameterizedTest
  @MethodSource("gliders")
  void throughRejections(String method) {
    var run = sameAsSingleSteps(solver("Oscillator", 5, method).relativeTolerance(1e-4), 200);
    assertThat(run.statistics().rejectedSteps()).isGreaterThan(10);
    assertThat(run.time()).isEqualTo(200);
  }

  @ParameterizedTest
  @MethodSource("gliders")
  void backwardAndHeldByMaxStep(String method) {
    var solver = solver("Oscillator", -2, method).relativeTolerance(1e-4).maxStep(0.05);
    assertThat(sameAsSingleSteps(solver, -100).statistics().steps()).isGreaterThanOrEqualTo(2000);
  }

  @ParameterizedTest
  @MethodSource("gliders")
  void toTheEdgeOfTheDomain(String method) {
    var run = sameAsSingleSteps(solver("Drain", 1, method).maxStep(0.01), 3);
    assertThat(run.time()).isCloseTo(2, within(1e-9));
    assertThat(run.value(1)).isCloseTo(2 * Math.sqrt(8) / 3, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("gliders")
  void toOverflow(String method) {
    var run = sameAsSingleSteps(solver("Growth", 1, method).relativeTolerance(1e-5), 800);
    assertThat(run.value(0)).isFinite().isGreaterThan(1e300);
  }

  @Test
  void throughSwitchesToAStiffMethod() {
    var run =
        sameAsSingleSteps(solver("Oscillator", 300, "automatic").relativeTolerance(1e-5), 600);
    assertThat(run.statistics().jacobians()).isPositive();
  }

  @ParameterizedTest
  @MethodSource("gliders")
  void aLimitOfAttemptsIsMetExactly(String method) {
    var run = start(solver("Oscillator", 5, method), 2, 0);
    assertThat(run.advanceTo(1e4, 1500)).isEqualTo(Status.OUT_OF_WORK);
    assertThat(run.statistics().steps() + run.statistics().rejectedSteps()).isEqualTo(1500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rungeKutta4", "leapfrog", "yoshida4"})
  void aModelThatThrowsKeepsTheFixedStepsBefore(String method) {
    var run = start(Solver.of(timetable()).method(Methods.byName(method)).stepSize(0.01), 0, 0);

    assertThatThrownBy(() -> run.advanceTo(9))
        .isInstanceOf(IntegrationException.class)
        .hasCauseInstanceOf(ArrayIndexOutOfBoundsException.class);

    assertThat(run.time()).isBetween(2.985, 3.0);
    assertThat(run.value(0)).isCloseTo(run.time() * run.time(), within(1e-12));
  }

  private static OdeSystem<?> timetable() {
    return COMPILED.system("Timetable", (Object) new double[] {2, 2, 2});
  }

  private static Solver<?> solver(String model, double parameter, String method) {
    return Solver.of(COMPILED.system(model, parameter)).method(Methods.byName(method));
  }

  private static <S> Integrator<S> start(Solver<S> solver, double... state) {
    return solver.start(solver.system().unpack(state), 0);
  }

  private static Integrator<?> sameAsSingleSteps(Solver<?> solver, double end) {
    Integrator<?> atOnce = start(solver, 2, 0);
    assertThat(outcome(atOnce, end, 1_000_000)).isEqualTo(outcome(start(solver, 2, 0), end, 1));
    return atOnce;
  }

  private static List<Object> outcome(Integrator<?> run, double end, long stepsAtOnce) {
    String failure = "";
    try {
      for (Status status = Status.OUT_OF_WORK; status == Status.OUT_OF_WORK; ) {
        status = run.advanceTo(end, stepsAtOnce);
      }
    } catch (IntegrationException thrown) {
      failure = String.valueOf(thrown.getMessage());
    }
    Statistics work = run.statistics();
    return List.of(
        failure,
        run.time(),
        run.value(0),
        run.value(1),
        work.steps(),
        work.rejectedSteps(),
        work.evaluations());
  }
}

package dev.odeon.examples.models;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.system.OdeSystem;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Advancing a generated model allocates nothing, even without escape analysis. */
class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final List<String> NEED_MOMENTA = List.of("leapfrog", "yoshida4", "symplectic");
  private static final double TICK = 0.05;
  private static final int TICKS = 20;

  static Stream<String> allMethods() {
    return Methods.names().stream();
  }

  static Stream<String> generalMethods() {
    return allMethods().filter(name -> !NEED_MOMENTA.contains(name) && !name.equals("splitting"));
  }

  @ParameterizedTest
  @MethodSource("allMethods")
  void hamiltonian(String method) {
    assertThat(bytes(start(new KeplerOde(new Kepler(1)), method, 0.4, 0, 0, 2), () -> {})).isZero();
  }

  @ParameterizedTest
  @MethodSource("generalMethods")
  void recordState(String method) {
    var run = start(new LorenzOde(new Lorenz(10, 28, 8.0 / 3)), method, 1, 0, 0);
    assertThat(bytes(run, () -> {})).isZero();
  }

  @ParameterizedTest
  @MethodSource("generalMethods")
  void changingInput(String method) {
    Motor motor = new Motor();
    var run = start(new MotorOde(motor), method, 0, 0);
    assertThat(bytes(run, () -> motor.voltage = 1 - motor.voltage)).isZero();
  }

  @ParameterizedTest
  @MethodSource("generalMethods")
  void calledThroughAndBanded(String method) {
    assertThat(bytes(start(new RodOde(new Rod(5)), method, 1, 2, 3, 2, 1), () -> {})).isZero();
  }

  @ParameterizedTest
  @MethodSource("generalMethods")
  void eventsThatAct(String method) {
    var run = start(new BallOde(new Ball(1)), method, 0.2, 0);
    assertThat(bytes(run, () -> {})).isZero();
    assertThat(run.eventCount()).isGreaterThan(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dormandPrince54", "tsitouras54", "automatic"})
  void longRunsInsideAKernel(String method) {
    var run = start(new LorenzOde(new Lorenz(10, 28, 8.0 / 3)), method, 1, 0, 0);
    assertThat(bytes(run, () -> run.advanceTo(run.time() + 5))).isZero();
  }

  @Test
  void derivedFlows() {
    var run = start(new RigidBodyOde(new RigidBody(2, 1, 0.5)), "splitting", 0.6, 0, 0.8);
    assertThat(bytes(run, () -> {})).isZero();
  }

  private static <S> Integrator<S> start(OdeSystem<S> system, String name, double... state) {
    Method method = Methods.byName(name);
    Solver<S> solver = Solver.of(system).method(method).relativeTolerance(1e-5);
    return (method.isAdaptive() ? solver : solver.stepSize(TICK / 10))
        .start(system.unpack(state), 0);
  }

  /** Returns the fewest bytes of a few rounds, as the JVM itself allocates while it warms up. */
  private static long bytes(Integrator<?> run, Runnable beforeTick) {
    long fewest = Long.MAX_VALUE;
    for (int round = 0; round < 5 && (round < 2 || fewest > 0); round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int tick = 0; tick < TICKS; tick++) {
        beforeTick.run();
        run.advanceTo(run.time() + TICK);
      }
      long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
      fewest = round == 0 ? fewest : Math.min(fewest, allocated);
    }
    return fewest;
  }
}

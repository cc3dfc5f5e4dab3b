package dev.odeon.examples.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.EventOccurrence;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.annotations.Delay;
import dev.odeon.annotations.Dimension;
import dev.odeon.annotations.Event;
import dev.odeon.annotations.Jacobian;
import dev.odeon.annotations.Length;
import dev.odeon.annotations.Ode;
import dev.odeon.annotations.OnEvent;
import dev.odeon.annotations.Rhs;
import dev.odeon.system.MatrixEntries;
import dev.odeon.system.OdeSystem;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Annotated delay models, traced and called through. */
class DelayModelsTest {
  record Pair(double x, @Length(1) double[] v) {}

  /** With a history of (sin, cos) the solution stays that, whatever the delays. */
  @Ode
  static final class Circle {
    private static final double HALF_TURN = Math.PI;
    private final double lag;

    Circle(double lag) {
      this.lag = lag;
    }

    double getLag() {
      return lag;
    }

    @Rhs
    Pair derivative(double t, Pair s, @Delay("HALF_TURN") Pair opposite, @Delay("lag") Pair past) {
      double stray = past.x - Math.sin(t - lag) + 1e4 * (s.v[0] - Math.cos(t));
      return new Pair(-opposite.v[0], new double[] {-s.x - stray});
    }
  }

  @Ode(tracing = Ode.Tracing.OFF)
  record Called(int tau) {
    record State(double y) {}

    @Rhs
    State derivative(State s, @Delay("2") State unused, @Delay("tau") State past) {
      return new State(-past.y);
    }
  }

  /** Cell i follows y' = -(i + 1) y(t - 1). */
  @Ode(tracing = Ode.Tracing.OFF)
  record Row(int cells) {
    @Dimension
    int size() {
      return cells;
    }

    @Rhs
    void derivative(double[] y, @Delay("1") double[] past, double[] dy) {
      for (int i = 0; i < cells; i++) {
        dy[i] = -(i + 1) * past[i];
      }
    }
  }

  @Ode(dimension = 1)
  record Logistic(double tau) {
    @Rhs
    void derivative(double[] y, @Delay("tau") double[] past, double[] dy) {
      dy[0] = y[0] * (1 - past[0]);
    }

    @Jacobian
    void jacobian(double[] y, @Delay("tau") double[] past, MatrixEntries entries) {
      entries.set(0, 0, 1 - past[0]);
    }
  }

  /** Only its events look back. It rises at a slope of 1 and falls back to where it was. */
  @Ode
  record Saw() {
    record State(double y) {}

    @Rhs
    State derivative(State s) {
      return new State(1);
    }

    @Event(direction = Event.Direction.RISING, guard = "started", stopAfter = 1)
    double tooth(State s, @Delay("0.5") State past) {
      return past.y - 1;
    }

    boolean started(State s, @Delay("1.25") State past) {
      return past.y > 0;
    }

    @OnEvent("tooth")
    State fall(State s, @Delay("1.25") State past) {
      return past;
    }
  }

  @Test
  void epidemicAgreesWithTheMethodOfStepsOnOneLargeOde() {
    var start = new Epidemic.State(5, 0.1, 1);
    Solution<Epidemic.State> solution =
        Solver.of(new EpidemicOde(new Epidemic(1, 10)).withConstantHistory(start))
            .relativeTolerance(1e-11)
            .absoluteTolerance(1e-13)
            .solve(start, 0, 40);

    // Block j of the ODE is the solution on [j, j + 1]; each pass finds one more block's start.
    double[] starts = {5, 0.1, 1};
    for (int blocks = 1; blocks <= 40; blocks++) {
      double[] ends =
          Solver.of(OdeSystem.of(3 * blocks, DelayModelsTest::stackedEpidemic))
              .method(Methods.rungeKutta4())
              .stepSize(1.0 / 512)
              .output(Output.finalState())
              .solve(starts, 0, 1)
              .finalState();
      starts = Arrays.copyOf(starts, 3 * blocks + 3);
      System.arraycopy(ends, 0, starts, 3, ends.length);
      Epidemic.State state = solution.at(blocks);
      assertThat(new double[] {state.susceptible(), state.infected(), state.immune()})
          .containsExactly(Arrays.copyOfRange(ends, ends.length - 3, ends.length), within(1e-8));
    }
    List<EventOccurrence<Epidemic.State>> peaks = solution.events();
    assertThat(peaks).hasSizeGreaterThan(2);
    for (EventOccurrence<Epidemic.State> peak : peaks) {
      assertThat(peak.state().infected())
          .isGreaterThan(solution.at(peak.time() - 1e-3).infected())
          .isGreaterThan(solution.at(peak.time() + 1e-3).infected());
    }
  }

  private static void stackedEpidemic(double t, double[] y, double[] dy) {
    for (int at = 0; at < y.length; at += 3) {
      double infections = y[at] * (at < 3 ? 0.1 : y[at - 2]);
      double losses = at < 30 ? 0.1 : y[at - 29];
      dy[at] = losses - infections;
      dy[at + 1] = infections - y[at + 1];
      dy[at + 2] = y[at + 1] - losses;
    }
  }

  @Test
  void stiffRecordModelHasItsJacobianByThePresentState() {
    var system = new CircleOde(new Circle(0.01));
    assertThat(system.delays()).containsExactly(Math.PI, 0.01);
    OdeSystem<Pair> frozen = system.equations(new double[2][2]);
    double[] jacobian = new double[4];
    frozen.jacobian(0, new double[2], jacobian);
    assertThat(frozen.exactJacobian()).isPresent();
    assertThat(jacobian).containsExactly(0, 0, -1, -1e4);

    Solution<Pair> solution =
        Solver.of(system.withHistory(t -> new Pair(Math.sin(t), new double[] {Math.cos(t)})))
            .method(Methods.rodas5P())
            .solve(new Pair(0, new double[] {1}), 0, 8);
    assertThat(solution.finalState().x()).isCloseTo(Math.sin(8), within(1e-7));
    assertThat(solution.statistics().steps()).isLessThan(400);
  }

  @Test
  void calledThroughModelsGetTheRightPast() {
    var one = new Called.State(1);
    Solver<Called.State> called = Solver.of(new CalledOde(new Called(1)).withConstantHistory(one));
    assertThat(called.solve(one, 0, 3).finalState().y()).isCloseTo(-1.0 / 6, within(1e-12));

    // On [1, 2], y = 1 - a t + a^2 (t - 1)^2 / 2.
    double[] ones = {1, 1, 1};
    Solver<double[]> row = Solver.of(new RowOde(new Row(3)).withConstantHistory(ones));
    assertThat(row.solve(ones, 0, 2).finalState())
        .containsExactly(new double[] {-0.5, -1, -0.5}, within(1e-12));
  }

  @Test
  void jacobianWrittenByHandReadsThePast() {
    double[] half = {0.5};
    Solver<double[]> solver =
        Solver.of(new LogisticOde(new Logistic(1)).withConstantHistory(half))
            .method(Methods.rodas5P());
    // On [0, 1] y = exp(t / 2) / 2, and then ln y grows at 1 - exp((t - 1) / 2) / 2.
    assertThat(solver.solve(half, 0, 2).finalState()[0])
        .isCloseTo(Math.exp(2.5 - Math.exp(0.5)) / 2, within(1e-8));
  }

  @Test
  void eventsGuardsAndActionsReadThePast() {
    var zero = new Saw.State(0);
    Solution<Saw.State> solution =
        Solver.of(new SawOde(new Saw()).withConstantHistory(zero)).solve(zero, 0, 5);
    assertThat(solution.finalTime()).isCloseTo(1.5, within(1e-12));
    assertThat(solution.finalState().y()).isCloseTo(0.25, within(1e-12));
  }

  @Test
  void tracedModelAllocatesNothing() {
    var start = new Epidemic.State(5, 0.1, 1);
    Integrator<Epidemic.State> run =
        Solver.of(new EpidemicOde(new Epidemic(1, 10)).withConstantHistory(start)).start(start, 0);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    double[] values = {5, 0.1, 1};
    long fewest = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      run.reset(values, 0);
      run.advanceTo(60);
      fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(fewest).isZero();
  }

  @Test
  void badDelayIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new MackeyGlassOde(new MackeyGlass(-1)))
        .withMessageContaining("the delay tau must be positive");
  }
}

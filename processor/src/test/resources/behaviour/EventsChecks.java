package behaviour;

import static behaviour.Support.*;
import static dev.odeon.annotations.Ode.Tracing.*;
import static org.assertj.core.api.Assertions.*;

import dev.odeon.*;
import dev.odeon.annotations.*;
import dev.odeon.system.*;

final class EventsChecks {
  @Ode(kernels = {}, tracing = AUTO)
  static final class Ball {
    record State(double height, double speed) {}

    double restitution = 0.8;
    int bounces;
    long parity;
    private double lastImpact;

    double lastImpact() {
      return lastImpact;
    }

    void lastImpact(double time) {
      lastImpact = time;
    }

    @Rhs
    State derivative(State s) {
      return new State(s.speed, -9.8);
    }

    @Event(direction = Event.Direction.FALLING, stopAfter = 3)
    double ground(State s) {
      return s.height;
    }

    @OnEvent("ground")
    State bounce(double t, State s) {
      double used = restitution;
      restitution /= 2;
      bounces++;
      parity ^= 1;
      lastImpact = t;
      return new State(s.height, -used * s.speed);
    }
  }

  static void anActionReplacesTheStateAndSetsInputs() {
    Ball ball = new Ball();

    var solution = tight(new BallOde(ball)).solve(new Ball.State(4.9, 0), 0, Double.POSITIVE_INFINITY);

    // It falls for 1, and each flight takes twice that times the restitutions so far.
    assertNear(times(solution), 1e-9, 1, 2.6, 3.24);
    assertThat(solution.status()).isEqualTo(Status.STOPPED);
    assertThat(new double[] {ball.bounces, ball.parity, ball.restitution}).containsExactly(3, 1, 0.1);
    assertThat(ball.lastImpact()).isEqualTo(solution.finalTime());
  }

  static void tracedActionsOnRecordsAllocateNothing() {
    Ball ball = new Ball();
    Integrator<Ball.State> run = Solver.of(new BallOde(ball)).start(new Ball.State(4.9, 0), 0);
    Checkpoint start = run.newCheckpoint();
    run.save(start);
    Runnable again = () -> {
      run.restore(start);
      run.advanceTo(3);
    };

    again.run();
    again.run();
    if (TRACED) {
      assertAllocatesNothing(again);
    }

    assertThat(ball.bounces).isEqualTo(2);
  }

  /** y0 = sin t. */
  @Ode(dimension = 2, kernels = {}, tracing = AUTO)
  static final class Wave {
    boolean armed;
    int noted;

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = y[1];
      dy[1] = -y[0];
    }

    @Event
    double zero(double[] y) {
      return y[0];
    }

    @Event(direction = Event.Direction.RISING)
    double rising(double[] y) {
      return y[0];
    }

    @Event
    boolean high(double[] y) {
      return y[0] > 0.5;
    }

    @Event(direction = Event.Direction.FALLING)
    boolean noLongerHigh(double[] y) {
      return y[0] > 0.5;
    }

    @Event(guard = "isBelow")
    double trough(double[] y) {
      return y[1];
    }

    boolean isBelow(double[] y) {
      return y[0] < 0;
    }

    @Event(guard = "isArmed", stop = true)
    static double alarm(double t) {
      return t - 7;
    }

    boolean isArmed() {
      return armed;
    }

    @OnEvent({"trough", "high"})
    void note() {
      armed = ++noted == 2;
    }
  }

  static void directionsConditionsAndGuardsChooseTheCrossings() {
    var solution = tight(new WaveOde(new Wave())).solve(new double[] {0, 1}, 0, 10);
    double pi = Math.PI;

    assertThat(solution.events()).extracting(EventOccurrence::name)
        .containsExactly("high", "noLongerHigh", "zero", "trough", "zero", "rising", "high", "noLongerHigh", "zero");
    assertNear(times(solution), 1e-8, pi / 6, 5 * pi / 6, pi, 1.5 * pi, 2 * pi, 2 * pi, 13 * pi / 6, 17 * pi / 6, 3 * pi);
  }

  static void aGuardReadsWhatAnActionSet() {
    Wave wave = new Wave();
    wave.noted = -1;

    assertNear(tight(new WaveOde(wave)).solve(new double[] {0, 1}, 0, 10).finalTime(), 1e-12, 7);
  }

  /** y = t², crossing 1/2 at the root of that. */
  @Ode(dimension = 1, kernels = {}, tracing = AUTO)
  record Located() {
    @Rhs
    void derivative(double t, double[] y, double[] dy) {
      dy[0] = 2 * t;
    }

    @Event(location = Event.Location.STEP_END)
    double end(double[] y) {
      return y[0] - 0.5;
    }

    @Event(location = Event.Location.LINEAR)
    double linear(double[] y) {
      return y[0] - 0.5;
    }

    @Event
    double brent(double t, double[] y) {
      return y[0] - t * t / 2 - 0.25;
    }

    @Event(location = Event.Location.STEP_BEGIN)
    double begin(double[] y) {
      return y[0] - 0.5;
    }
  }

  static void eachLocationHasItsTime() {
    var system = new LocatedOde(new Located());

    var solution = Solver.of(system).method(Methods.rungeKutta4()).stepSize(0.5).solve(new double[1], 0, 2);

    assertThat(system.events()).extracting(Trigger::name).containsExactly("end", "linear", "brent", "begin");
    assertNear(times(solution), 1e-12, 0.5, 2.0 / 3, Math.sqrt(0.5), 1);
    assertThat(system.events().get(2).rate().map(rate -> rate.value(3, new double[] {9})).orElse(0.0)).isEqualTo(TRACED ? 3 : 0);
  }

  @Ode(dimension = 2, kernels = {}, tracing = AUTO)
  static final class Sawtooth {
    double slope = 1;

    @Rhs
    void derivative(double[] y, double[] dy) {
      dy[0] = slope;
      dy[1] = 0;
    }

    @Event(guard = "always")
    double top(double[] y) {
      return y[0] - 1;
    }

    static boolean always() {
      return true;
    }

    @OnEvent("top")
    void reset(double[] y) {
      y[0] = 0;
      y[1]++;
      slope = 3 - slope;
    }
  }

  static void anActionChangesAnArrayInPlaceWithoutAllocating() {
    Integrator<double[]> run = Solver.of(new SawtoothOde(new Sawtooth())).start(new double[2], 0);

    assertAllocatesNothing(() -> run.advanceTo(run.time() + 1.55));

    // Two teeth take 1.5.
    assertNear(run.state(), 1e-9, 0.2, 8);
  }

  @Ode(kernels = {}, tracing = AUTO)
  record Exchange() {
    record State(double a, double b) {}

    @Rhs
    State derivative(State s) {
      return new State(1, 0);
    }

    @Event
    double first(double t) {
      return t - 1;
    }

    @Event
    boolean second(double t) {
      return t > 2;
    }

    @OnEvent("second")
    State swap(State s) {
      return new State(s.b, s.a);
    }

    @OnEvent("first")
    State set(double t) {
      return new State(10 * t, 20);
    }
  }

  static void anActionReadsTheWholeStateBeforeItWrites() {
    var end = Solver.of(new ExchangeOde(new Exchange())).solve(new Exchange.State(0, 0), 0, 3).finalState();

    assertNear(new double[] {end.a, end.b}, 1e-9, 21, 11);
  }

  private static double[] times(Solution<?> solution) {
    return solution.events().stream().mapToDouble(EventOccurrence::time).toArray();
  }
}

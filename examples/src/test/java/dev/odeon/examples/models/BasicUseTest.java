package dev.odeon.examples.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.Statistics;
import dev.odeon.Status;
import dev.odeon.problems.Problems;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** The five kinds of model, through the calls that programs are written against. */
class BasicUseTest {
  private static final double[] LORENZ_AT_10 = Problems.LORENZ.reference().orElseThrow().values();

  private final Solver<Lorenz.State> solver =
      Solver.of(new LorenzOde(new Lorenz(10, 28, 8.0 / 3)))
          .method(Methods.dormandPrince54())
          .relativeTolerance(1e-10)
          .absoluteTolerance(1e-12);

  @Test
  void lorenzIsSolvedWithDenseOutput() {
    Solution<Lorenz.State> solution = solver.solve(new Lorenz.State(1, 0, 0), 0, 10);
    Solution<Lorenz.State> longer = solver.solve(new Lorenz.State(1, 0, 0), 0, 11);
    Statistics work = solution.statistics();

    assertThat(solution.finalTime()).isEqualTo(10);
    assertThat(solution.finalState().x()).isCloseTo(LORENZ_AT_10[0], within(1e-7));
    assertThat(longer.at(10).x()).isCloseTo(LORENZ_AT_10[0], within(1e-7));
    assertThat(work.evaluations()).isCloseTo(6 * (work.steps() + work.rejectedSteps()), within(3L));
    assertThat(work.jacobians() + work.factorizations()).isZero();
  }

  @Test
  void lorenzIsAdvancedAndReset() {
    Integrator<Lorenz.State> run = solver.start(new Lorenz.State(1, 0, 0), 0);

    assertThat(run.advanceTo(0.001)).isEqualTo(Status.REACHED);
    assertThat(run.time()).isEqualTo(0.001);
    double first = run.value(0);
    assertThat(first).isCloseTo(1 - 10e-3 + 380e-6 / 2, within(2e-6)); // Taylor's series

    run.step();
    run.advanceTo(10);
    double[] end = new double[3];
    run.copyState(end);
    assertThat(end).containsExactly(LORENZ_AT_10, within(1e-7));
    assertThat(run.state()).isEqualTo(new Lorenz.State(end[0], end[1], end[2]));

    run.reset(new double[] {1, 0, 0}, 0);
    assertThat(run.statistics().steps()).isZero();
    run.advanceTo(0.001);
    assertThat(run.value(0)).isEqualTo(first);
  }

  @Test
  void lorenzHasItsExactJacobian() {
    double[] rowMajor = new double[9];
    solver.system().jacobian(0, new double[] {1, 2, 3}, rowMajor);

    assertThat(rowMajor).containsExactly(-10, 10, 0, 25, -1, -1, 2, 1, -8.0 / 3);
  }

  @Test
  void keplerReachesAphelionAndKeepsItsAngularMomentum() {
    Solution<Kepler.State> half =
        Solver.of(new KeplerOde(new Kepler(1)))
            .method(Methods.yoshida4())
            .stepSize(Math.PI / 2000)
            .solve(new Kepler.State(0.4, 0, 0, 2), 0, Math.PI);

    assertThat(half.finalState().x()).isCloseTo(-1.6, within(1e-8));
    assertThat(half.finalState().py()).isCloseTo(-0.5, within(1e-8));
    assertThat(half.invariantNames()).containsExactlyInAnyOrder("energy", "angularMomentum");
    assertThat(Arrays.stream(half.invariantErrors("angularMomentum")))
        .allMatch(error -> Math.abs(error) < 1e-15);
  }

  @Test
  void motorNoticesItsVoltage() {
    Motor motor = new Motor();
    Integrator<double[]> run = Solver.of(new MotorOde(motor)).start(new double[2], 0);
    run.advanceTo(1);
    motor.voltage = 12;
    run.advanceTo(3);
    motor.voltage = 5;
    run.advanceTo(4);

    assertThat(run.value(1)).isCloseTo(12 * stepResponse(3) - 7 * stepResponse(1), within(1e-6));
  }

  private static double stepResponse(double t) {
    double w = Math.sqrt(3) / 2;
    return 1 - Math.exp(-t / 2) * (Math.cos(w * t) + Math.sin(w * t) / (2 * w));
  }

  @Test
  void rodCoolsAtItsEigenvalueWithThreeEvaluationsAJacobian() {
    int cells = 999;
    double[] sine = new double[cells];
    Arrays.setAll(sine, i -> Math.sin(Math.PI * (i + 1) / 1000));
    Solution<double[]> solution =
        Solver.of(new RodOde(new Rod(cells))).method(Methods.byName("rodas5P")).solve(sine, 0, 0.1);

    double rate = Math.pow(2000 * Math.sin(Math.PI / 2000), 2);
    Statistics work = solution.statistics();
    assertThat(solution.finalState()[499]).isCloseTo(Math.exp(-0.1 * rate), within(1e-8));
    assertThat(work.jacobians()).isPositive();
    assertThat(work.evaluations()).isLessThan(20 * (work.steps() + work.rejectedSteps()));
  }

  @Test
  void ballBouncesAtTheTimesOfAGeometricSeries() {
    Solution<Ball.State> solution =
        Solver.of(new BallOde(new Ball(0.8))).solve(new Ball.State(10, 0), 0, 8);

    double fall = Math.sqrt(2 * 10 / 9.81);
    assertThat(solution.events()).hasSize(4);
    for (int i = 0; i < 4; i++) {
      var bounce = solution.events().get(i);
      assertThat(bounce.name()).isEqualTo("ground");
      assertThat(bounce.time()).isCloseTo(fall * (9 - 8 * Math.pow(0.8, i)), within(1e-11));
      assertThat(bounce.state().speed()).isCloseTo(-9.81 * fall * Math.pow(0.8, i), within(1e-10));
    }
  }
}

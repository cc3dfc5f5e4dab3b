package dev.odeon.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Solver;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.StateFunction;
import dev.odeon.system.SystemBuilder;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShootingTest {
  private static final Offset<Double> CLOSE = within(1e-8);
  private static final double[] ZERO = {0, 0};

  /** Returns a builder for {@code y'' = acceleration(t, (y, y'))}. */
  private static SystemBuilder secondOrder(StateFunction acceleration) {
    return OdeSystem.builder(
        2,
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = acceleration.value(t, y);
        });
  }

  private static Shooting<double[]> shooting(SystemBuilder system) {
    return Shooting.of(Solver.of(system.build()).relativeTolerance(1e-11).absoluteTolerance(1e-12));
  }

  private static Shooting<double[]> between(double first, double last, StateFunction acceleration) {
    return shooting(secondOrder(acceleration))
        .conditions((start, end) -> new double[] {start[0] - first, end[0] - last});
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void linearProblemTakesOneStepInEitherDirection(int segments) {
    var forward = between(1, 2, (t, y) -> -y[0]).segments(segments).solve(ZERO, 0, Math.PI / 2);
    var backward = between(2, 1, (t, y) -> -y[0]).segments(segments).solve(ZERO, Math.PI / 2, 0);
    for (double t : new double[] {0, 0.3, Math.PI / 4, 1.5, Math.PI / 2}) {
      assertThat(forward.at(t)[0]).isCloseTo(Math.cos(t) + 2 * Math.sin(t), CLOSE);
      assertThat(backward.at(t)[0]).isCloseTo(Math.cos(t) + 2 * Math.sin(t), CLOSE);
    }
    assertThat(forward.iterations()).isLessThanOrEqualTo(2);
    assertThat(forward.toInitialState()[1]).containsExactly(new double[] {-1, 0}, CLOSE);
    assertThatIllegalArgumentException().isThrownBy(() -> forward.at(2));
  }

  /** {@code y = 2 ln(cosh(θ / 4) / cosh((t - 1/2) θ / 2))}, where {@code θ = √2 cosh(θ / 4)}. */
  @ParameterizedTest
  @CsvSource({"0, 1, 1", "0, 1, 5", "4, 10, 1", "4, 10, 5"})
  void findsBothSolutionsOfBratusProblem(double height, double nearTheta, int segments) {
    double theta = nearTheta;
    for (int i = 0; i < 20; i++) {
      theta -=
          (theta - Math.sqrt(2) * Math.cosh(theta / 4))
              / (1 - Math.sqrt(2) * Math.sinh(theta / 4) / 4);
    }
    var solution =
        between(0, 0, (t, y) -> -Math.exp(y[0]))
            .segments(segments)
            .solveFrom(
                t -> new double[] {4 * height * t * (1 - t), 4 * height * (1 - 2 * t)}, 0, 1);
    assertThat(solution.at(0.5)[0]).isCloseTo(2 * Math.log(Math.cosh(theta / 4)), CLOSE);
    assertThat(solution.initialState()[1]).isCloseTo(theta * Math.tanh(theta / 4), CLOSE);
  }

  /** {@code (t² y')' + λ y = 0} on [1, e] has the eigenvalues {@code 1/4 + (k π)²}. */
  @ParameterizedTest
  @CsvSource({"1, 8, 1", "2, 35, 1", "1, 8, 4"})
  void findsSturmLiouvilleEigenvalues(int k, double guess, int segments) {
    double[] lambda = {guess};
    var solution =
        shooting(
                secondOrder((t, y) -> -(2 * t * y[1] + lambda[0] * y[0]) / (t * t))
                    .parameters(lambda, "lambda"))
            .unknowns("lambda")
            .conditions((start, end) -> new double[] {start[0], start[1] - 1, end[0]})
            .segments(segments)
            .solveFrom(
                t -> new double[] {Math.sin(3 * Math.log(t)) / 3, Math.cos(3 * Math.log(t)) / t},
                1,
                Math.E);
    assertThat(solution.parameter("lambda")).isCloseTo(0.25 + Math.pow(k * Math.PI, 2), CLOSE);
    assertThat(lambda).containsExactly(guess);
  }

  @Test
  void conditionsMayBeNonlinearAndHoldUnknowns() {
    // y = a t² / 2 + b, with b³ = 8, y'(0) = 0 and y(1)² = 4.5 a: the roots are a = 2 and 8.
    double[] a = {0.5};
    var solution =
        shooting(secondOrder((t, y) -> a[0]).parameters(a, "a"))
            .unknowns("a")
            .conditions(
                (start, end, p) ->
                    new double[] {
                      Math.pow(start[0], 3) - 8, start[1], end[0] * end[0] - 4.5 * p[0]
                    })
            .solve(new double[] {1, 1}, 0, 1);
    assertThat(solution.parameter("a")).isCloseTo(2, CLOSE);
    assertThat(solution.finalState()).containsExactly(new double[] {3, 2}, CLOSE);
  }

  @Test
  void segmentsSolveWhatOneShotCannot() {
    var layers = between(1, 1, (t, y) -> 10_000 * y[0]);
    var solution = layers.segments(25).solve(ZERO, 0, 1);
    for (double t : new double[] {0.01, 0.1, 0.5, 0.97}) {
      assertThat(solution.at(t)[0]).isCloseTo(Math.cosh(100 * (t - 0.5)) / Math.cosh(50), CLOSE);
    }
    assertThatExceptionOfType(ShootingException.class).isThrownBy(() -> layers.solve(ZERO, 0, 1));
  }

  /** Troesch's problem, whose full Newton steps run into poles. */
  @Test
  void dampingKeepsClearOfRunsThatFail() {
    var solution = between(0, 1, (t, y) -> 5 * Math.sinh(5 * y[0])).solve(ZERO, 0, 1);
    double[] start = solution.initialState();
    double[] end = solution.finalState();
    assertThat(end[0]).isCloseTo(1, CLOSE);
    assertThat(end[1] * end[1] - start[1] * start[1]).isCloseTo(2 * Math.cosh(5) - 2, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void noSolutionIsAFailureWithItsResidual(int segments) {
    var resonant = between(0, 1, (t, y) -> -y[0]).segments(segments);
    var pastTheFold = between(0, 0, (t, y) -> -4 * Math.exp(y[0])).segments(segments);
    assertThatExceptionOfType(ShootingException.class)
        .isThrownBy(() -> resonant.solve(ZERO, 0, Math.PI))
        .withMessageContainingAll("singular", "residual")
        .matches(failure -> failure.residual() > 0.01);
    assertThatExceptionOfType(ShootingException.class)
        .isThrownBy(() -> pastTheFold.solve(ZERO, 0, 1))
        .matches(failure -> failure.residual() > 1e-3 && failure.lastIterate().isPresent());
  }

  @Test
  void guessThatCannotBeIntegratedIsAFailure() {
    assertThatExceptionOfType(ShootingException.class)
        .isThrownBy(() -> between(0, 1, (t, y) -> y[1] * y[1]).solve(new double[] {0, 5}, 0, 1))
        .withCauseInstanceOf(IntegrationException.class);
  }

  /** The unit circle, run in time 2π, which repels: its second multiplier is exp(0.2 * 2π). */
  @ParameterizedTest
  @CsvSource({"1, 1", "4, 1", "3, 2"})
  void findsAnUnstableLimitCycle(int segments, double mass) {
    SystemBuilder system =
        OdeSystem.builder(
            2,
            (t, y, dy) -> {
              double growth = 0.1 * (y[0] * y[0] + y[1] * y[1] - 1);
              dy[0] = growth * y[0] - y[1];
              dy[1] = mass * (growth * y[1] + y[0]);
            });
    if (mass != 1) {
      system.massMatrix(ConstantMatrix.diagonal(1, mass));
    }
    var orbit = shooting(system).segments(segments).periodicOrbit(new double[] {0.9, 0}, 6);
    assertThat(orbit.finalTime()).isCloseTo(2 * Math.PI, CLOSE);
    assertThat(Math.hypot(orbit.at(2)[0], orbit.at(2)[1])).isCloseTo(1, CLOSE);
    double[][] monodromy = orbit.toInitialState();
    assertThat(monodromy[0][0] + monodromy[1][1])
        .isCloseTo(1 + Math.exp(0.4 * Math.PI), within(1e-7));
  }

  @Test
  void pendulumHasAFamilyOfOrbits() {
    var pendulum = shooting(secondOrder((t, y) -> -Math.sin(y[0])));
    var free = pendulum.periodicOrbit(new double[] {2, 0}, 8);
    assertThat(free.initialState()[0]).isCloseTo(2, within(0.2));
    assertThat(free.finalTime()).isCloseTo(pendulumPeriod(free.initialState()[0]), CLOSE);
    var pinned =
        pendulum
            .conditions((start, end) -> new double[] {start[0] - 2, start[1]})
            .periodicOrbit(new double[] {1.9, 0.1}, 8);
    assertThat(pinned.finalTime()).isCloseTo(pendulumPeriod(2), CLOSE);
  }

  /** The period is {@code 2π / (-2 E)^(3/2)}. The guess starts where the orbit is fastest. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void keplerOrbitIsFoundFromARoughPeriod(int segments) {
    SystemBuilder kepler =
        OdeSystem.builder(
            4,
            (t, y, dy) -> {
              double cube = Math.pow(Math.hypot(y[0], y[1]), 3);
              dy[0] = y[2];
              dy[1] = y[3];
              dy[2] = -y[0] / cube;
              dy[3] = -y[1] / cube;
            });
    double[] guess = {0.5, 0, 0, Math.sqrt(3)};
    var orbit = shooting(kepler).segments(segments).periodicOrbit(guess, 6);
    double[] y = orbit.initialState();
    double energy = (y[2] * y[2] + y[3] * y[3]) / 2 - 1 / Math.hypot(y[0], y[1]);
    assertThat(y).containsExactly(guess, within(0.01));
    assertThat(orbit.finalTime()).isCloseTo(2 * Math.PI / Math.pow(-2 * energy, 1.5), CLOSE);
  }

  /** The first full step leads to where the solution oscillates too fast to be followed. */
  @Test
  void trialThatStraysIsGivenUpSoon() {
    long[] evaluations = {0};
    var solution =
        shooting(
                secondOrder(
                    (t, y) -> {
                      evaluations[0]++;
                      return Math.abs(y[0]) > 20 ? 1e3 * Math.sin(1e9 * t) : 0;
                    }))
            .conditions((start, end) -> new double[] {start[0], Math.pow(end[0], 3) - 1})
            .solve(new double[] {0, 0.1}, 0, 1);
    assertThat(solution.finalState()[0]).isCloseTo(1, CLOSE);
    assertThat(evaluations[0]).isLessThan(2_000_000);
  }

  /** The elliptic integral, by the arithmetic-geometric mean. */
  private static double pendulumPeriod(double amplitude) {
    double arithmetic = 1;
    double geometric = Math.cos(amplitude / 2);
    for (int i = 0; i < 8; i++) {
      double mean = (arithmetic + geometric) / 2;
      geometric = Math.sqrt(arithmetic * geometric);
      arithmetic = mean;
    }
    return 2 * Math.PI / arithmetic;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 3, 6.3})
  void pointOfRestIsNoOrbit(double period) {
    var damped = shooting(secondOrder((t, y) -> -y[0] - 0.2 * y[1]));
    assertThatExceptionOfType(ShootingException.class)
        .isThrownBy(() -> damped.periodicOrbit(new double[] {1, 0}, period));
  }

  @Test
  void refusesWhatIsNoProblem() {
    var forced = shooting(secondOrder((t, y) -> Math.sin(t) - y[0]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forced.solve(ZERO, 0, 1))
        .withMessageContaining("must give 2 values");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forced.periodicOrbit(ZERO, 6))
        .withMessageContaining("depend on t");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forced.unknowns("k"))
        .withMessageContaining("'k'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> forced.solve(new double[] {0, Double.NaN}, 0, 1))
        .withMessageContaining("y[1]");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> shooting(secondOrder((t, y) -> y[1]).massMatrix(ConstantMatrix.diagonal(1, 0))))
        .withMessageContaining("singular");
  }
}

package dev.odeon.internal.controllers;

import static dev.odeon.internal.controllers.Controllers.doubleStep;
import static dev.odeon.internal.controllers.Controllers.projection;
import static dev.odeon.internal.explicit.ExplicitMethods.dormandPrince54;
import static dev.odeon.internal.explicit.ExplicitMethods.euler;
import static dev.odeon.testing.PerturbedKepler.angularMomentum;
import static dev.odeon.testing.PerturbedKepler.energy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Integrator;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.method.Projection;
import dev.odeon.problems.Problems;
import dev.odeon.system.ConservedQuantity;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.SystemBuilder;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import dev.odeon.testing.Drift;
import dev.odeon.testing.PerturbedKepler;
import dev.odeon.testing.StandardSystems;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectionTest {
  private static final double ROUNDING = 1e-14;
  private static final Method RK4 = UsersRungeKutta.METHOD;

  private final double[] stiffness = {1};

  /** The text's experiment: Euler's method with steps of 0.03 up to t = 100. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachChosenInvariantOfThePerturbedKeplerProblemIsKept(boolean exactGradients) {
    OdeSystem<double[]> system = PerturbedKepler.builder(exactGradients).build();
    Projection both = projection(euler());
    assertThat(drift(system, both.onto("H"), PerturbedKepler::energy)).isLessThan(ROUNDING);
    assertThat(drift(system, both.onto("H"), PerturbedKepler::angularMomentum)).isGreaterThan(0.1);
    assertThat(drift(system, both.onto("L"), PerturbedKepler::energy)).isGreaterThan(0.1);
    assertThat(drift(system, both.onto("L"), PerturbedKepler::angularMomentum))
        .isLessThan(ROUNDING);
    assertThat(drift(system, both, PerturbedKepler::energy)).isLessThan(ROUNDING);
    assertThat(drift(system, both, PerturbedKepler::angularMomentum)).isLessThan(ROUNDING);
  }

  private static double drift(
      OdeSystem<double[]> system, Method method, ToDoubleFunction<double[]> quantity) {
    Solver<double[]> solver = Solver.of(system).method(method).stepSize(0.03);
    return Drift.over(3333, solver.start(PerturbedKepler.start(), 0), quantity);
  }

  @Test
  void invariantsThatDependOnOthersOrOnNothingDoNoHarm() {
    OdeSystem<double[]> system =
        PerturbedKepler.builder(true)
            .invariant(ConservedQuantity.of("again", (t, y) -> 1e12 * energy(y)))
            .invariant(ConservedQuantity.of("product", (t, y) -> energy(y) * angularMomentum(y)))
            .invariant(ConservedQuantity.of("constant", (t, y) -> 3))
            .build();
    assertThat(drift(system, projection(euler()), PerturbedKepler::energy)).isLessThan(ROUNDING);
    assertThat(drift(system, projection(RK4), PerturbedKepler::angularMomentum))
        .isLessThan(ROUNDING);
  }

  /** There the energy is least for the angular momentum, so their gradients are parallel. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aCircularOrbitIsKept(boolean exactGradients) {
    double speed = Math.sqrt(1 + 3.0 / 400);
    for (Method method : List.of(projection(euler()), projection(RK4))) {
      double[] end =
          Solver.of(PerturbedKepler.builder(exactGradients).build())
              .method(method)
              .stepSize(0.03)
              .solve(new double[] {1, 0, 0, speed}, 0, 30)
              .finalState();
      assertThat(Math.hypot(end[0], end[1])).isCloseTo(1, within(1e-6));
      assertThat(end[0]).isCloseTo(Math.cos(30 * speed), within(method.order() == 1 ? 0.02 : 1e-5));
    }
  }

  private SystemBuilder oscillator() {
    VectorField rhs =
        (t, y, dy) -> {
          dy[0] = y[1];
          dy[1] = -stiffness[0] * y[0];
        };
    return OdeSystem.builder(2, rhs)
        .invariant(ConservedQuantity.of("energy", (t, y) -> oscillatorEnergy(y)));
  }

  private double oscillatorEnergy(double[] y) {
    return (stiffness[0] * y[0] * y[0] + y[1] * y[1]) / 2;
  }

  private static Integrator<double[]> start(SystemBuilder system) {
    return Solver.of(system.build())
        .method(projection(dormandPrince54()))
        .relativeTolerance(1e-4)
        .absoluteTolerance(1e-4)
        .start(new double[] {1, 0}, 0);
  }

  @Test
  void targetsFollowAResetEvenToATimeThatTheRunHasPassed() {
    Integrator<double[]> run = start(oscillator());
    run.advanceTo(5);
    run.reset(new double[] {0, 2}, 3);
    run.advanceTo(9);
    assertThat(oscillatorEnergy(run.state())).isCloseTo(2, within(ROUNDING));
    run.reset(new double[] {0, 0}, 0);
    run.advanceTo(9);
    assertThat(run.state()).containsExactly(0, 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void targetsFollowAnInput(boolean declared) {
    Integrator<double[]> run = start(declared ? oscillator().inputs(stiffness) : oscillator());
    run.advanceTo(1);
    stiffness[0] = 4;
    if (!declared) {
      run.restart();
    }
    double changed = oscillatorEnergy(run.state());
    run.advanceTo(9);
    assertThat(oscillatorEnergy(run.state())).isCloseTo(changed, within(ROUNDING));
  }

  @Test
  void targetsFollowAnAction() {
    Trigger kick =
        Trigger.onZero("kick", (t, y) -> t - 2)
            .then(
                (t, y) -> {
                  y[0] = 0;
                  y[1] = 3;
                });
    Integrator<double[]> run = start(oscillator().event(kick));
    run.advanceTo(9);
    assertThat(oscillatorEnergy(run.state())).isCloseTo(4.5, within(ROUNDING));
  }

  @Test
  void targetsDoNotDriftAcrossStopsAndRestarts() {
    Integrator<double[]> run =
        start(oscillator().event(Trigger.onZero("x", (t, y) -> y[0]).stop()));
    while (run.time() < 300) {
      run.advanceTo(300);
      run.restart();
    }
    assertThat(oscillatorEnergy(run.state())).isCloseTo(0.5, within(1e-15));
  }

  @Test
  void aRollBackBringsBackTheTargets() {
    Integrator<double[]> run = start(oscillator().inputs(stiffness));
    run.advanceTo(1);
    var checkpoint = run.newCheckpoint();
    run.save(checkpoint);
    run.advanceTo(9);
    double[] first = run.state();
    stiffness[0] = 4;
    run.setState(new double[] {2, 1});
    run.advanceTo(12);
    assertThat(oscillatorEnergy(run.state())).isCloseTo(8.5, within(ROUNDING));
    run.restore(checkpoint);
    run.advanceTo(9);
    assertThat(run.state()).isEqualTo(first);
  }

  @Test
  void aUsersMethodKeepsInvariantsUnderDoubleStepAndProjection() {
    Integrator<double[]> run =
        Solver.of(PerturbedKepler.builder(false).build())
            .method(projection(doubleStep(RK4)))
            .relativeTolerance(1e-5)
            .start(PerturbedKepler.start(), 0);
    assertThat(Drift.over(1000, run, PerturbedKepler::energy)).isLessThan(ROUNDING);
  }

  @Test
  void denseOutputRunsIntoTheProjectedPoints() {
    Solution<double[]> solution =
        Solver.of(oscillator().build())
            .method(projection(Controllers.fixedStep(dormandPrince54())))
            .stepSize(1)
            .solve(new double[] {1, 0}, 0, 5);
    for (int t = 1; t < 5; t++) {
      assertThat(solution.at(t - 1e-12)).containsExactly(solution.at(t + 1e-12), within(3e-12));
      assertThat(solution.at(t + 0.5)[0]).isCloseTo(Math.cos(t + 0.5), within(2e-3));
    }
  }

  @Test
  void anInvariantMayDependOnTimeOrCancelBadly() {
    OdeSystem<double[]> decay =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = -y[0])
            .invariant(ConservedQuantity.of("start", (t, y) -> (y[0] * Math.exp(t) + 1e3) - 1e3))
            .build();
    double[] end =
        Solver.of(decay)
            .method(projection(euler()))
            .stepSize(0.1)
            .solve(new double[] {1}, 0, 2)
            .finalState();
    assertThat(end[0]).isCloseTo(Math.exp(-2), within(1e-12));
  }

  @Test
  void aLevelSetThatCannotBeReachedFailsWithTheCause() {
    OdeSystem<double[]> system =
        OdeSystem.builder(1, (t, y, dy) -> dy[0] = 1)
            .invariant(ConservedQuantity.of("false", (t, y) -> y[0] * y[0] + t))
            .build();
    Solver<double[]> solver = Solver.of(system).method(projection(euler())).stepSize(0.3);
    assertThatThrownBy(() -> solver.solve(new double[] {1}, 0, 2))
        .isInstanceOf(IntegrationException.class)
        .hasMessageContaining("projection onto the invariants");
  }

  @Test
  void missingInvariantsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> StandardSystems.solve(Problems.LORENZ, projection(dormandPrince54()), 1e-6))
        .withMessageContaining("needs a system with invariants");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> drift(PerturbedKepler.builder(true).build(), projection(RK4).onto("E"), y -> 0))
        .withMessageContaining("'E'")
        .withMessageContaining("[H, L]");
  }
}

package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.internal.support.ForwardingMethod;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Norms, scalings and bounds on the step. */
class ErrorControlTest {
  private static final OdeSystem<double[]> DECAY = OdeSystem.of(1, (t, y, dy) -> dy[0] = -y[0]);

  /** Returns the tolerance of y = exp(-t) for a step that doesn't move, once the run is at t. */
  private static double toleranceAt(String method, Scaling scaling, double t) {
    StepContext[] seen = new StepContext[1];
    var spy =
        new ForwardingMethod(Methods.byName(method)) {
          @Override
          public Stepper newStepper(StepContext context) {
            seen[0] = context;
            return super.newStepper(context);
          }
        };
    var run =
        Solver.of(DECAY)
            .method(spy)
            .scaling(scaling)
            .absoluteTolerance(1e-14)
            .start(new double[] {1}, 0);
    run.advanceTo(t);
    double[] weight = new double[1];
    seen[0].weights(run.state(), new double[1], weight);
    return weight[0];
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void undeclaredStepInputIsSeenWhereverItFallsInAStep(Trial trial) {
    for (double time = 1; time < 4; time += 0.37) {
      double start = time;
      var solver =
          Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = (t > start ? 1 : 0) - y[0]))
              .method(trial.method())
              .relativeTolerance(1e-6);
      for (Output output : List.of(Output.dense(), Output.finalState())) {
        assertThat(solver.output(output).solve(new double[1], 0, start + 0.05).finalState()[0])
            .isCloseTo(-Math.expm1(-0.05), within(1e-4));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 10, 16})
  void scalingsFollowTheirFormulas(double t) {
    double y = Math.exp(-t);
    var near = withinPercentage(0.01);
    assertThat(toleranceAt("tsitouras54", Scaling.MIXED, t)).isCloseTo(1e-14 + 1e-8 * y, near);
    assertThat(toleranceAt("tsitouras54", Scaling.LARGEST, t)).isCloseTo(1e-14 + 1e-8, near);
    assertThat(toleranceAt("tsitouras54", Scaling.STANDARD, t))
        .isCloseTo(1e-8 * Math.max(y, 1e-3), near);
    assertThat(toleranceAt("rodas5P", Scaling.STANDARD, t)).isCloseTo(1e-8, near);
    // The system damps errors just as fast as the solution decays.
    assertThat(toleranceAt("rodas5P", Scaling.ADVANCED, t))
        .isCloseTo(Math.max(1e-14, 1e-8 * y), near);
  }

  @Test
  void advancedScalingDoesNotShrinkWhereErrorsAreNotDamped() {
    // Here y = exp(-t) too, but an early error stays, so late accuracy would be wasted.
    var solver =
        Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = -Math.exp(-t)))
            .method(Methods.rodas5P())
            .absoluteTolerance(1e-30);
    var mixed = solver.solve(new double[] {1}, 0, 15);
    var advanced = solver.scaling(Scaling.ADVANCED).solve(new double[] {1}, 0, 15);
    assertThat(advanced.statistics().steps()).isLessThan(mixed.statistics().steps() * 2 / 3);
    assertThat(advanced.finalState()[0]).isCloseTo(Math.exp(-15), within(1e-8));
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void everyNormAndScalingSolves(Trial trial) {
    var solver = trial.solver(Trial.particle((t, x) -> -x));
    ErrorNorm sum = errors -> Math.abs(errors[0]) + Math.abs(errors[1]);
    Stream.concat(
            Stream.of(ErrorNorm.maximum(), sum).map(solver::errorNorm),
            Arrays.stream(Scaling.values()).map(solver::scaling))
        .forEach(
            each ->
                assertThat(each.solve(new double[] {1, 0}, 0, 2).finalState()[0])
                    .isCloseTo(Math.cos(2), within(trial.error())));
  }

  @Test
  void maximumNormIsNotDilutedByQuietVariables() {
    var crowd =
        OdeSystem.of(
            10_000,
            (t, y, dy) -> {
              Arrays.fill(dy, 0);
              dy[0] = -y[0];
            });
    double[] start = new double[10_000];
    start[0] = 1;
    var method = Methods.dormandPrince54();
    var alone = Solver.of(DECAY).method(method).solve(new double[] {1}, 0, 5);
    var solver = Solver.of(crowd).method(method).output(Output.finalState());
    assertThat(solver.errorNorm(ErrorNorm.maximum()).solve(start, 0, 5).finalState()[0])
        .isCloseTo(alone.finalState()[0], within(1e-14));
    assertThat(solver.solve(start, 0, 5).statistics().steps())
        .isLessThan(alone.statistics().steps());
  }

  @ParameterizedTest
  @MethodSource(Trial.ADAPTIVE)
  void stepsKeepTheirBounds(Trial trial) {
    var solver = trial.integral(t -> 1).initialStep(0.01).maxStep(0.1);
    double[] sizes = solver.solve(trial.state(1), 0, -1.015).stepSizes();
    assertThat(sizes[1]).isEqualTo(0.01);
    assertThat(Arrays.stream(sizes).max().orElseThrow()).isCloseTo(0.1, within(1e-12));
    var run = solver.start(trial.state(1), 0);
    run.advanceTo(10);
    assertThat(run.statistics().steps()).isBetween(100L, 110L);
  }

  @Test
  void kernelsAreSoughtOnlyWithTheDefaultsThatTheyKnow() {
    int[] sought = {0};
    var system =
        new OdeSystem<double[]>() {
          @Override
          public int dimension() {
            return 1;
          }

          @Override
          public void rhs(double t, double[] y, double[] dy) {
            DECAY.rhs(t, y, dy);
          }

          @Override
          public void pack(double[] state, double[] y) {
            DECAY.pack(state, y);
          }

          @Override
          public double[] unpack(double[] y) {
            return y.clone();
          }

          @Override
          public Optional<Kernel> kernel(String key) {
            sought[0]++;
            return Optional.of(new Kernel() {});
          }
        };
    var solver = Solver.of(system).method(Methods.dormandPrince54());
    double[] start = {1};
    solver.errorNorm(ErrorNorm.maximum()).solve(start, 0, 1);
    solver.scaling(Scaling.LARGEST).solve(start, 0, 1);
    solver.onEvaluation((t, y) -> {}).solve(start, 0, 1);
    assertThat(sought[0]).isZero();
    // One of an unknown kind is passed over.
    assertThat(solver.solve(start, 0, 1).finalState()[0]).isCloseTo(Math.exp(-1), within(1e-8));
    assertThat(sought[0]).isPositive();
  }
}

package dev.odeon.examples.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.odeon.IntegrationException;
import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.ensemble.EnsembleResult.Path;
import dev.odeon.ensemble.EnsembleSolution;
import dev.odeon.ensemble.Member;
import dev.odeon.ensemble.Moments;
import dev.odeon.examples.ensemble.LaneModels.Branching;
import dev.odeon.examples.ensemble.LaneModels.Driven;
import dev.odeon.examples.ensemble.LaneModels.Fragile;
import dev.odeon.examples.ensemble.LaneModels.Phase;
import dev.odeon.examples.ensemble.LaneModels.Point;
import dev.odeon.examples.ensemble.LaneModels.Smooth;
import dev.odeon.examples.ensemble.LaneModels.Well;
import dev.odeon.method.Method;
import dev.odeon.spi.LaneKernel;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lanes take the steps that the driver takes for each member alone. */
class LanesTest {
  /** No multiple of the columns of a kernel, so that some stay empty. */
  private static final int SIZE = 75;

  @BeforeAll
  static void needsVectorsOfFourDoubles() {
    assumeTrue(DoubleVector.SPECIES_PREFERRED.length() >= 4);
  }

  private static <S> Solver<S> solver(OdeSystem<S> system, String name) {
    Method method = Methods.byName(name);
    Solver<S> solver = Solver.of(system).method(method);
    return method.isAdaptive()
        ? solver.relativeTolerance(1e-5).absoluteTolerance(1e-7)
        : solver.stepSize(0.03);
  }

  private static <S> Ensemble<S> ensemble(
      String method, IntFunction<OdeSystem<S>> system, IntFunction<S> initial) {
    return Ensemble.of(solver(system.apply(0), method), SIZE).system(system).initial(initial);
  }

  private static Ensemble<Point> driven(String method) {
    return ensemble(method, i -> new DrivenOde(new Driven(0.02 * i)), i -> new Point(1, i));
  }

  /** Holds each member's states, steps and failure against the driver's, to the bit. */
  private static <S> EnsembleSolution<S> sameAsPlain(Ensemble<S> ensemble, double from, double to) {
    EnsembleSolution<S> lanes = ensemble.solve(from, to);
    EnsembleSolution<S> plain = ensemble.lanes(false).solve(from, to);
    assertThat(plain.path()).isEqualTo(Path.PLAIN);
    assertThat(lanes.members().map(LanesTest::facts))
        .containsExactlyElementsOf(plain.members().map(LanesTest::facts).toList());
    return lanes;
  }

  private static List<Object> facts(Member<?> member) {
    return List.of(
        member.steps(),
        member.finalTime(),
        IntStream.range(0, member.sampleCount()).mapToObj(member::state).toList(),
        member.failure().<Object>map(Throwable::getMessage).orElseGet(member::finalState));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rungeKutta4", "bogackiShampine32", "cashKarp54"})
  void rungeKuttaMeetsTheDriverAndTheClosedFormInBothDirections(String method) {
    var forward = sameAsPlain(driven(method).samples(0, 0.4, 0.4, 1), 0, 1);
    var backward = sameAsPlain(driven(method).samples(-0.25), 0, -1);

    for (var sweep : List.of(forward, backward)) {
      assertThat(sweep.path()).isEqualTo(Path.LANES);
      for (int i = 0; i < SIZE; i++) {
        assertThat(sweep.finalState(i).x()).isCloseTo(1 / (1 + 0.02 * i), within(1e-4));
      }
    }
  }

  @Test
  void eachLaneHasItsOwnStepSizeAndEndsAsAnIntegratorDoes() {
    var sweep = driven("bogackiShampine32").solve(0, 1);
    Integrator<Point> alone =
        solver(new DrivenOde(new Driven(0.02 * 70)), "bogackiShampine32")
            .start(new Point(1, 70), 0);
    alone.advanceTo(1);

    assertThat(sweep.member(70).usedLanes()).isTrue();
    assertThat(sweep.finalState(70)).isEqualTo(alone.state());
    assertThat(sweep.member(70).steps())
        .isEqualTo(alone.statistics().steps())
        .isGreaterThan(2 * sweep.member(1).steps());
  }

  @ParameterizedTest
  @ValueSource(strings = {"leapfrog", "yoshida4"})
  void symplecticMethodsMeetTheDriver(String method) {
    var wells = ensemble(method, i -> new WellOde(new Well(1 + i)), i -> new Phase(0.1 * i, 1));

    assertThat(sameAsPlain(wells.samples(0.5), 0, 1).path()).isEqualTo(Path.LANES);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.09, 1.02, 1.05, 7, -7})
  void stepsRepeatedInRegistersMeetTheDriver(double end) {
    var decaying =
        ensemble(
            "rungeKutta4",
            i -> new FragileOde(new Fragile(0.01 * i)),
            i -> new Point(-Math.signum(end) * i / SIZE, 1));

    var sweep = sameAsPlain(decaying.samples(end / 3), 0, end);

    assertThat(sweep.path()).isEqualTo(Path.LANES);
    double start = -Math.signum(end) * 60 / SIZE;
    assertThat(sweep.finalState(60).x()).isCloseTo(start / (1 - start * end), within(1e-7));
  }

  @Test
  void eachLaneTakesItsOwnSideOfABranch() {
    var branching =
        ensemble(
            "rungeKutta4",
            i -> new BranchingOde(new Branching(0.01 * i, i % 2, i % 3 == 0, new double[] {2, -i})),
            i -> new Point(Math.sin(i), Math.cos(3 * i)));

    assertThat(sameAsPlain(branching, 0, 0.5).path()).isEqualTo(Path.LANES);
  }

  @Test
  void aBranchThatIsNotTakenCannotFailAMember() {
    var withoutGains =
        ensemble(
            "rungeKutta4",
            i -> new BranchingOde(new Branching(1, 0, false, new double[i == 5 ? 0 : 1])),
            i -> new Point(9, 0));

    var sweep = sameAsPlain(withoutGains, 0, 0.1);

    assertThat(sweep.failures()).isEmpty();
    assertThat(sweep.laneCount()).isEqualTo(SIZE - 1);
  }

  @Test
  void functionsOfMathAgreeButForTheirLastBit() {
    var smooth = ensemble("rungeKutta4", i -> new SmoothOde(new Smooth(i)), i -> new Point(1, -1));

    var lanes = smooth.solve(0, 0.3);
    var plain = smooth.lanes(false).solve(0, 0.3);

    assertThat(lanes.path()).isEqualTo(LaneKernel.hasFunctions() ? Path.LANES : Path.PLAIN);
    assertThat(lanes.finalValues("x")).containsExactly(plain.finalValues("x"), within(1e-13));
    assertThat(lanes.finalValues("y")).containsExactly(plain.finalValues("y"), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rungeKutta4", "tsitouras54"})
  void aFailedMemberSpoilsNoneBesideIt(String method) {
    var fragile =
        ensemble(
            method,
            i -> new FragileOde(new Fragile(i == 40 ? Double.NaN : 1)),
            i -> new Point(i == 7 ? 4 : i == 8 ? Double.NaN : 0.5, 0));

    var sweep = sameAsPlain(fragile.samples(0.1), 0, 1);

    assertThat(sweep.failures()).containsOnlyKeys(7, 8, 40);
    assertThat(sweep.failures().get(7)).isInstanceOf(IntegrationException.class);
    assertThat(sweep.path()).isEqualTo(Path.MIXED);
    assertThat(sweep.laneCount()).isEqualTo(SIZE - 3);
    assertThat(sweep.finalState(6).x()).isCloseTo(1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-9})
  void theAutomaticMethodLeavesStiffMembersToTheDriver(double tolerance) {
    var solver = Solver.of(new FragileOde(new Fragile(1))).relativeTolerance(tolerance);
    var mixed =
        Ensemble.of(solver, SIZE)
            .system(i -> new FragileOde(new Fragile(i == 33 ? 1e7 : 0.1 * i)))
            .initial(i -> new Point(0.5, 0));

    var sweep = sameAsPlain(mixed, 0, 1);

    assertThat(sweep.members().filter(member -> !member.usedLanes()).map(Member::index))
        .containsExactly(33);
    assertThat(sweep.finalState(33).y()).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rungeKutta4", "cashKarp54"})
  void theSolversLimitsHoldInLanes(String method) {
    var solver = solver(new DrivenOde(new Driven(1)), method).maxStep(0.05).maxSteps(25);
    var limited = Ensemble.of(solver, SIZE).initial(i -> new Point(1, i));

    assertThat(sameAsPlain(limited, 0, 0.6).path()).isEqualTo(Path.LANES);
    assertThat(sameAsPlain(limited, 0, 2).failedCount()).isEqualTo(SIZE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rungeKutta4", "cashKarp54"})
  void reductionsDoNotDependOnThreadsOrLanes(String method) {
    var sampled = driven(method).samples(0.5);

    var one = sampled.threads(1).moments(0, 1);
    var five = sampled.threads(5).moments(0, 1);
    Moments plain = sampled.lanes(false).moments(0, 1).value();

    assertThat(List.of(one.path(), five.path())).containsOnly(Path.LANES);
    assertThat(five.value()).usingRecursiveComparison().isEqualTo(one.value()).isEqualTo(plain);
    assertThat(one.value().mean("x"))
        .isCloseTo(
            IntStream.range(0, SIZE).mapToDouble(i -> 1 / (1 + 0.02 * i)).sum() / SIZE,
            within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rungeKutta4", "cashKarp54"})
  void cancellationEndsLanesThatWouldRunForDays(String method) {
    AtomicInteger polls = new AtomicInteger();
    var solver = solver(new DrivenOde(new Driven(0)), method).maxStep(0.03).maxSteps(1L << 60);

    var sweep =
        Ensemble.of(solver, SIZE)
            .initial(i -> new Point(1, 0))
            .cancelWhen(() -> polls.incrementAndGet() > 1)
            .solve(0, 1e11);

    assertThat(sweep.isCancelled()).isTrue();
    assertThat(sweep.completedCount()).isZero();
  }

  @Test
  void theResultSaysWhenLanesDidNotRun() {
    var system = new DrivenOde(new Driven(1));
    var fixed = solver(system, "rungeKutta4");
    List<Ensemble<Point>> unsuited =
        List.of(
            Ensemble.of(fixed, 63),
            Ensemble.of(solver(system, "verner65"), SIZE),
            Ensemble.of(solver(system, "rodas5P"), SIZE),
            Ensemble.of(fixed.event(Trigger.onZero("half", (t, y) -> y[0] - 0.5)), SIZE));

    assertThat(unsuited)
        .map(ensemble -> ensemble.initial(i -> new Point(1, 0)).solve(0, 0.1).path())
        .containsOnly(Path.PLAIN);
  }

  @Test
  void theExamplesSweepEndsOnTheFixedPoints() {
    int size = 80;
    var sweep = LorenzEnsembles.sweep(size);

    assertThat(sweep.path()).isEqualTo(Path.LANES);
    for (int i = 4; i <= 20; i++) {
      double fixedPoint = Math.sqrt(8.0 / 3 * (LorenzEnsembles.rho(i, size) - 1));
      assertThat(Math.abs(sweep.finalState(i).x())).isCloseTo(fixedPoint, within(1e-5));
    }
  }
}

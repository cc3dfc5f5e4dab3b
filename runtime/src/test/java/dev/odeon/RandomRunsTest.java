package dev.odeon;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.IntegrationException.Reason;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.SystemBuilder;
import dev.odeon.system.Trigger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Throws random systems, intervals, tolerances and events at every method, from fixed seeds. */
class RandomRunsTest {
  private static final int RUNS = Integer.getInteger("odeon.randomRuns", 30);

  private SplittableRandom random;
  private double earliest;
  private double latest;

  @ParameterizedTest
  @MethodSource(Trial.ALL)
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void everyRunEndsWithAFiniteAnswerOrANamedFailure(Trial trial) {
    int reached = 0;
    for (int i = 0; i < RUNS; i++) {
      long seed = 1_000_000L * trial.name().hashCode() + i;
      try {
        reached += run(trial, seed) == Status.REACHED ? 1 : 0;
      } catch (AssertionError | RuntimeException fault) {
        throw new AssertionError("seed " + seed + ": " + fault, fault);
      }
    }
    assertThat(reached).isGreaterThan(RUNS / 5);
  }

  private Status run(Trial trial, long seed) {
    random = new SplittableRandom(seed);
    double from = random.nextInt(3) == 0 ? 0 : signed(-3, 6);
    double span = signed(-9, 2);
    double to = from + (random.nextBoolean() ? span : Math.copySign(3, span));
    earliest = from;
    latest = from;
    OdeSystem<double[]> system = system(trial, from).build();
    var solver =
        trial
            .withStep(
                Solver.of(system).method(trial.method()),
                Math.abs(to - from) / random.nextDouble(0.7, 99))
            .relativeTolerance(magnitude(-12, -2))
            .absoluteTolerance(magnitude(-14, -2))
            .scaling(Scaling.values()[Math.max(0, random.nextInt(-4, 4))])
            .maxSteps(300);
    for (int i = random.nextInt(4); i > 0; i--) {
      solver = solver.event(event(from, to));
    }
    if (random.nextInt(3) == 0) {
      solver = solver.breakpoints(from, random.nextDouble() * (to - from) + from, to);
    }
    double[] start = random.doubles(system.dimension(), 0.1, 2).toArray();
    Solution<double[]> solution = solver.trySolve(start, from, to);
    check(solution, from, to);
    if (trial.method().staysWithinStep()) {
      assertThat(earliest).isGreaterThanOrEqualTo(Math.min(from, to));
      assertThat(latest).isLessThanOrEqualTo(Math.max(from, to));
    }
    return solution.status();
  }

  private static void check(Solution<double[]> solution, double from, double to) {
    // The models here never throw, so an exception would be the library's own.
    assertThat(Trial.reason(solution)).as("%s", solution).isNotEqualTo(Reason.MODEL_THREW);
    assertThat(solution.failure().isPresent()).isEqualTo(solution.status() == Status.FAILED);
    double end = solution.finalTime();
    if (solution.status() == Status.REACHED) {
      assertThat(end).isEqualTo(to);
    }
    assertThat(end).isBetween(Math.min(from, to), Math.max(from, to));
    for (double[] times : List.of(solution.times(), Trial.times(solution))) {
      double before = from;
      for (double time : times) {
        assertThat((time - before) * (to - from) >= 0 && (end - time) * (to - from) >= 0).isTrue();
        before = time;
      }
    }
    for (double part : new double[] {0, 0.37, 0.99}) {
      assertThat(Arrays.stream(solution.at(from + part * (end - from)))).allMatch(Double::isFinite);
    }
    assertThat(Arrays.stream(solution.finalState())).allMatch(Double::isFinite);
    assertThat(solution.events()).hasSize((int) solution.statistics().events());
  }

  private SystemBuilder system(Trial trial, double from) {
    DoubleBinaryOperator first = term(from);
    DoubleBinaryOperator second = term(from);
    DoubleBinaryOperator watched =
        (t, x) -> {
          earliest = Math.min(earliest, t);
          latest = Math.max(latest, t);
          return first.applyAsDouble(t, x);
        };
    if (trial.needsPartition() || random.nextInt(3) == 0) {
      return Trial.particle((t, x) -> watched.applyAsDouble(t, x) + second.applyAsDouble(t, x));
    }
    int n = random.nextInt(1, 4);
    return OdeSystem.builder(
        n,
        (t, y, dy) -> {
          for (int i = 0; i < n; i++) {
            dy[i] = watched.applyAsDouble(t, y[i]) + second.applyAsDouble(t, y[(i + 1) % n]);
          }
        });
  }

  /** Returns a term that may be smooth, stiff, explosive, discontinuous or of limited domain. */
  private DoubleBinaryOperator term(double from) {
    double size = signed(-2, 1);
    double stiffness = magnitude(0, 8);
    return switch (random.nextInt(9)) {
      case 0 -> (t, x) -> size * x * x * x;
      case 1 -> (t, x) -> -stiffness * (x - Math.cos(t));
      case 2 -> (t, x) -> size * Math.signum(x);
      case 3 -> (t, x) -> size * Math.sqrt(x);
      case 4 -> (t, x) -> size / x;
      case 5 -> (t, x) -> size * Math.sin(9 * (t - from));
      case 6 -> (t, x) -> 0;
      default -> (t, x) -> size * Math.sin(x);
    };
  }

  private Trigger event(double from, double to) {
    double level = random.nextDouble(-1, 2);
    double time = from + (to - from) * random.nextInt(5) / 4;
    Trigger trigger =
        switch (random.nextInt(5)) {
          case 0 -> Trigger.onZero("time", (t, y) -> t - time);
          case 1 -> Trigger.onZero("wave", (t, y) -> Math.sin(20 * Math.atan(y[0]) + level));
          case 2 -> Trigger.onTrue("above", (t, y) -> y[0] > level);
          case 3 -> Trigger.onZero("touch", (t, y) -> (t - time) * (t - time));
          default -> Trigger.onZero("level", (t, y) -> y[0] - level);
        };
    trigger = List.of(trigger, trigger.rising(), trigger.falling()).get(random.nextInt(3));
    trigger = trigger.locatedBy(Trigger.Location.values()[Math.min(3, random.nextInt(8))]);
    return switch (random.nextInt(6)) {
      case 0 -> trigger.stopAfter(random.nextInt(1, 4));
      case 1 -> trigger.then((t, y) -> y[y.length - 1] *= -0.7);
      case 2 -> trigger.then((t, y) -> y[0] = level);
      case 3 -> trigger.then((t, y) -> {}).onlyIf((t, y) -> y[0] > 0.5);
      default -> trigger;
    };
  }

  private double magnitude(double lowestExponent, double highestExponent) {
    return Math.pow(10, random.nextDouble(lowestExponent, highestExponent));
  }

  private double signed(double lowestExponent, double highestExponent) {
    return (random.nextBoolean() ? 1 : -1) * magnitude(lowestExponent, highestExponent);
  }
}

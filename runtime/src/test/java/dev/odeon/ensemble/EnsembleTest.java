package dev.odeon.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.Status;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnsembleTest {
  private static final Solver<double[]> DECAY = Solver.of(decay(1));

  private static OdeSystem<double[]> decay(double rate) {
    return OdeSystem.of(1, (t, y, dy) -> dy[0] = -rate * y[0]);
  }

  private static Ensemble<double[]> rates(Solver<double[]> solver, int size) {
    return Ensemble.of(solver, size).system(i -> decay(0.01 * i)).initial(i -> new double[] {1});
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"automatic", "dormandPrince54", "bulirschStoer", "adams", "bdf", "radau5"})
  void anyMethodGivesFinalStatesAndSamples(String method) {
    var sweep = rates(DECAY.method(Methods.byName(method)), 40).samples(1, 0, 2, 1).solve(0, 2);

    assertThat(sweep.sampleTimes()).containsExactly(0, 1, 1, 2);
    assertThat(sweep.path()).isEqualTo(EnsembleResult.Path.PLAIN);
    for (int i = 0; i < 40; i++) {
      assertThat(sweep.finalState(i)[0]).isCloseTo(Math.exp(-0.02 * i), within(1e-6));
      assertThat(sweep.member(i).state(0)).containsExactly(1);
      assertThat(sweep.member(i).value(2, 0)).isCloseTo(Math.exp(-0.01 * i), within(1e-6));
    }
  }

  @Test
  void runsBackwardAndOverNoTimeAndWithNoMembers() {
    Member<double[]> back = rates(DECAY, 11).samples(0.5, 1.5).solve(2, 0).member(10);

    assertThat(back.time(0)).isEqualTo(1.5);
    assertThat(back.finalValue(0)).isCloseTo(Math.exp(0.2), within(1e-8));
    assertThat(rates(DECAY, 3).solve(1, 1).finalValues("y[0]")).containsExactly(1, 1, 1);
    assertThat(rates(DECAY, 0).moments(0, 1).value().mean("y[0]")).isNaN();
    assertThat(rates(DECAY, 1).samples(3 * 0.1).solve(0, 0.3).sampleTimes()).containsExactly(0.3);
  }

  @Test
  void momentsSurviveALargeMeanAndDoNotDependOnThreads() {
    int size = 1001;
    var drifting = Solver.of(OdeSystem.of(1, (t, y, dy) -> dy[0] = 1));
    var ensemble = Ensemble.of(drifting, size).initial(i -> new double[] {1e9 + i}).samples(1);

    Moments one = ensemble.threads(1).moments(0, 2).value();
    Moments seven = ensemble.threads(7).moments(0, 2).value();

    assertThat(one.mean("y[0]")).isCloseTo(1e9 + 502, within(1e-4));
    assertThat(one.sample(0).mean("y[0]")).isCloseTo(1e9 + 501, within(1e-4));
    assertThat(one.variance("y[0]")).isCloseTo(size * (size + 1) / 12.0, within(1e-3));
    assertThat(one.max("y[0]") - one.min("y[0]")).isCloseTo(1000, within(1e-5));
    assertThat(seven).usingRecursiveComparison().isEqualTo(one);
  }

  @Test
  void aCollectorSeesTheMembersInOrder() {
    var indices =
        rates(DECAY, 700)
            .threads(5)
            .reduce(0, 1, Collectors.mapping(Member::index, Collectors.toList()));

    assertThat(indices.value()).isEqualTo(IntStream.range(0, 700).boxed().toList());
  }

  @Test
  void threadsDoNotRunFarAheadOfASlowMember() {
    AtomicInteger made = new AtomicInteger();
    AtomicInteger madeMeanwhile = new AtomicInteger();
    AtomicReference<Thread> other = new AtomicReference<>();
    IntFunction<double[]> initial =
        i -> {
          made.incrementAndGet();
          if (i > 1000) {
            other.compareAndSet(null, Thread.currentThread());
          }
          while (i == 0
              && (other.get() == null || other.get().getState() != Thread.State.WAITING)) {
            LockSupport.parkNanos(1_000_000);
          }
          madeMeanwhile.compareAndSet(0, i == 0 ? made.get() : 0);
          return new double[] {1};
        };
    var euler = DECAY.method(Methods.euler()).stepSize(1);

    var count =
        Ensemble.of(euler, 50_000).initial(initial).threads(2).reduce(0, 1, Collectors.counting());

    assertThat(count.value()).isEqualTo(50_000);
    assertThat(madeMeanwhile.get()).isLessThan(10_000);
  }

  @Test
  void failuresAreReportedByIndexAndSpoilNoOther() {
    var blowUp = OdeSystem.of(1, (t, y, dy) -> dy[0] = y[0] * y[0]);
    var ensemble =
        Ensemble.of(DECAY, 6)
            .system(i -> i == 1 ? blowUp : i == 2 ? OdeSystem.of(2, (t, y, dy) -> {}) : decay(1))
            .initial(i -> new double[] {i == 3 ? Double.NaN : 1 + 0 / (i - 4)})
            .samples(0.5, 1.5);

    var sweep = ensemble.solve(0, 2);

    assertThat(sweep.failures()).containsOnlyKeys(1, 2, 3, 4);
    assertThat(sweep.failures().get(1)).isInstanceOf(IntegrationException.class);
    assertThat(sweep.failures().get(2)).hasMessageContaining("dimension");
    assertThat(sweep.failures().get(3)).hasMessageContaining("y[0] is NaN");
    assertThat(sweep.failures().get(4)).isInstanceOf(ArithmeticException.class);
    assertThat(sweep.member(1).finalTime()).isCloseTo(1, within(1e-5));
    assertThat(sweep.member(1).sampleCount()).isEqualTo(1);
    assertThat(sweep.member(1).value(0, 0)).isCloseTo(2, within(1e-6));
    assertThatThrownBy(() -> sweep.finalState(1)).hasCause(sweep.failures().get(1));
    assertThat(sweep.finalValues("y[0]")[1]).isNaN();
    assertThat(sweep.finalState(5)[0]).isCloseTo(Math.exp(-2), within(1e-8));
    assertThat(ensemble.moments(0, 2).value().count()).isEqualTo(2);
  }

  @Test
  void aReductionCountsAllFailuresAndKeepsTheFirstHundred() {
    var result = Ensemble.of(DECAY, 300).initial(i -> new double[] {Double.NaN}).moments(0, 1);

    assertThat(result.failedCount()).isEqualTo(300);
    assertThat(result.failures()).hasSize(100).containsKeys(0, 99);
  }

  @Test
  void eventsStopEachMemberAtItsOwnTime() {
    var halving = DECAY.event(Trigger.onZero("half", (t, y) -> y[0] - 0.5).stop());

    var sweep =
        Ensemble.of(halving, 3)
            .system(i -> decay(i + 1))
            .initial(i -> new double[] {1})
            .samples(0.3)
            .solve(0, Double.POSITIVE_INFINITY);

    assertThat(sweep.members().map(Member::status)).containsOnly(Status.STOPPED);
    assertThat(sweep.members().map(Member::sampleCount)).containsExactly(1, 1, 0);
    assertThat(sweep.member(2).finalTime()).isCloseTo(Math.log(2) / 3, within(1e-8));
  }

  /** Members from the fourth on would take 1e15 steps. */
  private static Ensemble<double[]> endless(CountDownLatch stuck) {
    var stopping = OdeSystem.of(1, (t, y, dy) -> dy[0] = 1);
    var solver =
        Solver.of(stopping)
            .method(Methods.euler())
            .stepSize(1)
            .event(Trigger.onZero("zero", (t, y) -> y[0]).stop());
    return Ensemble.of(solver, 10)
        .threads(1)
        .initial(
            i -> {
              if (i == 3) {
                stuck.countDown();
              }
              return new double[] {i < 3 ? -1.5 : 1};
            });
  }

  @Test
  void cancellationEndsALongMemberAndKeepsTheCompleteOnes() {
    CountDownLatch stuck = new CountDownLatch(1);

    var sweep = endless(stuck).cancelWhen(() -> stuck.getCount() == 0).solve(0, 1e15);

    assertThat(sweep.isCancelled()).isTrue();
    assertThat(sweep.completedCount()).isEqualTo(3);
    assertThat(sweep.failures()).isEmpty();
    assertThat(sweep.member(2).finalTime()).isCloseTo(1.5, within(1e-12));
    assertThatThrownBy(() -> sweep.finalState(3)).hasMessageContaining("cancelled");
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    CountDownLatch stuck = new CountDownLatch(1);
    Progress interrupting =
        (completed, total) -> {
          if (stuck.getCount() == 0) {
            Thread.currentThread().interrupt();
          }
        };

    var result = endless(stuck).onProgress(interrupting).moments(0, 1e15);

    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.isCancelled()).isTrue();
    assertThat(result.value().count()).isEqualTo(3);
  }

  @Test
  void progressRisesToTheSizeOnTheCallingThread() {
    List<Integer> heard = new ArrayList<>();
    Set<Thread> threads = new HashSet<>();

    rates(DECAY, 200)
        .onProgress(
            (completed, total) -> {
              heard.add(completed);
              threads.add(Thread.currentThread());
            })
        .solve(0, 1);

    assertThat(heard).isSorted().startsWith(0).endsWith(200);
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void theBarShowsTheTimeLeftAndEndsItsLine() {
    var bytes = new ByteArrayOutputStream();
    AtomicLong clock = new AtomicLong();
    var bar = new ProgressBar(new PrintStream(bytes), () -> clock.getAndAdd(30_000_000_000L));

    bar.update(0, 40);
    bar.update(10, 40);
    bar.end(40, 40);

    assertThat(bytes.toString(StandardCharsets.US_ASCII))
        .contains("\r[#######-----------------------]  25% 10/40, 1:30 left\r")
        .endsWith("] 100% 40/40           " + System.lineSeparator());
  }

  @Test
  void whatACollectorThrowsReachesTheCaller() {
    var failure = new IllegalStateException("full");
    Collector<Member<double[]>, ?, ?> throwing =
        Collectors.summingInt(
            member -> {
              throw failure;
            });

    assertThatThrownBy(() -> rates(DECAY, 100).reduce(0, 1, throwing)).isSameAs(failure);
  }

  @Test
  void mistakesOfTheCallerAreRefusedByName() {
    var ensemble = rates(DECAY, 5);
    Map<String, Runnable> mistakes =
        Map.of(
            "size", () -> Ensemble.of(DECAY, -1),
            "threads", () -> ensemble.threads(0),
            "initial", () -> Ensemble.of(DECAY, 1).solve(0, 1),
            "sample time", () -> ensemble.samples(2).solve(0, 1),
            "from", () -> ensemble.solve(Double.NaN, 1),
            "must be finite unless", () -> ensemble.solve(0, Double.POSITIVE_INFINITY),
            "stepSize", () -> rates(DECAY.method(Methods.rungeKutta4()), 5).solve(0, 1),
            "index", () -> ensemble.solve(0, 1).member(5),
            "variable", () -> ensemble.solve(0, 1).finalValues("z"));

    mistakes.forEach(
        (name, mistake) ->
            assertThatThrownBy(mistake::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(name));
  }
}

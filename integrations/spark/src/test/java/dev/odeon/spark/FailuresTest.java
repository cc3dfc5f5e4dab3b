package dev.odeon.spark;

import static dev.odeon.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.system.OdeSystem;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A local session runs its tasks in this JVM, so static fields see what they do. */
class FailuresTest {
  private static final AtomicInteger VISITS = new AtomicInteger();
  private static final CountDownLatch STEPPING = new CountDownLatch(1);
  private static final AtomicReference<Thread> STEPPER = new AtomicReference<>();

  private static Solver<Riccati.State> solver(double rate) {
    return Solver.of(new RiccatiOde(new Riccati(rate))).method(Methods.dormandPrince54());
  }

  private static SparkEnsemble<Long, Riccati.State> ensemble(Dataset<Long> members) {
    return SparkEnsemble.of(() -> solver(-1), members).initial(i -> new Riccati.State(1));
  }

  @Test
  void failedMembersAreRowsAndSpoilNoOthers() {
    List<Row> rows =
        ensemble(SPARK.range(0, 200, 1, 1))
            .system(i -> new RiccatiOde(new Riccati(i == 7 ? 2 : -i)))
            .initial(
                i -> {
                  if (i == 8) {
                    throw new IllegalStateException("no data for 8");
                  }
                  return i == 9 ? null : new Riccati.State(i == 10 ? Double.NaN : 1);
                })
            .solve(0, 1)
            .collectAsList();

    IntegrationException pole =
        (IntegrationException)
            Ensemble.of(solver(2), 1)
                .initial(i -> new Riccati.State(1))
                .solve(0, 1)
                .failures()
                .get(0);
    assertThat(rows.get(7).<Double>getAs("time")).isCloseTo(0.5, within(1e-6));
    assertThat(rows.get(7).<String>getAs("reason")).isEqualTo(pole.reason().name());
    assertThat(rows.get(7).<String>getAs("message")).isEqualTo(pole.getMessage());
    assertThat(rows.subList(8, 11))
        .extracting(row -> row.<String>getAs("reason"))
        .containsOnly("NOT_STARTED");
    assertThat(rows.get(8).<String>getAs("message")).contains("no data for 8");
    assertThat(rows.get(9).<String>getAs("message")).contains("initial state", "null");
    assertThat(rows.get(10).<String>getAs("message")).contains("NaN");
    for (int i = 0; i < 200; i++) {
      Row row = rows.get(i);
      if (i >= 7 && i <= 10) {
        assertThat(row.<String>getAs("status")).isEqualTo("FAILED");
        assertThat(row.<Double>getAs("u")).isNull();
      } else {
        assertThat(row.<Double>getAs("u")).isCloseTo(1.0 / (1 + i), within(1e-7));
        assertThat(row.<Boolean>getAs("lanes")).isTrue();
      }
    }
  }

  @Test
  void aTaskThatFailsHalfwayIsRetriedAndEachMemberAppearsOnce() {
    SparkEnsemble<Long, Riccati.State> sound =
        ensemble(SPARK.range(0, 20_000, 1, 2)).system(i -> new RiccatiOde(new Riccati(-1e-4 * i)));

    // The first attempt has handed on a whole batch by the time that it meets this member.
    List<Row> retried =
        sound
            .initial(
                i -> {
                  if (i == 19_000) {
                    VISITS.incrementAndGet();
                    if (TaskContext.get().attemptNumber() == 0) {
                      throw new IOException("a passing fault");
                    }
                  }
                  return new Riccati.State(1);
                })
            .solve(0, 1)
            .collectAsList();

    assertThat(VISITS).hasValue(2);
    assertThat(retried).hasSize(20_000).isEqualTo(sound.solve(0, 1).collectAsList());
    assertThat(retried.get(19_000).<Double>getAs("u")).isCloseTo(1 / 2.9, within(1e-7));
  }

  @Test
  void optionsThatContradictEachOtherFailTheJob() {
    Dataset<Row> ends =
        SparkEnsemble.of(() -> solver(-1).method(Methods.rungeKutta4()), SPARK.range(1))
            .initial(i -> new Riccati.State(1))
            .solve(0, 1);

    assertThatThrownBy(ends::collectAsList)
        .isInstanceOf(SparkException.class)
        .hasMessageContaining("stepSize");
  }

  @Test
  void aSolverWhoseDimensionChangesFailsTheJob() {
    Dataset<Row> ends =
        SparkEnsemble.of(
                () -> Solver.of(OdeSystem.of(TaskContext.get() == null ? 1 : 2, (t, y, dy) -> {})),
                SPARK.range(1))
            .initial(i -> new double[2])
            .solve(0, 1);

    assertThatThrownBy(ends::collectAsList).hasMessageContaining("1 on the driver and 2 in a task");
  }

  @Test
  @Timeout(120) // Without the cancellation, the member would take 1e15 steps.
  void cancellingTheJobEndsARunningMember() throws InterruptedException {
    Future<List<Row>> job =
        SparkEnsemble.of(
                () ->
                    solver(0)
                        .method(Methods.euler())
                        .stepSize(1e-6)
                        .onStep(
                            step -> {
                              STEPPER.set(Thread.currentThread());
                              STEPPING.countDown();
                            }),
                SPARK.range(1))
            .initial(i -> new Riccati.State(1))
            .solve(0, 1e9)
            .javaRDD()
            .collectAsync();

    STEPPING.await();
    job.cancel(true);
    STEPPER.get().join();

    assertThat(job).isCancelled();
  }

  @Test
  void wrongArgumentsAreRefusedBeforeAnyTask() {
    Dataset<Long> members = SPARK.range(1);
    SparkEnsemble<Long, Riccati.State> sound = ensemble(members);

    refuses(() -> SparkEnsemble.of(null, members), "solver");
    refuses(() -> ensemble(null), "members");
    refuses(() -> sound.system(null), "system");
    refuses(() -> SparkEnsemble.of(() -> solver(1), members).solve(0, 1), "initial is not set");
    refuses(() -> SparkEnsemble.of(() -> null, members).initial(i -> i).solve(0, 1), "solver");
    refuses(() -> sound.solve(Double.NaN, 1), "from");
    refuses(() -> sound.solve(0, Double.NaN), "to must");
    refuses(() -> sound.samples(2).solve(0, 1), "outside the run");
    refuses(() -> sound.columns("a", "b").solve(0, 1), "each of 1 variables");
    refuses(() -> sound.columns((String) null), "each name");
    refuses(() -> sound.columns("member").solve(0, 1), "'member' and 'member'");
    refuses(() -> sound.columns("Time").solve(0, 1), "'time' and 'Time'");
    refuses(() -> sound.columns("samples").samples(1).solve(0, 1), "'samples' and 'samples'");
  }

  @Test
  void namesMayDifferInCaseAloneIfTheSessionTellsThemApart() {
    var session = SPARK.newSession();
    session.conf().set("spark.sql.caseSensitive", true);

    Row row = ensemble(session.range(1)).columns("Time").solve(0, 1).select("Time").first();

    assertThat(row.getDouble(0)).isCloseTo(0.5, within(1e-7));
  }

  private static void refuses(Runnable call, String words) {
    assertThatIllegalArgumentException().isThrownBy(call::run).withMessageContaining(words);
  }
}

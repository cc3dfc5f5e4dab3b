package dev.odeon.spark;

import static dev.odeon.spark.LocalSpark.SPARK;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.ensemble.EnsembleSolution;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Trigger;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsTest {
  private static LorenzOde lorenz(long index) {
    return new LorenzOde(new Lorenz(10, 1 + 1e-3 * index, 8.0 / 3));
  }

  private static Solver<Lorenz.State> lorenzSolver(String method) {
    Solver<Lorenz.State> solver = Solver.of(lorenz(0)).method(Methods.byName(method));
    return solver.method().isAdaptive() ? solver : solver.stepSize(0.01);
  }

  private static Solver<double[]> decay(int dimension) {
    return Solver.of(OdeSystem.of(dimension, (t, y, dy) -> Arrays.setAll(dy, i -> -y[i])));
  }

  /** The long partitions take several batches, and leave a remainder of one member. */
  @ParameterizedTest
  @CsvSource({
    "dormandPrince54, 24578, 2, true",
    "rungeKutta4, 1000, 3, true",
    "radau5, 200, 2, false"
  })
  void rowsEqualTheMembersSolvedInProcess(String method, int size, int partitions, boolean lanes) {
    EnsembleSolution<Lorenz.State> expected =
        Ensemble.of(lorenzSolver(method), size)
            .system(ResultsTest::lorenz)
            .initial(i -> new Lorenz.State(1, i % 5, 0))
            .solve(0, 1);

    Dataset<Row> ends =
        SparkEnsemble.of(() -> lorenzSolver(method), SPARK.range(0, size, 1, partitions))
            .system(ResultsTest::lorenz)
            .initial(i -> new Lorenz.State(1, i % 5, 0))
            .solve(0, 1);

    assertThat(String.join(" ", ends.columns()))
        .isEqualTo("member time x y z status reason message steps lanes");
    List<Row> rows = ends.collectAsList();
    assertThat(rows).hasSize(size);
    for (int i = 0; i < size; i++) {
      Row row = rows.get(i);
      assertThat(row.getLong(0)).isEqualTo(i);
      assertThat(row.getDouble(1)).isEqualTo(1);
      assertThat(new Lorenz.State(row.getDouble(2), row.getDouble(3), row.getDouble(4)))
          .isEqualTo(expected.finalState(i));
      assertThat(row.<String>getAs("status")).isEqualTo("REACHED");
      assertThat(row.<String>getAs("reason")).isNull();
      assertThat(row.<Long>getAs("steps")).isEqualTo(expected.member(i).steps());
      assertThat(row.<Boolean>getAs("lanes")).isEqualTo(lanes);
    }
  }

  @Test
  void partitionsTooShortForLanesGiveTheSameStates() {
    List<Dataset<Row>> ends =
        Stream.of(1, 10)
            .map(
                partitions ->
                    SparkEnsemble.of(
                            () -> lorenzSolver("dormandPrince54"),
                            SPARK.range(0, 100, 1, partitions))
                        .system(i -> lorenz(300 * i))
                        .initial(i -> new Lorenz.State(1, 0, 0))
                        .solve(0, 10))
            .toList();

    assertThat(ends.get(0).where("lanes").count()).isEqualTo(100);
    assertThat(ends.get(1).where("lanes").count()).isZero();
    assertThat(ends.get(1).drop("lanes").collectAsList())
        .isEqualTo(ends.get(0).drop("lanes").collectAsList());
  }

  @Test
  void aTableOfParametersComesBackBesideItsResults() {
    Dataset<Row> table =
        SPARK.range(200).selectExpr("-id / 10 as rate", "1 + id / 100 as u", "'a' || id as label");

    List<Row> rows =
        SparkEnsemble.of(() -> Solver.of(new RiccatiOde(new Riccati(0))), table)
            .system(row -> new RiccatiOde(new Riccati(row.getDouble(0))))
            .initial(row -> new Riccati.State(row.getDouble(1)))
            .solve(0, 2)
            .select("member.label", "member.u", "u")
            .collectAsList();

    assertThat(rows).hasSize(200);
    for (int i = 0; i < 200; i++) {
      double start = 1 + i / 100.0;
      assertThat(rows.get(i).getString(0)).isEqualTo("a" + i);
      assertThat(rows.get(i).getDouble(1)).isEqualTo(start);
      assertThat(rows.get(i).getDouble(2)).isCloseTo(1 / (1 / start + i / 5.0), within(1e-7));
    }
  }

  @Test
  void samplesFollowTheRunAndEndWithIt() {
    List<Row> rows =
        SparkEnsemble.of(
                () -> decay(1).event(Trigger.onZero("ten", (t, y) -> y[0] - 10).stop()),
                SPARK.createDataset(List.of(0.1, 2.0), Encoders.DOUBLE()))
            .initial(start -> new double[] {start})
            .samples(-2, -1)
            .solve(0, -3)
            .select("status", "time", "samples")
            .collectAsList();

    assertThat(rows).extracting(row -> row.getString(0)).containsExactly("REACHED", "STOPPED");
    assertThat(rows.get(1).getDouble(1)).isCloseTo(-Math.log(5), within(1e-7));
    List<Row> whole = rows.get(0).getList(2);
    assertThat(whole).extracting(row -> row.getDouble(0)).containsExactly(-1.0, -2.0);
    assertThat(whole.get(1).<Double>getAs("y[0]")).isCloseTo(0.1 * Math.exp(2), within(1e-7));
    List<Row> cut = rows.get(1).getList(2);
    assertThat(cut).hasSize(1);
    assertThat(cut.get(0).getDouble(1)).isCloseTo(2 * Math.E, within(1e-6));
  }

  @Test
  void aWideStateSurvivesParquetUnderItsOwnNames(@TempDir Path folder) {
    String file = folder.resolve("ends").toString();
    SparkEnsemble.of(() -> decay(200), SPARK.range(3))
        .initial(i -> Arrays.stream(new double[200]).map(zero -> i).toArray())
        .solve(0, 1)
        .write()
        .parquet(file);

    Row last = SPARK.read().parquet(file).where("member = 2").select("`y[199]`").first();
    assertThat(last.getDouble(0)).isCloseTo(2 / Math.E, within(1e-7));
  }

  @Test
  void columnsTakeTheGivenNames() {
    SparkEnsemble<Long, double[]> plain =
        SparkEnsemble.of(() -> decay(2), SPARK.range(1)).initial(i -> new double[] {1, 2});

    Row row = plain.columns("a.b", "c d").solve(0, 0).select("`a.b`", "`c d`").first();

    assertThat(List.of(row.get(0), row.get(1))).containsExactly(1.0, 2.0);
    assertThat(plain.solve(0, 0).columns()).contains("y[0]", "y[1]");
  }

  @Test
  void emptyPartitionsGiveNoRows() {
    for (int size : new int[] {0, 2}) {
      Dataset<Row> ends =
          SparkEnsemble.of(() -> decay(1), SPARK.range(0, size, 1, 5))
              .initial(i -> new double[] {1})
              .solve(0, 1);
      assertThat(ends.collectAsList()).hasSize(size);
    }
  }
}

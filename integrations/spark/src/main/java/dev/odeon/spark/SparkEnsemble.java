package dev.odeon.spark;

import static org.apache.spark.sql.functions.col;

import dev.odeon.Solver;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Ensemble} with one member for each element of a {@link Dataset}, solved by Spark's
 * executors. Immutable: each option returns a new ensemble.
 *
 * <pre>{@code
 * Dataset<Row> ends = SparkEnsemble
 *     .of(() -> Solver.of(new LorenzOde(new Lorenz(10, 28, 8.0 / 3))), spark.range(1_000_000))
 *     .system(i -> new LorenzOde(new Lorenz(10, 28e-6 * i, 8.0 / 3)))
 *     .initial(i -> new Lorenz.State(1, 0, 0))
 *     .solve(0, 10);
 * }</pre>
 *
 * <p>Only the functions travel to the executors, so models, states and solvers needn't be
 * serialisable. Spark may run a task again: what a function returns must depend on its argument
 * alone, and must not change afterwards.
 *
 * <p>The functions run on the task's own thread. An unchecked exception from the one for systems or
 * states fails that member. A checked one fails the task, which Spark may retry.
 *
 * @param <P> the type of an element, from which a member's system and initial state are made
 * @param <S> the type of a state
 */
public final class SparkEnsemble<P, S> {
  private final Function0<Solver<S>> solver;
  private final Dataset<P> members;
  private @Nullable Function<? super P, ? extends OdeSystem<S>> system;
  private @Nullable Function<? super P, ? extends S> initial;
  private double[] samples = {};
  private @Nullable List<String> columns;

  private SparkEnsemble(Function0<Solver<S>> solver, Dataset<P> members) {
    this.solver = solver;
    this.members = members;
  }

  /**
   * Returns an ensemble, which needs {@link #initial} states.
   *
   * @param solver makes the solver: once in {@link #solve}, and once in each task
   * @param members the indices from {@code SparkSession.range}, or any table of parameters
   */
  public static <P, S> SparkEnsemble<P, S> of(Function0<Solver<S>> solver, Dataset<P> members) {
    return new SparkEnsemble<>(
        Require.present("solver", solver), Require.present("members", members));
  }

  /** Gives each member a system of the solver's dimension; by default all share the solver's. */
  public SparkEnsemble<P, S> system(Function<? super P, ? extends OdeSystem<S>> system) {
    SparkEnsemble<P, S> copy = copy();
    copy.system = Require.present("system", system);
    return copy;
  }

  /** Gives each member its initial state. */
  public SparkEnsemble<P, S> initial(Function<? super P, ? extends S> initial) {
    SparkEnsemble<P, S> copy = copy();
    copy.initial = Require.present("initial", initial);
    return copy;
  }

  /** Keeps each member's state at these times too, in the column {@code samples}. */
  public SparkEnsemble<P, S> samples(double... times) {
    SparkEnsemble<P, S> copy = copy();
    copy.samples = Require.present("times", times).clone();
    return copy;
  }

  /** Names the columns of the state, in the order of its variables; by default the model does. */
  public SparkEnsemble<P, S> columns(String... names) {
    Arrays.stream(Require.present("names", names))
        .forEach(name -> Require.present("each name", name));
    SparkEnsemble<P, S> copy = copy();
    copy.columns = List.of(names);
    return copy;
  }

  /**
   * Returns a row for each member, failed or not, in the partitions and order of the elements.
   * Spark solves them when an action needs them, and again for each action unless they are cached.
   *
   * <ul>
   *   <li>{@code member}: the element;
   *   <li>{@code time}: where the member ended;
   *   <li>a column for each variable: the state there, or null if the member failed;
   *   <li>{@code status}: {@code REACHED}, {@code STOPPED} or {@code FAILED};
   *   <li>{@code reason}: null unless it failed; then the name of a {@link
   *       dev.odeon.IntegrationException.Reason}, or {@code NOT_STARTED} if its system or initial
   *       state was refused or couldn't be made;
   *   <li>{@code message}: null unless it failed; then what went wrong;
   *   <li>{@code steps}: the number of its accepted steps;
   *   <li>{@code lanes}: whether vector lanes solved it;
   *   <li>{@code samples}, if any were asked for: an array of {@code time} and the variables, with
   *       an entry for each sample that it reached.
   * </ul>
   *
   * @throws IllegalArgumentException if Spark would take two of the columns' names for the same
   */
  public Dataset<Row> solve(double from, double to) {
    if (initial == null) {
      throw new IllegalArgumentException("initial is not set: give the members initial states");
    }
    Solver<S> local = PartitionSolver.make(solver);
    // An empty run finds wrong times here, before any task has started.
    Ensemble.of(local, 0)
        .initial(index -> local.system().unpack(new double[local.system().dimension()]))
        .samples(samples)
        .solve(from, to);
    Layout layout = Layout.of(local.system(), columns, samples.length > 0);
    layout.requireDistinctNames(
        Boolean.parseBoolean(members.sparkSession().conf().get("spark.sql.caseSensitive")));
    return members
        .mapPartitions(
            new PartitionSolver<P, S>(solver, system, initial, samples, from, to, layout),
            Encoders.tuple(members.encoder(), Encoders.row(layout.schema())))
        .select(col("_1").as(Layout.MEMBER), col("_2.*"));
  }

  private SparkEnsemble<P, S> copy() {
    SparkEnsemble<P, S> copy = new SparkEnsemble<>(solver, members);
    copy.system = system;
    copy.initial = initial;
    copy.samples = samples;
    copy.columns = columns;
    return copy;
  }
}

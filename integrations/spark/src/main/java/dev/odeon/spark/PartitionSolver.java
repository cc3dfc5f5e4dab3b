package dev.odeon.spark;

import dev.odeon.Solver;
import dev.odeon.ensemble.Ensemble;
import dev.odeon.ensemble.EnsembleSolution;
import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** What travels to the executors: it solves a partition as a series of ordinary ensembles. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and nobody writes the samples
record PartitionSolver<P, S>(
    Function0<Solver<S>> solver,
    @Nullable Function<? super P, ? extends OdeSystem<S>> system,
    Function<? super P, ? extends S> initial,
    double[] samples,
    double from,
    double to,
    Layout layout)
    implements MapPartitionsFunction<P, Tuple2<P, Row>> {
  /** Enough members to keep the lanes full, and to repay starting a thread. */
  private static final int LARGEST_BATCH = 4096;

  /** Large systems and many samples make batches shorter, to keep results within 64 MB. */
  private static final int MOST_VALUES_IN_BATCH = 1 << 22;

  static <S> Solver<S> make(Function0<Solver<S>> solver) {
    try {
      return Require.present("what the function for the solver returns", solver.call());
    } catch (RuntimeException unchecked) {
      throw unchecked;
    } catch (Exception checked) {
      throw failure("the solver", checked);
    }
  }

  @Override
  public Iterator<Tuple2<P, Row>> call(Iterator<P> elements) {
    Solver<S> local = make(solver);
    int dimension = layout.variables().size();
    if (local.system().dimension() != dimension) {
      throw new IllegalArgumentException(
          ("solver must always have the same dimension, but has " + dimension + " on the driver")
              + (" and " + local.system().dimension() + " in a task"));
    }
    long fitting = MOST_VALUES_IN_BATCH / ((samples.length + 1L) * dimension);
    int size = (int) Math.max(1, Math.min(LARGEST_BATCH, fitting));
    return new Batches<>(elements, size, batch -> solve(local, batch));
  }

  @SuppressWarnings("deprecation") // Spark 4.0 has nothing but cpus()
  private Iterator<Tuple2<P, Row>> solve(Solver<S> local, List<P> batch) {
    TaskContext task = TaskContext.get();
    Ensemble<S> ensemble =
        Ensemble.of(local, batch.size())
            .samples(samples)
            .threads(task.cpus())
            .cancelWhen(task::isInterrupted);
    if (system != null) {
      List<Supplier<OdeSystem<S>>> systems = prepare("a member's system", system, batch);
      ensemble = ensemble.system(index -> systems.get(index).get());
    }
    List<Supplier<S>> states = prepare("a member's initial state", initial, batch);
    EnsembleSolution<S> solved = ensemble.initial(index -> states.get(index).get()).solve(from, to);
    if (solved.isCancelled()) {
      // Returning the members that are complete would pass for the whole partition.
      throw new TaskKilledException("the ensemble was cancelled");
    }
    return solved
        .members()
        .map(member -> new Tuple2<>(batch.get(member.index()), layout.row(member)))
        .iterator();
  }

  /**
   * Applies a function here and not in the ensemble's threads, which have no {@link TaskContext}
   * and must not share accumulators. An unchecked exception is kept to be thrown there.
   */
  private static <P, T> List<Supplier<T>> prepare(
      String what, Function<? super P, ? extends T> function, List<P> batch) {
    List<Supplier<T>> results = new ArrayList<>(batch.size());
    for (P element : batch) {
      try {
        T result = function.call(element);
        results.add(() -> result);
      } catch (RuntimeException unchecked) {
        results.add(
            () -> {
              throw unchecked;
            });
      } catch (Exception checked) {
        throw failure(what, checked);
      }
    }
    return results;
  }

  private static IllegalStateException failure(String what, Exception cause) {
    if (cause instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new IllegalStateException(what + " couldn't be made: " + cause, cause);
  }
}

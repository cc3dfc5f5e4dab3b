package dev.odeon.ensemble;

import dev.odeon.Integrator;
import dev.odeon.Solver;
import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collector;

/**
 * Many runs of one solver that differ in their systems or initial states. Immutable: each option
 * returns a new ensemble.
 *
 * <pre>{@code
 * var sweep = Ensemble.of(solver, 100_000)
 *     .system(i -> new LorenzOde(new Lorenz(10, 28e-5 * i, 8.0 / 3)))
 *     .initial(i -> new Lorenz.State(1, 0, 0))
 *     .solve(0, 10);
 * sweep.finalState(17);
 * }</pre>
 *
 * <p>A member ends as {@link Solver#start} and {@link Integrator#advanceTo} would leave it, so the
 * solver's {@code output} has no effect. One that fails is reported by its index, and spoils no
 * other. Results don't depend on the number of threads.
 *
 * <p>The functions for systems and states are called once for each index, by several threads and in
 * no fixed order. What they return must depend on the index alone, and must not change afterwards.
 * The solver's events and listeners are shared by the threads too.
 *
 * @param <S> the type of a state
 */
public final class Ensemble<S> {
  /** The failures that a reduction keeps, so that its memory stays bounded. */
  private static final int KEPT_FAILURES = 100;

  private final Options<S> options;

  private Ensemble(Options<S> options) {
    this.options = options;
  }

  /** Returns an ensemble of {@code size} members, which needs {@link #initial} states. */
  public static <S> Ensemble<S> of(Solver<S> solver, int size) {
    Require.atLeast("size", size, 0);
    return new Ensemble<>(new Options<>(ConfiguredSolver.of(solver), size));
  }

  /** Gives each member a system of the solver's dimension; by default all share the solver's. */
  public Ensemble<S> system(IntFunction<? extends OdeSystem<S>> system) {
    return change(copy -> copy.system = Require.present("system", system));
  }

  /** Gives each member its initial state. */
  public Ensemble<S> initial(IntFunction<? extends S> initial) {
    return change(copy -> copy.initial = Require.present("initial", initial));
  }

  /** Keeps each member's state at these times too, in the order of the run. Steps land on them. */
  public Ensemble<S> samples(double... times) {
    double[] sorted = Require.present("times", times).clone();
    Arrays.stream(sorted).forEach(time -> Require.finite("each sample time", time));
    Arrays.sort(sorted);
    return change(copy -> copy.samples = sorted);
  }

  /** Sets the number of threads that solve; the default is one for each processor. */
  public Ensemble<S> threads(int count) {
    Require.atLeast("threads", count, 1);
    return change(copy -> copy.threads = count);
  }

  /** Allows vector lanes where model, method and JVM have them, as by default, or forbids them. */
  public Ensemble<S> lanes(boolean allowed) {
    return change(copy -> copy.lanes = allowed);
  }

  /** Sets what the calling thread tells of the progress, such as {@link Progress#terminal}. */
  public Ensemble<S> onProgress(Progress progress) {
    return change(copy -> copy.progress = Require.present("progress", progress));
  }

  /**
   * Sets a condition that the calling thread tests about twenty times a second. Once it holds, or
   * that thread is interrupted, the run returns with the members that are complete.
   */
  public Ensemble<S> cancelWhen(BooleanSupplier condition) {
    return change(copy -> copy.cancellation = Require.present("condition", condition));
  }

  /** Solves every member, forward or backward, and keeps them all. */
  public EnsembleSolution<S> solve(double from, double to) {
    Job<S> job = new Job<>(options, from, to);
    List<Block<S>> blocks = new ArrayList<>();
    return new EnsembleSolution<>(job, blocks, run(job, Integer.MAX_VALUE, blocks::add));
  }

  /**
   * Solves every member and hands those that didn't fail to a collector, in memory that doesn't
   * grow with the size. It gets them one at a time in the order of their indices, as from a
   * sequential stream, so it needs neither locks nor a combiner.
   */
  public <A, R> Reduction<R> reduce(
      double from, double to, Collector<? super Member<S>, A, R> collector) {
    Job<S> job = new Job<>(options, from, to);
    A container = Require.present("collector", collector).supplier().get();
    BiConsumer<A, ? super Member<S>> accumulator = collector.accumulator();
    Census census = stream(job, member -> accumulator.accept(container, member));
    return new Reduction<>(collector.finisher().apply(container), census);
  }

  /** Reduces the members that didn't fail to means and variances, at the end and at each sample. */
  public Reduction<Moments> moments(double from, double to) {
    Job<S> job = new Job<>(options, from, to);
    Moments moments = new Moments(job.variableNames, job.sampleCount);
    return new Reduction<>(moments, stream(job, moments::add));
  }

  private Census stream(Job<S> job, Consumer<Member<S>> sink) {
    return run(
        job,
        KEPT_FAILURES,
        block -> {
          for (int slot = 0; slot < block.size; slot++) {
            if (block.failures[slot] == null) {
              sink.accept(new Member<>(block, slot));
            }
          }
        });
  }

  private Census run(Job<S> job, int keptFailures, Consumer<Block<S>> sink) {
    Census census = new Census(options.size, keptFailures);
    new Crew<>(job, sink.andThen(census::add)).run();
    return census;
  }

  private Ensemble<S> change(Consumer<Options<S>> edit) {
    Options<S> copy = options.copy();
    edit.accept(copy);
    return new Ensemble<>(copy);
  }
}

package dev.odeon.ensemble;

import dev.odeon.internal.driver.ConfiguredSolver;
import dev.odeon.system.OdeSystem;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The options of an ensemble. Only {@link Ensemble} writes them, in a copy that nothing has seen.
 */
final class Options<S> {
  final ConfiguredSolver<S> solver;
  final int size;
  IntFunction<? extends OdeSystem<S>> system;
  @Nullable IntFunction<? extends S> initial;

  /** In rising order. */
  double[] samples = {};

  int threads = Runtime.getRuntime().availableProcessors();
  boolean lanes = true;
  Progress progress = (completed, total) -> {};
  BooleanSupplier cancellation = () -> false;

  Options(ConfiguredSolver<S> solver, int size) {
    this.solver = solver;
    this.size = size;
    system = index -> solver.system();
  }

  Options<S> copy() {
    Options<S> copy = new Options<>(solver, size);
    copy.system = system;
    copy.initial = initial;
    copy.samples = samples;
    copy.threads = threads;
    copy.lanes = lanes;
    copy.progress = progress;
    copy.cancellation = cancellation;
    return copy;
  }
}

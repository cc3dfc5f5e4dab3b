package dev.odeon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The result of a run: samples, as chosen by {@link Output}, and by default the state at every time
 * between them. It is immutable and never evaluates the model. Odeon implements it, and may add to
 * it.
 *
 * @param <S> the type of a state
 */
public interface Solution<S> {
  /** Returns the name of the method that made it. */
  String methodName();

  /** Returns how the run ended. */
  Status status();

  /** Returns why the run failed, if it did. */
  Optional<IntegrationException> failure();

  /** Returns the time at which the run began. */
  double initialTime();

  /** Returns the time at which the run ended. */
  double finalTime();

  /** Returns the state at which the run ended, after the actions of any event there. */
  S finalState();

  /**
   * Returns the state at a time; at an event, the state before its action.
   *
   * @throws IllegalArgumentException if the solution doesn't hold that time
   */
  S at(double time);

  /** Writes the state that {@link #at(double)} gives into an array of the system's dimension. */
  void at(double time, double[] into);

  /**
   * Returns the derivative of the dense output; where two steps meet, that of the earlier one.
   *
   * @throws IllegalArgumentException if the solution has no dense output at that time
   */
  S derivativeAt(double time);

  /** Returns whether the solution holds every time from the initial to the final one. */
  boolean isDense();

  /** Returns the names of the variables, in the order of their indices. */
  List<String> variableNames();

  /** Returns the number of samples. */
  int sampleCount();

  /** Returns the time of a sample. */
  double time(int sample);

  /** Returns the state of a sample. */
  S state(int sample);

  /** Returns the value of one variable in a sample. */
  double value(int sample, int variable);

  /** Returns the time of each sample. */
  double[] times();

  /** Returns a variable's value in each sample. */
  double[] values(int variable);

  /** Returns the named variable's value in each sample. */
  double[] values(String variable);

  /** Returns for each sample the length of the step that reached it, or 0 if none did. */
  double[] stepSizes();

  /** Returns for each sample the order of the step that reached it, or 0 if none did. */
  int[] stepOrders();

  /** Returns the names of the system's invariants. */
  List<String> invariantNames();

  /** Returns an invariant's value at the start of the run. */
  double initialInvariant(String invariant);

  /** Returns for each sample an invariant's value less its value at the start of the run. */
  double[] invariantErrors(String invariant);

  /** Returns the events in the order in which they fired. */
  List<EventOccurrence<S>> events();

  /** Returns the work that the run took. */
  Statistics statistics();

  /**
   * Writes the samples as comma-separated values, under a header of {@code t} and the variables'
   * names. Each number reads back as the same double, and no locale affects it.
   */
  void writeCsv(Appendable out) throws IOException;

  /**
   * Writes the samples to a file in UTF-8, as {@link #writeCsv(Appendable)} does. Missing
   * directories are made.
   */
  void writeCsv(Path file) throws IOException;
}

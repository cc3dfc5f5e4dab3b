package dev.odeon.ensemble;

/**
 * What the members of an {@link Ensemble} were reduced to.
 *
 * @param <R> the type of the value
 */
public final class Reduction<R> extends EnsembleResult {
  private final R value;

  Reduction(R value, Census census) {
    super(census);
    this.value = value;
  }

  /**
   * Returns the value over the members that completed and didn't fail. {@link #failedCount} and
   * {@link #isCancelled} tell whether those are all.
   */
  public R value() {
    return value;
  }
}

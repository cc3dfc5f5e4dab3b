package dev.odeon.system;

/**
 * The values of a model that may change between advances. An integrator reads them to notice
 * changes, and writes them to roll back. Each value travels as the bits of one {@code long}.
 */
public interface Inputs {
  /** Returns the number of values, which changes only if the model replaces an array. */
  int count();

  /** Copies the values out of the model. */
  void read(long[] bits);

  /** Copies values that {@link #read} gave back into the model. */
  void write(long[] bits);

  /** Returns false if the model has inputs beyond these; each advance then presumes a change. */
  default boolean isComplete() {
    return true;
  }
}

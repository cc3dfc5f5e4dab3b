package dev.odeon.spi;

/**
 * A method's step for {@link #WIDTH} models of one class at once, in vector instructions. A system
 * offers it under {@link #KEY_PREFIX} followed by the key of the step for one model.
 *
 * <p>All values are in one array, in rows of {@code WIDTH} with a column for each model. For {@code
 * n} variables the rows are: time, step size, squared error and squared eigenvalue; {@code n} each
 * for the state, its compensation, what a step hands to the next, and the increment; {@code n + 1}
 * tolerances; the parameters; and the kernel's scratch space.
 */
public interface LaneKernel extends Kernel {
  /** The number of columns: several vectors, so that their latencies overlap. */
  int WIDTH = 32;

  /** Names the version of this contract. */
  String KEY_PREFIX = "lanes1:";

  /** Returns whether this JVM has the vector module. Without it no kernel may be loaded. */
  static boolean isAvailable() {
    return VectorModule.PRESENT;
  }

  /** Returns whether it also has {@code sin} and its kin for whole vectors. */
  static boolean hasFunctions() {
    return VectorModule.HAS_FUNCTIONS;
  }

  /** Returns whether {@link Arithmetic#fma} rounds once, which a kernel must do as well. */
  static boolean fuses() {
    return Arithmetic.fma(1 + 0x1p-30, 1 - 0x1p-30, -1) != 0;
  }

  /** Returns the number of rows. */
  int rowCount();

  /** Returns the number of values in which models differ. */
  int parameterCount();

  /** Writes those values for the system that offered this kernel. No other method reads it. */
  void parameters(double[] out);

  /** Takes a fixed step; for a pair, only writes the increment and the squared error. */
  void step(double[] rows);

  /** Takes {@code count} fixed steps of a system that doesn't depend on time. */
  default void march(double[] rows, int count) {
    for (int i = 0; i < count; i++) {
      step(rows);
    }
  }

  /** After a pair's {@link #step}, estimates the squared modulus of the dominant eigenvalue. */
  default void probe(double[] rows) {}

  /** After a pair's {@link #step}, advances the columns whose error is at most 1. */
  default void commit(double[] rows) {}
}

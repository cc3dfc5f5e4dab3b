package dev.odeon.system;

/**
 * The division of a state into positions {@code q} and momenta {@code p}, which pair up in order.
 * Both functions take the whole state, and write their half of a whole derivative.
 */
public interface Partition {
  /** How positions and momenta drive each other. */
  enum Structure {
    /** {@code q' = A p + b} with constant {@code A} and {@code b}, and {@code p' = F(t, q)}. */
    QUADRATIC_KINETIC,
    /** {@code q' = v(p)} and {@code p' = F(t, q)}. */
    SEPARABLE,
    /** Not separable, but derived from a Hamiltonian. */
    HAMILTONIAN,
    /** Neither separable nor known to come from a Hamiltonian; friction is an example. */
    COUPLED;

    /** Returns whether kicks and drifts solve their halves exactly. */
    public boolean isSeparable() {
      return this == QUADRATIC_KINETIC || this == SEPARABLE;
    }
  }

  /** Returns the partition with the given indices and functions. */
  static Partition of(
      int[] positions,
      int[] momenta,
      VectorField velocity,
      VectorField force,
      Structure structure) {
    return new DeclaredPartition(positions, momenta, velocity, force, structure);
  }

  /** Returns a new array with the indices of the positions. */
  int[] positions();

  /** Returns a new array with the indices of the momenta. */
  int[] momenta();

  /** Writes {@code q'} at the positions' indices of {@code dy}. It may write the others too. */
  void velocity(double t, double[] y, double[] dy);

  /** Writes {@code p'} at the momenta's indices of {@code dy}. It may write the others too. */
  void force(double t, double[] y, double[] dy);

  /**
   * Returns the structure. The arguments say where a run starts, for a system that finds its
   * structure by probing.
   */
  Structure structure(double t, double[] y);
}

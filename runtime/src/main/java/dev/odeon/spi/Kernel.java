package dev.odeon.spi;

/**
 * A method's whole step with a model inlined. A kernel's key names its interface, the version of
 * that contract and the coefficients, so a stepper never meets one that it doesn't understand. Each
 * kernel object serves one stepper, and may hold room to work in.
 */
public interface Kernel {
  /** One attempt of an explicit Runge-Kutta pair. */
  interface ExplicitPair extends Kernel {
    /**
     * Writes the increment, and returns the square of the error in the root-mean-square norm with
     * mixed scaling.
     *
     * @param k the stages. The first is given. The last is written if it is the slope at the end,
     *     and all are if {@code keepStages}.
     * @param tolerances the absolute tolerance of each variable, then the relative one
     */
    double attempt(
        double t,
        double[] y,
        double h,
        double[][] k,
        boolean keepStages,
        double[] tolerances,
        double[] increment);
  }

  /** A small pair, whose last stage is the next step's first, that can also run on by itself. */
  interface GlidingPair extends ExplicitPair {
    /**
     * Takes steps for as long as the pace allows and accepts them, summing with compensation.
     *
     * @param proposal the size of the first attempt
     * @param first the slope at {@code y}, before and after
     */
    void glide(
        Pace pace,
        double t,
        double proposal,
        double[] y,
        double[] compensation,
        double[] first,
        double[] tolerances);
  }

  /** The runtime's step control, for a kernel that holds the state in its own variables. */
  interface Pace {
    /** Returns whether the kernel may attempt a step from {@code t} to {@code t + proposal}. */
    boolean allows(double t, double proposal);

    /** Judges that attempt by its squared error, which is NaN if its end isn't finite. */
    boolean accepts(double squaredError);

    /** Notes an accepted step of size {@code h}, and returns the next proposal. */
    double next(double end, double h, double squaredError);
  }

  /** One attempt of a Rosenbrock method, with the exact Jacobian and an LU without pivoting. */
  interface Rosenbrock extends Kernel {
    /**
     * Writes the increment, and returns the squared error as {@link ExplicitPair} does, or -1 if a
     * pivot is too poor to go on, or if the Jacobian at the latest stage is far less stiff than
     * that at the start.
     *
     * @param u receives the stages if {@code keepStages}
     */
    double attempt(
        double t,
        double[] y,
        double h,
        double[][] u,
        boolean keepStages,
        double[] tolerances,
        double[] increment);
  }

  /** Steps of a fixed size: explicit Runge-Kutta without an estimate, or kicks and drifts. */
  interface FixedStep extends Kernel {
    /**
     * Writes the increment of one step.
     *
     * @param carried for a table that reuses its last evaluation: that of the step before
     * @param carriedNext receives that of this step
     */
    void step(
        double t, double[] y, double h, double[] carried, double[] carriedNext, double[] increment);

    /**
     * Takes steps {@code first} to {@code first + count - 1}, where step {@code i} starts at {@code
     * origin + i * h}, summing with compensation. Returns false and changes nothing if the result
     * isn't finite, or if the kernel is too large to have such a loop.
     */
    default boolean march(
        double origin,
        long first,
        int count,
        double h,
        double[] y,
        double[] compensation,
        double[] carried) {
      return false;
    }
  }
}

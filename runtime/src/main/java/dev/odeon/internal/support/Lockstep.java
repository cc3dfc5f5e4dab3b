package dev.odeon.internal.support;

import dev.odeon.method.StepControl;
import dev.odeon.spi.LaneKernel;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A method whose steps a {@link LaneKernel} can take for many runs at once. */
public interface Lockstep {
  /**
   * Returns how a run would step. It may depend only on the class of the system and on {@link
   * Accuracy#asked}, since ensembles ask again only when those change.
   */
  Plan lockstep(RunContext context);

  /** The steps of one table. */
  sealed interface Plan {
    /** Returns the key of the kernel for one run. */
    String key();
  }

  /** Steps of a fixed size. */
  record Fixed(String key, boolean carriesForce) implements Plan {}

  /** Steps of a pair, with a lookout for each run if the method may turn to another. */
  record Adaptive(
      String key,
      int order,
      StepControl control,
      int errorPower,
      @Nullable Supplier<Lookout> lookouts)
      implements Plan {
    public Adaptive watchedBy(Supplier<Lookout> watchers) {
      return new Adaptive(key, order, control, errorPower, watchers);
    }
  }

  /** Follows one run's steps, and warns before the method could stop using the pair. */
  interface Lookout {
    void restart();

    /** Counts an accepted step, and returns whether {@link #staysCalm} must see it. */
    boolean wantsStep();

    /** Judges a step from {@code y}, given the modulus of the eigenvalue that its stages show. */
    boolean staysCalm(double[] y, double h, double[] increment, double modulus);

    /** Counts a rejected step, and returns whether the pair is sure to go on. */
    boolean bearsRejection();
  }
}

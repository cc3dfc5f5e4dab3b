package dev.odeon.processor.fuse;

import dev.odeon.internal.support.KernelTable;
import dev.odeon.processor.graph.Routine;
import java.util.List;
import java.util.Optional;

/**
 * A kernel, ready to be emitted.
 *
 * @param name that of the method that asked for it
 */
public record Fusion(String name, KernelTable table, Form form) {
  /** How a kernel's code is laid out. */
  public sealed interface Form {}

  /**
   * The whole attempt of an adaptive method.
   *
   * @param glide the body of the loop in {@code Kernel.GlidingPair.glide}, on {@code y_i}, {@code
   *     c_i} and {@code f_i}
   */
  public record Attempt(Routine attempt, Optional<Routine> glide) implements Form {}

  /**
   * A whole step of a fixed size, and two ways to repeat it.
   *
   * @param inVariables reads and writes {@code y_i}, {@code c_i} for the compensation, and {@code
   *     f_i} for what is carried
   * @param inArrays reads those three from {@code state}, one after another, and writes them to
   *     {@code out}
   * @param carried the variables for which something is carried
   */
  public record Unrolled(Routine step, Routine inVariables, Routine inArrays, List<Integer> carried)
      implements Form {}

  /**
   * Kicks and drifts whose force is too long to repeat, so that they loop over their stages. Each
   * routine takes the sizes {@code kick} and {@code drift}.
   *
   * @param opening starts the increment, without evaluating a force
   * @param closing kicks only, and hands its force on
   */
  public record Staged(Routine opening, Routine stage, Optional<Routine> closing) implements Form {}

  /** Returns the number of operations in the code of one step. */
  int size() {
    if (form instanceof Staged staged) {
      return staged.stage.size() + staged.closing.map(Routine::size).orElse(0);
    }
    return form instanceof Unrolled unrolled
        ? unrolled.step.size()
        : ((Attempt) form).attempt.size();
  }
}

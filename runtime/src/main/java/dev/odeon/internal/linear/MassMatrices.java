package dev.odeon.internal.linear;

import dev.odeon.system.ConstantMatrix;

/** What a method may need to know about a mass matrix. */
public final class MassMatrices {
  private MassMatrices() {}

  /** Returns whether {@code M y' = f} holds algebraic equations. */
  public static boolean isSingular(ConstantMatrix mass) {
    return !DependentRows.of(mass).isEmpty();
  }
}

package dev.odeon.internal.linear;

import dev.odeon.internal.support.RunContext;

/**
 * The context of a system whose Jacobian repeats one block along its diagonal, and has nothing else
 * but the first column of blocks. Variational equations are such a system.
 */
public interface BlockContext {
  /** Returns the context of the system whose matrices a run factors: the block's, or its own. */
  static RunContext factored(RunContext context) {
    return context instanceof BlockContext blocks ? blocks.block() : context;
  }

  /** Returns the context of the first block alone. */
  RunContext block();

  /** Makes a linearization that factors only that block. */
  ComplexLinearization newLinearization(boolean mayBeExact);
}

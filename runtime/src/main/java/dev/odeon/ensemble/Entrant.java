package dev.odeon.ensemble;

import dev.odeon.internal.support.Require;
import dev.odeon.system.OdeSystem;

/** A member that is still to be solved, and its place in a block. */
final class Entrant<S> {
  final int slot;
  final OdeSystem<S> system;
  final S initial;
  final double[] y;

  Entrant(Job<S> job, int index, int slot) {
    this.slot = slot;
    system = Require.present("a member's system", job.options.system.apply(index));
    if (system.dimension() != job.dimension) {
      throw new IllegalArgumentException(
          ("a member's system must have the solver's dimension, " + job.dimension)
              + (", but has " + system.dimension()));
    }
    initial = Require.present("a member's initial state", job.initial.apply(index));
    y = new double[job.dimension];
    system.pack(initial, y);
  }
}

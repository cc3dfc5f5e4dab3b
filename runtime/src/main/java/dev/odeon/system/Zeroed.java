package dev.odeon.system;

import java.util.Arrays;

/**
 * Gives a user's lambdas arrays of zeros to fill. One that skips an element, or adds to it, would
 * otherwise see what an earlier call left there.
 */
final class Zeroed {
  private Zeroed() {}

  static VectorField field(VectorField field, int length) {
    return (t, y, out) -> {
      Arrays.fill(out, 0, length, 0);
      field.evaluate(t, y, out);
    };
  }

  static Partition partition(Partition partition, int dimension) {
    return partition instanceof DeclaredPartition declared
        ? declared.through(half -> field(half, dimension))
        : partition;
  }

  static SplitPart part(SplitPart part, int dimension) {
    SplitPart plain = SplitPart.of(part.name(), field(part.field(), dimension));
    SplitPart whole = part.flow().map(flow -> plain.withFlow(flow(flow, dimension))).orElse(plain);
    return part.isHamiltonian() ? whole.hamiltonian() : whole;
  }

  static ConservedQuantity invariant(ConservedQuantity invariant, int dimension) {
    return invariant
        .gradient()
        .map(
            gradient ->
                ConservedQuantity.of(
                    invariant.name(), invariant::value, field(gradient, dimension)))
        .orElse(invariant);
  }

  private static ExactFlow flow(ExactFlow flow, int dimension) {
    return (t, y, h, increment) -> {
      Arrays.fill(increment, 0, dimension, 0);
      flow.increment(t, y, h, increment);
    };
  }
}

package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.Vectors;
import dev.odeon.method.StepContext;
import dev.odeon.system.Partition;
import dev.odeon.system.SplitPart;
import dev.odeon.system.VectorField;
import java.util.List;
import java.util.Set;

/** Finds the parts of a run's system. */
final class Parts {
  static final List<String> KICK_AND_DRIFT = List.of("kick", "drift");

  /** How far the parts may be from their sum, relative to the largest term. */
  private static final double MISMATCH = 1e-6;

  private Parts() {}

  /** Returns the declared parts, or else the kick and the drift of a separable system. */
  static List<SplitPart> of(StepContext context, String method) {
    List<SplitPart> declared = context.system().parts();
    if (!declared.isEmpty()) {
      List<String> names = names(declared);
      Require.that(
          Set.copyOf(names).size() == names.size(),
          "the system's parts must have different names, but have " + names);
      if (!(context.system() instanceof PartSystem)) {
        requireSum(context, declared);
      }
      return declared;
    }
    Require.that(
        context
            .system()
            .partition()
            .filter(p -> p.structure(context.initialTime(), context.initialState()).isSeparable())
            .isPresent(),
        "method "
            + method
            + " needs a system that declares parts, or one with separable positions and momenta,"
            + " but this one is neither");
    Partition partition = Structures.partition(context);
    return List.of(
        shear(KICK_AND_DRIFT.get(0), partition::force, new Half(partition.positions())),
        shear(KICK_AND_DRIFT.get(1), partition::velocity, new Half(partition.momenta())));
  }

  static List<String> names(List<SplitPart> parts) {
    return parts.stream().map(SplitPart::name).toList();
  }

  /** Returns a part that depends only on the variables that it leaves alone. */
  private static SplitPart shear(String name, VectorField half, Half fixed) {
    VectorField field =
        (t, y, out) -> {
          half.evaluate(t, y, out);
          fixed.clear(out);
        };
    return SplitPart.of(name, field)
        .withFlow(
            (t, y, h, increment) -> {
              field.evaluate(t, y, increment);
              Vectors.scale(h, increment, increment);
            })
        .hamiltonian();
  }

  /** A splitting never calls the right-hand side, so it would solve another system unnoticed. */
  private static void requireSum(StepContext context, List<SplitPart> parts) {
    double t = context.initialTime();
    double[] y = context.initialState();
    double[] whole = new double[y.length];
    double[] sum = new double[y.length];
    double largest = 0;
    context.system().rhs(t, y, whole);
    for (SplitPart part : parts) {
      double[] term = new double[y.length];
      part.field().evaluate(t, y, term);
      for (int i = 0; i < y.length; i++) {
        sum[i] += term[i];
        largest = Math.max(largest, Math.abs(term[i]) + Math.abs(y[i]));
      }
    }
    for (int i = 0; i < y.length; i++) {
      if (Math.abs(sum[i] - whole[i]) > MISMATCH * largest + context.absoluteTolerance(i)) {
        throw new IllegalArgumentException(
            "the system's parts must sum to its right-hand side, but at the start they give "
                + sum[i]
                + " for "
                + context.system().variableName(i)
                + ", and it gives "
                + whole[i]);
      }
    }
  }
}

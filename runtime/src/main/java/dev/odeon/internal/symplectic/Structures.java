package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Require;
import dev.odeon.method.StepContext;
import dev.odeon.system.Partition;

/** Finds out whether a system suits a symplectic method, and says why if it doesn't. */
final class Structures {
  private Structures() {}

  /** Returns the structure of a system that some symplectic method can solve. */
  static Partition.Structure symplectic(StepContext context, String method) {
    Require.that(
        context.system().partition().isPresent(),
        "method "
            + method
            + " needs positions and momenta, but the system declares none: mark them @Position and"
            + " @Momentum, or give the builder a Partition");
    Partition.Structure structure =
        partition(context).structure(context.initialTime(), context.initialState());
    Require.that(
        structure != Partition.Structure.COUPLED,
        "method "
            + method
            + " needs a Hamiltonian system, but this one's forces depend on the momenta, or its"
            + " velocities on the positions or the time, and no Hamiltonian is declared: state it"
            + " with @Hamiltonian, or if there is none, as with friction, use splitting or a"
            + " Runge-Kutta method");
    return structure;
  }

  static Partition partition(StepContext context) {
    return context.system().partition().orElseThrow();
  }

  static boolean suits(Table table, Partition.Structure structure) {
    return table.quadraticKinetic()
        ? structure == Partition.Structure.QUADRATIC_KINETIC
        : structure.isSeparable();
  }

  /** Refuses a system that kicks and drifts with this table don't solve to its order. */
  static void require(StepContext context, Table table, String method) {
    Partition.Structure structure = symplectic(context, method);
    Require.that(
        structure.isSeparable(),
        "method "
            + method
            + " needs a separable Hamiltonian T(p) + V(t, q), but this one isn't: use"
            + " symplectic(order), which then takes a Gauss method");
    Require.that(
        suits(table, structure),
        needsQuadraticKinetic(method) + ", but the system's isn't known to be quadratic");
  }

  static String needsQuadraticKinetic(String method) {
    return "the table of "
        + method
        + " has its order only for kicks and drifts with quadratic kinetic energy";
  }
}

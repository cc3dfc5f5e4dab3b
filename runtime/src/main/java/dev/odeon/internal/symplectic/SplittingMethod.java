package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.internal.symplectic.Assignments.Group;
import dev.odeon.method.Method;
import dev.odeon.method.Splitting;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.spi.Kernel;
import dev.odeon.system.Partition;
import dev.odeon.system.SplitPart;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fits a table and a user's choice of methods to the parts of a system. */
final class SplittingMethod implements Splitting, Fusable, Tabulated {
  private final String name;
  private final Table table;
  private final Assignments assignments;
  private final boolean hamiltonian;

  SplittingMethod(String name, Table table) {
    this(name, table, Assignments.NONE, false);
  }

  private SplittingMethod(String name, Table table, Assignments assignments, boolean hamiltonian) {
    this.name = name;
    this.table = table;
    this.assignments = assignments;
    this.hamiltonian = hamiltonian;
  }

  @Override
  public Splitting part(String partName, Method method) {
    return group(method, partName);
  }

  @Override
  public Splitting group(Method method, String... names) {
    return new SplittingMethod(name, table, assignments.withGroup(method, names), hamiltonian);
  }

  @Override
  public Splitting otherParts(Method method) {
    return new SplittingMethod(name, table, assignments.withFallback(method), hamiltonian);
  }

  @Override
  public Splitting sequence(String... names) {
    return new SplittingMethod(name, table, assignments.withSequence(names), hamiltonian);
  }

  @Override
  public Splitting hamiltonianParts() {
    return new SplittingMethod(name, table, assignments, true);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int order() {
    return assignments.methods().stream()
        .filter(method -> !method.isSymmetric())
        .mapToInt(Method::order)
        .reduce(table.order(), Math::min);
  }

  @Override
  public boolean isSymmetric() {
    return table.isSymmetric() && assignments.methods().stream().allMatch(Method::isSymmetric);
  }

  @Override
  public boolean isSymplectic() {
    return hamiltonian && assignments.methods().stream().allMatch(Method::isSymplectic);
  }

  @Override
  public boolean staysWithinStep() {
    return table.kicksWithinStep() && Table.staysWithinStep(table.kick());
  }

  @Override
  public Stepper newStepper(StepContext context) {
    List<SplitPart> parts = Parts.of(context, name);
    List<String> names = Parts.names(parts);
    List<String> unknown = assignments.unknown(names);
    Require.that(
        unknown.isEmpty(), "the system has no part " + unknown + "; its parts are " + names);
    for (SplitPart part : parts) {
      Require.that(
          !hamiltonian || part.isHamiltonian(),
          "hamiltonianParts() was asked for, but the part " + part.name() + " has no Hamiltonian");
    }
    Optional<KickDriftMethod> explicit =
        context.system().parts().isEmpty() ? asKickDrift() : Optional.empty();
    if (explicit.isPresent()) {
      return explicit.get().newStepper(context);
    }
    Require.that(
        !table.quadraticKinetic(),
        Structures.needsQuadraticKinetic(name)
            + ": it takes no declared parts, no methods for parts and no other sequence");
    return splittingStepper(RunContext.of(context), parts, names);
  }

  private Stepper splittingStepper(RunContext context, List<SplitPart> parts, List<String> names) {
    List<Group> groups = assignments.arrange(names);
    PartSolver[] solvers = new PartSolver[groups.size()];
    boolean[] apart = new boolean[groups.size()];
    int order = order();
    for (int g = 0; g < solvers.length; g++) {
      List<SplitPart> members =
          groups.get(g).names().stream().map(member -> parts.get(names.indexOf(member))).toList();
      SplitPart first = members.get(0);
      if (groups.get(g).method().isEmpty() && first.flow().isPresent()) {
        solvers[g] = new PartSolver.Exact(context, first.flow().get());
      } else {
        Method method =
            groups.get(g).method().or(assignments::fallback).orElseThrow(() -> unsolved(first));
        solvers[g] = PartSolver.Stepped.of(context, members, method);
        apart[g] = method.order() < order;
      }
    }
    boolean exact = Arrays.stream(solvers).allMatch(PartSolver.Exact.class::isInstance);
    Kernel.FixedStep kernel =
        exact ? context.kernel(exactFlows(names).key(), Kernel.FixedStep.class) : null;
    return new SplittingStepper(context, Schedule.of(table, apart), solvers, order, kernel);
  }

  private static IllegalArgumentException unsolved(SplitPart part) {
    return new IllegalArgumentException(
        "the part "
            + part.name()
            + " has no exact flow: give it a method with part(\""
            + part.name()
            + "\", method) or otherParts(method)");
  }

  /** Returns the same steps with the last force reused, if the parts are plain kicks and drifts. */
  private Optional<KickDriftMethod> asKickDrift() {
    List<String> first = assignments.arrange(Parts.KICK_AND_DRIFT).get(0).names();
    boolean exchanged = !first.contains(Parts.KICK_AND_DRIFT.get(0));
    if (!assignments.groups().isEmpty() || (exchanged && table.quadraticKinetic())) {
      return Optional.empty();
    }
    return Optional.of(new KickDriftMethod(name, exchanged ? table.exchanged() : table));
  }

  /** Returns the schedule of exact flows, with the parts numbered as the system does. */
  private KernelTable.Splitting exactFlows(List<String> names) {
    List<Group> groups = assignments.arrange(names);
    KernelTable.Splitting flows = Schedule.of(table, new boolean[groups.size()]);
    int[] parts =
        Arrays.stream(flows.parts())
            .map(g -> names.indexOf(groups.get(g).names().get(0)))
            .toArray();
    return new KernelTable.Splitting(parts, flows.weights(), flows.times());
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    List<String> names = shape.partNames();
    if (names.isEmpty()) {
      boolean separable = shape.structure().filter(Partition.Structure::isSeparable).isPresent();
      return separable && assignments.unknown(Parts.KICK_AND_DRIFT).isEmpty()
          ? asKickDrift().map(method -> method.kernelTables(shape)).orElse(List.of())
          : List.of();
    }
    boolean exact = assignments.groups().isEmpty() && assignments.unknown(names).isEmpty();
    return exact && !table.quadraticKinetic() ? List.of(exactFlows(names)) : List.of();
  }

  @Override
  public Optional<Method> merged(String composedName, int order, double[] sizes) {
    if (!assignments.methods().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new SplittingMethod(composedName, table.composed(order, sizes), assignments, hamiltonian));
  }

  @Override
  public String toString() {
    return name;
  }
}

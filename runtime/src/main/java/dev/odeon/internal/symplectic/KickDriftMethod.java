package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import java.util.List;
import java.util.Optional;

/** An explicit symplectic partitioned Runge-Kutta method, for separable systems. */
final class KickDriftMethod implements Method, Fusable, Lockstep, Tabulated {
  private final String name;
  private final Table table;
  private final KernelTable.KickDrift kernelTable;
  private final String key;

  KickDriftMethod(String name, Table table) {
    this.name = name;
    this.table = table;
    kernelTable = new KernelTable.KickDrift(table.kick(), table.drift());
    key = kernelTable.key();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int order() {
    return table.order();
  }

  @Override
  public boolean isSymmetric() {
    return table.isSymmetric();
  }

  @Override
  public boolean isSymplectic() {
    return true;
  }

  @Override
  public boolean staysWithinStep() {
    return table.kicksWithinStep();
  }

  int stages() {
    return table.stages();
  }

  @Override
  public KickDriftStepper newStepper(StepContext context) {
    Structures.require(context, table, name);
    return new KickDriftStepper(RunContext.of(context), table, kernelTable.carriesForce(), key);
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    boolean suits = shape.structure().filter(known -> Structures.suits(table, known)).isPresent();
    return suits ? List.of(kernelTable) : List.of();
  }

  @Override
  public Optional<Method> merged(String composedName, int order, double[] sizes) {
    return Optional.of(new KickDriftMethod(composedName, table.composed(order, sizes)));
  }

  @Override
  public Plan lockstep(RunContext context) {
    return new Fixed(key, kernelTable.carriesForce());
  }

  @Override
  public String toString() {
    return name;
  }
}

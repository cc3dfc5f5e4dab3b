package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Lockstep;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.system.Partition;
import java.util.List;
import java.util.function.IntFunction;

/** Kicks and drifts if the Hamiltonian is separable, and otherwise a Gauss method. */
final class SymplecticOfOrder implements Method, Fusable, Lockstep {
  private final KickDriftMethod explicit;
  private final IntFunction<Method> gauss;

  SymplecticOfOrder(int order, IntFunction<Method> gauss) {
    Table table = PublishedTables.read(PublishedTables.ofOrder(order));
    explicit = new KickDriftMethod("symplectic(" + order + ")", table);
    this.gauss = gauss;
  }

  @Override
  public String name() {
    return explicit.name();
  }

  @Override
  public int order() {
    return explicit.order();
  }

  @Override
  public boolean isSymmetric() {
    return explicit.isSymmetric();
  }

  @Override
  public boolean isSymplectic() {
    return true;
  }

  @Override
  public boolean staysWithinStep() {
    return explicit.staysWithinStep();
  }

  /** Returns the work of a step: its forces, or the stages of Gauss's method. */
  int stages(Partition.Structure structure) {
    return structure.isSeparable() ? explicit.stages() : (order() + 1) / 2;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    if (Structures.symplectic(context, name()).isSeparable()) {
      return explicit.newStepper(context);
    }
    return gauss.apply(order() + order() % 2).newStepper(context.withoutErrorControl());
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return explicit.kernelTables(shape);
  }

  @Override
  public Plan lockstep(RunContext context) {
    return explicit.lockstep(context);
  }

  @Override
  public String toString() {
    return name();
  }
}

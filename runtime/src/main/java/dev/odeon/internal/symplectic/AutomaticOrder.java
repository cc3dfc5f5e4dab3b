package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.system.Partition;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The symplectic method whose order suits the tolerances at the start of a run. */
final class AutomaticOrder implements Method, Fusable {
  private final List<SymplecticOfOrder> candidates;

  AutomaticOrder(IntFunction<Method> gauss) {
    // Order 1 is left out, since it costs as much as order 2.
    candidates =
        IntStream.of(2, 3, 4, 6, 8, 10)
            .mapToObj(order -> new SymplecticOfOrder(order, gauss))
            .toList();
  }

  @Override
  public String name() {
    return "symplectic";
  }

  @Override
  public int order() {
    return candidates.get(candidates.size() - 1).order();
  }

  @Override
  public boolean isSymplectic() {
    return true;
  }

  /** The trial steps that choose the order can pass the end of a short run. */
  @Override
  public boolean staysWithinStep() {
    return false;
  }

  @Override
  public Stepper newStepper(StepContext context) {
    Partition.Structure structure = Structures.symplectic(context, name());
    List<SymplecticOfOrder> distinct =
        candidates.stream()
            .filter(method -> structure.isSeparable() || method.order() % 2 == 0)
            .toList();
    return new AutomaticOrderStepper(context, structure, distinct);
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return candidates.stream().flatMap(method -> method.kernelTables(shape).stream()).toList();
  }

  @Override
  public String toString() {
    return name();
  }
}

package dev.odeon.processor.fuse;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.method.Method;
import dev.odeon.processor.derive.Derivation;
import dev.odeon.processor.graph.Routine;
import dev.odeon.processor.read.Model;
import dev.odeon.processor.report.Message;
import dev.odeon.processor.report.Reporter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Decides which kernels a model gets. */
public final class KernelPlanner {
  /**
   * What a model that asks for nothing gets, as far as it suits and the budget reaches. It covers
   * what {@code automatic} picks.
   */
  private static final List<String> DEFAULTS =
      List.of(
          "leapfrog",
          "yoshida4",
          "splitting",
          "rodas5P",
          "tsitouras54",
          "dormandPrince54",
          "rungeKutta4");

  /**
   * The last default. Its estimate can miss a kink, and without this kernel {@code automatic} keeps
   * to the pair of order 5 at all but the tightest tolerances.
   */
  private static final String DEFAULT_IF_SMOOTH = "dormandPrince853";

  /** The operations in all default kernels together. */
  private static final int DEFAULT_BUDGET = 6_000;

  /**
   * The operations in an explicit kernel beyond which the general loop, which vectorises, is
   * faster.
   */
  private static final int LARGEST_EXPLICIT = 2_000;

  /**
   * A Rosenbrock kernel is far faster at any size, so this bound only limits the time to compile.
   */
  private static final int LARGEST_ROSENBROCK = 20_000;

  private final Derivation derivation;
  private final Model model;
  private final Reporter reporter;
  private final Map<String, Fusion> kernels = new LinkedHashMap<>();
  private int budget = DEFAULT_BUDGET;

  private KernelPlanner(Derivation derivation, Reporter reporter) {
    this.derivation = derivation;
    this.model = derivation.model();
    this.reporter = reporter;
  }

  public static List<Fusion> plan(Derivation derivation, Reporter reporter) {
    KernelPlanner planner = new KernelPlanner(derivation, reporter);
    List<String> names = derivation.model().kernels();
    names.stream().filter(name -> !name.equals("default")).forEach(name -> planner.add(name, true));
    if (names.contains("default")) {
      DEFAULTS.forEach(name -> planner.add(name, false));
      if (derivation.rhs().filter(Kinks::mayOccurIn).isEmpty()) {
        planner.add(DEFAULT_IF_SMOOTH, false);
      }
    }
    return List.copyOf(planner.kernels.values());
  }

  private void add(String name, boolean requested) {
    Optional<Method> method = KernelNames.method(name);
    if (method.isEmpty()) {
      reporter.unknownName(model.type(), "method", name, KernelNames.suggestions());
      return;
    }
    List<String> parts =
        derivation.parts().stream().map(part -> part.source().body().name()).toList();
    Fusable.Shape shape = new Fusable.Shape(model.state().size(), derivation.structure(), parts);
    List<KernelTable> tables =
        method.get() instanceof Fusable fusable ? fusable.kernelTables(shape) : List.of();
    String obstacle = tables.isEmpty() ? "it has none that suits this model" : null;
    for (KernelTable table : tables) {
      String own = kernels.containsKey(table.key()) ? null : add(name, table, requested);
      obstacle = own == null ? obstacle : own;
    }
    if (requested && obstacle != null) {
      reporter.report(model.type(), Message.NO_KERNEL, name, obstacle);
    }
  }

  private @Nullable String add(String name, KernelTable table, boolean requested) {
    if (derivation.rhs().isEmpty()) {
      return "the equations aren't traced";
    }
    if (model.massMatrix().isPresent()) {
      return "the model has a mass matrix";
    }
    if (table instanceof KernelTable.Rosenbrock && derivation.jacobian().isEmpty()) {
      return "the Jacobian isn't traced";
    }
    if (table instanceof KernelTable.Rosenbrock && derivation.timeDerivative().isEmpty()) {
      return "a method that isn't traced takes the time";
    }
    if (table instanceof KernelTable.Splitting
        && !derivation.parts().stream()
            .allMatch(part -> part.flow().orElse(null) instanceof Derivation.ClosedFlow)) {
      return "a part has no flow in closed form";
    }
    int largest = table instanceof KernelTable.Rosenbrock ? LARGEST_ROSENBROCK : LARGEST_EXPLICIT;
    int limit = requested ? largest : Math.min(largest, budget);
    Fusion fusion = leastSize(table) > limit ? null : new Fuser(derivation).fuse(name, table);
    int size = fusion == null ? Integer.MAX_VALUE : fusion.size();
    if (fusion == null || size > limit) {
      return "it would have more than " + limit + " operations";
    }
    kernels.put(table.key(), fusion);
    budget -= requested ? 0 : size;
    return null;
  }

  /** A bound that spares building a kernel which is sure to be too large. */
  private long leastSize(KernelTable table) {
    long n = model.state().size();
    long evaluation = Routine.filling("", derivation.rhs().orElseThrow()).size();
    if (table instanceof KernelTable.ExplicitPair pair) {
      return (pair.c().length - 1) * (evaluation - n) + n * Sums.products(pair.a());
    }
    if (table instanceof KernelTable.Rosenbrock rosenbrock) {
      return rosenbrock.c().length
              * (evaluation + derivation.sparsity().orElseThrow().size() - 2 * n)
          + 2 * n * Sums.products(rosenbrock.coupling());
    }
    return evaluation + 2 * n;
  }
}

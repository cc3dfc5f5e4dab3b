package dev.odeon.internal.controllers;

import dev.odeon.internal.support.Require;
import dev.odeon.internal.support.RunContext;
import dev.odeon.method.Method;
import dev.odeon.method.Projection;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import dev.odeon.system.ConservedQuantity;
import java.util.List;

/** Projects each step onto the level set of invariants. */
final class ProjectionMethod extends WrappingMethod implements Projection {
  private final List<String> chosen;
  private final int maxIterations;

  private ProjectionMethod(Method base, List<String> chosen, int maxIterations) {
    super("projection", base);
    this.chosen = chosen;
    this.maxIterations = maxIterations;
  }

  static ProjectionMethod of(Method base) {
    return new ProjectionMethod(base, List.of(), 50);
  }

  @Override
  public Projection onto(String... invariantNames) {
    Require.that(
        Require.present("invariantNames", invariantNames).length > 0,
        "invariantNames must name at least one invariant");
    for (String name : invariantNames) {
      Require.present("each of invariantNames", name);
    }
    return new ProjectionMethod(base, List.of(invariantNames), maxIterations);
  }

  @Override
  public Projection maxIterations(int limit) {
    return new ProjectionMethod(base, chosen, Require.within("limit", limit, 1, 10_000));
  }

  @Override
  public Stepper newStepper(StepContext context) {
    List<ConservedQuantity> all = context.system().invariants();
    Require.that(
        !all.isEmpty(),
        name()
            + " needs a system with invariants: mark a method of the model with @Invariant, or"
            + " call invariant(...) on the system's builder");
    List<String> known = all.stream().map(ConservedQuantity::name).toList();
    for (String name : chosen) {
      Require.that(
          known.contains(name),
          "invariantNames holds '" + name + "', but the system's invariants are " + known);
    }
    ConservedQuantity[] kept =
        all.stream()
            .filter(invariant -> chosen.isEmpty() || chosen.contains(invariant.name()))
            .toArray(ConservedQuantity[]::new);
    return ProjectingStepper.of(
        base, new LevelSet(RunContext.of(context), kept, maxIterations), context);
  }
}

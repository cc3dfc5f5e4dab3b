package dev.odeon.internal.symplectic;

import dev.odeon.internal.support.Fusable;
import dev.odeon.internal.support.KernelTable;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import dev.odeon.method.Stepper;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Steps of several sizes by one symmetric method, or by a method and its adjoint in turn. */
final class CompositionMethod implements Method, Fusable {
  private final String name;
  private final int order;
  private final boolean symmetric;
  private final List<Method> bases;
  private final double[] sizes;

  private CompositionMethod(
      String name, int order, boolean symmetric, List<Method> bases, double[] sizes) {
    this.name = name;
    this.order = order;
    this.symmetric = symmetric;
    this.bases = bases;
    this.sizes = sizes;
  }

  /** Returns a method if it is fit to be composed with itself. */
  static Method symmetricBase(Method base) {
    Require.that(
        Substeps.oneStep("base", base).isSymmetric(),
        "base must be symmetric, but "
            + base.name()
            + " isn't: compose it with its adjoint, by composition(method, adjoint, table)");
    return base;
  }

  /** Composes a symmetric method, by sizes that give it at least the given order. */
  static Method ofSymmetric(String label, Method base, int sizesOrder, double[] sizes) {
    String name = "composition(" + base.name() + ", " + label + ")";
    int order = Math.max(sizesOrder, base.order());
    Optional<Method> merged =
        base instanceof Tabulated tabulated
            ? tabulated.merged(name, order, sizes)
            : Optional.empty();
    return merged.orElseGet(
        () -> new CompositionMethod(name, order, Table.isPalindrome(sizes), List.of(base), sizes));
  }

  /** Composes a method and its adjoint, by sizes that give them at least the given order. */
  static Method ofAdjoints(
      String label, Method method, Method adjoint, int sizesOrder, double[] sizes) {
    Substeps.oneStep("method", method);
    Substeps.oneStep("adjoint", adjoint);
    Require.that(
        method.order() == adjoint.order(),
        "adjoint must have the method's order " + method.order() + ", but has " + adjoint.order());
    boolean symmetric = mirrors(sizes);
    int order = Math.max(sizesOrder, method.order());
    return new CompositionMethod(
        "composition(" + method.name() + ", " + adjoint.name() + ", " + label + ")",
        // The order of a symmetric method is even.
        symmetric ? order + order % 2 : order,
        symmetric,
        List.of(method, adjoint),
        sizes);
  }

  /** Returns whether each step of the method has its mirror image in one of the adjoint. */
  private static boolean mirrors(double[] sizes) {
    int[] taken = IntStream.range(0, sizes.length).filter(i -> sizes[i] != 0).toArray();
    int from = taken[0];
    int to = taken[taken.length - 1] + 1;
    return (to - from) % 2 == 0 && Table.isPalindrome(Arrays.copyOfRange(sizes, from, to));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public boolean isSymmetric() {
    return symmetric;
  }

  @Override
  public boolean isSymplectic() {
    return bases.stream().allMatch(Method::isSymplectic);
  }

  @Override
  public boolean staysWithinStep() {
    return Table.staysWithinStep(sizes) && bases.stream().allMatch(Method::staysWithinStep);
  }

  @Override
  public Stepper newStepper(StepContext context) {
    return new CompositionStepper(context, bases, sizes);
  }

  @Override
  public List<KernelTable> kernelTables(Shape shape) {
    return bases.stream()
        .flatMap(
            base -> base instanceof Fusable f ? f.kernelTables(shape).stream() : Stream.empty())
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}

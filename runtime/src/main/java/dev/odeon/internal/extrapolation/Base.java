package dev.odeon.internal.extrapolation;

import dev.odeon.internal.extrapolation.LinearlyImplicitSubstepper.Rule;
import dev.odeon.internal.support.Require;
import dev.odeon.method.Extrapolation.Check;
import dev.odeon.method.Extrapolation.Scheme;
import dev.odeon.method.Extrapolation.Sequence;
import dev.odeon.method.Method;
import dev.odeon.method.StepContext;
import java.util.Arrays;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What is known of a base scheme before a run.
 *
 * @param sequence the usual one, without dense output
 * @param maxRows the usual limit, beyond which rounding errors outweigh the gain
 * @param checks those that apply
 */
record Base(
    String name,
    Grid grid,
    Sequence sequence,
    int maxRows,
    Set<Check> checks,
    boolean isStiff,
    boolean supportsMassMatrix,
    boolean staysWithinStep,
    BiFunction<StepContext, Set<Check>, Substepper> substeppers) {

  /** Interpolation at equal distances is no use beyond this degree. */
  static final int MAX_ORDER = 24;

  private static final Set<Check> PLAIN = Set.of(Check.STABILITY);
  private static final Set<Check> NEWTON =
      Set.of(Check.STABILITY, Check.LOGARITHMIC_NORM, Check.MONOTONICITY);

  static Base of(Scheme scheme) {
    Grid everySecond = new Grid(Expansion.EVEN_POWERS, 2, 2, true);
    return switch (scheme) {
      case EULER ->
          explicit(
              "euler",
              new Grid(Expansion.ALL_POWERS, 1, 1, true),
              10,
              PLAIN,
              (context, checks) -> new EulerSubstepper(context));
      case MIDPOINT ->
          explicit(
              "midpoint",
              everySecond,
              9,
              PLAIN,
              (context, checks) -> new MidpointSubstepper(context, false, false));
      case MODIFIED_MIDPOINT ->
          explicit(
              "modifiedMidpoint",
              everySecond,
              9,
              Set.of(Check.STABILITY, Check.CONSISTENCY),
              (context, checks) ->
                  new MidpointSubstepper(context, true, checks.contains(Check.CONSISTENCY)));
      case STOERMER ->
          explicit(
              "stoermer",
              new Grid(Expansion.EVEN_POWERS, 1, 1, true),
              9,
              PLAIN,
              (context, checks) -> new StoermerSubstepper(context));
      case LINEARLY_IMPLICIT_EULER ->
          linearlyImplicit(
              "linearlyImplicitEuler", new Grid(Expansion.ALL_POWERS, 1, 1, false), Rule.EULER);
      // On a stiff component the midpoint rule's error has a period of four substeps.
      case LINEARLY_IMPLICIT_MIDPOINT ->
          linearlyImplicit(
              "linearlyImplicitMidpoint",
              new Grid(Expansion.EVEN_POWERS, 2, 4, false),
              Rule.MIDPOINT);
      case LINEARLY_IMPLICIT_MODIFIED_MIDPOINT ->
          linearlyImplicit(
              "linearlyImplicitModifiedMidpoint",
              new Grid(new Expansion(2, 2, 1), 2, 4, false),
              Rule.SMOOTHED_MIDPOINT);
    };
  }

  static Base of(Method method) {
    Require.that(
        !method.isMultistep(), "base must be a one-step method, but " + method.name() + " is not");
    int order = Require.within("the order of base", method.order(), 1, MAX_ORDER - 2);
    Expansion expansion = new Expansion(order, method.isSymmetric() && order % 2 == 0 ? 2 : 1, 0);
    // Samples of a symmetric stiff method alternate, since it doesn't damp.
    int stride = method.isStiff() ? expansion.spacing() : 1;
    return new Base(
        method.name(),
        new Grid(expansion, stride, stride, !method.isStiff()),
        stride == 1 ? Sequence.HARMONIC : Sequence.DOUBLE_HARMONIC,
        Math.max(
            2,
            Math.min(8, 1 + ((expansion.spacing() == 1 ? 10 : 18) - order) / expansion.spacing())),
        PLAIN,
        method.isStiff(),
        method.supportsMassMatrix(),
        method.staysWithinStep(),
        (context, checks) -> new MethodSubstepper(context, method));
  }

  Expansion expansion() {
    return grid.expansion();
  }

  /** Returns the sequence as this scheme uses it: doubled, if the scheme needs even numbers. */
  int[] adapt(int[] substeps) {
    boolean doubles = grid.first() == 2 && Arrays.stream(substeps).anyMatch(n -> n % 2 != 0);
    return Arrays.stream(substeps).map(n -> doubles ? 2 * n : n).toArray();
  }

  private static Base explicit(
      String name,
      Grid grid,
      int maxRows,
      Set<Check> checks,
      BiFunction<StepContext, Set<Check>, Substepper> substeppers) {
    return new Base(
        name, grid, Sequence.HARMONIC, maxRows, checks, false, false, true, substeppers);
  }

  private static Base linearlyImplicit(String name, Grid grid, Rule rule) {
    return new Base(
        name,
        grid,
        rule == Rule.EULER ? Sequence.HARMONIC : Sequence.BADER_DEUFLHARD,
        rule == Rule.EULER ? 10 : 7,
        rule == Rule.SMOOTHED_MIDPOINT ? Set.of(Check.values()) : NEWTON,
        true,
        true,
        true,
        (context, checks) -> new LinearlyImplicitSubstepper(context, rule, checks));
  }
}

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
 * @param stride 2 if the scheme needs an even number of substeps, else 1
 * @param sequence the usual one
 * @param maxRows the usual limit, beyond which rounding errors outweigh the gain
 * @param checks those that apply
 */
record Base(
    String name,
    Expansion expansion,
    int stride,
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
    return switch (scheme) {
      case EULER ->
          explicit(
              "euler",
              Expansion.ALL_POWERS,
              1,
              PLAIN,
              (context, checks) -> new EulerSubstepper(context));
      case MIDPOINT ->
          explicit(
              "midpoint",
              Expansion.EVEN_POWERS,
              2,
              PLAIN,
              (context, checks) -> new MidpointSubstepper(context, false, false));
      case MODIFIED_MIDPOINT ->
          explicit(
              "modifiedMidpoint",
              Expansion.EVEN_POWERS,
              2,
              Set.of(Check.STABILITY, Check.CONSISTENCY),
              (context, checks) ->
                  new MidpointSubstepper(context, true, checks.contains(Check.CONSISTENCY)));
      case STOERMER ->
          explicit(
              "stoermer",
              Expansion.EVEN_POWERS,
              1,
              PLAIN,
              (context, checks) -> new StoermerSubstepper(context));
      case LINEARLY_IMPLICIT_EULER ->
          linearlyImplicit("linearlyImplicitEuler", Expansion.ALL_POWERS, Rule.EULER);
      case LINEARLY_IMPLICIT_MIDPOINT ->
          linearlyImplicit("linearlyImplicitMidpoint", Expansion.EVEN_POWERS, Rule.MIDPOINT);
      case LINEARLY_IMPLICIT_MODIFIED_MIDPOINT ->
          linearlyImplicit(
              "linearlyImplicitModifiedMidpoint", new Expansion(2, 2, 1), Rule.SMOOTHED_MIDPOINT);
    };
  }

  static Base of(Method method) {
    Require.that(
        !method.isMultistep(), "base must be a one-step method, but " + method.name() + " is not");
    int order = Require.within("the order of base", method.order(), 1, MAX_ORDER - 2);
    int spacing = method.isSymmetric() && order % 2 == 0 ? 2 : 1;
    return new Base(
        method.name(),
        new Expansion(order, spacing, 0),
        // A symmetric stiff method doesn't damp, and its error may alternate in sign.
        method.isStiff() ? spacing : 1,
        Sequence.HARMONIC,
        Math.max(2, usualRows(spacing) - (order - 1) / spacing),
        PLAIN,
        method.isStiff(),
        method.supportsMassMatrix(),
        method.staysWithinStep(),
        (context, checks) -> new MethodSubstepper(context, method));
  }

  /** Returns the sequence as this scheme uses it: doubled, if the scheme needs even numbers. */
  int[] adapt(int[] substeps) {
    boolean doubles = Arrays.stream(substeps).anyMatch(n -> n % stride != 0);
    return Arrays.stream(substeps).map(n -> doubles ? 2 * n : n).toArray();
  }

  /** Returns the grid of a non-stiff scheme's dense output. */
  Grid grid() {
    return new Grid(expansion, stride);
  }

  private static int usualRows(int spacing) {
    return spacing == 1 ? 10 : 9;
  }

  private static Base explicit(
      String name,
      Expansion expansion,
      int stride,
      Set<Check> checks,
      BiFunction<StepContext, Set<Check>, Substepper> substeppers) {
    int rows = usualRows(expansion.spacing());
    return new Base(
        name, expansion, stride, Sequence.HARMONIC, rows, checks, false, false, true, substeppers);
  }

  private static Base linearlyImplicit(String name, Expansion expansion, Rule rule) {
    boolean isEuler = rule == Rule.EULER;
    return new Base(
        name,
        expansion,
        isEuler ? 1 : 2,
        isEuler ? Sequence.SUBHARMONIC : Sequence.BADER_DEUFLHARD,
        isEuler ? 10 : 7,
        rule == Rule.SMOOTHED_MIDPOINT ? Set.of(Check.values()) : NEWTON,
        true,
        true,
        true,
        (context, checks) -> new LinearlyImplicitSubstepper(context, rule, checks));
  }
}

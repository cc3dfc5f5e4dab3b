package dev.odeon.internal.extrapolation;

import dev.odeon.internal.support.Require;
import dev.odeon.method.Extrapolation;
import dev.odeon.method.Extrapolation.Check;
import dev.odeon.method.Extrapolation.Control;
import dev.odeon.method.Extrapolation.Scheme;
import dev.odeon.method.Method;
import java.util.Set;

/** The entry to this family. */
public final class Extrapolations {
  private Extrapolations() {}

  public static Extrapolation of(Scheme scheme) {
    return new ExtrapolationMethod(new Design(Base.of(Require.present("scheme", scheme))));
  }

  public static Extrapolation of(Method base) {
    return new ExtrapolationMethod(new Design(Base.of(Require.present("base", base))));
  }

  public static Extrapolation bulirschStoer() {
    return preset(
        "bulirschStoer", Scheme.MODIFIED_MIDPOINT, Control.WORK_PER_STEP, Check.STABILITY);
  }

  public static Extrapolation eulex() {
    return preset("eulex", Scheme.EULER, Control.DEUFLHARD);
  }

  public static Extrapolation difex() {
    return preset("difex", Scheme.MODIFIED_MIDPOINT, Control.DEUFLHARD);
  }

  public static Extrapolation eulsim() {
    return preset(
            "eulsim",
            Scheme.LINEARLY_IMPLICIT_EULER,
            Control.DEUFLHARD,
            Check.LOGARITHMIC_NORM,
            Check.MONOTONICITY)
        .sequence(Extrapolation.Sequence.HARMONIC);
  }

  public static Extrapolation metan() {
    return preset(
        "metan", Scheme.LINEARLY_IMPLICIT_MODIFIED_MIDPOINT, Control.DEUFLHARD, Check.STABILITY);
  }

  public static Extrapolation simp() {
    return preset(
        "simp", Scheme.LINEARLY_IMPLICIT_MODIFIED_MIDPOINT, Control.SHAMPINE, Check.CONSISTENCY);
  }

  public static Method linearlyImplicitEuler() {
    return new SingleRow(Base.of(Scheme.LINEARLY_IMPLICIT_EULER));
  }

  public static Method linearlyImplicitMidpoint() {
    return new SingleRow(Base.of(Scheme.LINEARLY_IMPLICIT_MIDPOINT));
  }

  private static Extrapolation preset(
      String name, Scheme scheme, Control control, Check... checks) {
    Design design = new Design(Base.of(scheme));
    design.name = name;
    design.control = control;
    design.checks = Set.of(checks);
    return new ExtrapolationMethod(design);
  }
}

package dev.odeon.internal.multistep;

import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import dev.odeon.method.MultistepMethod;
import dev.odeon.method.NordsieckMethod;
import dev.odeon.method.NordsieckMethod.Iteration;

/** The entry to this family. */
public final class Multistep {
  private Multistep() {}

  public static NordsieckMethod adams() {
    return new Nordsieck(Formula.ADAMS, Iteration.FUNCTIONAL, AdamsCoefficients.MAX_ORDER, 0);
  }

  public static NordsieckMethod bdf() {
    return new Nordsieck(Formula.BDF, Iteration.CHORD, BdfCoefficients.MAX_ORDER, 0);
  }

  public static MultistepMethod adamsPece() {
    return new Pece(Pece.MAX_ORDER, 0);
  }

  /** Returns the pair of one order, whose first {@code order - 1} steps are the starter's. */
  public static Method adamsPece(int order, Method starter) {
    Require.within("order", order, 1, FixedPece.MAX_ORDER);
    Require.that(
        !Require.present("starter", starter).isMultistep() && starter.order() >= order - 1,
        "starter must be a one-step method of order " + (order - 1) + " or more");
    return new FixedPece(order, starter);
  }
}

package dev.odeon.internal.switching;

import dev.odeon.method.Method;

/** The family's entry. */
public final class SwitchingMethods {
  private SwitchingMethods() {}

  public static Method stiffnessSwitching(Method nonstiff, Method stiff) {
    return new SwitchingMethod(nonstiff, stiff);
  }

  public static Method automatic(Repertoire repertoire) {
    return new AutomaticMethod(repertoire);
  }
}

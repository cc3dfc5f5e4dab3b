package dev.odeon.internal.implicit;

import dev.odeon.method.ImplicitRungeKutta;

/** The factories of the implicit Runge-Kutta methods. */
public final class ImplicitMethods {
  private ImplicitMethods() {}

  public static ImplicitRungeKutta gauss(int order) {
    return ofFamily(Family.GAUSS, order);
  }

  public static ImplicitRungeKutta radauIA(int order) {
    return ofFamily(Family.RADAU_IA, order);
  }

  public static ImplicitRungeKutta radauIIA(int order) {
    return ofFamily(Family.RADAU_IIA, order);
  }

  public static ImplicitRungeKutta lobattoIIIA(int order) {
    return ofFamily(Family.LOBATTO_IIIA, order);
  }

  public static ImplicitRungeKutta lobattoIIIB(int order) {
    return ofFamily(Family.LOBATTO_IIIB, order);
  }

  public static ImplicitRungeKutta lobattoIIIC(int order) {
    return ofFamily(Family.LOBATTO_IIIC, order);
  }

  public static ImplicitRungeKutta implicitEuler() {
    return fixed("implicitEuler", Family.RADAU_IIA, 1);
  }

  public static ImplicitRungeKutta implicitMidpoint() {
    return fixed("implicitMidpoint", Family.GAUSS, 2);
  }

  public static ImplicitRungeKutta trapezoid() {
    return fixed("trapezoid", Family.LOBATTO_IIIA, 2);
  }

  /**
   * Changing the step would undo the long-time behaviour for which symmetric methods are chosen.
   */
  private static ImplicitRungeKutta ofFamily(Family family, int order) {
    return ImplicitMethod.of(family.label + "(" + order + ")", family, order, !family.symmetric);
  }

  private static ImplicitRungeKutta fixed(String name, Family family, int order) {
    return ImplicitMethod.of(name, family, order, false);
  }
}

package dev.odeon.internal.explicit;

import dev.odeon.internal.support.Require;
import dev.odeon.method.ExplicitRungeKutta;
import dev.odeon.method.Method;

/** The family's entry. Each table has a class of its own, so only those in use are parsed. */
public final class ExplicitMethods {
  private ExplicitMethods() {}

  public static Method explicitRungeKutta() {
    return AutomaticOrder.METHOD;
  }

  public static ExplicitRungeKutta explicitRungeKutta(int order) {
    return switch (Require.within("order", order, 2, 9)) {
      case 2 -> sofroniouSpaletta21();
      case 3 -> sofroniouSpaletta32();
      case 4 -> sofroniouSpaletta43();
      case 5 -> bogackiShampine54();
      case 6 -> verner65();
      case 7 -> verner76();
      case 8 -> verner87();
      default -> verner98();
    };
  }

  public static ExplicitRungeKutta explicitRungeKutta(
      String name, int order, double[] c, double[][] a, double[] b) {
    return new TableMethod(UserTables.tableau(name, order, c, a, b));
  }

  public static ExplicitRungeKutta euler() {
    return ClassicalTables.EULER;
  }

  public static ExplicitRungeKutta midpoint() {
    return ClassicalTables.MIDPOINT;
  }

  public static ExplicitRungeKutta rungeKutta4() {
    return ClassicalTables.RUNGE_KUTTA_4;
  }

  public static ExplicitRungeKutta sofroniouSpaletta21() {
    return SofroniouSpaletta21.METHOD;
  }

  public static ExplicitRungeKutta bogackiShampine32() {
    return BogackiShampine32.METHOD;
  }

  public static ExplicitRungeKutta sofroniouSpaletta32() {
    return SofroniouSpaletta32.METHOD;
  }

  public static ExplicitRungeKutta sofroniouSpaletta43() {
    return SofroniouSpaletta43.METHOD;
  }

  public static ExplicitRungeKutta fehlberg45() {
    return Fehlberg45.METHOD;
  }

  public static ExplicitRungeKutta cashKarp54() {
    return CashKarp54.METHOD;
  }

  public static ExplicitRungeKutta dormandPrince54() {
    return DormandPrince54.METHOD;
  }

  public static ExplicitRungeKutta tsitouras54() {
    return Tsitouras54.METHOD;
  }

  public static ExplicitRungeKutta bogackiShampine54() {
    return BogackiShampine54.METHOD;
  }

  public static ExplicitRungeKutta verner65() {
    return Verner65.METHOD;
  }

  public static ExplicitRungeKutta verner76() {
    return Verner76.METHOD;
  }

  public static ExplicitRungeKutta dormandPrince853() {
    return DormandPrince853.METHOD;
  }

  public static ExplicitRungeKutta verner87() {
    return Verner87.METHOD;
  }

  public static ExplicitRungeKutta verner98() {
    return Verner98.METHOD;
  }
}

package dev.odeon;

import dev.odeon.internal.support.Require;
import dev.odeon.method.Method;
import java.util.List;

/** The factories without arguments. A switch finds them, so only the one asked for is loaded. */
final class MethodNames {
  static final List<String> ALL =
      List.of(
          "automatic",
          "euler",
          "midpoint",
          "rungeKutta4",
          "sofroniouSpaletta21",
          "bogackiShampine32",
          "sofroniouSpaletta32",
          "sofroniouSpaletta43",
          "fehlberg45",
          "cashKarp54",
          "dormandPrince54",
          "tsitouras54",
          "bogackiShampine54",
          "verner65",
          "verner76",
          "dormandPrince853",
          "verner87",
          "verner98",
          "explicitRungeKutta",
          "rodas5P",
          "rodas4",
          "rosenbrock23",
          "shampine43",
          "kapsRentrop43",
          "radau5",
          "bulirschStoer",
          "eulex",
          "difex",
          "eulsim",
          "metan",
          "simp",
          "linearlyImplicitEuler",
          "linearlyImplicitMidpoint",
          "adams",
          "bdf",
          "adamsPece",
          "leapfrog",
          "yoshida4",
          "symplectic",
          "splitting",
          "implicitEuler",
          "implicitMidpoint",
          "trapezoid");

  private MethodNames() {}

  static Method find(String name) {
    return switch (Require.present("name", name)) {
      case "automatic" -> Methods.automatic();
      case "euler" -> Methods.euler();
      case "midpoint" -> Methods.midpoint();
      case "rungeKutta4" -> Methods.rungeKutta4();
      case "sofroniouSpaletta21" -> Methods.sofroniouSpaletta21();
      case "bogackiShampine32" -> Methods.bogackiShampine32();
      case "sofroniouSpaletta32" -> Methods.sofroniouSpaletta32();
      case "sofroniouSpaletta43" -> Methods.sofroniouSpaletta43();
      case "fehlberg45" -> Methods.fehlberg45();
      case "cashKarp54" -> Methods.cashKarp54();
      case "dormandPrince54" -> Methods.dormandPrince54();
      case "tsitouras54" -> Methods.tsitouras54();
      case "bogackiShampine54" -> Methods.bogackiShampine54();
      case "verner65" -> Methods.verner65();
      case "verner76" -> Methods.verner76();
      case "dormandPrince853" -> Methods.dormandPrince853();
      case "verner87" -> Methods.verner87();
      case "verner98" -> Methods.verner98();
      case "explicitRungeKutta" -> Methods.explicitRungeKutta();
      case "rodas5P" -> Methods.rodas5P();
      case "rodas4" -> Methods.rodas4();
      case "rosenbrock23" -> Methods.rosenbrock23();
      case "shampine43" -> Methods.shampine43();
      case "kapsRentrop43" -> Methods.kapsRentrop43();
      case "radau5" -> Methods.radau5();
      case "bulirschStoer" -> Methods.bulirschStoer();
      case "eulex" -> Methods.eulex();
      case "difex" -> Methods.difex();
      case "eulsim" -> Methods.eulsim();
      case "metan" -> Methods.metan();
      case "simp" -> Methods.simp();
      case "linearlyImplicitEuler" -> Methods.linearlyImplicitEuler();
      case "linearlyImplicitMidpoint" -> Methods.linearlyImplicitMidpoint();
      case "adams" -> Methods.adams();
      case "bdf" -> Methods.bdf();
      case "adamsPece" -> Methods.adamsPece();
      case "leapfrog" -> Methods.leapfrog();
      case "yoshida4" -> Methods.yoshida4();
      case "symplectic" -> Methods.symplectic();
      case "splitting" -> Methods.splitting();
      case "implicitEuler" -> Methods.implicitEuler();
      case "implicitMidpoint" -> Methods.implicitMidpoint();
      case "trapezoid" -> Methods.trapezoid();
      default ->
          throw new IllegalArgumentException(
              "name must be one of " + ALL + ", but is '" + name + "'");
    };
  }
}

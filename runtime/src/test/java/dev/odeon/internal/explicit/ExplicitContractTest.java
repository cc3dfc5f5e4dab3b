package dev.odeon.internal.explicit;

import dev.odeon.method.ExplicitRungeKutta;
import dev.odeon.testing.Contract;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class ExplicitContractTest {
  /** Each method with the order of its dense output. */
  static final Map<ExplicitRungeKutta, Integer> METHODS = new LinkedHashMap<>();

  static {
    METHODS.put(ExplicitMethods.euler(), 1);
    METHODS.put(ExplicitMethods.midpoint(), 2);
    METHODS.put(ExplicitMethods.rungeKutta4(), 3);
    METHODS.put(ExplicitMethods.sofroniouSpaletta21(), 2);
    METHODS.put(ExplicitMethods.bogackiShampine32(), 3);
    METHODS.put(ExplicitMethods.sofroniouSpaletta32(), 3);
    METHODS.put(ExplicitMethods.sofroniouSpaletta43(), 3);
    METHODS.put(ExplicitMethods.fehlberg45(), 4);
    METHODS.put(ExplicitMethods.cashKarp54(), 4);
    METHODS.put(ExplicitMethods.dormandPrince54(), 4);
    METHODS.put(ExplicitMethods.tsitouras54(), 4);
    METHODS.put(ExplicitMethods.bogackiShampine54(), 5);
    METHODS.put(ExplicitMethods.verner65(), 6);
    METHODS.put(ExplicitMethods.verner76(), 6);
    METHODS.put(ExplicitMethods.dormandPrince853(), 7);
    METHODS.put(ExplicitMethods.verner87(), 8);
    METHODS.put(ExplicitMethods.verner98(), 9);
  }

  @TestFactory
  Stream<DynamicNode> everyMethodKeepsTheContract() {
    return METHODS.entrySet().stream()
        .map(entry -> Contract.of(entry.getKey()).denseOrder(entry.getValue()).tests());
  }
}

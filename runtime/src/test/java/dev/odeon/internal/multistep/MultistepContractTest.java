package dev.odeon.internal.multistep;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.odeon.Methods;
import dev.odeon.method.Method;
import dev.odeon.method.NordsieckMethod.Iteration;
import dev.odeon.problems.Problems;
import dev.odeon.testing.Contract;
import dev.odeon.testing.StandardSystems;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class MultistepContractTest {
  @TestFactory
  Stream<DynamicNode> variableOrder() {
    Stream<Method> nordsieck =
        Stream.of(Iteration.values())
            .flatMap(
                kind ->
                    Stream.of(Multistep.adams().iteration(kind), Multistep.bdf().iteration(kind)));
    return Stream.concat(
            nordsieck, Stream.of(Multistep.adamsPece(), Multistep.adams().errorPerUnitStep(1)))
        .map(method -> Contract.of(method).variableOrder().tests());
  }

  @TestFactory
  Stream<DynamicNode> fixedOrder() {
    return Stream.of(2, 4, 7)
        .map(order -> Contract.of(Methods.adamsPece(order)).variableOrder().tests());
  }

  @Test
  void wrongOptionsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistep.bdf().maxOrder(6))
        .withMessage("order must be from 1 to 5, but is 6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistep.adams().maxOrder(0))
        .withMessage("order must be from 1 to 12, but is 0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistep.adamsPece().maxOrder(1))
        .withMessage("order must be from 2 to 13, but is 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.adamsPece(11))
        .withMessage("order must be from 1 to 10, but is 11");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistep.adamsPece(6, Methods.rungeKutta4()))
        .withMessageStartingWith("starter");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistep.adams().errorPerUnitStep(0))
        .withMessageStartingWith("interval");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistep.bdf().iteration(null))
        .withMessageStartingWith("iteration");
  }

  @Test
  void aMassMatrixIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> StandardSystems.solve(Problems.TRANSISTOR, Multistep.bdf(), 1e-6))
        .withMessageContaining("mass");
  }
}

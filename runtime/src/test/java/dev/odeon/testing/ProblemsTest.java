package dev.odeon.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.odeon.Methods;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The problems' equations against their references, which come from elsewhere. */
class ProblemsTest {
  static List<Problem> problems() {
    return Problems.all();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theEquationsLeadToTheReference(Problem problem) {
    boolean stiff = problem.kind() == Problem.Kind.STIFF || problem.kind() == Problem.Kind.DAE;
    Method method = stiff ? Methods.radau5() : Methods.verner98();
    double[] end = StandardSystems.advance(problem, method, stiff ? 1e-8 : 1e-13).state();
    assertThat(problem.error(end)).isLessThan(1e-8);
    assertThat(problem.error(new double[problem.dimension()])).isGreaterThan(0.1);
  }

  @Test
  void theResizedBrusselatorHasItsBandsAndNoReference() {
    Problem problem = Problems.brusselatorPde(500);
    assertThat(problem.initialState()).isEqualTo(Problems.byName("brusselator_pde").initialState());
    assertThat(problem.lowerBandwidth()).isEqualTo(2);
    assertThatThrownBy(() -> problem.error(problem.initialState()))
        .hasMessageContaining("no reference");
  }

  @Test
  void aStateWithNanHasNoSmallError() {
    double[] y = new double[100];
    y[1] = Double.NaN;
    assertThat(Problems.CONVECTION_DIFFUSION.error(y)).isNaN();
  }
}

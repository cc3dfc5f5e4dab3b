package dev.odeon.examples.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.examples.models.Ball;
import dev.odeon.examples.models.BallOde;
import dev.odeon.examples.models.Kepler;
import dev.odeon.examples.models.KeplerOde;
import dev.odeon.sensitivity.Sensitivities;
import dev.odeon.sensitivity.SensitivitySolution;
import dev.odeon.system.OdeSystem;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedTangentsTest {
  private static final Offset<Double> CLOSE = within(1e-8);
  private static final double[] ONE = {1};

  /** Each of the decays has {@code y = exp(-(k + k²) t)} with k = 2. */
  private static final double BY_K = -5 * 0.25 * Math.exp(-1.5);

  private static <S> Solver<S> tight(OdeSystem<S> system) {
    return Solver.of(system).relativeTolerance(1e-13).absoluteTolerance(1e-13);
  }

  private static SensitivitySolution<double[]> decay(OdeSystem<double[]> system) {
    return Sensitivities.of(tight(system)).solve(ONE, 0, 0.25);
  }

  private static void assertRefused(OdeSystem<double[]> system, String name, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> decay(system).toParameter(name))
        .withMessageContainingAll("'" + name + "'", reason);
  }

  @Test
  void derivedFieldFollowsItsSourceAndIsNoParameter() {
    var system = new DerivedOde(new Decays.Derived(2));
    assertThat(decay(system).toParameter("k")[0]).isCloseTo(BY_K, CLOSE);
    assertRefused(system, "square", "derive");
  }

  @Test
  void fieldsThatCannotBeVariedTogetherAreRefused() {
    for (String name : List.of("k", "square")) {
      assertRefused(new RenamedOde(new Decays.Renamed(2)), name, "derive");
      assertRefused(new PreparedOde(new Decays.Prepared(2)), name, "derive");
    }
  }

  @Test
  void elementsOfArraysAreParameters() {
    assertThat(decay(new ListedOde(new Decays.Listed())).toParameter("rates[1]")[0])
        .isCloseTo(BY_K / 5, CLOSE);
  }

  @Test
  void calledThroughModelIsDifferencedAndLeftAsItWas() {
    var model = new Decays.Sized(1);
    var change = decay(new SizedOde(model));
    assertThat(change.toParameter("rate")[0]).isCloseTo(BY_K, CLOSE);
    assertThat(change.toInitialState()[0][0]).isCloseTo(Math.exp(-1.5), CLOSE);
    assertThat(model.rate).isEqualTo(2);
  }

  @Test
  void parameterOfTheMassMatrixIsRefused() {
    var system = new HeavyOde(new Decays.Heavy(3, 2));
    assertThat(decay(system).toParameter("k")[0]).isCloseTo(BY_K, CLOSE);
    assertRefused(system, "mass", "mass matrix");
  }

  @Test
  void parameterOfAnActionAloneHasItsDerivative() {
    // It lands at t = 1 with speed 9.81.
    var change =
        Sensitivities.of(tight(new BallOde(new Ball(0.8)))).solve(new Ball.State(4.905, 0), 0, 1.5);
    assertThat(change.toParameter("restitution"))
        .containsExactly(new double[] {4.905, 9.81}, CLOSE);
  }

  /** A whole orbit only shifts the phase: by the change of the period 2π μ / (-2 E)^(3/2). */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void keplerMatchesItsMonodromyMatrix(boolean symplectic) {
    var solver = tight(new KeplerOde(new Kepler(1)));
    var method = symplectic ? solver.method(Methods.symplectic(8)).stepSize(0.005) : solver;
    var change =
        Sensitivities.of(method).solve(new Kepler.State(0.5, 0, 0, Math.sqrt(3)), 0, 2 * Math.PI);
    double[] slope = {0, Math.sqrt(3), -4, 0};
    double[] energyGradient = {4, 0, 0, Math.sqrt(3)};
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        assertThat(change.toInitialState()[i][j])
            .isCloseTo((i == j ? 1 : 0) - slope[i] * 6 * Math.PI * energyGradient[j], CLOSE);
      }
      assertThat(change.toParameter("mu")[i]).isCloseTo(slope[i] * 10 * Math.PI, CLOSE);
    }
  }
}

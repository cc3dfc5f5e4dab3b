package dev.odeon.hipparchus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.IntegrationException;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.system.ConstantMatrix;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Tangents;
import dev.odeon.system.Trigger;
import dev.odeon.system.VectorField;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEJacobiansProvider;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.VariationalEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HipparchusTest {
  private static final double[] START = {2, 0};

  /** Its forcing counts time from the start, which only {@code init} tells it. */
  private static class VanDerPol implements OrdinaryDifferentialEquation {
    final List<List<Double>> inits = new ArrayList<>();
    private double origin = Double.NaN;

    @Override
    public int getDimension() {
      return 2;
    }

    @Override
    public void init(double t0, double[] y0, double finalTime) {
      origin = t0;
      inits.add(List.of(t0, y0[0], finalTime));
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
      // Hipparchus lets an equation overwrite its argument, and return it.
      double acceleration = 5 * (1 - y[0] * y[0]) * y[1] - y[0] + Math.sin(t - origin);
      y[0] = y[1];
      y[1] = acceleration;
      return y;
    }
  }

  private static final class WithJacobian extends VanDerPol implements ODEJacobiansProvider {
    long jacobians;

    @Override
    public double[][] computeMainStateJacobian(double t, double[] y, double[] yDot) {
      jacobians++;
      return new double[][] {{0, 1}, {-10 * y[0] * yDot[0] - 1, 5 * (1 - y[0] * y[0])}};
    }
  }

  private static DormandPrince853Integrator peer() {
    return new DormandPrince853Integrator(1e-12, 1, 1e-13, 1e-13);
  }

  private static double[] byPeer(OrdinaryDifferentialEquation equation, double from, double to) {
    return peer().integrate(equation, new ODEState(from, START), to).getPrimaryState();
  }

  @ParameterizedTest
  @ValueSource(strings = {"automatic", "verner98", "adams", "bdf", "rodas5P", "radau5"})
  void anEquationGivesWhatHipparchusGives(String method) {
    VanDerPol equation = new VanDerPol();
    Solution<double[]> solution =
        Hipparchus.solve(
            equation, START, 1, 9, s -> s.method(Methods.byName(method)).relativeTolerance(1e-10));
    assertThat(equation.inits).containsExactly(List.of(1.0, 2.0, 9.0));
    assertThat(solution.finalState()).containsExactly(byPeer(equation, 1, 9), within(1e-7));
    assertThat(solution.at(4)).containsExactly(byPeer(equation, 1, 4), within(1e-7));
  }

  @Test
  void stiffMethodsUseAProvidersJacobian() {
    WithJacobian equation = new WithJacobian();
    Solution<double[]> solution =
        Hipparchus.solve(equation, START, 0, 8, s -> s.method(Methods.rodas5P()));
    assertThat(equation.jacobians).isPositive().isEqualTo(solution.statistics().jacobians());
    assertThat(solution.finalState()).containsExactly(byPeer(equation, 0, 8), within(1e-7));
  }

  @Test
  void aSystemAndItsDerivativesServeHipparchus() {
    // x' = v, v' = -k x at k = 4: x = 2 cos 2t, and dx/dk = -t sin(2t) / 2.
    OdeSystem<double[]> spring =
        OdeSystem.builder(
                2,
                (t, y, dy) -> {
                  dy[0] = y[1];
                  dy[1] = -4 * y[0];
                })
            .tangents(new Stiffness())
            .build();
    ODEJacobiansProvider equation = Hipparchus.equation(spring);
    ExpandableODE expandable = new ExpandableODE(equation);
    VariationalEquation variations = new VariationalEquation(expandable, equation);
    var end = peer().integrate(expandable, variations.setUpInitialState(new ODEState(0, START)), 1);
    assertThat(end.getPrimaryState()[0]).isCloseTo(2 * Math.cos(2), within(1e-11));
    assertThat(variations.extractMainSetJacobian(end)[0])
        .containsExactly(new double[] {Math.cos(2), Math.sin(2) / 2}, within(1e-7));
    assertThat(variations.extractParameterJacobian(end, "k")[0])
        .isCloseTo(-Math.sin(2) / 2, within(1e-7));
    assertThatThrownBy(() -> equation.computeParameterJacobian(0, START, START, "m"))
        .isInstanceOf(MathIllegalArgumentException.class);
  }

  private static final class Stiffness implements Tangents {
    @Override
    public List<String> parameterNames() {
      return List.of("k");
    }

    @Override
    public double parameterValue(int parameter) {
      return 4;
    }

    @Override
    public void parameterDerivative(int parameter, double t, double[] y, double[] out) {
      out[0] = 0;
      out[1] = -y[0];
    }
  }

  @Test
  void whatHipparchusWouldDropIsRefused() {
    VectorField fall = (t, y, dy) -> dy[0] = -1;
    Trigger ground = Trigger.onZero("ground", (t, y) -> y[0]).stop();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hipparchus.equation(OdeSystem.builder(1, fall).event(ground).build()))
        .withMessageContaining("ground");
    var massive = OdeSystem.builder(1, fall).massMatrix(ConstantMatrix.diagonal(2)).build();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hipparchus.equation(massive))
        .withMessageContaining("mass matrix");
  }

  @Test
  void wrongLengthsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hipparchus.solve(new VanDerPol(), new double[3], 0, 1))
        .withMessageContaining("initial must have length 2");
    VanDerPol shortening =
        new VanDerPol() {
          @Override
          public double[] computeDerivatives(double t, double[] y) {
            return new double[1];
          }
        };
    assertThatThrownBy(() -> Hipparchus.solve(shortening, START, 0, 1))
        .isInstanceOf(IntegrationException.class)
        .hasStackTraceContaining("computeDerivatives must have length 2");
  }
}

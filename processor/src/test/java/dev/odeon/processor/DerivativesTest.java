package dev.odeon.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.annotations.Ode;
import dev.odeon.system.OdeSystem;
import dev.odeon.system.Sparsity;
import dev.odeon.system.Tangents;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Jacobians, patterns and the other derivatives, against closed forms. */
class DerivativesTest {
  private static final Specimens MODELS = Specimens.read("derived", Ode.Tracing.AUTO);
  private static final Offset<Double> ROUNDING = within(1e-14);

  @Test
  void everyModelOfFixedSizeIsTraced() {
    assertThat(MODELS.names())
        .filteredOn(name -> !MODELS.messages(name).isEmpty())
        .containsExactly("probed band");
  }

  @Test
  void theSideThatIsNotTakenAndPowersAtZeroLeaveNoNaN() {
    Specimen model = MODELS.get("guarded roots");
    assertThat(model.jacobian(0, -1, 0, 0))
        .containsExactly(new double[] {2, 0, 0, 0, 1, 0, 0, 0, 0}, ROUNDING);
    assertThat(model.jacobian(0, 0, 0, -Math.PI))
        .containsExactly(new double[] {2, 0, 0, 0, 1, 0, 0, 0, 1 / Math.PI}, ROUNDING);
  }

  @Test
  void kinksFollowTheManualsConventions() {
    assertThat(MODELS.get("kinks").jacobian(0, 0, 0, 0))
        .containsExactly(new double[] {0, 2, 0, 0, 0, 3, 0, 0, 0}, ROUNDING);
  }

  @Test
  void anExponentialThatOverflowsInADivisorIsFlat() {
    Specimen model = MODELS.get("switches");
    for (double far : new double[] {-2, -0.5, 0.5, 2}) {
      assertThat(model.jacobian(2, far, far, 1)).containsExactly(new double[9], ROUNDING);
      assertThat(Specimen.evaluate(model.system().timeDerivative().orElseThrow(), far, 0, 0, 1))
          .containsExactly(new double[3], ROUNDING);
    }
    assertThat(model.jacobian(0, 0, 0, 0))
        .containsExactly(new double[] {250, 0, 0, 0, 1000, 0, 0, 0, 0.25}, ROUNDING);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.999999999, 1, 1.000000001, 1.5, 1.999999999, 2, 2.000000001})
  void aCallIsDifferencedOnlyWithinTheRangeThatTheModelChecks(double x) {
    double[] jacobian = MODELS.get("a table with a range").jacobian(0, x, x, x);
    assertThat(jacobian[0]).isCloseTo(x >= 1 && x <= 2 ? 2 * x : 0, within(1e-8));
    assertThat(jacobian[4]).isCloseTo(x > 1 && x < 2 ? 2 * x : 0, within(1e-8));
    assertThat(jacobian[8]).isZero();
  }

  @Test
  void aCallIsDifferencedAtItsOwnScale() {
    Specimen model = MODELS.get("calls at all scales");
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      double small = Math.pow(10, random.nextDouble(-20, 5));
      double ratio = 1 + Math.pow(10, random.nextDouble(-9, 0));
      double[] jacobian = model.jacobian(0, small, 1e-10 * ratio, small);
      assertThat(jacobian[0]).as("at %s", small).isCloseTo(-1, within(1e-6));
      assertThat(1e-10 * jacobian[4])
          .isCloseTo(12 * (Math.pow(ratio, -7) - Math.pow(ratio, -13)), within(1e-7));
      assertThat(jacobian[8]).isCloseTo(0.5 / Math.sqrt(small), withinPercentage(1e-7));
    }
  }

  @Test
  @SuppressWarnings("unchecked") // the model's state is an array
  void aTableOfMeasurementsIsNotReadOutsideOfTheRun() {
    var system = (OdeSystem<double[]>) MODELS.get("measurements over time").system();
    Solver<double[]> solver = Solver.of(system).method(Methods.rodas5P());
    assertThat(solver.solve(new double[] {0}, 0, 1).finalState()[0]).isCloseTo(1, within(1e-7));
    assertThat(solver.solve(new double[] {1}, 1, 0).finalState()[0]).isCloseTo(0, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"band", "differenced band", "probed band"})
  void aBandIsFoundAndColoured(String name) {
    Specimen model = MODELS.get(name);
    double[] y = model.point(new Random(1));
    Sparsity pattern = model.system().sparsity(0, y);
    assertThat(List.of(pattern.size(), pattern.lowerBandwidth(), pattern.upperBandwidth()))
        .containsExactly(33, 2, 1);
    assertThat(Arrays.stream(pattern.colours()).distinct().count()).isBetween(3L, 4L);
    assertThat(model.system().exactJacobian().isPresent()).isEqualTo(name.equals("band"));
    double[] expected = new double[144];
    Arrays.setAll(
        expected,
        e ->
            e / 12 == e % 12
                ? -2 * y[e / 12]
                : e / 12 - e % 12 == 2 || e % 12 - e / 12 == 1 ? 1 : 0);
    assertThat(model.jacobian(0, y)).containsExactly(expected, within(1e-6));
  }

  @Test
  void theZerosOfAConstantMatrixLeaveNoEntries() {
    Specimen model = MODELS.get("stoichiometry");
    assertThat(model.system().sparsity(0, new double[3]).size()).isEqualTo(4);
    assertThat(model.jacobian(0, 1, 2, 3))
        .containsExactly(new double[] {-2, 0, 0, 2, -4, 0, 0, 4, 0}, ROUNDING);
  }

  @Test
  void derivativesByParametersReachInputsElementsAndRecords() {
    Specimen model = MODELS.get("parameters");
    assertThat(byParameter(model, "rate", 2, 3, 5, 7))
        .containsExactly(new double[] {18, 0, 0.5}, ROUNDING);
    assertThat(byParameter(model, "rate", 2, -3, 5, 7))
        .containsExactly(new double[] {-18, 0, 0}, ROUNDING);
    assertThat(byParameter(model, "load", 2, 3, 5, 7))
        .containsExactly(new double[] {0, 2 * Math.cos(1), 0}, ROUNDING);
    assertThat(byParameter(model, "gains[1]", 2, 3, 5, 7))
        .containsExactly(new double[] {5, 0, 0}, ROUNDING);
    assertThat(byParameter(model, "spring.stiffness", 2, 3, 5, 7))
        .containsExactly(new double[] {0, 7, 0}, ROUNDING);
  }

  @Test
  void aParameterThatOthersFollowIsDifferencedThroughTheConstructorOrNotOffered() {
    assertThat(
            MODELS
                .get("a field computed by the constructor")
                .system()
                .tangents()
                .orElseThrow()
                .parameterNames())
        .containsExactly("offset");
    OdeSystem<?> spring =
        Compiled.of(
                """
                @Ode(dimension = 1, kernels = {})
                final class Spring {
                  final double k, mass, omega;
                  Spring(double k, double mass) { this.k = k; this.mass = mass; omega = Math.sqrt(k / mass); }
                  @Rhs void f(double[] y, double[] dy) { dy[0] = k + omega * y[0]; }
                }
                """)
            .system("Spring", 4.0, 1.0);
    Specimen model = new Specimen("", "", spring);
    assertThat(spring.tangents().orElseThrow().parameterNames()).containsExactly("k", "mass");
    assertThat(byParameter(model, "k", 0, 8)[0]).isCloseTo(3, within(1e-10));
    assertThat(byParameter(model, "mass", 0, 8)[0]).isCloseTo(-8, within(1e-10));
  }

  @Test
  void invariantsHaveGradientsAndEventsHaveRates() {
    OdeSystem<?> system = MODELS.get("events and invariants").system();
    assertThat(Specimen.evaluate(system.invariants().get(0).gradient().orElseThrow(), 0, 0.5, 3))
        .containsExactly(new double[] {Math.sin(0.5), 3}, ROUNDING);
    assertThat(system.events().get(0).rate().orElseThrow().value(2, new double[] {0.5, 3}))
        .isCloseTo(9 - 0.5 * Math.sin(0.5) - 4, ROUNDING);
  }

  @Test
  void aSwitchOnNullThrowsAsJavaDoes() {
    assertThatNullPointerException().isThrownBy(() -> MODELS.get("no mode").rhs(0, 1, 2, 3));
  }

  private static double[] byParameter(Specimen model, String name, double t, double... y) {
    Tangents tangents = model.system().tangents().orElseThrow();
    assertThat(tangents.parameterNames()).contains(name);
    int index = tangents.parameterNames().indexOf(name);
    return Specimen.evaluate(
        (time, state, out) -> tangents.parameterDerivative(index, time, state, out), t, y);
  }
}

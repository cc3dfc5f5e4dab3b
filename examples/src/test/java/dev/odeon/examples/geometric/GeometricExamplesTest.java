package dev.odeon.examples.geometric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.examples.models.Kepler;
import dev.odeon.examples.models.KeplerOde;
import dev.odeon.examples.models.RigidBody;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeometricExamplesTest {
  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  /** Returns the largest magnitude in the second half over that in the first. */
  private static double growth(double[] values) {
    int half = values.length / 2;
    return largest(Arrays.copyOfRange(values, half, values.length))
        / largest(Arrays.copyOf(values, half));
  }

  @Test
  void jupiterStaysInOrbitOnlyUnderTheSymplecticMethod() {
    var symplectic = OuterPlanets.solve(Methods.symplectic(1), 10);
    var euler = OuterPlanets.solve(Methods.euler(), 10);

    // Jupiter's orbit has a semi-major axis of 5.2 AU, and an eccentricity below 0.07.
    for (int sample = 0; sample < symplectic.sampleCount(); sample++) {
      assertThat(OuterPlanets.distanceFromSun(symplectic.state(sample), 1)).isBetween(4.8, 5.6);
    }
    assertThat(growth(symplectic.invariantErrors("energy"))).isLessThan(1.2);
    assertThat(OuterPlanets.distanceFromSun(euler.finalState(), 1)).isGreaterThan(8);
  }

  @Test
  void todaEigenvaluesMatchAClosedForm() {
    var rest = new TodaLattice.Toda.State(new double[3], new double[] {2, 2, 2});

    // The matrix is circulant, with -1 on its diagonal and 1/2 beside it.
    assertThat(TodaLattice.eigenvalue(rest, 0)).isCloseTo(0, within(1e-7));
    assertThat(TodaLattice.eigenvalue(rest, 2)).isCloseTo(-1.5, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void todaFlowKeepsEachEigenvalueAndLeapfrogBoundsItsError(int rank) {
    double[] accurate = TodaLattice.errors(TodaLattice.solve(Methods.symplectic(10), 0.05), rank);
    double[] leapfrog = TodaLattice.errors(TodaLattice.solve(Methods.leapfrog(), 0.1), rank);
    double[] midpoint = TodaLattice.errors(TodaLattice.solve(Methods.midpoint(), 0.1), rank);

    assertThat(largest(accurate)).isLessThan(1e-11);
    assertThat(growth(leapfrog)).isLessThan(1.1);
    assertThat(growth(midpoint)).isGreaterThan(1.3);
  }

  @ParameterizedTest
  @CsvSource({"energy, angularMomentum", "angularMomentum, energy"})
  void projectionOntoOneInvariantLosesTheOther(String kept, String lost) {
    var orbit = ProjectedOrbit.solve(Methods.projection(Methods.euler()).onto(kept));

    assertThat(largest(orbit.invariantErrors(kept))).isLessThan(1e-14);
    assertThat(largest(orbit.invariantErrors(lost))).isGreaterThan(0.1);
  }

  @Test
  void projectionOntoBothKeepsTheOrbitBetweenItsApsides() {
    var orbit = ProjectedOrbit.solve(Methods.projection(Methods.euler()));
    double energy = 2 - 1 / 0.4 - 1 / (400 * 0.064);

    assertThat(orbit.initialInvariant("energy")).isCloseTo(energy, within(1e-15));
    for (int sample = 0; sample < orbit.sampleCount(); sample++) {
      double r = Math.hypot(orbit.state(sample).x(), orbit.state(sample).y());
      double effectivePotential = 0.8 * 0.8 / (2 * r * r) - 1 / r - 1 / (400 * r * r * r);
      assertThat(effectivePotential).isLessThan(energy + 1e-13);
    }
  }

  @Test
  void abcSplittingKeepsVolumeEvenInLongSteps() {
    var solver = AbcFlow.solver(new AbcFlow.Abc(1, 1, 0.75), 0.5);
    double shift = 1e-5;
    double[][] m = new double[3][3];
    for (int i = 0; i < 3; i++) {
      for (int sign : new int[] {-1, 1}) {
        double[] start = {1 / 4.0, 1 / 3.0, 1 / 2.0};
        start[i] += sign * shift;
        var solution = solver.solve(solver.system().unpack(start), 0, 2);
        for (int j = 0; j < 3; j++) {
          m[i][j] += sign * solution.value(0, j) / (2 * shift);
        }
      }
    }

    double determinant = 0;
    for (int j = 0; j < 3; j++) {
      int k = (j + 1) % 3;
      int l = (j + 2) % 3;
      determinant += m[0][j] * (m[1][k] * m[2][l] - m[1][l] * m[2][k]);
    }
    assertThat(determinant).isCloseTo(1, within(1e-8));
  }

  @Test
  void abcModelHasTheEquationsOfTheText() {
    double[] slope = new double[3];
    new AbcOde(new AbcFlow.Abc(1, 1, 0.75)).rhs(0, new double[] {1, 2, 3}, slope);

    double[] expected = {
      0.75 * Math.cos(2) + Math.sin(3), Math.cos(3) + Math.sin(1), Math.cos(1) + 0.75 * Math.sin(2)
    };
    assertThat(slope).containsExactly(expected, within(1e-15));
  }

  @Test
  void rigidBodyStaysOnItsSphereWithABoundedErrorInEnergy() {
    var split = SpinningBody.solve(Methods.splitting(), 0.1, 1.1, 1000);

    assertThat(largest(split.invariantErrors("squaredLength"))).isLessThan(1e-14);
    assertThat(growth(split.invariantErrors("energy"))).isLessThan(1.01);
  }

  @Test
  void rigidBodyHasThePeriodOfJacobisFunctions() {
    double angle = 1.1;
    // For inertias 2, 1 and 2/3, x = cos(angle) cn(rate t) with the modulus below.
    double rate = Math.sqrt(0.5) * Math.sin(angle);
    double modulus = 1 / Math.tan(angle);
    double arithmetic = 1;
    double geometric = Math.sqrt(1 - modulus * modulus);
    for (int i = 0; i < 6; i++) {
      double mean = (arithmetic + geometric) / 2;
      geometric = Math.sqrt(arithmetic * geometric);
      arithmetic = mean;
    }
    double halfPeriod = Math.PI / arithmetic / rate;

    Method sixth = Methods.splitting(SplittingTable.BLANES_MOAN_6);
    RigidBody.State end = SpinningBody.solve(sixth, 0.05, angle, halfPeriod).finalState();
    assertThat(new double[] {end.x(), end.y(), end.z()})
        .containsExactly(new double[] {-Math.cos(angle), 0, Math.sin(angle)}, within(1e-11));
  }

  @Test
  void stiefelFlowIsTheNormalisedExponential() {
    var projected =
        StiefelFlow.solve(Methods.orthogonalProjection(Methods.dormandPrince54(), 2, 1));
    double norm = Math.hypot(Math.exp(-4.5), Math.exp(4.5));

    assertThat(projected.finalState().y1()).isCloseTo(Math.exp(-4.5) / norm, within(1e-9));
    assertThat(projected.finalState().y2()).isCloseTo(Math.exp(4.5) / norm, within(1e-12));
    assertThat(largest(projected.invariantErrors("orthogonality"))).isLessThan(1e-15);
  }

  @Test
  void ownMethodIsTheClassicalOneAndWorksUnderControllers() {
    Solver<Kepler.State> solver = Solver.of(new KeplerOde(new Kepler(1)));
    var own = OwnMethod.orbit(solver.method(OwnMethod.RK4).stepSize(0.02));
    var builtIn = OwnMethod.orbit(solver.method(Methods.rungeKutta4()).stepSize(0.02));
    var nested =
        OwnMethod.orbit(solver.method(Methods.projection(Methods.doubleStep(OwnMethod.RK4))));

    assertThat(own.finalState().y()).isCloseTo(builtIn.finalState().y(), within(1e-11));
    assertThat(Math.hypot(nested.finalState().x() - 0.4, nested.finalState().y())).isLessThan(1e-5);
    assertThat(largest(nested.invariantErrors("energy"))).isLessThan(1e-14);
    assertThat(largest(nested.invariantErrors("angularMomentum"))).isLessThan(1e-14);
  }
}

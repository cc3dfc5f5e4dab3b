package dev.odeon.benchmarks;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solver;
import dev.odeon.examples.models.Kepler;
import dev.odeon.examples.models.KeplerOde;
import dev.odeon.problems.Problems;
import dev.odeon.sensitivity.Sensitivities;
import dev.odeon.sensitivity.SensitivitySolution;
import java.util.List;
import java.util.function.Supplier;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEJacobiansProvider;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.VariationalEquation;

/** The derivatives of ten Kepler orbits of eccentricity 0.5, by the initial state and by μ. */
final class KeplerVariations {
  private static final int ORBITS = 10;
  private static final double END = 2 * Math.PI * ORBITS;
  private static final double SPEED = Math.sqrt(3);

  @SuppressWarnings("ArrayRecordComponent")
  record Result(double[][] byStart, double[] byMu) {
    /**
     * Returns the largest error over the largest entry. After whole orbits a change has only
     * shifted the phase, by that of the period {@code 2π μ / (-2 E)^(3/2)}.
     */
    double error() {
      double[] slope = {0, SPEED, -4, 0};
      double[] energyGradient = {4, 0, 0, SPEED};
      double error = 0;
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 4; j++) {
          double exact = (i == j ? 1 : 0) - 3 * END * slope[i] * energyGradient[j];
          error = Math.max(error, Math.abs(byStart[i][j] - exact));
        }
        error = Math.max(error, Math.abs(byMu[i] - 5 * END * slope[i]));
      }
      return error / (3 * END * 4 * 4);
    }
  }

  private KeplerVariations() {}

  static Task task(Library library, String method, double tolerance) {
    return new Task(library, Problems.KEPLER, method, tolerance, END);
  }

  static Supplier<Result> of(Task task) {
    return task.library() == Library.ODEON ? odeon(task) : hipparchus(task);
  }

  private static Supplier<Result> odeon(Task task) {
    Sensitivities<Kepler.State> sensitivities =
        Sensitivities.of(
            Solver.of(new KeplerOde(new Kepler(1)))
                .method(Methods.byName(task.method()))
                .relativeTolerance(task.tolerance())
                .absoluteTolerance(task.absoluteTolerance())
                .output(Output.finalState()));
    Kepler.State start = new Kepler.State(0.5, 0, 0, SPEED);
    return () -> {
      SensitivitySolution<Kepler.State> change = sensitivities.solve(start, 0, END);
      return new Result(change.toInitialState(), change.toParameter("mu"));
    };
  }

  private static Supplier<Result> hipparchus(Task task) {
    ODEIntegrator integrator = HipparchusSolve.integrator(task);
    ByHand equations = new ByHand(1);
    ExpandableODE expanded = new ExpandableODE(equations);
    VariationalEquation variational = new VariationalEquation(expanded, equations);
    ODEState start =
        variational.setUpInitialState(new ODEState(0, new double[] {0.5, 0, 0, SPEED}));
    return () -> {
      ODEState end = integrator.integrate(expanded, start, END);
      return new Result(
          variational.extractMainSetJacobian(end), variational.extractParameterJacobian(end, "mu"));
    };
  }

  /** It allocates nothing, and its derivatives reuse the root that the right-hand side took. */
  private static final class ByHand implements ODEJacobiansProvider {
    private static final List<String> NAMES = List.of("mu");

    private final double mu;
    private final double[] slope = new double[4];
    private final double[][] jacobian = {{0, 0, 1, 0}, {0, 0, 0, 1}, new double[4], new double[4]};
    private final double[] byMu = new double[4];
    private double inverseSquare;
    private double inverseCube;

    ByHand(double mu) {
      this.mu = mu;
    }

    @Override
    public int getDimension() {
      return 4;
    }

    @Override
    public double[] computeDerivatives(double t, double[] y) {
      inverseSquare = 1 / (y[0] * y[0] + y[1] * y[1]);
      inverseCube = inverseSquare * Math.sqrt(inverseSquare);
      slope[0] = y[2];
      slope[1] = y[3];
      slope[2] = -mu * inverseCube * y[0];
      slope[3] = -mu * inverseCube * y[1];
      return slope;
    }

    @Override
    public double[][] computeMainStateJacobian(double t, double[] y, double[] dy) {
      double pull = mu * inverseCube;
      double tide = 3 * pull * inverseSquare;
      jacobian[2][0] = tide * y[0] * y[0] - pull;
      jacobian[2][1] = tide * y[0] * y[1];
      jacobian[3][0] = jacobian[2][1];
      jacobian[3][1] = tide * y[1] * y[1] - pull;
      return jacobian;
    }

    @Override
    public List<String> getParametersNames() {
      return NAMES;
    }

    @Override
    public boolean isSupported(String name) {
      return true;
    }

    @Override
    public double[] computeParameterJacobian(double t, double[] y, double[] dy, String name) {
      byMu[2] = -inverseCube * y[0];
      byMu[3] = -inverseCube * y[1];
      return byMu;
    }
  }
}

package dev.odeon.examples.models;

import static org.assertj.core.api.Assertions.assertThat;

import dev.odeon.Methods;
import dev.odeon.Output;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.problems.Problem;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The annotated models against the references, which come from other equations and solvers. */
class StandardProblemsTest {
  /**
   * A problem's model.
   *
   * @param magnification how much larger than the tolerance the error at the end may be
   * @param mass that of a variable, where the model has momenta and the problem has velocities
   */
  record Case(
      Problem problem, OdeSystem<?> system, double magnification, IntToDoubleFunction mass) {
    Case(Problem problem, OdeSystem<?> system, double magnification) {
      this(problem, system, magnification, i -> 1);
    }

    @Override
    public String toString() {
      return problem.name();
    }
  }

  /** Orbits turn an error in energy into a growing one in phase, and near misses magnify it. */
  static Stream<Arguments> nonstiff() {
    return each(
        List.of("automatic", "dormandPrince54", "tsitouras54", "dormandPrince853"),
        new Case(Problems.LORENZ, new LorenzOde(new Lorenz(10, 28, 8.0 / 3)), 100),
        new Case(Problems.BRUSSELATOR, new BrusselatorOde(new Brusselator(1, 3)), 10),
        new Case(Problems.ARENSTORF, new ArenstorfOde(new Arenstorf(0.012277471)), 1e6),
        new Case(Problems.KEPLER, new KeplerOde(new Kepler(1)), 1e3),
        new Case(
            Problems.PLEIADES, new PleiadesOde(new Pleiades()), 1e3, i -> i < 14 ? 1 : 1 + i % 7),
        new Case(
            Problems.OUTER_SOLAR_SYSTEM,
            new OuterSolarSystemOde(new OuterSolarSystem()),
            1e5,
            i -> i < 18 ? 1 : OuterSolarSystem.mass(i / 3 - 6)));
  }

  /** Damping forgets old errors, but the two oscillators keep those in their phase. */
  static Stream<Arguments> stiff() {
    return each(
        List.of("automatic", "rodas5P", "radau5"),
        new Case(Problems.ROBER, new RobertsonOde(new Robertson()), 30),
        new Case(Problems.VDPOL, new VanDerPolOde(new VanDerPol(1e-6)), 300),
        new Case(Problems.HIRES, new HiresOde(new Hires()), 30),
        new Case(Problems.OREGO, new OregonatorOde(new Oregonator()), 300),
        new Case(Problems.POLLU, new PollutionOde(new Pollution()), 30),
        new Case(Problems.BRUSSELATOR_PDE, new BrusselatorFieldOde(new BrusselatorField(500)), 30));
  }

  private static Stream<Arguments> each(List<String> methods, Case... cases) {
    return Stream.of(cases).flatMap(task -> methods.stream().map(name -> Arguments.of(task, name)));
  }

  @ParameterizedTest
  @MethodSource({"nonstiff", "stiff"})
  void modelMatchesTheReference(Case task, String method) {
    for (double tolerance : new double[] {1e-7, 1e-10}) {
      assertThat(error(task, task.system, Methods.byName(method), tolerance))
          .as("error at tolerance %s", tolerance)
          .isLessThan(task.magnification * tolerance);
    }
  }

  private static <S> double error(Case task, OdeSystem<S> system, Method method, double tolerance) {
    Problem problem = task.problem;
    double[] start = problem.initialState();
    double[] absolute = new double[start.length];
    Arrays.setAll(start, i -> start[i] * task.mass.applyAsDouble(i));
    Arrays.setAll(absolute, i -> problem.absoluteTolerance(tolerance) * task.mass.applyAsDouble(i));

    Solution<S> solution =
        Solver.of(system)
            .method(method)
            .relativeTolerance(tolerance)
            .absoluteTolerance(absolute)
            .output(Output.finalState())
            .solve(system.unpack(start), 0, problem.endTime());

    double[] end = new double[start.length];
    Arrays.setAll(end, i -> solution.value(0, i) / task.mass.applyAsDouble(i));
    return problem.error(end);
  }
}

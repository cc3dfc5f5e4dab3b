package dev.odeon.internal.explicit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solution;
import dev.odeon.Solver;
import dev.odeon.method.ExplicitRungeKutta;
import dev.odeon.method.Method;
import dev.odeon.problems.Problems;
import dev.odeon.system.OdeSystem;
import dev.odeon.testing.KnownSolution;
import dev.odeon.testing.StandardSystems;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelPathTest {
  private static final KnownSolution PROBLEM = KnownSolution.general();

  static Set<ExplicitRungeKutta> methods() {
    return ExplicitContractTest.METHODS.keySet();
  }

  @ParameterizedTest
  @MethodSource("methods")
  void kernelAndGeneralLoopAgree(ExplicitRungeKutta method) {
    var fused = new InterpretedSystem(PROBLEM.system(), method);
    Integrator<double[]> byKernel = advance(fused, method);
    Integrator<double[]> byLoop = advance(PROBLEM.system(), method);

    assertThat(byKernel.state()).containsExactly(byLoop.state(), within(1e-9));
    assertThat(byKernel.statistics().evaluations()).isEqualTo(byLoop.statistics().evaluations());
    assertThat(fused.kernelCalls)
        .isEqualTo(byKernel.statistics().steps() + byKernel.statistics().rejectedSteps());
    assertThat(fused.callsKeepingStages).isZero();
    assertThat(fused.marchedSteps > 0).isEqualTo(!method.isAdaptive());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theirDenseOutputAgrees(ExplicitRungeKutta method) {
    Solution<double[]> byKernel = solve(new InterpretedSystem(PROBLEM.system(), method), method);
    Solution<double[]> byLoop = solve(PROBLEM.system(), method);
    for (double t = PROBLEM.from(); t < PROBLEM.to(); t += 0.0713) {
      assertThat(byKernel.at(t)).containsExactly(byLoop.at(t), within(1e-9));
    }
  }

  @Test
  void watchingForStiffnessAsksForStagesSeldom() {
    Method method = Methods.stiffnessSwitching(ExplicitMethods.tsitouras54(), Methods.rodas5P());
    var fused = new InterpretedSystem(StandardSystems.of(Problems.LORENZ), method);
    Solver.of(fused).method(method).start(Problems.LORENZ.initialState(), 0).advanceTo(50);
    assertThat(fused.callsKeepingStages).isBetween(1L, fused.kernelCalls / 50);
  }

  @Test
  void theDefaultPrefersAKernelToAHigherOrder() {
    var plain = StandardSystems.of(Problems.LORENZ);
    var fused = new InterpretedSystem(plain, ExplicitMethods.tsitouras54());
    Solver.of(fused).solve(Problems.LORENZ.initialState(), 0, 1);
    assertThat(fused.kernelCalls).isPositive();
  }

  private static Integrator<double[]> advance(OdeSystem<double[]> system, Method method) {
    Integrator<double[]> run = solver(system, method).start(PROBLEM.initialState(), PROBLEM.from());
    run.advanceTo(PROBLEM.to());
    return run;
  }

  private static Solution<double[]> solve(OdeSystem<double[]> system, Method method) {
    return solver(system, method).solve(PROBLEM.initialState(), PROBLEM.from(), PROBLEM.to());
  }

  private static Solver<double[]> solver(OdeSystem<double[]> system, Method method) {
    Solver<double[]> solver = Solver.of(system).method(method).relativeTolerance(1e-6);
    // A tiny first step would have an estimate of rounding alone, and so another successor.
    return method.isAdaptive() ? solver.initialStep(0.2) : solver.stepSize(0.01);
  }
}

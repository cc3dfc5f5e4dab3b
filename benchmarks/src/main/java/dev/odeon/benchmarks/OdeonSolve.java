package dev.odeon.benchmarks;

import dev.odeon.Integrator;
import dev.odeon.Methods;
import dev.odeon.Solver;
import dev.odeon.method.Method;
import dev.odeon.method.SplittingTable;
import dev.odeon.problems.Problem;
import dev.odeon.system.OdeSystem;
import java.util.function.Supplier;

/** A task for Odeon: {@code start}, then {@code advanceTo}. */
final class OdeonSolve {
  private OdeonSolve() {}

  static Supplier<double[]> of(Task task) {
    Problem problem = task.problem();
    Models.Scaled model =
        Models.of(problem)
            .filter(found -> task.library() == Library.ODEON)
            .orElseGet(() -> Models.lambda(problem));
    return of(task, model.system(), model.scales());
  }

  private static <S> Supplier<double[]> of(Task task, OdeSystem<S> system, double[] scales) {
    Method method =
        Character.isUpperCase(task.method().charAt(0))
            ? Methods.symplectic(SplittingTable.valueOf(task.method()))
            : Methods.byName(task.method());
    double[] y = task.problem().initialState();
    double[] absolute = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      y[i] *= scales[i];
      absolute[i] = task.absoluteTolerance() * scales[i];
    }
    Solver<S> plain = Solver.of(system).method(method);
    Solver<S> solver =
        method.isAdaptive()
            ? plain.relativeTolerance(task.tolerance()).absoluteTolerance(absolute)
            : plain.stepSize(task.tolerance());
    S initial = system.unpack(y);
    return () -> {
      Integrator<S> run = solver.start(initial, 0);
      run.advanceTo(task.end());
      for (int i = 0; i < y.length; i++) {
        y[i] = run.value(i) / scales[i];
      }
      return y;
    };
  }
}
